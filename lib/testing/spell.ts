// Writes records as words, in any of the spellings and orders that their grammar has.
import { isNegativeNumber } from '../scan/gnu'
import { allNames, isOneLetter, negations } from '../schema/members'
import { requestOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { looksLikeFlag, wordsAmongFlags, type Given, type Item } from '../unparse/items'
import { oneOf, type Pick } from './such-that'

type Words = ReadonlyArray<string>

/** A long name wins over a cluster that is spelt the same. */
function readsAsLong(scope: Scope, word: string): boolean {
  const [flag = ''] = word.split('=')
  return !isOneLetter(flag.slice(1)) && (scope.spellings.has(flag) || requestOf(scope, flag.slice(1)) !== undefined)
}

function forms(scope: Scope, { slot, text }: Given): Array<Words> {
  const { leaf, needsValue } = slot
  const { sequential } = scope.dialect
  const negative = negations(leaf)
  return allNames(leaf).flatMap((name) => {
    const flags = (sequential ? ['-', '--'] : ['--', '-'])
      .map((dashes) => dashes + name)
      .filter((flag) => sequential || scope.spellings.has(flag))
    return flags.flatMap((flag): Array<Words> => {
      if (negative.includes(name)) return text === 'false' ? [[flag]] : []
      if (text === undefined) return [[flag]]
      const short = !sequential && isOneLetter(flag.slice(1))
      const attached =
        short &&
        needsValue &&
        text !== '' &&
        (text === '=' || !text.startsWith('=')) &&
        !readsAsLong(scope, flag + text)
      return [
        ...(short && text === '' ? [] : [[`${flag}=${text}`]]),
        ...(needsValue ? [[flag, text]] : []),
        ...(attached ? [[flag + text]] : []),
      ]
    })
  })
}

/** A random order that keeps the occurrences of each flag in theirs. */
function shuffled(items: ReadonlyArray<Given>, pick: Pick): Array<Given> {
  const rest = [...items]
  return items.flatMap(() => {
    const { slot } = oneOf(pick, rest)
    return rest.splice(
      rest.findIndex((item) => item.slot === slot),
      1,
    )
  })
}

/** The words of each flag, with shorts that stand side by side sometimes joined into a cluster. */
function flagGroups(scope: Scope, items: ReadonlyArray<Given>, pick: Pick): Array<Words> {
  const groups: Array<Words> = []
  let open = false
  for (const item of shuffled(items, pick)) {
    const words = oneOf(pick, forms(scope, item))
    const [first = '', ...rest] = words
    const short = !scope.dialect.sequential && !first.startsWith('--') && !readsAsLong(scope, first)
    const joined = `${groups.at(-1)?.[0]}${first.slice(1)}`
    if (open && short && !readsAsLong(scope, joined) && pick(3) > 0) groups[groups.length - 1] = [joined, ...rest]
    else groups.push(words)
    open = short && item.text === undefined
  }
  return groups
}

function withArguments(scope: Scope, groups: ReadonlyArray<Words>, positionals: Words, pick: Pick): Array<string> {
  const { sequential } = scope.dialect
  // Flags may stand among the first `free` arguments. After those they end, by themselves or by `--`.
  const free = Math.min(wordsAmongFlags(scope), positionals.length)
  const risky = positionals
    .slice(0, free + 1)
    .findIndex((word) => looksLikeFlag(word) && (sequential || !isNegativeNumber(scope, word)))
  const terminated = risky >= 0 || pick(4) === 3
  const last = risky >= 0 ? risky : free
  const end = terminated ? last - pick(last + 1) : free
  const places = groups.map(() => pick(end + 1)).sort((a, b) => a - b)
  const at = (place: number): Array<string> => groups.filter((_, index) => places[index] === place).flat()
  const before = positionals.slice(0, end).flatMap((word, place) => [...at(place), word])
  return [...before, ...at(end), ...(terminated ? ['--'] : []), ...positionals.slice(end)]
}

export function spell(scope: Scope, items: ReadonlyArray<Item>, pick: Pick): Array<string> {
  const given = items.filter((item) => 'slot' in item)
  const flags = given.filter(({ slot }) => slot.leaf.kind !== 'argument')
  const entered = items.find((item) => 'command' in item)
  if (entered === undefined) {
    const positionals = given.flatMap(({ slot, text }) => (slot.leaf.kind === 'argument' ? [text ?? ''] : []))
    return withArguments(scope, flagGroups(scope, flags, pick), positionals, pick)
  }
  const { command } = entered
  const ordered = shuffled(flags, pick)
  // A global flag may also stand after the command word.
  const cut = ordered.length - (command.dialect.sequential ? 0 : pick(ordered.length + 1))
  const word = oneOf(pick, [...command.path.slice(-1), ...(command.command?.aliases ?? [])])
  const terminator = command.dialect.sequential && pick(8) === 7 ? ['--'] : []
  const after = spell(command, [...ordered.slice(cut), ...entered.items], pick)
  return [...flagGroups(scope, ordered.slice(0, cut), pick).flat(), ...terminator, word, ...after]
}
