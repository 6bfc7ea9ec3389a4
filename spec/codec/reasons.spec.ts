import { expect } from 'chai'
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../lib'
import { dataReason, mount, read, reason } from './support'

const failing = (message) => ({ decode: (text) => D.failure(text, message), encode: String })

// prettier-ignore
describe('reasons', () => {
  const IN_WORDS = [
    [F.list(F.pair(F.string, F.union(F.int, F.boolean))), 'a=1,b=x', '"x" in "b=x" is not an integer, true or false'],
    [F.list(F.int), '1,x', '"x" in "1,x" is not an integer'],
    [F.list(F.int), 'x', 'expected an integer'],
    [F.list(F.duration), '1s,5', '"5" in "1s,5" needs a unit (d, h, m, s or ms), as in 5s or 5ms'],
    [F.list(F.list(F.int), ';'), '1;2,x', '"x" in "2,x" is not an integer'],
    [F.list(mount, ';'), 'type=bind;src=a', '"type=bind" in "type=bind;src=a" lacks the key src'],
    [F.list(failing('must be odd')), '2,4', '"2" in "2,4" must be odd'],
    [F.list(failing('too long')), '2,4', '"2" in "2,4" is not valid: too long'],
    [F.list(F.int), '1,\x1b[2J', '"\\x1b[2J" in "1,\\x1b[2J" is not an integer'],
    [F.pair(F.literal('a', 'b'), F.int), 'c=1', '"c" in "c=1" is not a or b'],
    [F.pair(F.string, F.int), 'a=', 'the value of "a=" is empty; expected an integer'],
    [F.pair(F.string, F.json(C.struct({ n: C.number }))), 'a={}', 'n in the value of "a={}" is missing; expected a number'],
    [F.union(F.boolean, F.literal('a', 'b'), F.int, F.bigint), 'x', 'expected true, false, a, b or an integer'],
    [F.union(F.bytes, F.literal('all')), 'x', 'expected a size such as 10MB or 4KiB, or all'],
    [F.union(F.literal('all'), F.list(F.int)), 'x', 'expected all or an integer'],
    [F.union(F.literal('all'), F.list(F.int)), '1,x', '"x" in "1,x" is not an integer'],
    [F.union(F.literal('none'), mount), 'src=a', 'the key type is missing'],
    [F.union(F.int, failing('too long')), 'x', 'expected an integer; or else too long'],
    [F.list({ ...F.pattern(/\d+\.\d+/, 'a version'), examples: ['1.2'] }), '1.0,x', '"x" in "1.0,x" is not a version (for example, 1.2)'],
    [t.number, 'x', 'expected a number'],
  ]
  for (const [codec, text, expected] of IN_WORDS) it(expected, () => expect(reason(codec, text)).to.equal(expected))

  const IN_FILES = [
    [F.list(F.int), [1, 'x'], '"x" in item 2 is not an integer'],
    [F.list(F.int), [{}], 'item 1 must be a single value, not a table'],
    [F.list(mount, ';'), [{ type: 'bind' }], 'item 1 lacks the key src'],
    [F.list(mount, ';'), [{ size: 'x' }], '"x" in the key size of item 1 is not an integer'],
    [F.union(F.string, mount), { src: 'a' }, 'the key type is missing'],
  ]
  for (const [codec, value, expected] of IN_FILES) it(expected, () => expect(dataReason(codec, value)).to.equal(expected))
})

describe('json', () => {
  const KINDS = {
    Codec: C.struct({
      name: C.nullable(C.string),
      steps: C.array(
        C.sum('run')({ a: C.struct({ run: C.literal('a') }), b: C.struct({ run: C.literal('b'), n: C.number }) }),
      ),
    }),
    Type: t.strict({
      name: t.union([t.null, t.string]),
      steps: t.readonlyArray(
        t.union([
          t.type({ run: t.literal('a') }),
          t.intersection([t.type({ run: t.literal('b') }), t.type({ n: t.number })]),
        ]),
      ),
    }),
  }
  for (const [kind, data] of Object.entries(KINDS)) {
    it(`names the place that a ${kind} refuses`, () => {
      const codec = F.json(data)
      const says = (value) => reason(codec, JSON.stringify(value))
      const good = { name: null, steps: [{ run: 'b', n: 1 }] }
      expect(read(codec, codec.encode(good))).to.deep.equal(good)
      expect(says(1)).to.equal('expected an object')
      expect(says({ name: 1, steps: {} })).to.equal('1 at name is not null or a string; steps is not an array')
      expect(says({ name: '', steps: [{ run: 'c' }] })).to.equal('"c" at steps[0].run is not "a" or "b"')
      expect(says({ name: '', steps: [{ run: 'b' }] })).to.equal('steps[0].n is missing; expected a number')
      expect(says({ name: '', steps: Array(6).fill(0) })).to.match(/steps\[3\] is not an object; and 2 more$/)
      expect(says({ name: '', steps: Array(500).fill(0) })).to.match(/; and many more$/)
    })
  }

  it('shows the message and the brand of a Type', () => {
    const codec = F.json(t.type({ a: withMessage(t.number, () => 'must count'), b: t.Int }))
    expect(reason(codec, '{"b": 1.5}')).to.equal('a must count; 1.5 at b is not Int')
  })
})
