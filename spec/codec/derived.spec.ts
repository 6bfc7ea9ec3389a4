import { expect } from 'chai'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../lib'
import { ok } from '../support/results'
import { behaves, dataReason, mount, readData, readInFolder, reason } from './support'

const same = (value) => value
const even = F.refineCodec((n) => n % 2 === 0, 'an even number')(F.int)
const boxed = F.imapCodec(
  (value) => ({ value }),
  ({ value }) => value,
)

const DERIVATIONS = {
  refineCodec: F.refineCodec(() => true, 'anything'),
  imapCodec: F.imapCodec(same, same),
  composeCodec: F.composeCodec(C.make(D.id(), { encode: same })),
  'composeCodec of a Type': F.composeCodec(t.unknown),
}

// prettier-ignore
describe('derived codecs', () => {
  behaves('refineCodec', even, [['2', 2]], [['3', 'expected an even number'], ['x', 'expected an integer']])
  behaves('imapCodec', boxed(F.int), [['2', { value: 2 }]], [['x', 'expected an integer']])
  behaves('imapCodec that throws', F.imapCodec((text) => new RegExp(text), ({ source }) => source)(F.string), [['a+', /a+/]], [['(', 'Unterminated group']])
  behaves('composeCodec', F.composeCodec(C.literal(32, 64))(F.int), [['0x20', 32]], [['3', 'expected 32 or 64']])
  behaves('composeCodec of a Type', F.composeCodec(t.Int)(F.number), [['2', 2]], [['1.5', 'expected Int']])
})

for (const [name, derive] of Object.entries(DERIVATIONS)) {
  describe(name, () => {
    it('keeps the metavar, choices and examples', () => {
      expect(derive(F.duration).metavar).to.equal('DURATION')
      expect(derive(F.literal('a', 'b')).choices).to.deep.equal(['a', 'b'])
      expect(derive({ ...F.int, examples: ['1'] }).examples).to.deep.equal(['1'])
    })

    it('is fed by a config file as the codec beneath is', async () => {
      const table = { type: 'bind', src: 'a' }
      expect(readData(derive(F.list(F.string)), ['a,b'])).to.deep.equal(['a,b'])
      expect(readData(derive(derive(mount)), table)).to.deep.equal(table)
      expect(readData(derive(F.json(C.struct({ src: C.string }))), table)).to.deep.equal({ src: 'a' })
      expect(readData(derive(F.union(F.boolean, F.int)), 1)).to.equal(1)
      expect(await readInFolder(derive(F.list(derive(F.path))), ['a'])).to.deep.equal(['etc/a'])
    })
  })
}

describe('a derived codec', () => {
  it('drops the choices and examples that it refuses, from its errors too', () => {
    const codec = F.refineCodec((word) => word !== 'c', 'a safe mode')(F.literal('a', 'b', 'c'))
    expect(codec.choices).to.deep.equal(['a', 'b'])
    expect([reason(codec, 'c'), reason(codec, 'x')]).to.deep.equal(['expected a safe mode', 'expected a or b'])
    expect(F.between(2, 9)({ ...F.int, examples: ['1', '2'] }).examples).to.deep.equal(['2'])
    const level = F.between(1, 6)(F.named({ low: 1, mid: 5, high: 9 }))
    expect(level.choices).to.deep.equal(['low', 'mid'])
    expect(reason(level, 'high')).to.equal('expected low or mid')
  })

  it('applies its own step to an array, a table and a number', () => {
    expect(dataReason(F.refineCodec((all) => all.length > 1, 'two items')(F.list(F.int)), [1])).to.include('two items')
    expect(readData(boxed(mount), { type: 'bind', src: 'a' })).to.deep.equal({ value: { type: 'bind', src: 'a' } })
    expect(readData(boxed(F.bigint), 1e21)).to.deep.equal({ value: 10n ** 21n })
    expect(readData(F.union(F.boolean, boxed(F.int)), 1)).to.deep.equal({ value: 1 })
    expect(readData(F.union(F.boolean, even), 1)).to.equal(true)
  })

  it('tests a path after it is moved to the folder of the file', async () => {
    const inEtc = F.refineCodec((path) => path.startsWith('etc/'), 'a path in etc')(F.path)
    expect(await readInFolder(F.union(inEtc, F.string), 'a')).to.equal('etc/a')
  })

  it('takes true in a file for the bare flag, if it reads any text', () => {
    for (const codec of [F.nonEmpty, F.pattern(/\w+/, 'a word'), DERIVATIONS.refineCodec(F.string)]) {
      const host = F.flag('host', codec, { implicit: 'all', takes: 'optional' })
      expect(ok(host, [], { config: [{ name: 'a.json', data: { host: true } }] })).to.equal('all')
    }
  })
})

describe('a spread codec with a decode of its own', () => {
  const shouting = (codec) => ({ ...codec, decode: (text) => codec.decode(text.toUpperCase()) })

  it('sees every value of a config file', () => {
    expect(readData(shouting(F.list(F.string)), ['a', 'b'])).to.deep.equal(['A', 'B'])
    expect(readData(shouting(F.union(F.int, F.string)), 'a')).to.equal('A')
    expect(readData(shouting(boxed(F.string)), 'a')).to.deep.equal({ value: 'A' })
  })

  it('refuses an array that no word stands for', () => {
    expect(dataReason(shouting(F.list(F.string)), ['a,b'])).to.include('items that hold no separator')
    expect(readData({ ...F.list(F.string), metavar: 'TAGS' }, ['a,b'])).to.deep.equal(['a,b'])
  })
})
