import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { markdown } from '../../lib/docs'
import { ROOT } from '../support/results'
import { folder, output } from '../support/tools'

const schema = F.struct({
  n: F.flag('n', F.int, { default: 0 }),
  out: F.flag('out', F.path, { default: '' }),
  inputs: F.flag('in', F.list(F.path), { default: [] }),
  mounts: F.many(F.flag('mount', F.pair(F.string, F.path))),
})
const FILES = [
  { path: 'app/config.toml', search: 'user' },
  { path: 'package.json', key: 'app', search: 'up' },
  { path: '.apprc', format: 'yaml', search: 'up' },
]
const program = (config = {}, root = schema) =>
  F.program(root, { name: 'app', config: { flag: 'config', files: FILES, ...config } })
const POSIX = { cwd: '/home/me/repo/pkg', env: { HOME: '/home/me' } }
const WINDOWS = {
  cwd: 'C:\\Users\\me\\repo\\pkg',
  env: { USERPROFILE: 'c:\\users\\ME', APPDATA: 'D:\\Roaming', HOME: '/c/Users/me' },
}

async function load(files, world = POSIX, argv = [], app = program()) {
  let found
  const { err } = await F.capture(
    F.runner(app, (_, __, explain) => void (found = explain())),
    argv,
    { ...world, files },
  )
  return { ...found, problem: err.split('\n')[0] }
}

/** The value of `-n`, and where it came from. */
async function origin(...inputs) {
  const { config, sources, problem } = await load(...inputs)
  const source = sources?.get('n')
  return problem || (source._tag === 'File' ? `${config.n} ${source.name}:${source.line}` : source._tag)
}

