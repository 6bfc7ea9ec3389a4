// Turns a valid command line into one with a single mistake.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt } from '../codec/codec'
import { visibleFlags } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { inputsOf, type Item } from '../unparse/items'
import { spell } from './spell'
import { oneOf, type Pick } from './such-that'

const BAD_WORDS = ['nonsense', '', '-1', '1.5', '99999999999999999999999', '{']

/** Changes the records of the root, or of one of the commands entered. */
function somewhere(
  scope: Scope,
  items: ReadonlyArray<Item>,
  pick: Pick,
  change: (scope: Scope, items: ReadonlyArray<Item>) => ReadonlyArray<Item>,
): ReadonlyArray<Item> {
  if (!items.some((item) => 'command' in item) || pick(3) === 2) return change(scope, items)
  return items.map((item) =>
    'command' in item ? { ...item, items: somewhere(item.command, item.items, pick, change) } : item,
  )
}

/** The result may still be valid, say with an optional flag left out; the caller tries again. */
export function withMistake(
  root: Scope,
  items: ReadonlyArray<Item>,
  other: ReadonlyArray<Item>,
  pick: Pick,
): Array<string> {
  const valid = (): Array<string> => spell(root, items, pick)
  const changed = (change: Parameters<typeof somewhere>[3]): Array<string> =>
    spell(root, somewhere(root, items, pick, change), pick)
  const inserted = (word: string): Array<string> => {
    const words = valid()
    words.splice(pick(words.length + 1), 0, word)
    return words
  }
  const badValue = (scope: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const options = [...scope.slots.values()].flatMap((slot) =>
      BAD_WORDS.filter((text) => isLeft(attempt(slot.parts?.[0] ?? slot.codec, text))).map((text) => ({ slot, text })),
    )
    if (options.length === 0) return own
    const bad = oneOf(pick, options)
    const at = own.findIndex((item) => 'slot' in item && item.slot === bad.slot)
    return at < 0 ? [...own, bad] : own.map((item, index) => (index === at ? { ...item, ...bad } : item))
  }
  const leftOut = (_: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const at = pick(own.length || 1)
    return own.filter((_, index) => index !== at)
  }
  // A flag of another valid command line may belong to another branch.
  const borrowed = (scope: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const flatten = (all: ReadonlyArray<Item>): Array<Item> =>
      all.flatMap((item) => ('command' in item ? flatten(item.items) : [item]))
    const options = flatten(other).filter((item) => 'slot' in item && scope.flags.includes(item.slot))
    return options.length === 0 ? own : [...own, oneOf(pick, options)]
  }
  const valueless = (): Array<string> => {
    const options = visibleFlags(inputsOf(root, items).scope).filter(({ needsValue }) => needsValue)
    return options.length === 0 ? valid() : [...valid(), oneOf(pick, options).label]
  }
  return oneOf(pick, [
    () => inserted('--no-such-flag'),
    () => changed(badValue),
    () => changed(leftOut),
    () => changed(borrowed),
    valueless,
    () => inserted('surplus'),
    () => inserted('---'),
  ])()
}
