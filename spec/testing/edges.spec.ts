import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig } from '../../lib/testing'

const CASES = 2000

/** From this share on, 100 cases miss an edge less than once in 20 runs. */
const FOUND = 0.03

const sample = (schema, options = {}) => fc.sample(arbitraryConfig(schema, options), { seed: 1, numRuns: CASES })
const shareOf = (values, test) =>
  values.filter(typeof test === 'function' ? test : (value) => test.test?.(value) ?? value === test).length / CASES

const flag = (codec, options = {}) => F.flag('x', codec, options)
const two = (codec, other = codec) => F.struct({ a: F.flag('a', codec), b: F.argument('B', other) })
const areEqual = ({ a, b }) => String(a) === String(b)
const hasRepeat = (items) => new Set(items).size < items.length

// prettier-ignore
const EDGES = {
  'a range': [flag(F.between(-50, 500)(F.int), { default: 20 }), [-50, -49, 0, 19, 20, 21, 499, 500]],
  int: [flag(F.int), [0, 1, -1, 2 ** 31 - 1, 2 ** 31, Number.MAX_SAFE_INTEGER, (n) => n < -(2 ** 31)]],
  number: [flag(F.number), [0, 1, 0.5, /e-/, /e\+/, (n) => n < 0]],
  duration: [flag(F.duration), [0, (ms) => ms < 0, (ms) => ms > 0 && ms < 1000, (ms) => ms >= 2 ** 31]],
  bytes: [flag(F.bytes), [0, 1, 1024, (size) => size >= 2 ** 32]],
  port: [flag(F.port), [0, 80, 443, 65_535]],
  string: [flag(F.string), ['', /^\s+$/, /.{4097}/s, /[\u0400-\u9fff]/, /\p{Emoji_Presentation}/u, /\n/, /^-/, /^\d+$/, (text) => text in {}, /[^\0-\x7f]{256}/]],
  path: [flag(F.path), ['', '.', '/', '-', /^\/./, /(^|\/)\.\.\//, /.\/$/, / /, /^C:\\/, /^~\//, /(^|\/)(constructor|__proto__)(\/|$)/]],
  'a pattern': [flag(F.pattern(/\d+\.[1-9]\d*\.\d{2}/, 'a version')), ['0.1.00']],
  'a host': [F.flag('db-host', F.string), ['', /^\[.*\]:\d+$/, /^[\da-f:]*::/, /^[\d.]+(:\d+)?$/]],
  'a URL, by its metavar': [flag(F.string, { metavar: 'URL' }), [/^https?:.*\/$/, /^https?:.*\?/, /:\d+\//]],
  'JSON in text': [F.many(F.flag('params', F.string)), [(texts) => texts.some((text) => /^\{".*\}$/.test(text))]],
  date: [flag(F.date), [(date) => date < 0, (date) => +date === 0, (date) => /-02-29T/.test(date.toISOString()), (date) => date > 2 ** 31 * 1000]],
  list: [flag(F.list(F.int)), [({ length }) => length === 0, ({ length }) => length > 10, hasRepeat]],
  many: [F.many(flag(F.string)), [({ length }) => length === 0, ({ length }) => length > 10, hasRepeat]],
  'two texts': [two(F.string, F.path), [(both) => areEqual(both) && both.a !== '']],
  'two numbers': [two(F.int), [(both) => areEqual(both) && both.a > 1, ({ a, b }) => a === 0 && b === 0]],
  'two dates': [two(F.date), [areEqual]],
}

describe('the generators', () => {
  for (const [name, [schema, edges]] of Object.entries(EDGES)) {
    it(`lean to the edges of ${name}`, () => {
      const values = sample(schema)
      for (const edge of edges) expect(shareOf(values, edge), String(edge)).to.be.above(FOUND)
    })
  }

  it('give real kinds of text at times, with no hint', () => {
    const texts = sample(flag(F.string))
    for (const kind of [/^[\d.]+:\d+$/, /^https:/, /^\{".*\}$/, /^\w+@example/, /^v?\d+\.\d+\.\d+$/]) {
      expect(shareOf(texts, kind), String(kind)).to.be.above(0)
    }
  })

  it('keep ordinary values common', () => {
    expect(shareOf(sample(flag(F.string)), /^[a-z][\w -]{1,20}\w$/i)).to.be.above(0.15)
    expect(shareOf(sample(flag(F.path)), /^[\w/-]+(\.\w+)?$/)).to.be.above(0.2)
    expect(shareOf(sample(flag(F.int)), (n) => n > 1 && n < 1000)).to.be.above(0.2)
  })

  it('give every mix of three toggles, and at times no flag at all', () => {
    const toggles = sample(F.struct({ a: F.toggle('a'), b: F.toggle('b'), c: F.withDefault(true)(F.toggle('c')) }))
    const mixes = toggles.map((config) => Object.values(config).join())
    expect(new Set(mixes).size).to.equal(8)
    for (const mix of new Set(mixes)) expect(shareOf(mixes, mix), mix).to.be.above(2 * FOUND)
    const wide = F.struct(
      Object.fromEntries([...'abcdefgijklm'].map((name) => [name, F.flag(name, F.int, { default: 0 })])),
    )
    const lines = fc.sample(arbitraryArgv(wide), { seed: 1, numRuns: CASES })
    expect(shareOf(lines, (argv) => argv.length === 0)).to.be.above(FOUND)
  })

  it('give only words that a process can receive', () => {
    const schema = F.struct({
      text: F.many(flag(F.string)),
      path: F.flag('p', F.path),
      any: F.flag('a', F.pattern(/[\0-z]+/, '')),
    })
    const words = fc.sample(arbitraryArgv(schema), { seed: 1, numRuns: 500 }).flat()
    expect(words.filter((word) => /\0|\p{Surrogate}/u.test(word))).to.deep.equal([])
  })

  it('keep to the values that they are given, and repeat those too', () => {
    const small = fc.integer({ min: 1000, max: 9999 }).map(String)
    const schema = F.struct({ free: F.flag('free', F.int), a: F.flag('a', F.int), b: F.flag('b', F.int) })
    const configs = sample(schema, { values: { a: small, b: small } })
    expect(shareOf(configs, ({ a, b }) => Math.min(a, b) < 1000 || Math.max(a, b) > 9999)).to.equal(0)
    expect(shareOf(configs, areEqual)).to.be.above(FOUND)
  })
})
