// Writes flags as words, in any of the spellings that their grammar has, but never with a former name.
import { keyedIn, namesCommand, wouldTake } from '../../engine/scan/lookup'
import { defaultChain } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { isLeftovers, mayTakeWord, takesAttached } from '../../schema/forms'
import { allNames, isOneLetter, negations, presetNames } from '../../schema/names'
import { looksLikeFlag, type Given } from '../../unparse/items'
import { canAttach, readsAsLong } from '../../unparse/layout'
import { pickFrom, type Choose } from '../random/decisions'

type Words = ReadonlyArray<string>

/** A word that is plain wherever it is in this scope or below. */
const isSurelyPlain = (scope: Scope, word: string): boolean =>
  !looksLikeFlag(word) && ![...scope.chain, ...defaultChain(scope)].some((one) => namesCommand(one, word))

/** `wordFollows` rules out a form that would go on to take that word too. */
function valuedForms(scope: Scope, flag: string, item: Given, wordFollows: boolean): Array<Words> {
  const { slot, text = '', rest = [] } = item
  const { form } = slot
  const isShort = !scope.dialect.sequential && isOneLetter(flag.slice(1))
  const mayBeApart = mayTakeWord(slot)
    ? isSurelyPlain(scope, text) && wouldTake(slot, text)
    : slot.needsValue && !(form._tag === 'Several' && wordFollows)
  const forms = [
    !(isShort && text === '') && [`${flag}=${text}`],
    mayBeApart && [flag, text],
    isShort && takesAttached(slot) && canAttach(scope, flag, text) && [flag + text],
  ]
  const end = form._tag === 'Rest' && form.until !== undefined ? [form.until] : []
  return forms.filter((start) => start !== false).map((start) => [...start, ...rest, ...end])
}

/** Each name with one dash and with two, as far as the grammar has both. */
function flagsNamed({ dialect, spellings }: Scope, names: Words): Array<string> {
  if (dialect.sequential) return names.flatMap((name) => [`-${name}`, `--${name}`])
  return names.flatMap((name) => [`--${name}`, `-${name}`]).filter((flag) => spellings.has(flag))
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

/** `-20` */
function digitForms(scope: Scope, { slot, text = '' }: Given): Array<Words> {
  const isFree = scope.digits?.slot === slot && !scope.spellings.has(`-${text}`)
  return isFree && /^\d+$/.test(text) ? [[`-${text}`]] : []
}

/** `--define:KEY=VALUE` and `--define:KEY VALUE` */
function keyedForms(scope: Scope, { slot, text = '' }: Given): Array<Words> {
  const keyed = slot.leaf.shorthands?.keyed
  const keyLength = keyed === undefined ? -1 : text.indexOf(keyed.pairSeparator)
  const key = text.slice(0, keyLength)
  if (keyed === undefined || keyLength <= 0 || key.includes('=')) return []
  const value = text.slice(keyLength + keyed.pairSeparator.length)
  return flagsNamed(scope, allNames(slot.leaf)).flatMap((flag) => {
    const word = flag + keyed.separator + key
    const isFree = !readsAsLong(scope, word) && keyedIn({ scope, defaultedScopes: [] }, word)?.flag === flag
    return isFree ? [[`${word}=${value}`], [word, value]] : []
  })
}

/** The words of the flag before, with this item as one more of its values, if it can take one. */
function extended(scope: Scope, earlier: Words, { slot, text }: Given, wordFollows: boolean): Words | undefined {
  const hasValueApart = earlier.length > 1
  if (text === undefined || !hasValueApart) return undefined
  if (slot.form._tag === 'Several') return !wordFollows && isSurelyPlain(scope, text) ? [...earlier, text] : undefined
  const splits = slot.separator !== undefined && slot.needsValue
  return splits ? [...earlier.slice(0, -1), `${earlier.at(-1)}${slot.separator}${text}`] : undefined
}

/** The bare short before, and these words, as one cluster if they can be. */
function clustered(scope: Scope, [earlier = '']: Words, [first = '', ...rest]: Words): Words | undefined {
  const cluster = earlier + first.slice(1)
  const isShorts = (word: string): boolean =>
    !word.startsWith('--') && !readsAsLong(scope, word) && keyedIn({ scope, defaultedScopes: [] }, word) === undefined
  return !scope.dialect.sequential && [earlier, first, cluster].every(isShorts) ? [cluster, ...rest] : undefined
}

const endsCluster = ({ slot, text, preset }: Given): boolean =>
  text !== undefined || (preset === undefined && takesAttached(slot))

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
    const others = isLeftover ? [[item.text ?? '']] : [...digitForms(scope, item), ...keyedForms(scope, item)]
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
