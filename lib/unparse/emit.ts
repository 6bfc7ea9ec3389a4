// From a value to the records that a scan would have to make for it. Spelling them as words comes after.
import { isRight } from 'fp-ts/lib/Either.js'
import { copy } from '../base/data'
import { inWords, quoted, shown } from '../base/display'
import { equal } from '../base/equal'
import { attempt, type AnyCodec } from '../codec/codec'
import { messageOf } from '../codec/reason'
import { safeReason, unlessSecret } from '../diagnose/veil'
import { evidenceFor, isTouched } from '../resolve/presence'
import { isLeaf, keysOf, membersOf } from '../schema/members'
import type { Leaf, Node, Of } from '../schema/tree'
import { slotOf, slotsOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { branchesOf, triggersOf, witnessesOf, type Witness } from '../scope/witnesses'
import type { Inputs } from '../sources/inputs'
import { inputsOf, isGiven, misplaced, type Item } from './items'

/** Why no argv gives a config. `name` is the flag or argument at fault, the first one if it is a group. */
export interface UnparseError {
  readonly _tag: 'Inexpressible'
  readonly name: string
  readonly message: string
}

/** Thrown within `unparse` only. */
export class Refusal extends Error {
  constructor(readonly error: UnparseError) {
    super(error.message)
  }
}

interface Context {
  readonly scope: Scope
  /** Slots to write out even if their value is the default. */
  readonly forced: ReadonlySet<number>
}

export function refuse(scope: Scope, node: Node, why: string): never {
  const slots = slotsOf(scope, membersOf(node))
  const subject =
    inWords([...new Set(slots.map(({ label }) => label))], 'and') ||
    (scope.commands.size > 0 ? 'the command' : 'a constant')
  throw new Refusal({
    _tag: 'Inexpressible',
    name: slots[0]?.leaf.name ?? '',
    message: `cannot write ${subject}: ${why}`,
  })
}

function orUndefined<A>(make: () => A): A | undefined {
  try {
    return make()
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined
    throw thrown
  }
}

function wordFor({ scope, leaf, separator }: Slot, codec: AnyCodec, value: unknown): string {
  const text: unknown = codec.encode(value)
  if (typeof text !== 'string') return refuse(scope, leaf, 'its codec does not encode the value as text')
  const refuseText = (fate: string): never =>
    refuse(scope, leaf, `its value encodes as ${unlessSecret(leaf, quoted(text)) ?? 'text'}, which ${fate}`)
  const back = attempt(codec, text)
  if (back._tag === 'Left') return refuseText('does not decode')
  if (!equal(back.right, value)) return refuseText('decodes to another value')
  return separator !== undefined && text.includes(separator)
    ? refuseText(`would be split at ${quoted(separator)}`)
    : text
}

function leafItems({ scope, forced }: Context, leaf: Leaf, value: unknown): Array<Item> {
  const slot = slotOf(scope, leaf)
  if (leaf.kind === 'toggle' || leaf.kind === 'counter') {
    const [absent, bare] = leaf.kind === 'toggle' ? [false, true] : [0, 1]
    if (value === absent && !forced.has(slot.id)) return []
    if (value === bare) return [{ slot, text: undefined }]
  }
  if (leaf.implicit !== undefined && 'value' in leaf.implicit && equal(value, leaf.implicit.value)) {
    return [{ slot, text: undefined }]
  }
  if (slot.parts === undefined) return [{ slot, text: wordFor(slot, leaf.codec, value) }]
  const [text, ...rest] = slot.parts.map((part, at) => wordFor(slot, part, (value as ReadonlyArray<unknown>)[at]))
  return [{ slot, text, rest }]
}

const forcing = ({ scope, forced }: Context, id: number): Context => ({ scope, forced: new Set([...forced, id]) })

/** The items of `node`, with one default written out if that is what it takes for a parse to notice them. */
function noticeable(
  context: Context,
  node: Node,
  value: unknown,
  candidates: ReadonlyArray<Witness>,
  noticed: (inputs: Inputs) => boolean,
): Array<Item> {
  const plain = emit(context, node, value)
  if (noticed(inputsOf(context.scope, plain))) return plain
  for (const { id } of candidates) {
    const items = orUndefined(() => emit(forcing(context, id), node, value))
    if (items !== undefined && noticed(inputsOf(context.scope, items))) return items
  }
  return refuse(context.scope, node, 'this value takes no word, and with no word a parse gives another')
}

function touching(context: Context, group: Of<'Default' | 'Optional'>, value: unknown): Array<Item> {
  const triggers = triggersOf(context.scope, group)
  return noticeable(context, group.node, value, triggers, (inputs) => isTouched(triggers, inputs))
}

/** `--tls=false` leaves its group absent, and still shows to a group around that one. */
const idleItems = ({ scope, forced }: Context, group: Of<'Optional'>): Array<Item> =>
  triggersOf(scope, group).flatMap(({ id, member, idle }) =>
    forced.has(id) && idle !== undefined && isLeaf(member)
      ? [{ slot: slotOf(scope, member.target), text: member.target.codec.encode(idle) }]
      : [],
  )

function defaultItems(context: Context, node: Of<'Default'>, value: unknown): Array<Item> {
  if (!equal(value, node.value)) return touching(context, node, value)
  const items = orUndefined(() => touching(context, node, value))
  if (witnessesOf(context.scope, node).some(({ id }) => context.forced.has(id))) return items ?? []
  // Instances with private state look alike, so the words decide.
  const usual = items && orUndefined(() => touching(context, node, copy(node.value)))
  return items === undefined || usual === undefined || equal(textsOf(items), textsOf(usual)) ? [] : items
}

const textsOf = (items: ReadonlyArray<Item>): unknown =>
  items.map((item) => (isGiven(item) ? [item.text, item.rest] : textsOf(item.items)))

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
  witnessesOf(context.scope, node).reduce((so, { id }) => forcing(so, id), context)

function sequenceItems(context: Context, node: Of<'Sequence'>, values: ReadonlyArray<Tagged>): Array<Item> {
  const each = listing(context, node)
  const kinds = new Map(node.items)
  return values.flatMap(({ _tag = '', value }) => {
    const kind = kinds.get(_tag) ?? refuse(context.scope, node, `the sequence has no item ${quoted(String(_tag))}`)
    return emit(each, kind, value)
  })
}

/** The keys that a part of `merge` gives. Behind `imap` they show only by a round trip. */
function mergedKeys(part: Node, rest: unknown): ReadonlyArray<string> {
  if ((part._tag === 'Map' || part._tag === 'Compose') && part.from !== undefined) {
    return Object.keys(forward(part, part.from(rest)) ?? {})
  }
  return keysOf(part) ?? ('node' in part ? mergedKeys(part.node, rest) : Object.keys(rest as object))
}

function mergeItems(context: Context, { parts }: Of<'Merge'>, value: unknown): Array<Item> {
  const declared = new Set(parts.flatMap((part) => keysOf(part) ?? []))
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
  const chosen = (inputs: Inputs): boolean => branch.own.length === 0 || evidenceFor([branch], inputs).length > 0
  return noticeable(context, branch.node, value, branch.own, chosen)
}

type Tagged = { readonly _tag?: string; readonly value?: unknown }

function itemsOf(context: Context, node: Node, value: unknown): Array<Item> {
  const { scope } = context
  const tagged = value as Tagged
  switch (node._tag) {
    case 'Leaf':
      return leafItems(context, node, value)
    case 'Constant':
      return equal(value, node.value) ? [] : refuse(scope, node, 'the value differs from the constant')
    case 'Struct':
      return node.fields.flatMap(([key, field]) => emit(context, field, Reflect.get(value as object, key)))
    case 'Merge':
      return mergeItems(context, node, value)
    case 'Default':
      return defaultItems(context, node, value)
    case 'Optional':
      return tagged._tag === 'None' ? idleItems(context, node) : touching(context, node, tagged.value)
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
      const command = scope.commands.get(tagged._tag ?? '')?.()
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