describe('config files are found', () => {
  // prettier-ignore
  for (const [what, files, expected, world, argv] of [
    ['in ~/.config', { '/home/me/.config/app/config.toml': '\nn = 1' }, '1 /home/me/.config/app/config.toml:2'],
    ['in XDG_CONFIG_HOME', { '/x/app/config.toml': 'n = 1' }, '1 /x/app/config.toml:1', { env: { XDG_CONFIG_HOME: '/x' } }],
    ['not in a relative XDG_CONFIG_HOME', { 'x/app/config.toml': 'n = 1' }, 'Default', { ...POSIX, env: { XDG_CONFIG_HOME: 'x' } }],
    ['in APPDATA', { 'D:\\Roaming\\app\\config.toml': 'n = 1' }, '1 D:\\Roaming\\app\\config.toml:1', WINDOWS],
    ['in the nearest folder', { '../.apprc': 'n: 1', '../../.apprc': 'n: 2' }, '1 /home/me/repo/.apprc:1'],
    ['in the nearest file with the key', { 'package.json': '{}', '../package.json': '{\n"app": {\n"n": 1}}' }, '1 /home/me/repo/package.json:3'],
    ['with the later entry on top', { 'package.json': '{"app": {"n": 1}}', '../.apprc': 'n: 2' }, '2 /home/me/repo/.apprc:1'],
    ['in the home folder', { '/home/me/.apprc': 'n: 1' }, '1 /home/me/.apprc:1'],
    ['not above it', { '/home/.apprc': 'n: 1' }, 'Default'],
    ['not above it on Windows', { 'C:\\Users\\.apprc': 'n: 1' }, 'Default', WINDOWS],
    ['up to it on Windows', { 'C:\\Users\\me\\.apprc': 'n: 1' }, '1 C:\\Users\\me\\.apprc:1', WINDOWS],
    ['up to the root', { '/.apprc': 'n: 1' }, '1 /.apprc:1', { cwd: '/srv/a/' }],
    ['up to a share', { '\\\\box\\d\\.apprc': 'n: 1' }, '1 \\\\box\\d\\.apprc:1', { cwd: '\\\\box\\d\\a' }],
    ['beside .git', { '../.git/HEAD': '', '../.apprc': 'n: 1' }, '1 /home/me/repo/.apprc:1'],
    ['not above a .git folder', { '../.git/HEAD': '', '/home/me/.apprc': 'n: 1' }, 'Default'],
    ['not above a .git file', { '.git': 'gitdir: x', '../.apprc': 'n: 1' }, 'Default'],
    ['just here with no working folder', { '.apprc': 'n: 1' }, '1 .apprc:1', {}],
    ['not with --no-config', { '.apprc': '{' }, 'Default', POSIX, ['--no-config']],
    ['not with a value for --no-config', {}, 'error: invalid value "a.json" for --no-config: expected true or false', POSIX, ['--no-config=a.json']],
    ['by name even with --no-config', { '.apprc': '{', 'a.toml': 'n = 1' }, '1 a.toml:1', POSIX, ['--no-config', '--config=a.toml']],
    ['by a name that starts with ~/', { '/home/me/a.toml': 'n = 1' }, '1 /home/me/a.toml:1', POSIX, ['--config=~/a.toml']],
    ['not by such a name with no home', {}, 'error: ~/a.toml: HOME is not set, so ~ has no meaning', {}, ['--config=~/a.toml']],
    ['by name, under the key of a usual file', { 'x/package.json': '{"app": {"n": 1}}' }, '1 x/package.json:1', POSIX, ['--config=x/package.json']],
    ['as JSON by a brace', { rc: '// note\n{"n": 1,}' }, '1 rc:2', POSIX, ['--config=rc']],
    ['else as YAML', { rc: '# note\nn: 1' }, '1 rc:2', POSIX, ['--config=rc']],
    ['and say so if that fails', { rc: '[a]\nn = 1' }, 'error: rc:2: invalid YAML: bad indentation, or a bracket that is not closed (a file with no known ending is read as YAML)', POSIX, ['--config=rc']],
    ['empty at /dev/null', {}, 'Default', POSIX, ['--config=/dev/null']],
    ['and reported with the way round them', { '../package.json': '{"app": 1}' }, 'error: /home/me/repo/package.json:1: expected a table of settings; --no-config passes it over'],
    ['and reported without it if named', { rc: '1' }, 'error: rc:1: expected a table of settings', POSIX, ['--config=rc']],
  ]) {
    it(what, async () => void expect(await origin(files, world, argv)).to.equal(expected))
  }

  it('under a dotted key, and in the format of config', async () => {
    const app = program({ format: 'toml', files: [{ path: 'rc', key: 'tool.app' }, 'a.json'] })
    expect(await origin({ rc: '[tool.app]\nn = 1', 'a.json': '{}' }, {}, [], app)).to.equal('1 rc:2')
  })

  it('or left out by a --no-config of the schema, which undoes its rival', async () => {
    const which = F.oneOf({ file: F.flag('config', F.path), none: F.toggle('no-config') }, { lastWins: true })
    const app = program({}, F.merge(schema, F.struct({ which })))
    const files = { '.apprc': 'n: 1', rc: 'n: 2' }
    expect(await origin(files, {}, ['--config=rc', '--no-config'], app)).to.equal('Default')
    expect(await origin(files, {}, ['--no-config', '--config=rc'], app)).to.equal('2 rc:1')
  })

  it('as before beside a plain --no-config of the schema', async () => {
    const app = program({}, F.merge(schema, F.struct({ own: F.toggle('no-config') })))
    expect(await origin({ '.apprc': 'n: 1' }, {}, ['--no-config'], app)).to.equal('1 .apprc:1')
  })

  it('by the implicit value of a bare flag', async () => {
    const app = program({}, F.merge(schema, F.struct({ file: F.flag('config', F.path, { implicit: 'rc' }) })))
    expect(await origin({ rc: 'n: 1' }, {}, ['--config'], app)).to.equal('1 rc:1')
  })

  it('under each key that is listed for a named file', async () => {
    const app = program({ files: ['a', 'b.c.d'].map((key) => ({ path: './p.json', key })) })
    const files = { 'p.json': '{"a": {"n": 1}, "b": {}, "b.c": {"d": {"out": "x"}}}' }
    expect((await load(files, POSIX, ['--config=p.json'], app)).config).to.include({ n: 1, out: 'x' })
  })

  it('on a real disk, and through a pipe', () => {
    const script = `const F = require(${JSON.stringify(ROOT)})
      const app = F.program(F.flag('n', F.int), { name: 'app', config: { flag: 'config', files: ${JSON.stringify(FILES)} } })
      require(${JSON.stringify(join(ROOT, 'dist', 'node'))}).main(F.runner(app, (n, io, explain) => io.out(n + explain().sources.get('n').name)))`
    const home = realpathSync(
      folder({
        'app.js': script,
        '.config/app/config.toml': 'n = 1',
        '.apprc': 'n: 9',
        'a/.git/HEAD': '',
        'a/b/c/x': '',
        'a/b/package.json': '{"app": {"n": 2}}',
      }),
    )
    const run = (cwd, args = '') =>
      output('bash', ['-c', `node ~/app.js ${args}`], '', {
        cwd: join(home, cwd),
        env: { HOME: home, PATH: process.env.PATH },
      })
    expect(run('a')).to.equal(`1${home}/.config/app/config.toml`)
    expect(run('a/b/c', '--config /dev/null')).to.equal(`2${home}/a/b/package.json`)
    expect(run('a', '--config <(echo "n: 3")')).to.match(/^3\/dev\/fd\/\d+$/)
  })

  it('where help and the manual say', () => {
    for (const text of [F.help(program(), { width: 120 }), markdown(program())]) {
      expect(text).to.match(/package\.json.* The nearest, from the working folder up \(key: app\)/)
      expect(text).to.match(/app\/config\.toml.* In \\?\$XDG_CONFIG_HOME/)
    }
  })
})

