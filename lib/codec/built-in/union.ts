import { isRight, left, right } from 'fp-ts/lib/Either.js'
import * as DE from 'io-ts/lib/DecodeError.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import * as FS from 'io-ts/lib/FreeSemigroup.js'
import { unique } from '../../base/data'
import { word } from '../../base/display'
import { equal } from '../../base/equal'
import { quietly, SchemaError } from '../../base/error'
import { isText } from '../../base/type-checks'
import { anyOf, attempt, builtIn, checkedCodec, type AnyCodec, type Decoded, type ValueCodec } from '../codec'

/** The value that a codec gives. */
export type ValueOf<C> = C extends ValueCodec<infer A> ? A : never

/** Any codec, whatever it gives. */
export type SomeCodec = Omit<ValueCodec<unknown>, 'encode'> & { readonly encode: (value: never) => string }

/** The first success, or else every failure. */
export function firstDecoded(
  members: ReadonlyArray<AnyCodec>,
  decode: (member: AnyCodec) => Decoded<unknown>,
): Decoded<unknown> {
  const errors: Array<DecodeError> = []
  for (const member of members) {
    const result = decode(member)
    if (isRight(result)) return result
    errors.push(FS.of(DE.member(errors.length, result.left)))
  }
  return left(errors.reduce((all, error) => FS.concat(all, error)))
}

/** What all members say of themselves, if each says something. */
function fromAll<A>(
  members: ReadonlyArray<AnyCodec>,
  about: (member: AnyCodec) => A | undefined,
): Array<A> | undefined {
  const all = members.map(about)
  return all.every((one) => one !== undefined) ? all : undefined
}

/** What a member accepts, in pieces that can be listed with those of the others. */
function alternativesOf({ expected, choices }: AnyCodec): ReadonlyArray<string> | undefined {
  if (expected === undefined) return choices?.map(word)
  return /^\S+ or \S+$/.test(expected) ? expected.split(' or ') : [expected]
}

/** The first of the codecs that decodes. It encodes with the first that gives the value back. */
export function union<Codecs extends readonly [SomeCodec, ...Array<SomeCodec>]>(
  ...codecs: Codecs
): ValueCodec<ValueOf<Codecs[number]>> {
  if (codecs.length === 0) throw new SchemaError('union needs at least one codec')
  const members = Object.freeze(codecs.map((codec) => checkedCodec('each member of union', codec)))
  const decode = (text: string): Decoded<unknown> => firstDecoded(members, (member) => attempt(member, text))
  const encode = (value: unknown): string => {
    // A member may be given a value of another's type, and throw.
    const texts = members.map((member) => quietly(() => member.encode(value))).filter(isText)
    return texts.find((text) => equal(decode(text), right(value))) ?? texts[0] ?? ''
  }
  const choices = fromAll(members, (member) => member.choices)
  const expected = fromAll(members, alternativesOf)
  const metavars = members.map((member) => member.metavar ?? member.choices?.join('|') ?? 'TEXT')
  const codec = builtIn({
    decode,
    encode,
    ...(choices === undefined ? { metavar: unique(metavars).join('|') } : { choices: unique(choices.flat()) }),
    ...(expected !== undefined && { expected: anyOf(unique(expected.flat())) }),
    shape: { kind: 'union', members },
  })
  return codec as ValueCodec<ValueOf<Codecs[number]>>
}
