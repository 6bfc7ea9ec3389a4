// Writes flags as words, in any of the spellings that their grammar has.
import { namesCommand } from '../scan/lookup'
import { takesAttached, takesOf } from '../schema/forms'
import { allNames, isOneLetter, negations } from '../schema/names'
import { defaultChain } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { looksLikeFlag, type Given } from '../unparse/items'
import { canAttach, readsAsLong } from '../unparse/layout'
import { oneOf, type Choose } from './choose'

type Words = ReadonlyArray<string>

/** A word that is plain wherever it stands in this scope or below. */
const isSurelyPlain = (scope: Scope, word: string): boolean =>
  !looksLikeFlag(word) && ![...scope.chain, ...defaultChain(scope)].some((one) => namesCommand(one, word))

/** `wordFollows` rules out a form that would go on to take that word too. */
function valuedForms(scope: Scope, flag: string, item: Given, wordFollows: boolean): Array<Words> {
  const { slot, text = '', rest = [] } = item
  const short = !scope.dialect.sequential && isOneLetter(flag.slice(1))
  const apart =
    takesOf(slot) === 'optional'
      ? isSurelyPlain(scope, text)
      : slot.needsValue && !(slot.form._tag === 'Several' && wordFollows)
  const forms = [
    !(short && text === '') && [`${flag}=${text}`],
    apart && [flag, text],
    short && takesAttached(slot) && canAttach(scope, flag, text) && [flag + text],
  ]
  return forms.filter((form) => form !== false).map((form) => [...form, ...rest])
}

function forms(scope: Scope, item: Given, wordFollows: boolean): Array<Words> {
  const { slot, text } = item
  const { sequential } = scope.dialect
  const negative = negations(slot.leaf)
  return allNames(slot.leaf).flatMap((name) =>
    (sequential ? ['-', '--'] : ['--', '-'])
      .map((dashes) => dashes + name)
      .filter((flag) => sequential || scope.spellings.has(flag))
      .flatMap((flag): Array<Words> => {
        if (negative.includes(name)) return text === 'false' ? [[flag]] : []
        return text === undefined ? [[flag]] : valuedForms(scope, flag, item, wordFollows)
      }),
  )
}

/** The words of the flag before, with this item as one more of its values, if it can take one. */
function extended(scope: Scope, earlier: Words, { slot, text = '' }: Given, wordFollows: boolean): Words | undefined {
  const last = `${earlier.at(-1)}${slot.separator}${text}`
  if (slot.form._tag === 'Several') {
    return earlier.length > 1 && !wordFollows && isSurelyPlain(scope, text) ? [...earlier, text] : undefined
  }
  const splits = slot.separator !== undefined && slot.needsValue && earlier.length > 1
  return splits ? [...earlier.slice(0, -1), last] : undefined
}

/** The words of flags that stand side by side. Shorts are sometimes joined into a cluster, and values into one flag. */
export function spellFlags(
  scope: Scope,
  items: ReadonlyArray<Given>,
  wordFollows: boolean,
  choose: Choose,
): Array<string> {
  const groups: Array<Words> = []
  const isShort = (word: string): boolean =>
    !scope.dialect.sequential && !word.startsWith('--') && !readsAsLong(scope, word)
  items.forEach((item, at) => {
    const previous = items[at - 1]
    const earlier = groups.at(-1) ?? []
    const last = wordFollows && at === items.length - 1
    if (item.slot.leaf.form._tag === 'Leftovers') return void groups.push([item.text ?? ''])
    const words = oneOf(choose, forms(scope, item, last))
    const [first = '', ...rest] = words
    const cluster = `${earlier[0]}${first.slice(1)}`
    const open = previous !== undefined && previous.text === undefined && !takesAttached(previous.slot)
    const clusters = open && [earlier[0] ?? '', first, cluster].every(isShort)
    const more = previous?.slot === item.slot ? extended(scope, earlier, item, last) : undefined
    const joined = clusters ? [cluster, ...rest] : more
    if (joined !== undefined && choose(3) > 0) groups[groups.length - 1] = joined
    else groups.push(words)
  })
  return groups.flat()
}
