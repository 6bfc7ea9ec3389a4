import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../lib'
import { checkLaws } from '../../lib/testing'
import { mount } from './support'

const steps = t.array(t.union([t.type({ run: t.literal('a') }), t.type({ run: t.literal('b'), n: t.number })]))

const CODECS = {
  nonEmpty: F.nonEmpty,
  pattern: F.pattern(/v\d+(?:\.\d+){2}/, 'a version'),
  'pattern with flags': F.pattern(/^#[a-f]{6}$/gimy, 'a colour'),
  named: F.named({ low: 1, high: 9, max: 9, none: [] }),
  address: F.address,
  file: F.file('.json'),
  folder: F.folder,
  fields: mount,
  'fields inside others': F.list(F.pair(F.nonEmpty, F.fields({ to: F.address, all: F.list(F.int) }), '@'), ';'),
  refineCodec: F.refineCodec((n) => n % 2 === 0, 'an even number')(F.int),
  imapCodec: F.imapCodec(
    (items) => new Set(items),
    (set) => [...set],
  )(F.list(F.int)),
  composeCodec: F.composeCodec(C.literal(1, 2))(F.between(0, 3)(F.int)),
  'between over named': F.between(1, 6)(F.named({ low: 1, high: 9 })),
  examples: { ...F.refineCodec((text) => text === 'open sesame', 'the password')(F.string), examples: ['open sesame'] },
  'json of a Type': F.json(t.type({ name: t.string, steps })),
}

describe('the laws hold, with no set-up,', () => {
  for (const [name, codec] of Object.entries(CODECS)) {
    it(`for ${name}`, () => {
      checkLaws(F.struct({ one: F.flag('one', codec), all: F.many(F.argument('ALL', codec)) }), {
        seed: 1,
        numRuns: 40,
      })
    })
  }
})
