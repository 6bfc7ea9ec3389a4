// An io-ts Codec does not show its structure, but its errors do. JSON that it accepts is found by correcting them.
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { isObject, put } from '../../base/data'
import { quietly } from '../../base/error'
import { attempt, type AnyCodec } from '../../codec/codec'

const MOST_CORRECTIONS = 32

/** A value of the type that an error names. A literal's error lists its values: `"a" | "b"`. */
function valueFor(expected: string, choice: 0 | 1): unknown {
  if (expected === 'string') return ['abc', 'xyz'][choice]
  if (expected === 'boolean') return choice === 0
  if (/^(?:Readonly)?Array</.test(expected)) return choice === 0 ? [] : [null]
  if (/^(?:Record<|\{|Partial<)/.test(expected)) return {}
  const literal = expected.split(' | ').at(-choice) ?? ''
  return quietly((): unknown => JSON.parse(literal)) ?? choice + 1
}

function corrected(data: unknown, error: DecodeError, choice: 0 | 1): unknown {
  if (error._tag === 'Concat') {
    const isUnion = error.right._tag === 'Of' && error.right.value._tag === 'Member'
    if (isUnion) return corrected(data, choice === 0 ? error.left : error.right, choice)
    return corrected(corrected(data, error.left, choice), error.right, choice)
  }
  const step = error.value
  if (step._tag === 'Leaf') return valueFor(step.error, choice)
  if (step._tag !== 'Key' && step._tag !== 'Index') return corrected(data, step.errors, choice)
  const key = step._tag === 'Key' ? step.key : step.index
  const empty = step._tag === 'Key' ? {} : []
  const parent = isObject(data) ? data : empty
  put(parent, key, corrected(Reflect.get(parent, key), step.errors, choice))
  return parent
}

function sample(codec: AnyCodec, choice: 0 | 1): string {
  let text = 'null'
  for (let round = 0; round < MOST_CORRECTIONS; round++) {
    const result = attempt(codec, text)
    if (result._tag === 'Right') break
    text = JSON.stringify(corrected(JSON.parse(text), result.left, choice))
  }
  return text
}

export const jsonWords = (codec: AnyCodec): Array<string> => [sample(codec, 0), sample(codec, 1), '{}', '[]', 'null']
