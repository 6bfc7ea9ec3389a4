// io-ts has two kinds of codec. The classic `Type` fails with a flat list, which is made into the tree of a `Codec`.
import { isLeft, left, type Either } from 'fp-ts/lib/Either.js'
import type { ContextEntry, Errors, ValidationError } from 'io-ts'
import type { Codec } from 'io-ts/lib/Codec.js'
import * as DE from 'io-ts/lib/DecodeError.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import * as FS from 'io-ts/lib/FreeSemigroup.js'
import { checkedCodec, type Decoded } from './codec'

/** An io-ts `Codec`, or a classic io-ts `Type`, that decodes an `I` to an `A`, and encodes that to an `O`. */
export interface DataCodec<I, O, A> {
  readonly decode: (input: I) => Either<DecodeError | Errors, A>
  readonly encode: (value: A) => O
}

/** What a `Type` shows of how it is made. */
interface Classic {
  readonly name: string
  readonly _tag?: string
  readonly type?: Classic
  readonly types?: ReadonlyArray<Classic>
  readonly decode: (input: unknown) => Either<Errors, unknown>
}

/** These types leave no entry of their own in the context of an error. */
const WRAPPER = /^(?:Readonly|Exact|Recursive|Refinement)Type$/
const ARRAY = /^(?:Array|ReadonlyArray|AnyArray|Tuple)Type$/
const RECORD = /^(?:Interface|Partial|Dictionary|AnyDictionary|Strict)Type$/

const unwrapped = (type: Classic): Classic =>
  type.type !== undefined && WRAPPER.test(type._tag ?? '') ? unwrapped(type.type) : type

const all = (errors: ReadonlyArray<DecodeError>): DecodeError => errors.reduce((one, next) => FS.concat(one, next))

/** What a `Codec` would say of a value that a `Type` refuses as a whole. */
function leafOf({ value, message, context }: ValidationError): DecodeError {
  const type = context.at(-1)?.type as Classic | undefined
  const expecting = (expected: string): DecodeError => FS.of(DE.leaf(value, expected))
  if (type === undefined) return expecting(message ?? 'another value')
  if (message !== undefined) return FS.of(DE.wrap(message, expecting(type.name)))
  const inner = unwrapped(type)
  const result = inner.decode(value)
  // Only a refinement refuses what the type inside it accepts.
  if (!isLeft(result)) return expecting(type.name)
  if (inner._tag === 'UnionType' && inner.types !== undefined) {
    // A tagged union whose tag is unknown does not try its members.
    const failures = inner.types.map((member) => member.decode(value)).filter(isLeft)
    if (failures.length > 0) return all(failures.map((one, at) => FS.of(DE.member(at, treeOf(one.left)))))
  }
  if (RECORD.test(inner._tag ?? '')) return expecting('Record<string, unknown>')
  return expecting(ARRAY.test(inner._tag ?? '') && !Array.isArray(value) ? 'Array<unknown>' : inner.name)
}

function stepInto({ type, actual }: ContextEntry, key: string, errors: DecodeError): DecodeError {
  const { _tag } = unwrapped(type as Classic)
  if (_tag === 'IntersectionType') return errors
  if (_tag === 'UnionType') return FS.of(DE.member(Number(key), errors))
  return FS.of(Array.isArray(actual) ? DE.index(Number(key), DE.required, errors) : DE.key(key, DE.required, errors))
}

/** The errors share the first `depth` entries of their contexts. */
function treeOf(errors: Errors, depth = 1): DecodeError {
  const here: Array<DecodeError> = []
  const below = new Map<string, Errors>()
  for (const error of errors) {
    const key = error.context[depth]?.key
    if (key === undefined) here.push(leafOf(error))
    else if (below.has(key)) below.get(key)?.push(error)
    else below.set(key, [error])
  }
  const parent = errors[0]?.context[depth - 1]
  if (parent === undefined) return here[0] ?? FS.of(DE.leaf(undefined, 'another value'))
  return all([...here, ...Array.from(below, ([key, inner]) => stepInto(parent, key, treeOf(inner, depth + 1)))])
}

/** The codec of data that `owner` was given, as a `Codec`. */
export function checkedDataCodec<I, O, A>(owner: string, codec: DataCodec<I, O, A>): Codec<I, O, A> {
  checkedCodec(owner, codec)
  return {
    decode: (input) => {
      const result = codec.decode(input)
      return isLeft(result) && Array.isArray(result.left) ? left(treeOf(result.left)) : (result as Decoded<A>)
    },
    encode: (value) => codec.encode(value),
  }
}
