import { deepStrictEqual } from 'node:assert'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { arbitraryInvocation } from '../../lib/testing'

const fileContents = fc.nat(999).map((n) => `text ${n}`)
const sample = (root, options = {}) =>
  fc.sample(arbitraryInvocation(root, { fileContents, ...options }), { seed: 1, numRuns: 150 })

const schema = F.struct({
  input: F.flag('input', F.file('.txt'), { default: '~/in.txt' }),
  parts: F.flag('parts', F.list(F.path), { default: [] }),
  mount: F.orUndefined(F.flag('mount', F.fields({ src: F.path, size: F.int }))),
  files: F.many(F.argument('FILE', F.path)),
})
const pathsIn = ({ input, parts, mount, files }) => [input, ...parts, ...(mount ? [mount.src] : []), ...files]

describe('fileContents', () => {
  const config = { flag: 'config', files: ['/etc/app.toml', { path: '.env', search: 'up' }], relativePaths: true }
  const PROGRAMS = {
    'argv alone': schema,
    'every source': F.program(schema, { name: 'app', envPrefix: 'APP', expandHome: true, config }),
  }
  for (const [name, app] of Object.entries(PROGRAMS)) {
    it(`lets the handler read every path of its config, from ${name}`, async () => {
      for (const { argv, world, config } of sample(app)) {
        const run = F.runner(app, async (given, io) => {
          deepStrictEqual(given, config)
          for (const path of pathsIn(given)) expect(String(await io.readFile(path))).to.match(/^text \d+$/)
        })
        expect(await F.capture(run, argv, { ...world, rethrow: true })).to.include({ code: 0, err: '' })
      }
    })
  }

  it('keeps the names odd, but only as a file can have them', () => {
    const names = sample(schema).flatMap(({ world }) => Object.keys(world.files))
    for (const odd of [/ /, /^-/, /\.\.\//, /[^\0-\x7f]/, /__proto__/, /"/]) {
      expect(
        names.some((name) => odd.test(name)),
        String(odd),
      ).to.equal(true)
    }
    expect(names.filter((name) => /(^|\/)\.{0,2}$|[^/\\]{256}/.test(name))).to.deep.equal([])
  })

  it('makes no file for a folder, nor for a default or a given value that can be none', () => {
    const folders = F.struct({
      out: F.flag('out', F.folder),
      more: F.flag('more', F.list(F.folder)),
      root: F.flag('root', F.path, { default: '.' }),
    })
    for (const { world } of sample(folders, { values: { root: fc.constant('/') } }))
      expect(world.files).to.deep.equal({})
  })

  it('shrinks to one file with the least text', () => {
    const cases = arbitraryInvocation(F.many(F.argument('FILE', F.path)), { fileContents })
    for (let seed = 0; seed < 5; seed++) {
      const property = fc.property(cases, ({ world }) => !Object.values(world.files).some((text) => text.length > 7))
      const [{ argv, world }] = fc.check(property, { seed }).counterexample
      expect([argv, world.files]).to.deep.equal([['a'], { a: 'text 100' }])
    }
  })

  it('must be an arbitrary', () =>
    void expect(() => arbitraryInvocation(schema, { fileContents: 'text' })).to.throw('fileContents must be'))
})
