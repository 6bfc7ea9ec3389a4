import { quoted } from '../base/display'
import { checkChoice, checkRecord, checkScope, checkUnique, distinctMembers } from './check'
import { keysOf } from './members'
import {
  entries,
  nodeOf,
  typed,
  type AnySchema,
  type Direction,
  type DirectionOf,
  type Of,
  type Schema,
  type TypeOf,
} from './tree'

type Fields = Readonly<Record<string, AnySchema>>

/** A readonly record with a field for each schema. */
export function struct<F extends Fields>(
  fields: F,
): Schema<{ readonly [K in keyof F]: TypeOf<F[K]> }, 'two-way' | DirectionOf<F[keyof F]>> {
  const nodes = entries(fields, (schema, key) => nodeOf(schema, `field ${quoted(key)}`))
  checkScope(nodes.flatMap(([, node]) => distinctMembers(node)))
  return typed({ _tag: 'Struct', fields: nodes })
}

type Parts = ReadonlyArray<Schema<object, Direction>>
type Flat<A> = A extends unknown ? { readonly [K in keyof A]: A[K] } : never
type Merged<P extends Parts, Done = unknown> = P extends readonly [
  infer Head extends Parts[number],
  ...infer Rest extends Parts,
]
  ? Merged<Rest, Done & TypeOf<Head>>
  : Flat<P extends readonly [] ? Done : Done & TypeOf<P[number]>>

/** Joins records into one flat record. */
export function merge<P extends Parts>(...schemas: P): Schema<Merged<P>, 'two-way' | DirectionOf<P[number]>> {
  const parts = schemas.map((schema, index) => nodeOf(schema, `part ${index + 1} of merge`))
  parts.forEach(checkRecord)
  checkUnique(
    parts.flatMap((part) => keysOf(part) ?? []),
    (key) => `field ${quoted(key)} of merge`,
  )
  checkScope(parts.flatMap(distinctMembers))
  return typed({
    _tag: 'Merge',
    parts: Object.freeze(parts.flatMap((part) => (part._tag === 'Merge' ? part.parts : part))),
  })
}

/** Alternatives, as `{ _tag, value }`. The branch with one of its own flags present is taken. */
export function oneOf<B extends Fields>(
  branches: B,
): Schema<
  { [K in keyof B]: { readonly _tag: `${K & (string | number)}`; readonly value: TypeOf<B[K]> } }[keyof B],
  'two-way' | DirectionOf<B[keyof B]>
> {
  const node: Of<'OneOf'> = {
    _tag: 'OneOf',
    branches: entries(branches, (schema, tag) => nodeOf(schema, `branch ${quoted(tag)}`)),
  }
  checkChoice(node)
  return typed(node)
}
