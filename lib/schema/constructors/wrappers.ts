import { none, some, type Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { frozenCopy } from '../../base/data'
import { checkType, FUNCTION, TEXT } from '../../base/type-checks'
import { checkedDataCodec, type DataCodec } from '../../codec/classic'
import type { Decoded } from '../../codec/codec'
import { EDITION, loosely, nodeOf, typed } from '../casts'
import { checkItem, withPlacesChecked } from '../checks/leaf'
import type { AnySchema, Convert, Direction, Node, Schema } from '../tree'

// A literal default is inferred as readonly, which must not bar it from a type with mutable arrays.
type Writable<T> = T extends (...args: never) => unknown ? T : { -readonly [K in keyof T]: Writable<T[K]> }
type Fits<Default, A> = [Default] extends [A]
  ? unknown
  : [Writable<Default>] extends [A]
    ? unknown
    : { readonly 'the default must be of type': A }

export const defaulted = <A, D extends Direction>(node: Node, value: unknown): Schema<A, D> =>
  typed(withPlacesChecked({ _tag: 'Default', edition: EDITION, node, value: frozenCopy(value) }))

/** Gives `value` when nothing of the schema is given. Once part of a group is given, its required members are needed. */
export const withDefault =
  <const Default>(value: Default) =>
  <A, D extends Direction>(schema: Schema<A, D> & Fits<Default, A>): Schema<A, D> =>
    defaulted(nodeOf(schema, 'the input of withDefault'), value)

/**
 * As `orUndefined`, for those who use fp-ts: it gives an `Option`, which is an object even when it is `None`. So
 * `org ?? 'x'` compiles, never gives `'x'`, and prints `[object Object]`. If in doubt, use `orUndefined`.
 */
export const optional = <A, D extends Direction>(schema: Schema<A, D>): Schema<Option<A>, D> =>
  typed(withPlacesChecked({ _tag: 'Optional', edition: EDITION, node: nodeOf(schema, 'the input of optional') }))

/**
 * Gives `undefined` when nothing of the schema is given. Once part of a group is given, its required members are needed.
 *
 * @example
 * const limit = F.orUndefined(F.flag('limit', F.bytes)) // number | undefined
 */
export const orUndefined = <A, D extends Direction>(schema: Schema<A, D>): Schema<A | undefined, D> =>
  typed({
    _tag: 'Map',
    edition: EDITION,
    node: optional(schema) as unknown as Node,
    to: toUndefined as Convert,
    from: fromUndefined,
  })

const toUndefined = (option: Option<unknown>): unknown => (option._tag === 'Some' ? option.value : undefined)
const fromUndefined = (value: unknown): Option<unknown> => (value === undefined ? none : some(value))

function repeatable(schema: AnySchema): Node {
  const node = nodeOf(schema, 'the input of many')
  checkItem('many', node)
  return node
}

/**
 * Every value of one flag or argument, in order.
 *
 * @example
 * const endings = F.many(F.flag('ext', F.string, { split: ',' })) // --ext js,ts --ext jsx
 */
export const many = <A, D extends Direction>(schema: Schema<A, D>): Schema<ReadonlyArray<A>, D> =>
  typed({ _tag: 'Many', edition: EDITION, node: repeatable(schema), min: 0 })

/** Every value of one flag or argument, which must be given at least once. */
export const many1 = <A, D extends Direction>(schema: Schema<A, D>): Schema<ReadonlyNonEmptyArray<A>, D> =>
  typed({ _tag: 'Many', edition: EDITION, node: repeatable(schema), min: 1 })

/** Changes the value, and keeps the way back for `unparse`. Law: `to(from(b))` equals `b` for each `b` that `to` gives. */
export function imap<A, B>(
  to: (value: A) => B,
  from: (value: B) => A,
): <D extends Direction>(schema: Schema<A, D>) => Schema<B, D> {
  for (const convert of [to, from]) checkType('each input of imap', convert, FUNCTION)
  return (schema) =>
    typed({
      _tag: 'Map',
      edition: EDITION,
      node: nodeOf(schema, 'the input of imap'),
      to: loosely(to),
      from: loosely(from),
    })
}

/** Changes the value with no way back, so `unparse` does not compile on the result. */
export function map<A, B>(to: (value: A) => B): (schema: Schema<A, Direction>) => Schema<B, Direction> {
  checkType('the input of map', to, FUNCTION)
  return (schema) =>
    typed({ _tag: 'Map', edition: EDITION, node: nodeOf(schema, 'the input of map'), to: loosely(to), from: undefined })
}

/** Runs the value through an io-ts `Codec` or `Type`, both ways. Its failure is a `Refinement` problem with its message. */
export function compose<A, B>(data: DataCodec<A, A, B>): <D extends Direction>(schema: Schema<A, D>) => Schema<B, D> {
  const codec = checkedDataCodec('compose', data)
  const to = (value: unknown): Decoded<B> => codec.decode(value as A)
  const from = (value: unknown): A => codec.encode(value as B)
  return (schema) =>
    typed({ _tag: 'Compose', edition: EDITION, node: nodeOf(schema, 'the input of compose'), to, from })
}

/** Narrows the type. A value that fails the guard is a `Refinement` problem with this message. */
export function refine<A, B extends A>(
  guard: (value: A) => value is B,
  message: string,
): <D extends Direction>(schema: Schema<A, D>) => Schema<B, D>
/** A rule on a value or across fields. A value that breaks it is a `Refinement` problem with this message. */
export function refine<A>(
  predicate: (value: A) => boolean,
  message: string,
): <B extends A, D extends Direction>(schema: Schema<B, D>) => Schema<B, D>
export function refine(predicate: (value: never) => boolean, message: string): (schema: AnySchema) => AnySchema {
  checkType('the rule of refine', predicate, FUNCTION)
  checkType('the message of refine', message, TEXT)
  return (schema) =>
    typed({
      _tag: 'Refine',
      edition: EDITION,
      node: nodeOf(schema, 'the input of refine'),
      predicate: loosely(predicate),
      message,
    })
}

/** Lists the schema's flags or commands under their own heading in help. */
export function section(title: string): <A, D extends Direction>(schema: Schema<A, D>) => Schema<A, D> {
  checkType('the title of section', title, TEXT)
  return (schema) => typed({ _tag: 'Section', edition: EDITION, node: nodeOf(schema, 'the input of section'), title })
}
