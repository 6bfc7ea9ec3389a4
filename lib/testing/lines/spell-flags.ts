// Writes flags as words, in any of the spellings that their grammar has, but never with a former name.
import { hidesCluster } from '../../engine/scan/lookup'
import { defaultChain, scopesAhead } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { isLeftovers } from '../../schema/forms'
import { allNames, negations, presetNames } from '../../schema/names'
import type { Given } from '../../unparse/items'
import {
  digitSpellings,
  flagWords,
  isSurelyPlain,
  keyedSpellings,
  placementsFor,
  readsAsShorts,
} from '../../unparse/spellings'
import { pickFrom, type Choose } from '../random/decisions'

type Words = ReadonlyArray<string>

/** `wordFollows` rules out a form that would go on to take that word too. */
const valuedForms = (
  scope: Scope,
  flag: string,
  { slot, text = '', rest = [] }: Given,
  wordFollows: boolean,
): Array<Words> =>
  placementsFor(scope, slot, flag, text)
    .filter((placement) => !(placement === 'apart' && slot.takes === 'several' && wordFollows))
    .map((placement) => flagWords(slot, flag, [text, ...rest], placement))

/** Each name with one dash and with two, as far as the grammar has both, and unless that looks like a cluster. */
function flagsNamed(scope: Scope, names: Words): Array<string> {
  const { dialect, spellings } = scope
  const isDoubtful = (flag: string): boolean =>
    [scope, ...defaultChain(scope), ...scopesAhead(scope)].some((one) => hidesCluster(one, flag))
  if (dialect.sequential) return names.flatMap((name) => [`-${name}`, `--${name}`])
  return names.flatMap((name) => [`--${name}`, `-${name}`]).filter((flag) => spellings.has(flag) && !isDoubtful(flag))
}

/** The forms that start with one of the flag's names. */
export function namedForms(scope: Scope, item: Given, wordFollows: boolean): Array<Words> {
  const { slot, text, preset } = item
  if (preset !== undefined) return flagsNamed(scope, presetNames(preset)).map((flag) => [flag])
  const negated = flagsNamed(scope, negations(slot.leaf))
  return flagsNamed(scope, allNames(slot.leaf)).flatMap((flag): Array<Words> => {
    if (negated.includes(flag)) return text === 'false' ? [[flag]] : []
    return text === undefined ? [[flag]] : valuedForms(scope, flag, item, wordFollows)
  })
}

const shorthandForms = (scope: Scope, { slot, text = '' }: Given): Array<Words> => [
  ...digitSpellings(scope, slot, text),
  ...flagsNamed(scope, allNames(slot.leaf)).flatMap((flag) => keyedSpellings(scope, slot, flag, text)),
]

/** The words of the flag before, with this item as one more of its values, if it can take one. */
function extended(scope: Scope, earlier: Words, { slot, text }: Given, wordFollows: boolean): Words | undefined {
  const hasValueApart = earlier.length > 1
  if (text === undefined || !hasValueApart) return undefined
  if (slot.takes === 'several') return !wordFollows && isSurelyPlain(scope, text) ? [...earlier, text] : undefined
  const splits = slot.separator !== undefined && slot.needsValue
  return splits ? [...earlier.slice(0, -1), `${earlier.at(-1)}${slot.separator}${text}`] : undefined
}

/** The bare short before, and these words, as one cluster if they can be. */
function clustered(scope: Scope, [earlier = '']: Words, [first = '', ...rest]: Words): Words | undefined {
  const cluster = earlier + first.slice(1)
  return [earlier, first, cluster].every((word) => readsAsShorts(scope, word)) ? [cluster, ...rest] : undefined
}

const endsCluster = ({ slot, text, preset }: Given): boolean =>
  text !== undefined || (preset === undefined && slot.takesAttached)

/** The words of flags that are side by side. Shorts are sometimes joined into a cluster, and values into one flag. */
export function spellFlags(
  scope: Scope,
  items: ReadonlyArray<Given>,
  wordFollows: boolean,
  choose: Choose,
): Array<string> {
  const groups: Array<Words> = []
  /** The item before, if more may be joined to its words. */
  let open: Given | undefined
  for (const [at, item] of items.entries()) {
    const isExposed = wordFollows && at === items.length - 1
    const isLeftover = isLeftovers(item.slot)
    const named = isLeftover ? [] : namedForms(scope, item, isExposed)
    const others = isLeftover ? [[item.text ?? '']] : shorthandForms(scope, item)
    const words = pickFrom(choose, [...named, ...others])
    const previous = named.includes(words) ? open : undefined
    const earlier = groups.at(-1) ?? []
    const cluster = previous === undefined || endsCluster(previous) ? undefined : clustered(scope, earlier, words)
    const joined = cluster ?? (previous?.slot === item.slot ? extended(scope, earlier, item, isExposed) : undefined)
    if (joined !== undefined && choose(3) > 0) groups[groups.length - 1] = joined
    else groups.push(words)
    open = named.includes(words) ? item : undefined
  }
  return groups.flat()
}
