// A codec of data does not show its structure, but its errors do. JSON that it accepts is found by correcting them.
import { isRight } from 'fp-ts/lib/Either.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { isObject, put } from '../../base/data'
import { quietly } from '../../base/error'
import { attempt, type AnyCodec } from '../../codec/codec'

/** The choices that an error leaves open. */
export interface Corrector {
  /** Which member of a union to satisfy. */
  readonly memberOf: (left: DecodeError, right: DecodeError) => DecodeError
  /** A value of the type that an error names. */
  readonly valueFor: (expected: string) => unknown
}

/** A value like `data` whose number or length is `size`. */
function ofSize(data: unknown, size: number): unknown {
  if (typeof data === 'number') return size
  return Array.isArray(data) ? Array.from({ length: size }, (): unknown => data[0] ?? null) : 'a'.repeat(size)
}

// prettier-ignore
const TYPES: Readonly<Record<string, string>> = {
  string: 'string', number: 'number', int: '1 | 2', integer: '1 | 2', boolean: 'boolean', array: 'Array<unknown>',
  tuple: '[]', object: '{}', record: 'Record<string, unknown>', url: '"https://example.com/"', email: '"ada@example.com"',
}

/** What a message of zod, valibot or arktype asks for in place of `data`, as io-ts would name it. */
function expectedBy(message: string, data: unknown): string {
  const wanted = message.replace(/(?:,| but) received .*| \(was .*/s, '')
  const [, relation = '', limit] = /([<>]=?|at least|at most|more than|less than) ?(-?\d+(?:\.\d+)?)/.exec(wanted) ?? []
  const inward = /^[>m]|least/.test(relation) ? 1 : -1
  const size = Number(limit) + (/=|^at/.test(relation) ? 0 : inward)
  const sized = limit === undefined ? undefined : quietly(() => JSON.stringify(ofSize(data, size)))
  const type = wanted
    .toLowerCase()
    .split(/\W+/)
    .find((word) => Object.hasOwn(TYPES, word))
  return sized ?? wanted.match(/"[^"]*"/g)?.join(' | ') ?? TYPES[type ?? ''] ?? message
}

/** Puts a new value at each place that `error` names. It changes the objects in `data`. */
function corrected(data: unknown, error: DecodeError, corrector: Corrector): unknown {
  if (error._tag === 'Concat') {
    const isUnion = error.right._tag === 'Of' && error.right.value._tag === 'Member'
    if (isUnion) return corrected(data, corrector.memberOf(error.left, error.right), corrector)
    return corrected(corrected(data, error.left, corrector), error.right, corrector)
  }
  const step = error.value
  if (step._tag === 'Leaf') return corrector.valueFor(step.error)
  // The issue of a Standard Schema is a message, in a wrapper of the same text.
  const inner = step._tag === 'Wrap' && step.errors._tag === 'Of' ? step.errors.value : undefined
  if (step._tag === 'Wrap' && inner?._tag === 'Leaf' && inner.error === step.error) {
    return corrector.valueFor(expectedBy(step.error, data))
  }
  if (step._tag !== 'Key' && step._tag !== 'Index') return corrected(data, step.errors, corrector)
  const key = step._tag === 'Key' ? step.key : step.index
  const empty = step._tag === 'Key' ? {} : []
  const parent = isObject(data) ? data : empty
  put(parent, key, corrected(Reflect.get(parent, key), step.errors, corrector))
  return parent
}

const MOST_CORRECTIONS = 32

/** Data that a `json` codec is likely to accept, by correcting `start`. */
export function correctedData(codec: AnyCodec, start: unknown, corrector: Corrector): unknown {
  let data = start
  for (let round = 0; round < MOST_CORRECTIONS; round++) {
    const result = attempt(codec, JSON.stringify(data))
    if (isRight(result)) break
    data = corrected(data, result.left, corrector)
  }
  return data
}
