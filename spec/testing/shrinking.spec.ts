import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv } from '../../lib/testing'
import { ok, problems } from '../support/results'

const SEEDS = Array.from({ length: 10 }, (_, seed) => seed)

function leastOf(arbitrary, isBug) {
  const property = fc.property(arbitrary, (value) => !isBug(value))
  const found = SEEDS.map((seed) => fc.check(property, { seed, numRuns: 1000 }).counterexample?.[0])
  return [...new Set(found.map((value) => JSON.stringify(value)))].map((text) => text && JSON.parse(text))
}

const leastLines = (schema, isBug, options = {}) =>
  leastOf(arbitraryArgv(schema, options), (argv) => isBug(ok(schema, argv))).map((argv) => argv?.join(' '))

const maybe = (name, codec) => F.orUndefined(F.flag(name, codec))

const app = F.struct({
  format: F.oneOf({ json: F.toggle('json'), plain: F.constant(null) }),
  tls: F.optional(F.struct({ a: F.flag('cert', F.path), b: F.flag('key', F.path), c: F.flag('ca', F.path) })),
  jobs: F.flag('jobs', F.between(1, 64)(F.int), { short: 'j', default: 4 }),
  count: maybe('count', F.int),
  ratio: maybe('ratio', F.number),
  name: maybe('name', F.string),
  out: maybe('out', F.path),
  since: maybe('since', F.date),
  site: maybe('site', F.url),
  ids: maybe('ids', F.list(F.int)),
  env: F.many(F.flag('env', F.pair(F.string, F.int))),
  force: F.toggle('force', { short: 'f' }),
  files: F.many(F.argument('FILE', F.path)),
})

describe('a counterexample shrinks', () => {
  // prettier-ignore
  for (const [line, isBug] of Object.entries({
    '': () => true,
    '--jobs=64': (c) => c.jobs === 64,
    '--count=2147483648': (c) => c.count > 2 ** 31 - 1,
    '--count=-1': (c) => c.count < 0,
    '--ratio=0.5': (c) => c.ratio > 0 && c.ratio < 1,
    '--json --jobs=1 --force': (c) => c.jobs === 1 && c.force && c.format._tag === 'json',
    [`--name=${'a'.repeat(256)}`]: (c) => c.name?.length > 255,
    '--name=%': (c) => c.name?.includes('%'),
    '--out=..': (c) => c.out?.includes('..'),
    '--since=1969-12-31': (c) => c.since < 0,
    '--site=https://[::1]': (c) => c.site?.hostname === '[::1]',
    '--ids=0,0': (c) => new Set(c.ids).size < c.ids?.length,
    '--env==0 --env==0': (c) => new Map(c.env).size < c.env.length,
    '--out=a a': (c) => c.out !== '' && c.files.includes(c.out),
    '--cert= --key= --ca=': (c) => c.tls._tag === 'Some',
  })) {
    it(`to "${line.slice(0, 30)}"`, () => void expect(leastLines(app, isBug)).to.deep.equal([line]))
  }

  it('to the branch and the command with the fewest words', () => {
    const pair = (name) => F.struct({ a: F.flag(`${name}-a`, F.int), b: F.flag(`${name}-b`, F.int) })
    const schema = F.struct({
      count: maybe('count', F.int),
      source: F.oneOf({ long: pair('long'), short: F.toggle('short'), other: F.toggle('other') }),
      command: F.commands({
        copy: F.command(pair('copy')),
        list: F.command(F.toggle('all')),
        stop: F.command(F.constant(0)),
      }),
    })
    expect(leastLines(schema, (c) => c.count === 0)).to.deep.equal(['--count=0 --short list'])
    expect(leastLines(schema, (c) => c.count === 0, { path: ['stop'] })).to.deep.equal(['--count=0 --short stop'])
  })

  it('within a refinement, and within the values that were given', () => {
    const even = F.flag('n', F.refineCodec((n: number) => n % 2 === 0, 'even')(F.int))
    expect(leastLines(even, (n) => n > 100)).to.deep.equal(['--n=102'])
    const values = { n: fc.integer({ min: 50, max: 999 }).map(String) }
    expect(leastLines(F.flag('n', F.int), () => true, { values })).to.deep.equal(['--n=50'])
  })

  it('as a config, and as a faulty line', () => {
    const [config, other] = leastOf(arbitraryConfig(app), (c) => c.jobs > 9)
    expect([config, other]).to.deep.equal([JSON.parse(JSON.stringify(ok(app, '--jobs=10'))), undefined])
    const isUnknown = (argv) => problems(app, argv)[0]._tag === 'UnknownFlag'
    expect(leastOf(arbitraryInvalidArgv(app), isUnknown)).to.deep.equal([['--no-such-flag']])
  })

  it("to a line that fast-check's seed and path replay at once", () => {
    const tried = []
    const property = () =>
      fc.property(arbitraryArgv(app), (argv) => {
        tried.push(argv)
        return !(ok(app, argv).count > 1000)
      })
    for (const seed of SEEDS) {
      const { counterexample, counterexamplePath: path } = fc.check(property(), { seed })
      tried.length = 0
      fc.check(property(), { seed, path, endOnFailure: true })
      expect(tried).to.deep.equal(counterexample)
    }
  })
})
