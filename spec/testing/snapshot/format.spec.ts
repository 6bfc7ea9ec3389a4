import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import { breakingChanges, snapshot } from '../../../lib/testing'
import { ROOT } from '../../support/results'
import { breaks, confirm, stored } from './support'
import { tool } from './tool'

const released = () => JSON.parse(readFileSync(join(ROOT, 'spec/fixtures/snapshot-1/tool.json'), 'utf8'))
const textOf = (root, options?) => JSON.stringify(snapshot(root, options), null, 2)

describe('a snapshot of format 1', () => {
  it('is read, and has no break', () => expect(breakingChanges(released(), tool())).to.deep.equal([]))

  it('is what the same schema still gives, but for the key that the format has gained', () => {
    const data = released()
    expect(snapshot(tool())).to.deep.equal({ ...data, config: { ...data.config, relativePaths: false } })
  })

  it('says nothing of relativePaths if it was stored without that key', () => {
    const config = { flag: 'config', files: [{ path: 'tool.toml', search: 'up', key: 'tool' }, '.env'] }
    const later = tool({ config: { ...config, relativePaths: true } })
    expect(breakingChanges(released(), later)).to.deep.equal([])
    expect(breakingChanges(stored(tool()), later)).to.have.length(1)
  })

  it('shows a name that takes over a cluster, and a lost single dash', async () => {
    for (const [later, line] of [
      [
        tool({
          presets: [
            { name: 'serial', value: 1 },
            { name: 'vh', value: 2 },
          ],
        }),
        'build -vh app',
      ],
      [tool({ singleDashNames: false }), '-verbose=1'],
    ]) {
      const found = breakingChanges(released(), later)
      expect(found.map(({ argv }) => argv.join(' '))).to.deep.equal([line])
      await confirm(tool(), later, found[0])
    }
  })

  it('passes over a .env variable that no such file could hold', () => {
    const app = F.program(F.flag('db:host', F.string), { name: 'app', config: { files: ['.env'] } })
    const data = stored(app)
    data.commands[''].inputs['--db:host'][0] += ' | dotenv:DB%3AHOST=abc'
    expect(breakingChanges(data, app)).to.deep.equal([])
  })

  it('shows breaks', async () => {
    const later = tool({ short: 'J', presets: [], secretFiles: false })
    const found = breakingChanges(released(), later)
    expect(found.map(({ argv, env }) => [argv.join(' '), env])).to.deep.equal([
      ['', { TOOL_TOKEN_FILE: 'secret.txt' }],
      ['build -j1 app', undefined],
      ['build --serial app', undefined],
    ])
    for (const change of found) await confirm(tool(), later, change)
  })

  const build = (data) => data.commands.build
  // prettier-ignore
  const DAMAGES = [
    [(data) => delete data.format, /no format version/],
    [(data) => (data.format = '1'), /no format version/],
    [(data) => (data.format = 2), /has format 2, and this version of flag-codec reads only format 1: upgrade/],
    [(data) => delete data.commands, /damaged, in commands: expected an object/],
    [(data) => delete data.commands[''], /the root, "", is missing/],
    [(data) => (data.commands['gone away'] = build(data)), /command "gone away": its parent is missing/],
    [(data) => (data.commands.build = null), /command "build": expected an object/],
    [(data) => (build(data).input = {}), /command "build": "input" has no meaning there/],
    [(data) => delete build(data).line, /command "build": line: expected a string/],
    [(data) => (build(data).line = 'build'), /the line has no \{\}/],
    [(data) => (build(data).inputs['--jobs'] = 'x'), /inputs: "--jobs": expected an array of strings/],
    [(data) => build(data).inputs['--jobs'].push("'--jobs"), /"--jobs": a quote is out of place/],
    [(data) => build(data).inputs['--jobs'].push('--jobs=3 | '), /an input is empty/],
    [(data) => build(data).inputs['--jobs'].push('<<<<<<< HEAD'), /<<<<<<< is out of place/],
    [(data) => (data.config.relativePaths = 'yes'), /config: relativePaths: expected true or false/],
    [(data) => (data.config.unknownKeys = 'error'), /config: unknownKeys: expected "warn"/],
    [(data) => (data.singleDashNames = 0), /singleDashNames: expected true or false/],
    [(data) => (data.config.files = [{}]), /config: files: expected a string/],
  ]
  for (const [damage, message] of DAMAGES) {
    it(`is refused with ${message}`, () => {
      const data = released()
      damage(data)
      expect(() => breakingChanges(data, tool())).to.throw(message)
    })
  }

  it('is refused if it is no object', () => {
    for (const data of [undefined, null, [], {}, 1]) expect(() => breakingChanges(data, tool())).to.throw(/no snapshot/)
    expect(() => breakingChanges('{}', tool())).to.throw(/JSON.parse/)
  })

  it('accepts a break once its entry is deleted', () => {
    const data = released()
    delete data.commands.build.inputs['--jobs']
    delete data.commands.build.inputs['<TARGET>']
    expect(breakingChanges(data, tool({ short: 'J' }))).to.deep.equal([])
  })
})