describe('with nearest', () => {
  const app = program({ files: [{ nearest: ['.apprc', { path: 'package.json', key: 'app' }] }] })
  const IN_PACKAGE = '{"app": {"n": 2}}'

  // prettier-ignore
  for (const [what, files, expected] of [
    ['the first in a folder wins', { '.apprc': 'n: 1', 'package.json': '{' }, '1 /home/me/repo/pkg/.apprc:1'],
    ['a nearer folder wins', { '../.apprc': '{', 'package.json': IN_PACKAGE }, '2 /home/me/repo/pkg/package.json:1'],
    ['a file without the key is passed over', { '../.apprc': 'n: 1', 'package.json': '{}' }, '1 /home/me/repo/.apprc:1'],
    ['an empty file ends the search', { '.apprc': '', '../package.json': IN_PACKAGE }, 'Default'],
    ['.git ends the search', { '.git': '', '../.apprc': 'n: 1' }, 'Default'],
  ]) {
    it(what, async () => void expect(await origin(files, POSIX, [], app)).to.equal(expected))
  }

  it('a named file keeps to its key', async () => {
    expect(await origin({ 'x/package.json': IN_PACKAGE }, POSIX, ['--config=x/package.json'], app)).to.equal(
      '2 x/package.json:1',
    )
  })

  it('help lists the files in one row', () => {
    expect(F.help(app, { width: 200 })).to.match(
      /\.apprc, package\.json\s+Only the nearest of these, from the working folder up \(key of package\.json: app\)/,
    )
  })

  it('a faulty entry is refused', () => {
    const listing = (entry) => () => program({ files: [entry] })
    expect(listing({ nearest: [] })).to.throw(F.SchemaError, 'at least one file')
    expect(listing({ nearest: ['/etc/rc'] })).to.throw(F.SchemaError, 'in one place only')
    expect(listing({ nearest: [{ path: 'rc', search: 'user' }] })).to.throw(F.SchemaError, 'no option "search"')
    expect(listing({ nearest: ['rc'], path: 'rc' })).to.throw(F.SchemaError, 'no option "path"')
  })
})

