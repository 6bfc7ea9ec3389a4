// Variables and config files as people write them.
import { expect } from 'chai'
import * as F from '../../../lib'
import { ok, ran, tags } from '../../support/results'

const run = (schema, line, files = {}, { env = {}, config = {}, cwd = undefined, ...options } = {}) => {
  const app = F.program(schema, {
    name: 'app',
    envPrefix: 'APP',
    config: { files: Object.keys(files), ...config },
    ...options,
  })
  return ran(app, line, { files, env, cwd })
}
const text = (name, options = {}) => F.flag(name, F.string, { default: '', ...options })

describe('the variable of a many flag', () => {
  const read = (flag, value) => ok(F.many(flag), '', { env: { X: value } })

  it('is a list with spaces and a last comma', () => {
    expect(read(F.flag('x', F.string, { env: 'X' }), 'a, b,')).to.deep.equal(['a', 'b'])
    expect(read(F.tuple('x', [F.int, F.int], { env: 'X' }), '1,2, 3,4,')).to.deep.equal([
      [1, 2],
      [3, 4],
    ])
  })

  it('is cut exactly at its own split', () => {
    expect(read(F.flag('x', F.string, { env: 'X', split: ',' }), 'a, b,')).to.deep.equal(['a', ' b', ''])
  })
})

describe('a Windows path in double quotes', () => {
  const SCHEMAS = [
    F.flag('out', F.path),
    F.many(F.flag('out', F.folder, { split: ';' })),
    F.flag('out', F.list(F.path)),
  ]
  const WRITERS = {
    'a.json': (value) => `{\n"out": ${value}}`,
    'a.yaml': (value) => `\nout: ${value}`,
    'a.toml': (value) => `\nout = ${value}`,
    '.env': (value) => `\nAPP_OUT=${value}`,
  }

  for (const [name, write] of Object.entries(WRITERS)) {
    it(`is refused in ${name} with the cure, which works`, async () => {
      for (const schema of SCHEMAS) {
        const { said } = await run(schema, '', { [name]: write('"a;C:\\temp\\new"') })
        expect(said[0]).to.include(`${name}:2: invalid value`).and.include('/ or \\\\ for each \\')
      }
      expect((await run(SCHEMAS[0], '', { [name]: write('"C:\\\\temp\\\\new"') })).value).to.equal('C:\\temp\\new')
      expect((await run(text('out'), '', { [name]: write('"a\\nb"') })).value).to.equal('a\nb')
    })
  }

  it('is refused as the value of a pair, and a code is taken as meant', async () => {
    const pairs = F.many(F.flag('out', F.pair(F.string, F.path)))
    expect((await run(pairs, '', { 'a.toml': '[out]\na = "C:\\temp"' })).code).to.equal(2)
    expect((await run(SCHEMAS[0], '', { 'a.json': '{"out": "a\\u0009b"}' })).value).to.equal('a\tb')
  })
})

describe('a table', () => {
  it('at the key of a flag that a higher source sets gives a warning', async () => {
    expect(
      await run(text('profile'), '--profile staging', { 'a.toml': '\n[profile.staging]\nurl = "x"' }),
    ).to.deep.include({
      value: 'staging',
      said: ['warning: a.toml:2: the table "profile" is passed over, since --profile takes no table'],
    })
  })

  it('of both a prefix and a command sets the prefixed flag, unless that command runs', async () => {
    const schema = F.struct({
      db: F.prefixed('db')(text('host')),
      command: F.commands({ db: F.command(text('host')), up: F.command(text('a')) }),
    })
    const files = { 'a.toml': '[db]\nhost = "x"' }
    expect((await run(schema, 'up', files)).value.db).to.equal('x')
    expect((await run(schema, 'db', files)).value.command.value).to.equal('x')
  })
})

