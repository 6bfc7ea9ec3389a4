import { quoted } from '../../base/display'
import { checkOptions, optionsIn, YES_OR_NO, type OrIndex } from '../../base/type-checks'
import { EDITION, nodeOf, nodesOf, typed, type WithEdition } from '../casts'
import { checkChoice, checkRecord, checkSequence } from '../checks/groups'
import { checkUnique } from '../checks/names'
import { checkGroup } from '../checks/scope'
import { childrenOf, recordKeys } from '../members'
import type { AnySchema, Direction, DirectionOf, Node, NotOlder, Of, Schema, TypeOf } from '../tree'

// The property is there for the compiler's error, which quotes it even for a record in the place of a schema.
type Fields = Readonly<
  Record<string, AnySchema & { 'wrap a codec in flag(...) or argument(...), and a record in struct(...)'?: never }>
>

/**
 * A readonly record with a field for each schema.
 *
 * @example
 * const options = F.struct({ force: F.toggle('force'), files: F.many(F.argument('FILE', F.path)) })
 */
export function struct<F extends Fields>(
  fields: F,
): Schema<{ readonly [K in keyof F]: TypeOf<F[K]> }, 'two-way' | DirectionOf<F[keyof F]>> {
  const node: WithEdition<Node> = { _tag: 'Struct', edition: EDITION, fields: nodesOf('struct', 'field', fields) }
  checkGroup(node, childrenOf(node))
  return typed(node)
}

type Parts = ReadonlyArray<NotOlder & Schema<object, Direction>>
type Flat<A> = A extends unknown ? { readonly [K in keyof A]: A[K] } : never
type Merged<P extends Parts, Done = unknown> = P extends readonly [
  infer Head extends Parts[number],
  ...infer Rest extends Parts,
]
  ? Merged<Rest, Done & TypeOf<Head>>
  : Flat<P extends readonly [] ? Done : Done & TypeOf<P[number]>>

/** Joins records into one flat record. */
export function merge<P extends Parts>(...schemas: P): Schema<Merged<P>, 'two-way' | DirectionOf<P[number]>> {
  const parts = schemas.map((schema, index) => nodeOf(schema, () => `part ${index + 1} of merge`))
  parts.forEach(checkRecord)
  checkUnique(
    parts.flatMap((part) => recordKeys(part) ?? []),
    (key) => `field ${quoted(key)} of merge`,
  )
  const node: WithEdition<Node> = {
    _tag: 'Merge',
    edition: EDITION,
    parts: Object.freeze(parts.flatMap((part) => (part._tag === 'Merge' ? part.parts : part))),
  }
  checkGroup(node, parts)
  return typed(node)
}

/**
 * Alternatives, as `{ _tag, value }`. The branch with one of its own flags present is taken. With `lastWins`, flags
 * of several branches are no conflict, and the last on the line decides.
 *
 * @example
 * const format = F.oneOf({ json: F.toggle('json'), csv: F.toggle('csv'), plain: F.constant(null) })
 */
export function oneOf<B extends Fields>(
  branches: B,
  given: OrIndex<{ readonly lastWins?: boolean }> = {},
): Schema<
  { [K in keyof B]: { readonly _tag: `${K & (string | number)}`; readonly value: TypeOf<B[K]> } }[keyof B],
  'two-way' | DirectionOf<B[keyof B]>
> {
  const options = optionsIn(given)
  checkOptions('oneOf', options, { lastWins: YES_OR_NO })
  const node: WithEdition<Of<'OneOf'>> = {
    _tag: 'OneOf',
    edition: EDITION,
    branches: nodesOf('oneOf', 'branch', branches),
    ...options,
  }
  checkChoice(node)
  return typed(node)
}

/**
 * Several flags, and at most one argument, as one list of `{ _tag, value }` in the order of the command line.
 *
 * @example
 * const rules = F.sequence({ include: F.flag('include', F.string), exclude: F.flag('exclude', F.string) })
 */
export function sequence<I extends Fields>(
  items: I,
): Schema<
  ReadonlyArray<
    { [K in keyof I]: { readonly _tag: `${K & (string | number)}`; readonly value: TypeOf<I[K]> } }[keyof I]
  >,
  'two-way' | DirectionOf<I[keyof I]>
> {
  const node: WithEdition<Of<'Sequence'>> = {
    _tag: 'Sequence',
    edition: EDITION,
    items: nodesOf('sequence', 'item', items),
  }
  checkSequence(node)
  return typed(node)
}
