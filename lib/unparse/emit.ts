// From a value to the records that a scan would have to make for it. Spelling them as words comes after.
import { isRight } from 'fp-ts/lib/Either.js'
import { copy } from '../base/data'
import { quoted, shown } from '../base/display'
import { equal } from '../base/equal'
import { messageOf } from '../base/error'
import { safeReason } from '../engine/diagnose/redact'
import { selectedBranches } from '../engine/resolve/branches'
import { isAnyPresent } from '../engine/resolve/presence'
import { branchesOf } from '../engine/scope/branches'
import { slotOf, slotsOf } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { groupSelectors, selectorsOf, type Selector } from '../engine/scope/selectors'
import type { Inputs } from '../engine/sources/inputs'
import { isLeaf, membersOf, recordKeys } from '../schema/members'
import type { Node, Of, Tagged } from '../schema/tree'
import { inputsOf, isGiven, misplaced, type Item } from './items'
import { leafItems } from './leaves'
import { Refusal, refuse, unlessRefused } from './refusal'

interface Context {
  readonly scope: Scope
  /** Slots to write out even if their value is the default. */
  readonly forced: ReadonlySet<number>
}

const forcing = ({ scope, forced }: Context, id: number): Context => ({ scope, forced: new Set([...forced, id]) })

/** The items of `node`, with one default written out if that is what it takes for a parse to notice them. */
function itemsThatShow(
  context: Context,
  node: Node,
  value: unknown,
  candidates: ReadonlyArray<Selector>,
  noticed: (inputs: Inputs) => boolean,
): Array<Item> {
  const plain = emit(context, node, value)
  if (noticed(inputsOf(context.scope, plain))) return plain
  for (const { id } of candidates) {
    const items = unlessRefused(() => emit(forcing(context, id), node, value))
    if (items !== undefined && noticed(inputsOf(context.scope, items))) return items
  }
  return refuse(context.scope, node, 'this value takes no word, and with no word a parse gives another')
}

function groupItems(context: Context, group: Of<'Default' | 'Optional'>, value: unknown): Array<Item> {
  const selectors = groupSelectors(context.scope, group)
  return itemsThatShow(context, group.node, value, selectors, (inputs) => isAnyPresent(selectors, inputs))
}

/** `--tls=false` leaves its group absent, and still shows to a group around that one. */
const offItems = ({ scope, forced }: Context, group: Of<'Optional'>): Array<Item> =>
  groupSelectors(scope, group).flatMap(({ id, member, offValue }) =>
    forced.has(id) && offValue !== undefined && isLeaf(member)
      ? [{ slot: slotOf(scope, member.target), text: member.target.codec.encode(offValue) }]
      : [],
  )

function defaultItems(context: Context, node: Of<'Default'>, value: unknown): Array<Item> {
  if (!equal(value, node.value)) return groupItems(context, node, value)
  const items = unlessRefused(() => groupItems(context, node, value))
  if (selectorsOf(context.scope, node).some(({ id }) => context.forced.has(id))) return items ?? []
  // Instances with private state look alike, so the words decide.
  const usual = items && unlessRefused(() => groupItems(context, node, copy(node.value)))
  return items === undefined || usual === undefined || equal(textsOf(items), textsOf(usual)) ? [] : items
}

const textsOf = (items: ReadonlyArray<Item>): unknown =>
  items.map((item) => (isGiven(item) ? [item.text, item.rest, item.preset?.name] : textsOf(item.items)))

const pick = (record: unknown, keep: (key: string) => boolean): unknown =>
  Object.fromEntries(Object.entries(record as object).filter(([key]) => keep(key)))

/** The value that a parse would make of `inner`; undefined if `compose` refuses it. */
function forward(node: Of<'Map' | 'Compose'>, inner: unknown): unknown {
  if (node._tag === 'Map') return node.to(inner)
  const result = node.to(inner)
  return isRight(result) ? result.right : undefined
}

/** Every item of a list is written, even one that a lone flag would leave out. */
const listing = (context: Context, node: Node): Context =>
  selectorsOf(context.scope, node).reduce((so, { id }) => forcing(so, id), context)

function sequenceItems(context: Context, node: Of<'Sequence'>, values: ReadonlyArray<Tagged>): Array<Item> {
  const each = listing(context, node)
  const kinds = new Map(node.items)
  return values.flatMap(({ _tag, value }) => {
    const kind = kinds.get(_tag) ?? refuse(context.scope, node, `the sequence has no item ${quoted(String(_tag))}`)
    return emit(each, kind, value)
  })
}

