// Spells items as the short, canonical words for them.
import { namesCommand, wouldTake } from '../engine/scan/lookup'
import { leavesAllOver } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { isGiven, looksLikeFlag, withoutSettings, type Given, type Item } from './items'
import { isWord, layoutOf, mayTakeNextWord, needsDashes, splitEnding } from './layout'
import { flagWords, isShortFlag, placementsFor, readsAsLong, type Placement } from './spellings'

/** A count above this is written as a number. */
const MOST_REPEATS = 100

/** `-vv`, which getopt can read, unlike `-v=2`. */
function countWords({ label, leaf, scope }: Slot, count: number): Array<string> | undefined {
  if (!isShortFlag(scope, label) || count > MOST_REPEATS) return undefined
  const cluster = `-${leaf.name.repeat(count)}`
  return readsAsLong(scope, cluster) ? new Array<string>(count).fill(label) : [cluster]
}

/** A one-letter flag is written as getopt reads it, which would take an `=` for part of the value. */
function valueWords(slot: Slot, text: string, rest: ReadonlyArray<string>): ReadonlyArray<string> {
  const { label, scope } = slot
  const isSetApart = isShortFlag(scope, label) && slot.needsValue && slot.takes !== 'several'
  const liked: Array<Placement> = [isSetApart || rest.length > 0 || slot.item ? 'apart' : 'attached', 'equals']
  const fitting = placementsFor(scope, slot, label, text)
  const placement = liked.find((one) => fitting.includes(one))
  // With two dashes, a one-letter name is a long one.
  return flagWords(slot, placement === undefined ? `-${label}` : label, [text, ...rest], placement ?? 'equals')
}

function itemWords({ slot, text, rest = [], preset, count }: Given): ReadonlyArray<string> {
  const { leaf, label, scope } = slot
  if (text === undefined) return [preset === undefined ? label : scope.dialect.dashed(preset.name)]
  if (slot.kind === 'argument') return [text]
  if (slot.negatable && text === 'false') return [scope.dialect.dashed(`no-${leaf.name}`)]
  return (count === undefined ? undefined : countWords(slot, count)) ?? valueWords(slot, text, rest)
}

/** What is known of the whole line while one scope's words are written. */
interface Line {
  /** The name of a default command is left out. */
  readonly brief: boolean
  /** `--` has come already. */
  readonly flagsEnded: boolean
  /** A flag comes at its end, so `--` must not come before. */
  readonly endsInFlag: boolean
}

/** The items of one scope in order, and where `--` goes among them. */
function arranged(scope: Scope, all: ReadonlyArray<Item>, line: Line): { before: Array<Given>; after?: Array<Given> } {
  const { flags, inSequenceOrder, words, free, afterDashes } = layoutOf(scope, all.filter(isGiven))
  const commandFollows = !all.every(isGiven)
  const last = flags.at(-1)
  const next = inSequenceOrder[0] ?? words[0]
  const nextWord = next !== undefined && isWord(next) ? next.text : undefined
  const swallows =
    last !== undefined &&
    nextWord !== undefined &&
    mayTakeNextWord(last) &&
    wouldTake(last.slot, nextWord) &&
    !namesCommand(scope, nextWord)
  const flagsAnd = (others: ReadonlyArray<Given>): Array<Given> =>
    swallows ? [...others, ...flags] : [...flags, ...others]
  const plain = flagsAnd([...inSequenceOrder, ...words])
  if (scope.afterDashes.length > 0)
    return { before: plain, after: afterDashes.length > 0 ? [...afterDashes] : undefined }
  if (line.endsInFlag) return { before: plain }
  // Where `--` does no harm it also goes before any word that other programs would take for a flag.
  const cautious = scope.commands.size === 0 && !leavesAllOver(scope)
  const isRisky = ({ text = '' }: Given): boolean =>
    needsDashes(scope, text) || (cautious && looksLikeFlag(text)) || (!commandFollows && scope.commands.has(text))
  const dashes = words.slice(0, free + 1).some(isRisky) || (swallows && scope.commands.size === 0)
  return dashes ? { before: flagsAnd(inSequenceOrder), after: [...words] } : { before: plain }
}

function scopeWords(scope: Scope, items: ReadonlyArray<Item>, line: Line): Array<string> {
  const { before, after } = arranged(scope, items, line)
  const own = [
    ...before.flatMap(itemWords),
    ...(after === undefined || line.flagsEnded ? [] : ['--']),
    ...(after ?? []).flatMap(itemWords),
  ]
  const entered = items.find((item) => 'command' in item)
  if (entered === undefined) return own
  const { command } = entered
  const name = line.brief && command === scope.defaultCommand?.() ? [] : command.path.slice(-1)
  const flagsEnded = (line.flagsEnded || after !== undefined) && !command.dialect.sequential
  return [...own, ...name, ...scopeWords(command, entered.items, { ...line, flagsEnded })]
}

/** With `brief`, the name of a default command is left out. */
export function canonicalWords(scope: Scope, all: ReadonlyArray<Item>, brief: boolean): Array<string> {
  const { items, ending } = splitEnding(withoutSettings(all))
  const words = scopeWords(scope, items, { brief, flagsEnded: false, endsInFlag: ending.length > 0 })
  return [...words, ...ending.flatMap(itemWords)]
}
