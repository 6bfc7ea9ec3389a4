import { expect } from 'chai'
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import { z } from 'zod'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig, arbitraryInvocation, checkLaws } from '../../lib/testing'
import { ok } from '../support/results'

const LARGEST = { largest: 1000 }
const sample = (arbitrary, numRuns = 300) => fc.sample(arbitrary, { seed: 1, numRuns })
const numbersIn = (value) => (typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [Number(value)])
const drawn = (schema) => sample(arbitraryConfig(schema, LARGEST)).flatMap(numbersIn)
const even = F.refineCodec((n: number) => n % 2 === 0, 'even')(F.int)

describe('largest', () => {
  const CODECS = {
    int: F.int,
    'an open range': F.between(0, Infinity)(F.int),
    bigint: F.bigint,
    number: F.number,
    duration: F.duration,
    bytes: F.bytes,
    port: F.port,
    'a refinement with a large example': { ...even, examples: ['2000000'] },
    "zod's number": F.fromStandardSchema(z.coerce.number().int(), String),
    'a list': F.list(F.int),
    fields: F.fields({ size: F.bytes, wait: F.duration }),
    JSON: F.json(C.struct({ n: C.number })),
  }
  for (const [name, codec] of Object.entries(CODECS)) {
    it(`is reached and not passed by ${name}`, () => {
      expect(Math.max(...drawn(F.flag('x', codec)).map(Math.abs))).to.equal(1000)
    })
  }

  it('gives way to a codec that leaves no other, and only for that flag', () => {
    const schema = F.struct({ a: F.flag('a', F.between(5000, 9000)(F.int)), b: F.flag('b', F.int) })
    for (const { a, b } of sample(arbitraryConfig(schema, LARGEST))) {
      expect([a, Math.abs(b) <= 1000]).to.deep.equal([5000, true])
    }
    const far = F.refineCodec((n: number) => Math.abs(n) > 1e6, 'far from zero')(F.int)
    expect(Math.min(...drawn(F.flag('x', far)).map(Math.abs))).to.be.above(1e6)
  })

  it('leaves dates and the values that are given alone', () => {
    const dates = sample(arbitraryConfig(F.flag('x', F.date), LARGEST))
    expect(dates.filter((date) => date.getUTCFullYear() > 2000)).not.to.deep.equal([])
    const values = { x: fc.constant('5000') }
    expect(sample(arbitraryConfig(F.flag('x', F.int), { ...LARGEST, values }), 1)).to.deep.equal([5000])
  })

  it('holds in every source, and for checkLaws', () => {
    const app = F.program(F.flag('x', F.int), { name: 'app', envPrefix: 'APP', config: { files: ['app.toml'] } })
    for (const invocation of sample(arbitraryInvocation(app, LARGEST))) {
      expect(JSON.stringify(invocation)).not.to.match(/\d{5}/)
    }
    const rounding = F.flag('x', { ...F.int, encode: (n) => String(Math.min(n, 1000)) })
    checkLaws(rounding, { seed: 1, ...LARGEST })
    expect(() => checkLaws(rounding, { seed: 1 })).to.throw('-x=1001')
  })

  it('must be a whole number', () => {
    for (const largest of [-1, 0.5, NaN, '10']) {
      expect(() => arbitraryArgv(F.flag('x', F.int), { largest })).to.throw('largest must be a whole number')
    }
  })
})

describe('a huge number', () => {
  const CODECS = { int: F.int, number: F.number, bytes: F.bytes, 'a refinement': { ...even, examples: ['4'] } }
  for (const [name, codec] of Object.entries(CODECS)) {
    it(`of ${name} shrinks by small values and known edges alone`, () => {
      const schema = F.flag('x', codec)
      const isEdge = (n) => [31, 32, 53, 63, 64].some((bits) => Math.abs(n - 2 ** bits) <= 1)
      for (let seed = 0; seed < 10; seed++) {
        const tried = []
        const property = fc.property(arbitraryArgv(schema), (argv) => {
          const size = Math.abs(ok(schema, argv))
          if (size > 5e8 || tried.length > 0) tried.push(size)
          return size <= 5e8
        })
        expect(fc.check(property, { seed }).failed).to.equal(true)
        expect(tried.filter((size) => size > 1e6 && size !== tried[0] && !isEdge(size))).to.deep.equal([])
      }
    })
  }
})
