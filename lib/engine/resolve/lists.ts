// `many` and `sequence`: a value for each entry.
import type { Leaf, Node, Of } from '../../schema/tree'
import { byPlace, type Occurrence } from '../scan/records'
import { slotOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { MOST_FAULTS, type Entry } from '../sources/inputs'
import { compileConverter } from './convert'
import { absent, entryValue } from './leaves'
import { FAILED, type Resolver, type ResolveState } from './resolution'

interface ItemResolver {
  readonly slot: Slot
  readonly resolve: (state: ResolveState, entry: Entry) => unknown
}

/** `node` is a leaf, perhaps in wrappers, which see one item at a time. */
function compileItem(scope: Scope, node: Node): ItemResolver {
  if (!('node' in node)) {
    const slot = slotOf(scope, node as Leaf)
    return { slot, resolve: (state, entry) => entryValue(state, slot, entry) }
  }
  const inner = compileItem(scope, node.node)
  if (node._tag !== 'Map' && node._tag !== 'Compose' && node._tag !== 'Refine') return inner
  const convert = compileConverter(scope, node)
  return { slot: inner.slot, resolve: (state, entry) => convert(state, inner.resolve(state, entry), entry) }
}

export function compileMany(scope: Scope, { node, min }: Of<'Many'>): Resolver {
  const { slot, resolve } = compileItem(scope, node)
  return (state, neededBy) => {
    const entries = state.inputs.given[slot.id]
    if (entries === undefined || entries.length === 0) return min === 0 ? [] : absent(state, slot, neededBy)
    const values = new Array<unknown>(entries.length)
    const mostFaults = state.inputs.origins[slot.id] === undefined ? Infinity : MOST_FAULTS
    let faults = 0
    for (let at = 0; at < entries.length && faults < mostFaults; at++) {
      const value = resolve(state, entries[at] as Entry)
      if (value === FAILED) faults++
      values[at] = value
    }
    return faults > 0 ? FAILED : values
  }
}

export function compileSequence(scope: Scope, { items }: Of<'Sequence'>): Resolver {
  const kinds = items.map(([tag, node]) => ({ tag, ...compileItem(scope, node) }))
  return (state) => {
    // Only argv gives the items of a sequence.
    const given = kinds.flatMap((kind) =>
      (state.inputs.given[kind.slot.id] ?? []).map((occurrence) => ({ kind, occurrence: occurrence as Occurrence })),
    )
    given.sort((a, b) => byPlace(a.occurrence, b.occurrence))
    const values = given.map(({ kind, occurrence }) => ({ _tag: kind.tag, value: kind.resolve(state, occurrence) }))
    return values.some(({ value }) => value === FAILED) ? FAILED : values
  }
}
