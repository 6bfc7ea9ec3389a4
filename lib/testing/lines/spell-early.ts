// Under `flagsFirst`, writes a flag of a command before the command's word.
import { ownersOf } from '../../engine/scan/early'
import { isKnownFlag, positionIn } from '../../engine/scan/lookup'
import type { Scope, Slot, Spelling } from '../../engine/scope/scope'
import type { Item } from '../../unparse/items'
import { pickFrom, type Choose } from '../random/decisions'
import { allGiven, flatMapGiven, isOrdered } from './given'
import { namedForms } from './spell-flags'

/** Whether two commands take the same words for a flag, whatever those words are. */
function readAlike(own: Spelling, other: Spelling | undefined): boolean {
  if (other === undefined || other.form === own.form) return other !== undefined
  const isSimple = !own.isMultiWord && own.implicit === undefined && own.takes !== 'several'
  return isSimple && other.form._tag === own.form._tag && other.takes === own.takes
}

/** Whether each name of a flag, written in `scope`, reaches it and is clear to all the commands ahead. */
function mayComeEarly(scope: Scope, slot: Slot): boolean {
  const owner = slot.scope
  if (slot.kind === 'argument' || isOrdered(slot) || owner.chain.some(({ dialect }) => dialect.sequential)) return false
  const between = owner.chain.slice(scope.chain.length - 1, -1)
  if (between.some(({ leftovers }) => leftovers !== undefined)) return false
  const isClear = (spelling: Spelling): boolean =>
    !between.some((one) => isKnownFlag(positionIn(one), spelling.flag)) &&
    ownersOf(scope, spelling.flag).every((other) => readAlike(spelling, other.spellings.get(spelling.flag)))
  return [...owner.spellings.values()].filter((spelling) => spelling.slot === slot).every(isClear)
}

/** Takes one flag out of the items of a command, at times, and gives its words and the items that are left. */
export function takeEarlyFlag(
  scope: Scope,
  items: ReadonlyArray<Item>,
  choose: Choose,
): { readonly words: ReadonlyArray<string>; readonly items: ReadonlyArray<Item> } {
  // Without the name of a default command, its words would be read by its parent.
  const isDefault = scope.chain.at(-2)?.defaultCommand?.() === scope
  const given = scope.flagsFirst && !isDefault && choose(2) === 1 ? allGiven(items) : []
  const slot = given.length === 0 ? undefined : pickFrom(choose, given).slot
  if (slot === undefined || !mayComeEarly(scope, slot)) return { words: [], items }
  const own = given.filter((item) => item.slot === slot)
  return {
    words: own.flatMap((item) => pickFrom(choose, namedForms(slot.scope, item, true))),
    items: flatMapGiven(items, (item) => (item.slot === slot ? [] : [item])),
  }
}
