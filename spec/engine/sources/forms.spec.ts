import { expect } from 'chai'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import { messages, ok } from '../../support/results'

const text = (name, options?) => F.flag(name, F.string, options)
const data = (value) => ({ config: [{ name: 'a.json', data: value }] })

/** The config that one file gives a schema, or else the first line of the error. */
async function fromFile(schema, name, content, config = {}) {
  let found
  const app = F.program(schema, { name: 'app', envPrefix: 'APP', config: { files: [name], ...config } })
  const { code, err } = await F.capture(
    F.runner(app, (value) => void (found = value)),
    [],
    { files: { [name]: content } },
  )
  return code === 0 ? found : err.split('\n')[0]
}

describe('variables', () => {
  it('give the first of a list that is set, in a .env file too', async () => {
    const token = F.flag('token', F.int, { env: ['A', 'B', 'C'] })
    expect(ok(token, '', { env: { A: '', C: '3', B: '2' } })).to.equal(2)
    expect(await fromFile(token, '.env', 'B=2\nC=3')).to.equal(2)
    expect(await fromFile(token, '.env', 'C=3\nB=2')).to.equal(2)
    expect(messages(token, '')).to.deep.equal(['missing flag --token (or set A, B or C): expected an integer'])
  })

  it('are not read with env: false', async () => {
    const force = F.toggle('force', { env: false })
    expect(ok(F.program(force, { name: 'a', envPrefix: 'APP' }), '', { env: { APP_FORCE: '1' } })).to.equal(false)
    expect(await fromFile(force, '.env', 'FORCE=1')).to.equal(false)
  })

  it('fill an argument, which leaves the words to those that have none', () => {
    const app = F.struct({ host: F.argument('HOST', F.string, { env: 'HOST' }), file: F.argument('FILE', F.path) })
    const env = { HOST: 'box' }
    expect(ok(app, 'f', { env })).to.deep.equal({ host: 'box', file: 'f' })
    expect(ok(app, 'h f', { env })).to.deep.equal({ host: 'h', file: 'f' })
    expect(messages(app, 'f')).to.deep.equal(['missing argument HOST (or set HOST)'])
    expect(F.formatExplanation(F.explain(app, ['f'], { env }).right)).to.match(/^HOST +box +env HOST$/m)
  })

  it('split as their flag says', () => {
    const each = (split) => ok(F.many(text('a', { env: 'A', split })), '', { env: { A: 'x,y:z' } })
    expect([undefined, ':', false].map(each)).to.deep.equal([['x', 'y:z'], ['x,y', 'z'], ['x,y:z']])
  })

  it('hold a tuple between commas', () => {
    const size = F.tuple('size', [F.int, F.string], { env: 'S' })
    expect(ok(size, '', { env: { S: '1,a' } })).to.deep.equal([1, 'a'])
    expect(ok(F.many(size), '', { env: { S: '1,a,2,b' } })).to.deep.equal([
      [1, 'a'],
      [2, 'b'],
    ])
    expect(messages(size, '', { env: { S: '1,a,2' } })).to.deep.equal([
      'invalid value "1,a,2" for S: expected 2 values, not 3',
    ])
  })
})

describe('a config value', () => {
  const size = F.tuple('size', [F.int, F.string])
  // prettier-ignore
  for (const [what, schema, value, expected] of [
    ['fills a tuple from an array', size, { size: [1, 'a,b'] }, [1, 'a,b']],
    ['fills many tuples from arrays', F.many(size), { size: [[1, 'a'], [2, 'b']] }, [[1, 'a'], [2, 'b']]],
    ['gives many tuples one from a flat array', F.many(size), { size: [1, 'a'] }, [[1, 'a']]],
    ['is split if it is text', F.many(text('ext', { split: ',' })), { ext: 'a,b' }, ['a', 'b']],
    ['is whole in an array', F.many(text('ext', { split: ',' })), { ext: ['a,b'] }, ['a,b']],
    ['fills pairs with any separator', F.many(F.flag('var', F.pair(F.string, F.int, ':'))), { var: { 'a=': 1 } }, [['a=', 1]]],
    ['goes to the member of a union that gives a number', F.flag('n', F.union(F.boolean, F.int)), { n: 1 }, 1],
    ['goes to the member of a union that takes an array', F.flag('n', F.union(F.int, F.list(F.int))), { n: [1] }, [1]],
    ['is the bare flag if it is true', text('host', { implicit: 'all', takes: 'optional' }), { host: true }, 'all'],
    ['nests for any separator of prefixed', F.prefixed('db', { separator: ':' })(text('host')), { db: { host: 'a' } }, 'a'],
  ]) {
    it(what, () => void expect(ok(schema, '', data(value))).to.deep.equal(expected))
  }
})