describe('with searchFrom', () => {
  const root = F.merge(schema, F.struct({ cwd: F.flag('cwd', F.folder, { default: '/unused', env: 'DIR' }) }))
  const app = program({ searchFrom: 'cwd' }, root)
  const files = { '.apprc': 'n: 1', '/srv/.apprc': 'n: 2', '../other/.apprc': 'n: 3', '/unused/.apprc': 'n: 4' }

  it('the search starts in the folder of the flag, if that is given', async () => {
    expect(await origin(files, POSIX, ['--cwd=/srv/a/b'], app)).to.equal('2 /srv/.apprc:1')
    expect(await origin(files, POSIX, ['--cwd=../other'], app)).to.equal('3 /home/me/repo/other/.apprc:1')
    expect(await origin(files, { ...POSIX, env: { DIR: '/srv' } }, [], app)).to.equal('2 /srv/.apprc:1')
    expect(await origin(files, POSIX, [], app)).to.equal('1 /home/me/repo/pkg/.apprc:1')
  })

  it('help says so', () => void expect(F.help(app, { width: 200 })).to.include('from --cwd or the working folder up'))

  it('it needs a flag and a search', () => {
    expect(() => program({ searchFrom: 'cwd' })).to.throw(F.SchemaError, 'a flag that takes a value')
    expect(() => program({ searchFrom: 'cwd', files: ['rc'] }, root)).to.throw(F.SchemaError, "search: 'up'")
  })
})

describe('a preset of the config flag', () => {
  const presets = [
    { name: 'prod', value: 'prod.yaml' },
    { name: 'no-config', value: false },
  ]
  const file = F.optional(F.flag('config', F.union(F.boolean, F.path), { presets }))
  const app = program({}, F.merge(schema, F.struct({ file })))
  const files = { '.apprc': 'n: 1', 'prod.yaml': 'n: 2' }

  it('names its file, or as --no-config leaves out all', async () => {
    expect(await origin(files, POSIX, ['--prod'], app)).to.equal('2 prod.yaml:1')
    expect(await origin(files, POSIX, ['--prod', '--no-config'], app)).to.equal('Default')
  })
})

describe('a duplicate key in package.json', () => {
  const withText = (text) => origin({ 'package.json': text })

  it('is left to other tools if it is outside the key', async () => {
    const text = '{"//": "a", "//": "b", "scripts": {"x": 1, "x": 2}, "app": {"n": 1}}'
    expect(await withText(text)).to.equal('1 /home/me/repo/pkg/package.json:1')
    expect(await withText('{"//": "a", "//": "b"}')).to.equal('Default')
  })

  it('is refused if it is the key, or below it', async () => {
    expect(await withText('{"app": {},\n"app": {}}')).to.include('package.json:2: duplicate key "app", first on line 1')
    expect(await withText('{"app": {"mount": [{"a": 1,\n"a": 2}]}}')).to.include('package.json:2: duplicate key "a"')
  })
})

describe('with relativePaths', () => {
  const app = program({ relativePaths: true })
  const RC = 'out: ./dist/\nin: a,../b,/c,-\nmount: {x: y}'

  it('a path starts from the file that set it', async () => {
    const { config, values } = await load({ '../.apprc': RC }, POSIX, [], app)
    expect(config).to.deep.equal({
      n: 0,
      out: '/home/me/repo/dist/',
      inputs: ['/home/me/repo/a', '/home/me/b', '/c', '-'],
      mounts: [['x', '/home/me/repo/y']],
    })
    expect(values.get('out')).to.equal('/home/me/repo/dist/')
  })

  it('but a number stays one, and a file in memory has a folder', async () => {
    const either = program({ relativePaths: true }, F.struct({ n: F.flag('n', F.union(F.int, F.path)) }))
    expect((await load({ '.apprc': 'n: 1.0' }, POSIX, [], either)).config.n).to.equal(1)
    expect((await load({ '/dev/shm/rc': 'out: a' }, POSIX, ['--config=/dev/shm/rc'], app)).config.out).to.equal(
      '/dev/shm/a',
    )
  })

  it('on Windows too', async () => {
    const { config } = await load({ '..\\.apprc': 'in: [a/b, ..\\c, D:\\e]' }, WINDOWS, [], app)
    expect(config.inputs).to.deep.equal(['C:\\Users\\me\\repo\\a\\b', 'C:\\Users\\me\\c', 'D:\\e'])
  })

  it('but not from argv, a pipe, or without the option', async () => {
    expect((await load({ '../.apprc': RC }, POSIX, ['--out=x'], app)).config.out).to.equal('x')
    expect((await load({ '/dev/fd/63': RC }, POSIX, ['--config=/dev/fd/63'], app)).config.out).to.equal('./dist/')
    expect((await load({ '../.apprc': RC })).config.out).to.equal('./dist/')
  })
})
