import { expect } from 'chai'
import * as F from '../../../lib'
import { expandHome } from '../../../lib/parts'
import { messages, ok, some } from '../../support/results'

const program = (schema, options = {}) =>
  F.program(schema, { name: 'app', envPrefix: 'APP', expandHome: true, ...options })
const env = { HOME: '/home/me' }
const out = F.flag('out', F.path)
const same = (value) => value

describe('with expandHome', () => {
  // prettier-ignore
  for (const [what, schema, line, expected] of [
    ['~ alone', out, '--out ~', '/home/me'],
    ['a path after =', out, '--out=~/a/', '/home/me/a/'],
    ['an argument', F.many(F.argument('A', F.file('.x'))), '~/a ~b c/~ ./~', ['/home/me/a', '~b', 'c/~', './~']],
    ['no other text', F.flag('out', F.string), '--out ~', '~'],
    ['a list', F.flag('out', F.list(F.path)), '--out ~/a,b,~', ['/home/me/a', 'b', '/home/me']],
    ['the value of a pair', F.flag('out', F.pair(F.string, F.path)), '--out ~=~', ['~', '/home/me']],
    ['a field', F.flag('out', F.fields({ a: F.path, b: F.string })), '--out a=~,b=~', { a: '/home/me', b: '~' }],
    ['a tuple', F.tuple('out', [F.string, F.path]), '--out ~ ~/a,b', ['~', '/home/me/a,b']],
    ['a rest', F.rest('out', F.path), '--out a ~', ['a', '/home/me']],
    ['a union', F.flag('out', F.union(F.int, F.path)), '--out ~', '/home/me'],
    ['the input of a derived codec', F.flag('out', F.refineCodec((path) => path[0] === '/', 'absolute')(F.path)), '--out ~', '/home/me'],
    ['an implicit value', F.flag('out', F.path, { implicit: '~/a' }), '--out', '/home/me/a'],
    ['a preset', F.flag('out', F.path, { presets: [{ name: 'home', value: '~' }] }), '--home', '/home/me'],
    ['a default', F.struct({ a: F.flag('out', F.path, { default: '~/a' }) }), '', { a: '/home/me/a' }],
    ['the default of a list', F.withDefault(['~', 'a'])(F.many(out)), '', ['/home/me', 'a']],
    ['the default of a group', F.withDefault({ a: some('~'), b: '~' })(F.merge(F.struct({ a: F.optional(out) }), F.struct({ b: F.flag('b', F.string) }))), '', { a: some('/home/me'), b: '~' }],
    ['the default of a choice', F.withDefault({ _tag: 'out', value: '~' })(F.oneOf({ out, none: F.toggle('none') })), '', { _tag: 'out', value: '/home/me' }],
    ['a default behind imap', F.withDefault(['~'])(F.imap((path) => [path], ([path]) => path)(out)), '', ['/home/me']],
    ['no default behind map, which has no way back', F.withDefault('~')(F.map(same)(out)), '', '~'],
  ]) {
    it(`expands ${what}`, () => void expect(ok(program(schema), line, { env })).to.deep.equal(expected))
  }

  it('expands a variable and a key, and leaves them without the option', () => {
    expect(ok(program(out), [], { env: { ...env, APP_OUT: '~/a' } })).to.equal('/home/me/a')
    expect(ok(program(out), [], { env, config: [{ name: 'a', data: { out: '~/a' } }] })).to.equal('/home/me/a')
    expect(ok(program(out, { expandHome: false }), '--out ~', { env })).to.equal('~')
  })

  it('goes with relativePaths, and with the home folder of Windows', async () => {
    const app = program(F.many(out), { config: { files: ['etc/a.yaml'], relativePaths: true } })
    const run = F.runner(app, (paths, io) => io.out(paths.join(' ')))
    const world = { cwd: 'C:\\a', env: { USERPROFILE: 'C:\\me' }, files: { 'etc/a.yaml': 'out: [~/a, ~\\b, c]' } }
    expect((await F.capture(run, [], world)).out).to.equal('C:\\me\\a C:\\me\\b etc/c')
  })

  it('explain shows the path that is used, and where it was written', () => {
    const schema = F.struct({ out, log: F.flag('log', F.path, { default: '~/log' }) })
    const { values, sources } = F.explain(program(schema), ['--out=~'], { env }).right
    expect([...values.values()]).to.deep.equal(['/home/me', '/home/me/log'])
    expect([...sources.values()]).to.deep.equal([{ _tag: 'Argv', index: 0 }, { _tag: 'Default' }])
  })

  it('refuses ~ where there is no home folder, and only there', () => {
    const app = program(F.flag('out', F.path, { default: '~/a' }))
    const why = 'HOME is not set, so ~ has no meaning'
    expect(messages(app, '--out ~/b', { env: {} })).to.deep.equal([`invalid value "~/b" for --out: ${why}`])
    expect(messages(app, '', { env: {} })).to.deep.equal([`invalid value for --out: ${why}`])
    expect(ok(app, '--out b', { env: {} })).to.equal('b')
  })

  it('parse with no env refuses a ~ that the user gave, and keeps a default as it is', () => {
    const app = program(F.flag('out', F.path, { default: '~/a' }))
    expect(messages(app, '--out ~')).to.deep.equal([
      'invalid value "~" for --out: parse has no env, so ~ has no meaning',
    ])
    expect(ok(app, '')).to.equal('~/a')
  })

  it('never cuts a home folder at the separator of a list', () => {
    const app = program(F.flag('out', F.list(F.path)))
    expect(messages(app, '--out ~', { env: { HOME: '/a,b' } })[0]).to.include('holds the separator')
    expect(ok(app, '', { env: { HOME: '/a,b', APP_OUT: '~' } })).to.deep.equal(['/a,b'])
  })

  it('needs its part under runnerWith', async () => {
    expect(() => F.runnerWith()(program(out), () => 0)).to.throw(F.SchemaError, 'give runnerWith expandHome')
    const run = F.runnerWith(expandHome)(program(out), (path, io) => io.out(path))
    expect((await F.capture(run, ['--out=~'], { env })).out).to.equal('/home/me')
  })
})