describe('a config file', () => {
  const port = F.flag('port', F.port)
  const dotted = F.struct({
    on: F.toggle('coverage'),
    by: text('coverage.provider'),
    n: F.flag('a.b.c', F.int, { default: 0 }),
  })
  const any = F.flag('data', F.json({ decode: (value) => D.success([value]), encode: ([value]) => value }))
  const dir = F.flag('dir', F.path)
  // prettier-ignore
  for (const [schema, name, content, expected] of [
    [dotted, 'a.toml', 'coverage.provider = "v8"\na.b.c = 1', { on: false, by: 'v8', n: 1 }],
    [dotted, 'a.json', '{"coverage": {"provider": "v8"}, "a": {"b.c": 1}}', { on: false, by: 'v8', n: 1 }],
    [dotted, 'a.yaml', 'coverage: true\ncoverage.provider: v8', { on: true, by: 'v8', n: 0 }],
    [dotted, 'a.toml', 'coverage.provder = "v8"', 'error: a.toml:1: unknown key "provder"; did you mean provider?'],
    [port, 'a.json', '{"port": 8080.0}', 8080],
    [port, 'a.yaml', 'port: 8e3', 8000],
    [port, 'a.json', '{"port": 80.5}', 'error: a.json:1: invalid value "80.5" for port: expected a port from 0 to 65535'],
    [port, 'a.json', '{"port": "8080.0"}', 'error: a.json:1: invalid value "8080.0" for port: expected a port from 0 to 65535'],
    [F.flag('n', F.number), 'a.toml', 'n = 0x10', 16],
    [F.flag('n', F.list(F.bigint)), 'a.json', '{"n": [1e20]}', [10n ** 20n]],
    [F.many(F.flag('n', F.pair(F.string, F.int))), 'a.toml', 'n.a = 2.0', [['a', 2]]],
    [F.many(F.flag('n', F.int, { split: ',' })), 'a.toml', 'n = 8.0', [8]],
    [F.flag('n', F.list(F.int)), 'a.toml', 'n = 8.0', [8]],
    [F.orUndefined(F.struct({ n: F.counter('n'), a: text('a') })), 'a.toml', 'n = 0.0', undefined],
    [text('v'), 'a.toml', 'v = 3.10', '3.10'],
    [F.flag('v', F.literal('3.1')), 'a.toml', 'v = 3.10', 'error: a.toml:1: invalid value "3.10" for v: expected 3.1; did you mean 3.1?'],
    [any, 'a.yaml', 'data: True', [true]],
    [any, 'a.json', '{"data": "hello"}', ['hello']],
    [any, 'a.json', '{"data": "[1]"}', [[1]]],
    [any, '.env', 'APP_DATA=hello', 'error: .env:1: invalid value "hello" for APP_DATA: expected valid JSON'],
    [port, 'a.yaml', 'x-base: &b {port: 1}\nx-more:\n  a: &a 2\n<<: *b\nport: *a', 2],
    [port, 'a.yaml', 'x-base: &b 1\nport: 2', 'error: a.yaml:1: unknown key "x-base"'],
    [port, '.env', 'AWS_PROFILE\nFOO: bar\nMSG=\'Let\\\'s go\'\nDIR="C:\\tools\\"\nAPP_PORT="1"', 1],
    [dir, '.env', "APP_DIR='C:\\new\\repo'", 'C:\\new\\repo'],
    [text('dir'), '.env', 'APP_DIR="a\\nb"', 'a\nb'],
  ]) {
    it(`${name}: ${JSON.stringify(content)}`, async () => void expect(await fromFile(schema, name, content)).to.deep.equal(expected))
  }

  it('shares a table between a command and the dotted flags of that name', () => {
    const run = F.commands({ build: F.command(F.toggle('watch')), dev: F.command(F.constant(0)) })
    const app = F.struct({ target: text('build.target'), run })
    const sources = data({ build: { target: 'x', watch: true } })
    expect(ok(app, 'build', sources)).to.deep.equal({ target: 'x', run: { _tag: 'build', value: true } })
    expect(ok(app, 'dev', sources).target).to.equal('x')
  })

  it('blames bytes that are not UTF-8 only in the lines of the program', async () => {
    const latin = (lines) => Buffer.from(lines, 'latin1')
    expect(await fromFile(dir, '.env', latin('OTHER=caf\xe9\nAPP_DIR=a'))).to.equal('a')
    expect(await fromFile(dir, '.env', latin('\nAPP_DIR=caf\xe9'))).to.equal(
      'error: .env:2: it is not valid UTF-8; save it as UTF-8',
    )
  })

  it('reports no more than a thousand faults of one kind', () => {
    const many = Array.from({ length: 2000 }, (_, at) => `k${at}`)
    for (const value of [{ n: many }, Object.fromEntries(many.map((key) => [key, 1]))]) {
      expect(messages(F.many(F.flag('n', F.int)), '', data(value))).to.have.length(1000)
    }
  })

  it('refuses a path in which double quotes made a line break', async () => {
    for (const schema of [dir, F.many(dir), F.flag('dir', F.list(F.path, ';'))]) {
      expect(await fromFile(schema, '.env', 'APP_DIR="C:\\new\\repo"')).to.include('expected a path with / or')
    }
  })

  it('cannot set the flag that names files, by any of its names', async () => {
    const settings = F.orUndefined(F.flag('settings', F.path, { aliases: ['config'] }))
    for (const key of ['settings', 'config']) {
      const found = await fromFile(settings, 'a.json', `{"${key}": "b.json"}`, { flag: 'config' })
      expect(found).to.include('one config file cannot name another')
    }
  })
})
