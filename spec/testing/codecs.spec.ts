import { type } from 'arktype'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString, NumberFromString, UUID } from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as v from 'valibot'
import { z } from 'zod'
import * as F from '../../lib'
import { arbitraryConfig, checkLaws } from '../../lib/testing'

const valuesOf = (codec, numRuns = 200) => fc.sample(arbitraryConfig(F.flag('x', codec)), { seed: 1, numRuns })

/** A codec of text that tells nothing but whether it accepts a word. */
const opaque = (test, extras = {}) => ({ ...C.refine((word) => test.test(word), 'fine')(F.string), ...extras })
const refined = (test, codec) => F.refineCodec(test, 'fine')(codec)
const zod = (schema) => F.fromStandardSchema(schema, String)
const seconds = F.imapCodec(
  (count: number) => count * 1000,
  (ms) => ms / 1000,
)(F.between(0, 1e6)(F.int))

// prettier-ignore
const CODECS = {
  nonEmpty: F.nonEmpty,
  named: F.named({ low: 1, high: 9 }),
  address: F.address,
  file: F.file('.json', '.toml'),
  folder: F.folder,
  fields: F.fields({ type: F.literal('bind', 'volume'), src: F.path, ro: F.boolean, size: F.bytes }, { optional: ['ro', 'size'] }),
  'a list of fields': F.list(F.fields({ key: F.string, n: F.int }), ';'),
  'an even number': refined((n) => n % 2 === 0, F.int),
  'a multiple of 512': refined((n) => n > 0 && n % 512 === 0, F.int),
  'a narrow range far from zero': refined((n) => n >= 4990 && n <= 5010, F.int),
  'an open range of decimals': refined((n) => n > 0 && n < 1, F.number),
  'a short text': refined((text) => text.length <= 3, F.string),
  'a long text': refined((text) => text.length >= 40, F.string),
  'a text that is an email address': refined((text) => /^\w+@\w+\.\w+$/.test(text), F.string),
  'an https URL': refined((url) => url.protocol === 'https:', F.url),
  'a weekday': refined((date) => date.getUTCDay() % 6 !== 0, F.date),
  'fewer choices': refined((word) => word !== 'b', F.literal('a', 'b', 'c')),
  'a list of two': refined((items) => items.length === 2, F.list(F.int)),
  imapCodec: seconds,
  'between around imapCodec': F.between(5000, 9000)(seconds),
  'a set': F.imapCodec((items: ReadonlyArray<number>) => new Set(items), (set) => [...set])(F.list(F.int)),
  composeCodec: F.composeCodec(C.literal(32, 64))(F.int),
  'a bigint range past the usual limits': F.between(10n ** 40n, 10n ** 41n)(F.bigint),
  'a pattern': F.pattern(/v\d+\.\d+(-rc\d)?/, 'a tag'),
  'a pattern in any case, with anchors': F.pattern(/^[a-f]{8}$|^head$/i, 'a commit'),
  'a pattern with assertions': F.pattern(/(?!-)(?=.*\d)\b[a-z\d-]{1,63}(?<!-)/, 'a label'),
  'a pattern with a long run': F.pattern(/x{12}\d/, 'a code'),
  'a pattern with named groups': F.pattern(/(?<w>\d+)x(?<h>\d+)/, 'a size'),
  'a pattern with no ASCII': F.pattern(/[^ -~]+/, 'other letters'),
  'a pattern of a script': F.pattern(/\p{Script=Cyrillic}+/u, 'Cyrillic'),
  'a pattern with a back reference, and an example': { ...F.pattern(/(\d+)~\1/, 'twins'), examples: ['1~1', '22~22'] },
  'only examples': opaque(/^JIRA#\d+$/, { examples: ['JIRA#12'] }),
  'a list of such': F.list(opaque(/^JIRA#\d+$/, { examples: ['JIRA#12'] })),
  "io-ts's refine of int": C.refine((n) => n % 2 === 0, 'even')(F.int),
  "io-ts's refine of duration": C.refine((n) => n >= 60_000, 'long')(F.duration),
  "io-ts's refine of string": opaque(/^[a-z]+$/),
  "io-ts's literal": C.literal('red', 'green'),
  'a spread with its own decode': { ...F.string, decode: (text) => (/^\d+\.\d+\.\d+$/.test(text) ? D.success(text) : D.failure(text, 'a version')) },
  'between around a codec that tells nothing': F.between(3, 9)(F.fromType(NumberFromString)),
  IntFromString: F.fromType(IntFromString),
  DateFromISOString: F.fromType(DateFromISOString),
  UUID: F.fromType(UUID),
  "zod's enum": zod(z.enum(['debug', 'info'])),
  "zod's email": zod(z.email()),
  "zod's number": zod(z.coerce.number().int().min(1).max(12)),
  'JSON of a classic type': F.json(t.type({ name: t.string, ports: t.array(t.number), tls: t.type({ on: t.boolean }) })),
  'JSON of a zod schema': F.json(z.object({ n: z.int().min(1000), tags: z.array(z.string()).min(1), mode: z.enum(['a', 'b']), tls: z.object({ url: z.url() }) })),
  'JSON of a valibot schema': F.json(v.object({ n: v.pipe(v.number(), v.minValue(1000)), on: v.boolean(), mode: v.picklist(['a', 'b']) })),
  'JSON of an arktype schema': F.json(type({ n: 'number > 1000', tags: 'string[]', mode: "'a' | 'b'" })),
  'JSON of a sum': F.json(C.sum('kind')({ a: C.struct({ kind: C.literal('a'), n: C.number }), b: C.struct({ kind: C.literal('b') }) })),
}

describe('the generators need no set-up for', () => {
  for (const [name, codec] of Object.entries(CODECS)) {
    it(name, () => {
      checkLaws(F.flag('x', codec), { seed: 1 })
      expect(new Set(valuesOf(codec, 100).map((value) => codec.encode(value))).size).to.be.above(1)
    })
  }
})

describe('the generators of JSON', () => {
  it('keep the laws for a classic type that holds a record', () => {
    const codec = F.json(t.type({ labels: t.record(t.string, t.string) }))
    for (const seed of [1, 2, 3]) checkLaws(F.flag('x', codec), { seed })
    expect(valuesOf(codec).some(({ labels }) => Object.keys(labels).length > 0)).to.equal(true)
  })
})

describe('the generators do not stall a regular expression that backtracks', () => {
  const email = /^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$/
  const codecs = {
    opaque: opaque(email),
    refined: refined((text) => email.test(text), F.string),
    pattern: F.pattern(/([a-z]+-?)+/, 'a name'),
  }
  for (const [name, codec] of Object.entries(codecs)) {
    it(`in a codec that is ${name}`, () => {
      const schema = F.struct({ free: F.flag('free', F.string), ruled: F.flag('ruled', codec) })
      checkLaws(schema, { seed: 1 })
      const isShort = fc.property(arbitraryConfig(schema), ({ free }) => free.length < 100)
      expect(fc.check(isShort, { seed: 1 }).counterexample[0].free).to.have.length(100)
    })
  }
})

describe('the generators find the edges that only a refinement knows:', () => {
  it('the ends of a range', () => {
    const isInRange = (n) => n >= 3 && n <= 12_345
    for (const codec of [refined(isInRange, F.int), C.refine(isInRange, 'fine')(F.int)]) {
      expect(valuesOf(codec)).to.include.members([3, 4, 12_344, 12_345])
    }
  })

  it('the shortest and the longest text', () => {
    const fits = /^[a-z]{2,63}$/
    for (const codec of [F.pattern(fits, 'a label'), refined((text) => fits.test(text), F.string), opaque(fits)]) {
      expect(valuesOf(codec).map(({ length }) => length)).to.include.members([2, 63])
    }
  })

  it('other numbers in an example', () => {
    const versions = valuesOf(opaque(/^r\d+_\d+$/, { examples: ['r1_2'] }))
    expect(versions).to.include('r1_2')
    expect(versions.filter((text) => /^r0_|_0$/.test(text))).not.to.deep.equal([])
  })
})