describe('a branch that lost', () => {
  it('does not move the search', async () => {
    const schema = F.struct({
      n: text('n'),
      where: F.oneOf({ there: F.flag('cwd', F.folder), here: F.toggle('here') }, { lastWins: true }),
    })
    const config = { files: [{ path: 'a.toml', search: 'up' }], searchFrom: 'cwd' }
    const nOf = async (line, env = {}) =>
      (await run(schema, line, { '/a/a.toml': 'n = "a"', '/b/a.toml': 'n = "b"' }, { config, env, cwd: '/a' })).value.n
    expect([
      await nOf('--cwd /b --here'),
      await nOf('--here', { APP_CWD: '/b' }),
      await nOf('--here --cwd /b'),
    ]).to.deep.equal(['a', 'a', 'b'])
  })

  it('has no secret to read', async () => {
    const schema = F.oneOf({ token: F.flag('token', F.string, { secret: true }), guest: F.toggle('guest') })
    const options = { secretFiles: true, env: { APP_TOKEN_FILE: 'absent' } }
    expect((await run(schema, '--guest', {}, options)).value._tag).to.equal('guest')
    expect((await run(schema, '', {}, options)).said[0]).to.include('there is no such file')
    expect(
      ok(F.program(schema, { name: 'app', envPrefix: 'APP', secretFiles: true }), '--guest', options)._tag,
    ).to.equal('guest')
  })
})

describe("a secret's file", () => {
  const token = F.flag('token', F.string, { secret: true })
  const options = (env, files = []) => ({ secretFiles: true, env, config: { files } })

  it('loses all its last line endings', async () => {
    expect((await run(token, '', { key: 'a\n\nb\r\n\n\n' }, options({ APP_TOKEN_FILE: 'key' }))).value).to.equal(
      'a\n\nb',
    )
  })

  it('is read beside an empty variable', async () => {
    expect((await run(token, '', { key: 'k' }, options({ APP_TOKEN: '', APP_TOKEN_FILE: 'key' }))).value).to.equal('k')
    expect(
      (await run(token, '', { key: 'k', '.env': 'APP_TOKEN=\nAPP_TOKEN_FILE=key' }, options({}, ['.env']))).value,
    ).to.equal('k')
  })
})

describe('a .env file', () => {
  it('warns of a name in the wrong case', async () => {
    expect(await run(text('mode'), '', { '.env': 'app_mode=x' })).to.deep.include({
      value: '',
      said: ['warning: .env:1: app_mode is passed over; write APP_MODE'],
    })
  })

  it('lets the last of a name win, and warns if they differ', async () => {
    expect(await run(text('mode'), '', { '.env': 'APP_MODE=a\nAPP_MODE=a\nAPP_MODE=b' })).to.deep.include({
      value: 'b',
      said: ['warning: .env:3: APP_MODE is set again, so its other value on line 2 is not used'],
    })
  })

  it("passes over another tool's name for a flag with config: false", async () => {
    const token = text('token', { env: ['GITHUB_TOKEN', 'APP_TOKEN'], config: false })
    const files = { '.env': 'GITHUB_TOKEN=a' }
    expect(await run(token, '--token b', files)).to.deep.include({ value: 'b', said: [] })
    const { value, said } = await run(token, '', files)
    expect([value, said[0].split(';')[0]]).to.deep.equal([
      '',
      'warning: .env:1: "GITHUB_TOKEN" cannot be set in a file',
    ])
    expect((await run(token, '--token b', { '.env': 'APP_TOKEN=a' })).code).to.equal(2)
  })
})

describe('a value', () => {
  it('is no URL if it is two', () => {
    const url = F.flag('url', F.url)
    for (const word of ['http://a,http://b', 'https://https://a', 'http://a;https://b', 'http://a,b'])
      expect(tags(url, ['--url', word]), word).to.deep.equal(['InvalidValue'])
    for (const word of ['mongodb://a,b/db', 'https://a/?to=http://b,c', 'https://a/https://b', 'http://u:p,w@a/'])
      expect(ok(url, ['--url', word]).href).to.equal(word)
  })

  it("stays in another user's home under relativePaths", async () => {
    expect(
      (await run(F.flag('out', F.path), '', { 'conf/a.toml': 'out = "~bob/a"' }, { config: { relativePaths: true } }))
        .value,
    ).to.equal('~bob/a')
  })

  it('of a date is said to be UTC', () => {
    expect(F.help(F.flag('due', F.date))).to.include('UTC unless it has an offset')
  })
})
