// The JSON texts that a snapshot tries on a `json` codec.
import { quietly } from '../../base/error'
import type { AnyCodec } from '../../codec/codec'
import { correctedData, type Corrector } from '../words/json-corrections'

/** A value of the type that an error names. A literal's error lists its values: `"a" | "b"`. */
function valueFor(expected: string, choice: 0 | 1): unknown {
  if (expected === 'string') return ['abc', 'xyz'][choice]
  if (expected === 'boolean') return choice === 0
  if (/^(?:Readonly)?Array</.test(expected)) return choice === 0 ? [] : [null]
  if (/^(?:Record<|\{|Partial<)/.test(expected)) return {}
  const literal = expected.split(' | ').at(-choice) ?? ''
  return quietly((): unknown => JSON.parse(literal)) ?? choice + 1
}

function sample(codec: AnyCodec, choice: 0 | 1): string {
  const corrector: Corrector = {
    memberOf: (left, right) => (choice === 0 ? left : right),
    valueFor: (expected) => valueFor(expected, choice),
  }
  return JSON.stringify(correctedData(codec, null, corrector))
}

export const jsonSamples = (codec: AnyCodec): Array<string> => [sample(codec, 0), sample(codec, 1), '{}', '[]', 'null']
