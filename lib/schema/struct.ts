import { EDITION, nodesOf, typed, type WithEdition } from './casts'
import { checkGroup } from './check-scope'
import { childrenOf } from './members'
import type { AnySchema, DirectionOf, Node, Schema, TypeOf } from './tree'

// The property is there for the compiler's error, which quotes it even for a record in the place of a schema.
export type Fields = Readonly<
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
