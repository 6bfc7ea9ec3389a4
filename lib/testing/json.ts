// An io-ts Codec does not show its structure, but its errors do. JSON that it accepts is found by mending what it rejects.
import * as fc from 'fast-check'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { isObject, put } from '../base/data'
import { attempt, type AnyCodec } from '../codec/codec'
import { oneOf, picker, tape, type Pick } from './such-that'

const STRINGS = ['', 'a', 'two words', '-x', 'é"\\\n']
const NUMBERS = [0, 1, -1, 2, 10, 1.5, 8080]

function sample(expected: string, pick: Pick): unknown {
  if (expected === 'string') return oneOf(pick, STRINGS)
  if (expected === 'number') return oneOf(pick, NUMBERS)
  if (expected === 'boolean') return pick(2) === 1
  if (expected === 'Array<unknown>') return new Array<null>(pick(3)).fill(null)
  if (expected === 'Record<string, unknown>') return pick(2) === 0 ? {} : { key: null }
  try {
    // A literal's error lists its values: `"a" | "b"`.
    return JSON.parse(oneOf(pick, expected.split(' | ')))
  } catch {
    return oneOf<unknown>(pick, [...STRINGS, ...NUMBERS])
  }
}

function correct(data: unknown, error: DecodeError, pick: Pick): unknown {
  if (error._tag === 'Concat') {
    const alternatives = error.right._tag === 'Of' && error.right.value._tag === 'Member'
    return alternatives
      ? correct(data, pick(2) === 0 ? error.left : error.right, pick)
      : correct(correct(data, error.left, pick), error.right, pick)
  }
  const step = error.value
  if (step._tag === 'Leaf') return sample(step.error, pick)
  if (step._tag !== 'Key' && step._tag !== 'Index') return correct(data, step.errors, pick)
  const key = step._tag === 'Key' ? step.key : step.index
  const empty = step._tag === 'Key' ? {} : []
  const parent = isObject(data) ? data : empty
  put(parent, key, correct(Reflect.get(parent, key), step.errors, pick))
  return parent
}

export const jsonTexts = (codec: AnyCodec): fc.Arbitrary<string> =>
  fc.tuple(fc.oneof(fc.constant(null), fc.jsonValue({ maxDepth: 2 })), tape).map(([start, numbers]) => {
    const pick = picker(numbers)
    let text = JSON.stringify(start)
    for (let round = 0; round < 20; round++) {
      const result = attempt(codec, text)
      if (result._tag === 'Right') break
      text = JSON.stringify(correct(JSON.parse(text), result.left, pick))
    }
    return text
  })