/** The keys that a part of `merge` gives. Behind `imap` they show only by a round trip. */
function mergedKeys(part: Node, rest: unknown): ReadonlyArray<string> {
  if ((part._tag === 'Map' || part._tag === 'Compose') && part.from !== undefined) {
    return Object.keys(forward(part, part.from(rest)) ?? {})
  }
  return recordKeys(part) ?? ('node' in part ? mergedKeys(part.node, rest) : Object.keys(rest as object))
}

function mergeItems(context: Context, { parts }: Of<'Merge'>, value: unknown): Array<Item> {
  const declared = new Set(parts.flatMap((part) => recordKeys(part) ?? []))
  const rest = pick(value, (key) => !declared.has(key))
  return parts.flatMap((part) => {
    const keys = new Set(mergedKeys(part, rest))
    return emit(
      context,
      part,
      pick(value, (key) => keys.has(key)),
    )
  })
}

function choiceItems(context: Context, node: Of<'OneOf'>, { _tag, value }: Tagged): Array<Item> {
  const branch = branchesOf(context.scope, node).find(({ tag }) => tag === _tag)
  if (branch === undefined) return refuse(context.scope, node, `there is no branch ${quoted(String(_tag))}`)
  const chosen = (inputs: Inputs): boolean => branch.own.length === 0 || selectedBranches([branch], inputs).length > 0
  return itemsThatShow(context, branch.node, value, branch.own, chosen)
}

function itemsOf(context: Context, node: Node, value: unknown): Array<Item> {
  const { scope } = context
  const tagged = value as Tagged
  switch (node._tag) {
    case 'Leaf': {
      const slot = slotOf(scope, node)
      return leafItems(slot, value, context.forced.has(slot.id))
    }
    case 'Constant':
      return equal(value, node.value) ? [] : refuse(scope, node, 'the value differs from the constant')
    case 'Struct':
      return node.fields.flatMap(([key, field]) => emit(context, field, Reflect.get(value as object, key)))
    case 'Merge':
      return mergeItems(context, node, value)
    case 'Default':
      return defaultItems(context, node, value)
    case 'Optional':
      return tagged._tag === 'None' ? offItems(context, node) : groupItems(context, node, tagged.value)
    case 'Many': {
      const values = value as ReadonlyArray<unknown>
      const each = listing(context, node)
      return values.length < node.min
        ? refuse(scope, node, 'it needs a value')
        : values.flatMap((item) => emit(each, node.node, item))
    }
    case 'Sequence':
      return sequenceItems(context, node, value as ReadonlyArray<Tagged>)
    case 'Map':
    case 'Compose': {
      if (node.from === undefined) return refuse(scope, node, 'map has no way back; use imap')
      const inner = node.from(value)
      const law = node._tag === 'Map' ? 'under imap, to(from(value))' : 'under compose, decode(encode(value))'
      return equal(forward(node, inner), value)
        ? emit(context, node.node, inner)
        : refuse(scope, node, `${law} is not the value`)
    }
    case 'Refine':
      return node.predicate(value) ? emit(context, node.node, value) : refuse(scope, node, shown(node.message, 300))
    case 'Section':
      return emit(context, node.node, value)
    case 'OneOf':
      return choiceItems(context, node, tagged)
    case 'Commands': {
      const command = scope.commands.get(tagged._tag)?.()
      if (command === undefined) return refuse(scope, node, `there is no command ${quoted(String(tagged._tag))}`)
      return [{ command, items: scopeItems(command, tagged.value) }]
    }
  }
}

function emit(context: Context, node: Node, value: unknown): Array<Item> {
  try {
    return itemsOf(context, node, value)
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown
    const members = membersOf(node)
    const reason = members.every(isLeaf) && safeReason(slotsOf(context.scope, members), shown(messageOf(thrown), 300))
    return refuse(context.scope, node, reason || 'a function of the schema threw')
  }
}

/** Arguments fill from the left, so a later one drags in the defaults of those before it. */
export function scopeItems(scope: Scope, value: unknown): Array<Item> {
  const forced = new Set<number>()
  for (;;) {
    const items = emit({ scope, forced }, scope.node, value)
    const gap = misplaced(scope, items)
    if (gap === undefined) return items
    if (forced.has(gap.id)) refuse(scope, gap.leaf, 'it is left out, so a later argument would take its place')
    forced.add(gap.id)
  }
}
