// `many` and `sequence`: a value for each entry.
import { byPlace, type Mark } from '../scan/records'
import type { Leaf, Node, Of } from '../schema/tree'
import { slotOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { MOST_FAULTS, type Entry } from '../sources/inputs'
import { compileConverter } from './convert'
import { absent, entryValue } from './leaves'
import { FAILED, type Fold, type Resolver } from './resolution'

interface ItemResolver {
  readonly slot: Slot
  readonly resolve: (fold: Fold, entry: Entry) => unknown
}

/** `node` is a leaf, perhaps in wrappers, which see one item at a time. */
function compileItem(scope: Scope, node: Node): ItemResolver {
  if (!('node' in node)) {
    const slot = slotOf(scope, node as Leaf)
    return { slot, resolve: (fold, entry) => entryValue(fold, slot, entry) }
  }
  const inner = compileItem(scope, node.node)
  if (node._tag !== 'Map' && node._tag !== 'Compose' && node._tag !== 'Refine') return inner
  const convert = compileConverter(scope, node)
  return { slot: inner.slot, resolve: (fold, entry) => convert(fold, inner.resolve(fold, entry), entry) }
}

export function compileMany(scope: Scope, { node, min }: Of<'Many'>): Resolver {
  const { slot, resolve } = compileItem(scope, node)
  return (fold, because) => {
    const entries = fold.inputs.given[slot.id]
    if (entries === undefined || entries.length === 0) return min === 0 ? [] : absent(fold, slot, because)
    const values = new Array<unknown>(entries.length)
    const mostFailures = fold.inputs.origins[slot.id] === undefined ? Infinity : MOST_FAULTS
    let failures = 0
    for (let at = 0; at < entries.length && failures < mostFailures; at++) {
      const value = resolve(fold, entries[at] as Entry)
      if (value === FAILED) failures++
      values[at] = value
    }
    return failures > 0 ? FAILED : values
  }
}

export function compileSequence(scope: Scope, { items }: Of<'Sequence'>): Resolver {
  const kinds = items.map(([tag, node]) => ({ tag, ...compileItem(scope, node) }))
  return (fold) => {
    // Only argv gives the items of a sequence.
    const stood = kinds.flatMap((kind) =>
      (fold.inputs.given[kind.slot.id] ?? []).map((mark) => ({ kind, mark: mark as Mark })),
    )
    stood.sort((a, b) => byPlace(a.mark, b.mark))
    const values = stood.map(({ kind, mark }) => ({ _tag: kind.tag, value: kind.resolve(fold, mark) }))
    return values.some(({ value }) => value === FAILED) ? FAILED : values
  }
}
