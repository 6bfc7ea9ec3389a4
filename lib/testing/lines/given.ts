// The flags and arguments among the items of a line, whichever command they are of.
import type { Scope, Slot } from '../../engine/scope/scope'
import { keyOf } from '../../schema/members'
import type { Given } from '../../unparse/items'

/** The items of a line, with flags and arguments of type `G`. */
export type ItemsOf<G extends Given> = ReadonlyArray<G | { readonly command: Scope; readonly items: ItemsOf<G> }>

/** The flags and arguments of a line, with those of the commands that it enters. */
export const allGiven = <G extends Given>(items: ItemsOf<G>): Array<G> =>
  items.flatMap((item) => ('command' in item ? allGiven(item.items) : [item]))

/** A line with each flag and argument replaced by any number of others. */
export const flatMapGiven = <G extends Given>(items: ItemsOf<G>, replace: (given: G) => ItemsOf<G>): ItemsOf<G> =>
  items.flatMap((item) => ('command' in item ? [{ ...item, items: flatMapGiven(item.items, replace) }] : replace(item)))

/** Whether its place among other flags has a meaning, in any branch that has it. */
export const isOrdered = ({ leaf, scope }: Slot): boolean =>
  scope.members.some(({ target, ordered }) => ordered && keyOf(target) === keyOf(leaf))
