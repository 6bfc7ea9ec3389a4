// The ways to write a flag with its value. `unparse` takes the plainest, the generators any, and a snapshot tries all.
import { asksByName, keyedIn, namesCommand, positionIn, wouldTake } from '../engine/scan/lookup'
import { defaultChain, isDeclared } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { isOneLetter } from '../schema/names'
import { looksLikeFlag } from './items'

type Texts = ReadonlyArray<string>

/** Whether a flag is read as getopt reads a short. */
export const isShortFlag = ({ dialect }: Scope, flag: string): boolean =>
  !dialect.sequential && isOneLetter(flag.slice(1))

/** A long name wins over a cluster that is spelt the same. */
export function readsAsLong(scope: Scope, word: string): boolean {
  const [flag = ''] = word.split('=')
  return !isOneLetter(flag.slice(1)) && (isDeclared(scope, flag) || asksByName(scope, flag))
}

/** Whether a word is read letter by letter. */
export const readsAsShorts = (scope: Scope, word: string): boolean =>
  !scope.dialect.sequential &&
  !word.startsWith('--') &&
  !readsAsLong(scope, word) &&
  keyedIn(positionIn(scope), word) === undefined

/** A word that is plain wherever it is in this scope or below. */
export const isSurelyPlain = (scope: Scope, word: string): boolean =>
  !looksLikeFlag(word) && ![...scope.chain, ...defaultChain(scope)].some((one) => namesCommand(one, word))

interface Placing {
  readonly write: (flag: string, text: string) => Texts
  /** Whether a scan of `scope` reads those words as that flag with that text. */
  readonly fits: (scope: Scope, slot: Slot, flag: string, text: string) => boolean
}

const PLACEMENTS = {
  /** `--jobs=4`. After a short, an `=` alone would be the value. */
  equals: {
    write: (flag, text) => [`${flag}=${text}`],
    fits: (scope, _, flag, text) => text !== '' || !isShortFlag(scope, flag),
  },
  /** `--jobs 4` */
  apart: {
    write: (flag, text) => [flag, text],
    fits: (scope, slot, _, text) =>
      slot.needsValue ? text !== slot.until : isSurelyPlain(scope, text) && wouldTake(slot, text),
  },
  /** `-j4` */
  attached: {
    write: (flag, text) => [flag + text],
    fits: (scope, slot, flag, text) =>
      isShortFlag(scope, flag) && slot.takesAttached && /^(?:[^=]|=$)/.test(text) && readsAsShorts(scope, flag + text),
  },
} satisfies Record<string, Placing>

/** Where the first word of a value goes. */
export type Placement = keyof typeof PLACEMENTS

export const placementsFor = (scope: Scope, slot: Slot, flag: string, text: string): Array<Placement> =>
  (['equals', 'apart', 'attached'] as const).filter((one) => PLACEMENTS[one].fits(scope, slot, flag, text))

/** A flag with the words of one value, or alone if there are none. */
export function flagWords({ until }: Slot, flag: string, [text, ...rest]: Texts, placement: Placement): Texts {
  if (text === undefined) return [flag]
  return [...PLACEMENTS[placement].write(flag, text), ...rest, ...(until === undefined ? [] : [until])]
}

/** `-20` */
export function digitSpellings(scope: Scope, slot: Slot, text: string): Array<Texts> {
  const isFree = scope.digits?.slot === slot && !scope.spellings.has(`-${text}`)
  return isFree && /^\d+$/.test(text) ? [[`-${text}`]] : []
}

/** `--define:KEY=VALUE` and `--define:KEY VALUE` */
export function keyedSpellings(scope: Scope, slot: Slot, flag: string, text: string): Array<Texts> {
  const keyed = slot.leaf.shorthands?.keyed
  const keyLength = keyed === undefined ? -1 : text.indexOf(keyed.pairSeparator)
  const key = text.slice(0, keyLength)
  if (keyed === undefined || keyLength <= 0 || key.includes('=')) return []
  const word = flag + keyed.separator + key
  const value = text.slice(keyLength + keyed.pairSeparator.length)
  const isFree = !readsAsLong(scope, word) && keyedIn(positionIn(scope), word)?.flag === flag
  return isFree ? [[`${word}=${value}`], [word, value]] : []
}
