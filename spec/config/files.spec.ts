import { expect } from 'chai'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../lib'
import { or } from '../support/results'

const app = F.program(
  F.struct({
    name: or('', F.flag('name', F.string)),
    id: or(0n, F.flag('id', F.bigint)),
    tags: F.many(F.flag('tag', F.string)),
    extra: or({}, F.flag('extra', F.json(C.UnknownRecord))),
    db: F.prefixed('db')(or(1, F.flag('port', F.port))),
  }),
  { name: 'app', envPrefix: 'APP', config: { flag: 'config', files: ['first.json', 'second.toml'] } },
)

async function load(files, argv = Object.keys(files).flatMap((name) => ['--config', name]), env = {}) {
  let found
  const result = await F.capture(
    F.runner(app, (_, __, explain) => void (found = explain())),
    argv,
    { files, env },
  )
  return { ...result, ...found, problem: result.err.split('\n')[0] }
}

const CONFIG = {
  name: 'é #1',
  id: 9007199254740993n,
  tags: ['0042', '1.10', 'no'],
  extra: { a: [1, true, 'x'] },
  db: 5432,
}
const CLEAN = {
  'a.json':
    '// settings\n{ "name": "é #1", "id": 9007199254740993, /* list */\n"tag": ["0042", 1.10, "no",], "extra": {"a": [1, true, "x"]},\n"db": {"port": 5432}, }\n',
  'a.toml':
    'name = "é #1"\nid = 9007199254740993\ntag = ["0042", 1.10, "no"]\ndb.port = 5432\n[extra]\na = [0x1, true, "x"]\n',
  'a.yaml':
    'name: "é #1"\nid: 9007199254740993\ntag: [0042, 1.10, no]\ndb: { port: 5432 }\nextra:\n  a: [1, true, x]\n',
  'a.env': `export APP_NAME="é #1" # note\nAPP_ID = 9007199254740993\nAPP_TAG=0042,1.10,no # note\nAPP_DB_PORT=5432\nOTHER="a\nb"\nAPP_EXTRA='{"a":[1,true,"x"]}'\n`,
}
const SAVED = {
  clean: (text) => text,
  BOM: (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no last line break': (text) => text.trimEnd(),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
}

describe('config files', () => {
  for (const [name, text] of Object.entries(CLEAN)) {
    it(`reads ${name} as written, however it was saved`, async () => {
      for (const [how, save] of Object.entries(SAVED)) {
        const { config, sources, err } = await load({ [name]: save(text) })
        expect(config, `${how} ${err}`).to.deep.equal(CONFIG)
        expect(sources.get('db-port')).to.deep.equal({ _tag: 'File', name, line: 4 })
      }
      expect((await load({ [name.toUpperCase().replace('YAML', 'YML')]: text })).config).to.deep.equal(CONFIG)
      for (const blank of ['', ' \n', name === 'a.json' ? '/* a */ // b' : '# a'])
        expect((await load({ [name]: blank })).code).to.equal(0)
    })
  }

  it('reads the usual files that exist, then the named ones', async () => {
    const files = {
      'first.json': '{"name": "1", "id": 1, "db-port": 1}',
      'second.toml': 'id = 2\ndb-port = 2',
      '.env.local': 'APP_DB_PORT=3',
    }
    expect((await load(files, ['--config', '.env.local'])).config).to.include({ name: '1', id: 2n, db: 3 })
    expect((await load(files, [], { APP_CONFIG: '.env.local' })).config.db).to.equal(3)
  })

  it('follows YAML anchors and merge keys, and TOML arrays of tables', async () => {
    expect(
      (await load({ 'a.yml': 'extra:\n  base: &b { x: 1, y: 2 }\n  more: { <<: *b, y: 3 }' })).config.extra.more,
    ).to.deep.equal({ x: 1, y: 3 })
    expect((await load({ 'a.toml': '[[extra.a]]\nx = 1\n[[extra.a]]\nx = { y.z = 2 }' })).config.extra).to.deep.equal({
      a: [{ x: 1 }, { x: { y: { z: 2 } } }],
    })
  })

  const laughs = Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`).join('\n')
  const deep = (levels) => '['.repeat(levels) + ']'.repeat(levels)
  // prettier-ignore
  const FAULTS = [
    ['a.json', '{\n"id": "x"}', 'a.json:2: invalid value "x" for id: expected an integer'],
    ['a.yaml', 'tag:\n  - a\n  - [b]', 'a.yaml:3: invalid value "["b"]" for tag: expected a single value, not an array'],
    ['a.toml', '\n[db]\nprot = 1', 'a.toml:3: unknown key "prot"; did you mean port?'],
    ['a.env', '\nAPP_NAEM=1', 'a.env:2: unknown key "APP_NAEM"; did you mean APP_NAME?'],
    ['a.json', '{\n"id" 1}', 'a.json:2: invalid JSON: unexpected text at column 6'],
    ['a.json', '{\n"id": 1', 'a.json:2: invalid JSON'],
    ['a.json', "{'id': 1}", 'column 2; keys and text need double quotes'],
    ['a.json', '{ id: 1}', 'column 3; keys and text need double quotes'],
    ['a.json', '{"name": text}', 'column 10; keys and text need double quotes'],
    ['a.json', '{"id": 1\n"name": ""}', 'a.json:2: invalid JSON: unexpected text at column 1; is a comma or colon missing'],
    ['a.toml', '\nid = ', 'a.toml:2: invalid TOML: a value is missing'],
    ...['30s', 'localhost', 'True', '/var/log', '1.2.3', '0042'].map((value) => ['a.toml', `\nname = ${value}\n`, 'a.toml:2: invalid TOML: the value is not a number, a date, true or false; text needs quotes']),
    ['a.toml', 'name = "C:\\Users\\me"', 'single quotes keep a backslash'],
    ['a.yaml', 'name: {{ name }}', 'quote a value that starts with {{'],
    ['a.toml', '[db]\nport = 1\nname = "x"', 'a.toml:3: unknown key "name"; it belongs outside the table "db"'],
    ['a.yaml', 'db:\nport: 1', 'a.yaml:2: unknown key "port"; it belongs in the table "db"'],
    ['a.toml', 'config = "b.toml"', 'a.toml:1: unknown key "config"; one config file cannot name another, so use --config'],
    ['a.env', 'APP_CONFIG=b.toml', 'a.env:1: unknown key "APP_CONFIG"; one config file cannot name another'],
    ['a.yaml', 'db:\n\tport: 1', 'a.yaml:2: invalid YAML: a tab is used for indentation'],
    ['a.yaml', 'id: 1\n---\nid: 2', 'a.yaml:2: it holds more than one YAML document'],
    ['a.json', '{"id": 1,\n"id": 2}', 'a.json:2: duplicate key "id", first on line 1'],
    ['a.yaml', 'id: 1\nid: 2', 'a.yaml:2: duplicate key "id", first on line 1'],
    ['a.toml', 'id = 1\nid = 2', 'a.toml:2: invalid TOML: duplicate key'],
    ['a.toml', Buffer.from('\nname = "é"', 'latin1'), 'a.toml:2: it is not valid UTF-8'],
    ['a.toml', 'id\u00a0= 1', 'no-break space'],
    ['a.ini', 'id=1', 'a.ini:1: expected a table of settings'],
    ['a.env', 'A="1\n2"\nAPP_ID 1', 'a.env:3: expected NAME=value'],
    ['a.env', 'APP_NAME="a" b', 'a.env:1: text follows the closing quote'],
    ['a.json', ' '.repeat(8 * 2 ** 20 + 1), 'a.json: it is larger than 8 MiB'],
    ['a.yaml', `a0: &a0 x\n${laughs}`, 'aliases expand'],
    ['a.yaml', 'a: &a [*a]', 'names no earlier anchor'],
    ['a.toml', `${'a.'.repeat(64)}a = 1`, 'more than 64 levels'],
    ['a.toml', `\n${'a.'.repeat(4e6)}a = 1`, 'a.toml:2: it nests more than 64 levels'],
    ...[63, 200_000].flatMap((levels) => [
      ['a.json', `{"extra": {"a": ${deep(levels)}}}`, 'more than 64 levels'],
      ['a.yaml', `extra: {a: ${deep(levels)}}`, 'more than 64 levels'],
      ['a.toml', `extra.a = ${deep(levels)}`, 'more than 64 levels'],
    ]),
  ]
  for (const [name, content, words] of FAULTS) {
    it(`refuses ${name}: ${words}`, async () => {
      const { code, problem } = await load({ [name]: content })
      expect(problem).to.include(words)
      expect(code).to.equal(2)
    })
  }

  it('leaves to other tools what is theirs in .env', async () => {
    expect((await load({ '.env': 'OTHER=1\nOTHER=2\nAPP_ID=3' })).config.id).to.equal(3n)
    const shared = `AWS_PROFILE\nFOO: bar\nMSG='Let\\'s go'\nDIR="C:\\tools\\"\nAPP_NAME="a"`
    expect((await load({ '.env': shared })).config.name).to.equal('a')
    const run = F.runner(
      F.program(F.toggle('q'), { name: 'a', config: { flag: 'config', files: ['.env', 'a.toml'] } }),
      () => 0,
    )
    const files = { '.env/pyvenv.cfg': '' }
    expect((await F.capture(run, [], { files })).code).to.equal(0)
    expect((await F.capture(run, ['--config=.env'], { files })).err).to.include('.env: it is a directory')
    expect(await F.capture(run, [], { files: { 'a.toml/x': '' } })).to.include({
      code: 0,
      err: 'warning: a.toml is passed over: it is a directory, not a file\n',
    })
  })

  it('shows an empty file name', async () => {
    expect((await load({}, ['--config='])).problem).to.equal('error: "": there is no such file')
  })

  it('takes 64 levels', async () => {
    const files = {
      'a.json': `{"extra": {"a": ${deep(62)}}}`,
      'a.yaml': `extra: {a: ${deep(62).replace('[]', '[1]')}}`,
      'a.toml': `extra.a = ${deep(62)}`,
    }
    expect((await load(files)).err).to.equal('')
  })

  it('counts no bracket in a TOML string or comment, and takes a comment of any length', async () => {
    const many = '[.{'.repeat(99)
    const text = `# ${many}${'x'.repeat(1e6)}\ntag = ["\\"${many}", '\\', '''\n${many}'''', """${many}\\""""]\nid = 0x10`
    const { config, sources } = await load({ 'a.toml': text })
    expect(config.tags).to.deep.equal([`"${many}`, '\\', `${many}'`, `${many}"`])
    expect([config.id, sources.get('id').line]).to.deep.equal([16n, 4])
  })

  it('shows help although a file is broken, and blames nothing else on it', async () => {
    expect((await load({ 'first.json': '{' }, ['--help'])).code).to.equal(0)
    const needy = F.runner(F.program(F.flag('n', F.int), { name: 'a', config: { files: ['a.json'] } }), () => 0)
    expect((await F.capture(needy, [], { files: { 'a.json': '{' } })).err.match(/error:/g)).to.have.length(1)
  })

  it('changes no prototype', async () => {
    const files = { 'a.json': '{"__proto__": {"x": 1}}', 'a.yaml': '__proto__: {x: 1}', 'a.toml': '[__proto__]\nx = 1' }
    expect((await load(files)).err.match(/unknown key "__proto__"/g)).to.have.length(3)
    const { extra } = (await load({ 'a.toml': 'extra.__proto__.x = 1' })).config
    expect([Object.keys(extra), extra.x, {}.x]).to.deep.equal([['__proto__'], undefined, undefined])
  })
})

describe('a table in the wrong form or place', () => {
  const prune = F.command(F.many(F.flag('define', F.pair(F.string, F.string))))
  const tool = F.program(F.commands({ snapshot: F.command(F.commands({ prune })) }), {
    name: 'tool',
    config: { files: ['a.yaml'] },
  })

  for (const [text, problem] of [
    ['define:\n  A: 1\n  B: null', /a\.yaml:3: .*the key "B" needs a single value, not null$/],
    ['define:\n  a=b: 1', /a\.yaml:2: .*the key "a=b" must not hold "="$/],
    ['prune:\n  define: {}', /unknown key "prune"; the table of that command is "snapshot.prune"$/],
  ]) {
    it(`is blamed in ${JSON.stringify(text)}`, async () => {
      const run = F.runner(tool, () => 0)
      const { err } = await F.capture(run, ['snapshot', 'prune'], { files: { 'a.yaml': text } })
      expect(err.split('\n')[0]).to.match(problem)
    })
  }
})