describe('snapshot', () => {
  const jobs = F.flag('jobs', F.int, { default: 4 })
  const mode = (...words) => F.flag('mode', F.literal(...words))
  const commands = (choices) =>
    F.commands(Object.fromEntries(Object.entries(choices).map(([name, one]) => [name, F.command(one)])))

  it('does not depend on wording, the order of declarations or the shape of the config', () => {
    const first = commands({ a: F.struct({ jobs, mode: mode('x', 'y') }), b: F.toggle('force') })
    const inner = F.struct({
      m: mode('y', 'x'),
      j: F.map((n) => [n])(F.flag('jobs', F.int, { default: 4, description: 'Jobs' })),
    })
    expect(textOf(commands({ b: F.toggle('force', { hidden: true }), a: inner }))).to.equal(textOf(first))
  })

  it('changes in a few lines for a small change to a large tool', () => {
    const large = (global, own) => {
      const all = Array.from({ length: 20 }, (_, at) => [
        `c${at}`,
        F.struct({ jobs, mode: mode('x'), ...(at === 7 && own) }),
      ])
      return textOf(F.struct({ ...global, command: commands(Object.fromEntries(all)) })).split('\n')
    }
    const before = new Set(large({}, {}))
    const added = (lines) => lines.filter((line) => !before.has(line)).length
    expect(added(large({ force: F.toggle('force') }, {}))).to.be.within(1, 8)
    expect(added(large({}, { force: F.toggle('force') }))).to.be.within(1, 8)
    expect(added(large({}, { jobs: F.flag('jobs', F.int, { default: 5 }) }))).to.equal(1)
  })

  it("tells nothing of a secret's default, wherever that goes", () => {
    const token = (value) => F.flag('token', F.string, { secret: true, default: value })
    const user = F.flag('user', F.string, { default: 'root' })
    const SCHEMAS = [
      token,
      (value) => F.flag('token', F.string, { secret: true, default: 'q', implicit: `${value}!` }),
      (value) => F.withDefault({ token: value, user: 'x' })(F.struct({ token: token('q'), user })),
      (value) =>
        F.map((all) => all.other ?? all.token)(
          F.struct({ token: token(value), other: F.orUndefined(F.flag('other', F.string)) }),
        ),
    ]
    for (const make of SCHEMAS) expect(textOf(make('hunter2'))).to.equal(textOf(make('swordfish')))
    expect(textOf(token('abc'))).to.equal(textOf(token('hunter2')))
  })

  it("tells nothing of a default URL's password, wherever that goes", () => {
    const url = 'postgres://ada:hunter2@db.example/main'
    const bare = F.flag('db', F.string)
    const SCHEMAS = [
      F.flag('db', F.url, { default: new URL(url) }),
      F.flag('db', F.list(F.string), { default: ['a', url] }),
      F.flag('db', F.string, { implicit: url, presets: [{ name: 'main', value: url }] }),
      F.withDefault([url])(F.many(bare)),
      F.withDefault({ db: url, jobs: 1 })(F.struct({ db: bare, jobs })),
      F.map((db) => db ?? url)(F.orUndefined(bare)),
      F.map((local) => (local ? 'localhost' : url))(F.toggle('local')),
      F.withDefault(url)(F.map(String)(F.flag('db', F.int))),
    ]
    for (const schema of SCHEMAS) {
      expect(textOf(schema)).not.to.contain('hunter2')
      expect(breakingChanges(stored(schema), schema)).to.deep.equal([])
    }
  })

  it('records a setting with no flag by its variable and its key', () => {
    const token = F.flag('token', F.nonEmpty, { argv: false })
    const app = F.program(F.struct({ token, jobs }), { name: 'app', envPrefix: 'APP', config: { files: ['a.json'] } })
    const { line, inputs } = stored(app).commands['']
    expect(line).to.equal('env:APP_TOKEN=abc {}')
    expect(inputs['--token'].slice(0, 2)).to.deep.equal(['env:APP_TOKEN=abc | key:token=abc', 'env:APP_TOKEN=xyz'])
  })

  it('leaves out the defaults that it is told to', () => {
    const cores = (count) => F.flag('jobs', F.int, { default: count })
    const options = { skipDefaults: ['jobs'] }
    expect(textOf(cores(2), options)).to.equal(textOf(cores(16), options))
    expect(breakingChanges(stored(cores(2), options), cores(16))).to.deep.equal([])
    expect(breakingChanges(stored(cores(2), options), F.flag('jobs', F.int))).to.have.length(1)
  })

  const own = (...words) => ({
    decode: (text) => (words.includes(text) ? D.success(text) : D.failure(text, 'a code')),
    encode: (text) => text,
  })

  it('asks for words where a codec tells nothing, and then uses them', async () => {
    const code = (...words) => F.optional(F.flag('code', own(...words)))
    expect(() => snapshot(code('Q7', 'R8'))).to.throw(/Found no word for --code of program: .*values: \{ "code"/)
    for (const words of [['Q7', 'R8'], fc.constantFrom('Q7', 'R8')]) {
      const found = await breaks(code('Q7', 'R8'), code('Q7'), { values: { code: words } })
      expect(found.map(({ argv }) => argv)).to.deep.equal([['--code=R8']])
    }
    expect(textOf(F.flag('code', { ...own('Q7'), examples: ['Q7'] }))).to.contain('--code=Q7')
    expect(stored(code('Q7'), { values: { code: [] } }).commands[''].inputs['--code']).to.deep.equal([])
  })

  it('uses the words that it is given for every form', () => {
    const isKnown = F.refine((value) => [value].flat().every((word) => word === '--out.a'), 'known')
    const FORMS = [
      F.leftovers('x'),
      F.argument('x', F.string),
      F.rest('x', F.string),
      F.tuple('x', [F.string, F.string]),
    ]
    for (const form of FORMS) expect(textOf(isKnown(form), { values: { x: ['--out.a'] } })).to.contain('--out.a')
  })

  it('finds words for patterns', () => {
    for (const regex of [
      /[A-F]{3}-\d{4}/,
      /^(?:eu|us)-[a-z]+-\d$/,
      /#[\da-f]{6}/i,
      /\p{Script=Cyrillic}+/u,
      /(?=.*x)\w+\.x{2,}/,
    ]) {
      expect(() => snapshot(F.flag('code', F.pattern(regex, 'a code'))), String(regex)).not.to.throw()
    }
  })

  it('refuses faulty options, and a schema with no valid line', () => {
    expect(() => snapshot(jobs, { values: { job: ['1'] } })).to.throw(/values has "job", which is no flag/)
    expect(() => snapshot(jobs, { skipDefaults: ['job'] })).to.throw(/skipDefaults has "job"/)
    expect(() => snapshot(jobs, { values: { jobs: ['x'] } })).to.throw(/"x" for "jobs", whose codec refuses it/)
    expect(() => snapshot(jobs, { values: { jobs: '1' } })).to.throw(/must be an array of words/)
    expect(() => snapshot(jobs, { seed: 1 })).to.throw(/no option "seed"/)
    expect(() => snapshot(F.refine(() => false, 'never')(jobs))).to.throw(/Found no valid line for program/)
  })

  it('keeps any word and any name through its text', async () => {
    const odd = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('|', '{}', '...', '(none)', "''", 'env:A=b', '(last)', '\n'),
    )
    await fc.assert(
      fc.asyncProperty(odd, async (word) => {
        const schema = (...words) => commands({ ['__proto__']: F.argument('A + B', F.literal('kept word', ...words)) })
        const found = await breaks(schema(word), schema())
        expect(found.map(({ argv }) => argv.at(-1))).to.deep.equal([word])
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})
