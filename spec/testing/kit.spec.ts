import { expect } from 'chai'
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, checkLaws } from '../../lib/testing'
import { checkRandomSchema } from '../support/laws'
import { ok, or, problems } from '../support/results'

const sample = (arbitrary, numRuns = 2000) => fc.sample(arbitrary, { seed: 1, numRuns })

const schema = F.struct({
  quiet: F.toggle('quiet', { short: 'q', negatable: true }),
  level: or(1, F.flag('level', F.between(7, 7)(F.int), { short: 'l', aliases: ['lvl'] })),
  command: F.commands({
    add: F.command(F.struct({ file: F.argument('FILE', F.literal('f')) }), { aliases: ['a'] }),
    show: F.command(F.oneOf({ json: F.toggle('json'), csv: F.flag('csv', F.boolean), plain: F.constant(0) })),
  }),
})

describe('the generators', () => {
  it('need no set-up for any built-in codec', () => {
    const shape = C.struct({
      name: C.string,
      kind: C.literal('a', 'b'),
      sizes: C.array(C.number),
      pair: C.tuple(C.boolean, C.nullable(C.string)),
    })
    // prettier-ignore
    const codecs = [
      F.string, F.path, F.int, F.bigint, F.number, F.boolean, F.duration, F.bytes, F.port, F.url, F.date, F.literal('a', 'b'),
      F.between(1e9, 1e9 + 5)(F.int), F.between(0.25, 0.26)(F.number), F.between(5n, 9n)(F.bigint), F.between(-Infinity, -1000)(F.duration),
      F.between(1000, 2000)(F.bytes), F.between(80, 1e6)(F.port), F.between(new Date(0), new Date(5000))(F.date),
      F.list(F.pair(F.literal('k'), F.port)), F.json(shape), ...Object.values(Go.codecs),
    ]
    for (const codec of codecs) {
      const one = F.flag('x', codec)
      checkLaws(one, { seed: 1 })
      expect(new Set(sample(arbitraryConfig(one), 50).map(codec.encode)).size).to.be.above(1)
    }
  })

  it('reach every branch, command, spelling and order, and always parse', () => {
    const argvs = sample(arbitraryArgv(schema))
    const reached = new Set(argvs.map((argv) => ok(schema, argv).command).map(({ _tag, value }) => value._tag ?? _tag))
    expect([...reached]).to.have.members(['add', 'json', 'csv', 'plain'])
    // prettier-ignore
    const forms = [
      '--level=7', '--level 7', '-level=7', '-level 7', '--lvl=7', '-l7', '-l 7', '-l=7', '-ql7', '-ql 7', '-qq', '--quiet', '-quiet', '--no-quiet',
      '--quiet=false', '-q=true', 'a f', 'add -- f', 'f --', '--quiet add', 'add --quiet', 'f --quiet', '--quiet --level=7', '--level=7 --quiet',
    ]
    const lines = sample(arbitraryArgv(schema), 10_000).map((argv) => ` ${argv.join(' ')} `)
    for (const form of forms) expect(lines.filter((line) => line.includes(` ${form} `)).length, form).to.be.above(0)
  })

  it('make one mistake each, of every kind', () => {
    const found = sample(arbitraryInvalidArgv(schema)).map((argv) =>
      problems(schema, argv)
        .map(({ _tag }) => _tag)
        .join(),
    )
    expect([...new Set(found)]).to.have.members([
      'UnknownFlag',
      'UnknownCommand',
      'MissingValue',
      'InvalidValue',
      'Missing',
      'UnexpectedArgument',
      'Conflict',
      'BadSyntax',
    ])
  })

  it('shrink to a minimal command line', () => {
    const app = F.struct({
      a: F.many(F.flag('tag', F.string)),
      n: or(0, F.flag('count', F.int, { short: 'c' })),
      v: F.counter('v'),
      rest: F.many(F.argument('A', F.url)),
    })
    for (let seed = 0; seed < 20; seed++) {
      const { counterexample } = fc.check(
        fc.property(arbitraryArgv(app), (argv) => ok(app, argv).n < 10),
        { seed },
      )
      expect(counterexample[0], `seed ${seed}`).to.deep.equal(['--count=10'])
    }
  })

  it('respect refinements, or say that they cannot', () => {
    const range = F.refine(({ a, b }) => a < b, 'a below b')(F.struct({ a: F.flag('a', F.int), b: F.flag('b', F.int) }))
    for (const { a, b } of sample(arbitraryConfig(range), 200)) expect(a).to.be.below(b)
    const rare = F.refine((word) => word === 'open sesame', 'wrong word')(F.flag('word', F.string))
    expect(() => sample(arbitraryArgv(rare), 1)).to.throw('no values of --word that meet the refinement "wrong word"')
    expect(sample(arbitraryConfig(rare, { values: { word: fc.constant('open sesame') } }), 1)).to.deep.equal([
      'open sesame',
    ])
  })

  it('name a flag that they have no words for', () => {
    const sealed = F.flag('code', C.refine((word) => word === 'open sesame', 'right')(F.string))
    for (const make of [arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, checkLaws])
      expect(() => make(sealed)).to.throw('Cannot generate values for --code')
  })

  it('refuse values that are for no flag, or are no arbitrary', () => {
    expect(() => arbitraryArgv(schema, { values: { levl: fc.constant('7') } })).to.throw('"levl", which is no flag')
    expect(() => arbitraryArgv(schema, { values: { level: ['7'] } })).to.throw('arbitrary of words for "level"')
  })
})

describe('checkLaws', () => {
  it('catches a codec whose encode and decode disagree', () => {
    const codec = { ...F.int, encode: (n) => n.toString(16) }
    const values = { mask: fc.nat().map(String) }
    expect(() => checkLaws(F.struct({ mask: F.flag('mask', codec), v: F.counter('v') }), { seed: 1, values })).to.throw(
      /^A law is broken: encode and decode of --mask disagree: \d+ encodes as "\w+", which .*\n {2}line: +program --mask=\d+\n/,
    )
  })

  it('catches a wrong imap inverse', () => {
    const seconds = F.imap(
      (n) => n * 1000,
      (ms) => ms / 100,
    )(F.flag('seconds', F.between(0, 60)(F.int)))
    expect(() => checkLaws(seconds, { seed: 1 })).to.throw(
      'unparse fails on 1000, which parse gave: cannot write --seconds: under imap, to(from(value)) is not the value\n  line:   program --seconds=1',
    )
  })

  it('accepts a one-way schema', () =>
    void expect(() => checkLaws(F.map((n) => () => n)(F.flag('n', F.int)), { seed: 1 })).not.to.throw())

  it('holds for 100 random schemas', () => {
    for (let seed = 0; seed < 100; seed++) checkRandomSchema(seed, 20)
  })
})
