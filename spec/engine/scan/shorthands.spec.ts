// presets, takes: 'valid', digits, keyed and rest.
import { expect } from 'chai'
import * as F from '../../../lib'
import { man, markdown } from '../../../lib/docs'
import * as Go from '../../../lib/go'
import { offered, problemsOf, readsAs, words } from './lines'

const files = F.many(F.argument('FILE', F.string))
const pair = F.pair(F.string, F.string)

describe('presets', () => {
  const silent = { name: 'silent', short: 's', value: 'silent', description: 'Say nothing' }
  const level = F.flag('level', F.literal('silent', 'info', 'debug'), { default: 'info', presets: [silent] })
  const config = F.flag('config', F.path, { default: 'a', presets: [{ name: 'no-config', value: false }] })
  const schema = F.struct({ level, config, quiet: F.toggle('q'), files })
  const usual = { level: 'info', config: 'a', quiet: false, files: [] }

  readsAs(schema, usual, {
    '-s run': { level: 'silent', files: ['run'] },
    '-sq': { level: 'silent', quiet: true },
    '--silent --level debug': { level: 'debug' },
    '--level debug --silent': { level: 'silent' },
    '--no-config a.js': { config: false, files: ['a.js'] },
  })

  it('adds an item to a list, and is renamed by prefixed', () => {
    const types = F.many(F.flag('type', F.string, { presets: [{ name: 'js', short: 'j', value: 'js' }] }))
    expect(F.parse(types, words('--type c -jj --type go')).right).to.deep.equal(['c', 'js', 'js', 'go'])
    expect(F.parse(F.prefixed('in')(types), ['--in-js']).right).to.deep.equal(['js'])
    expect(problemsOf(F.prefixed('in')(types), '-j')).to.deep.equal(['unknown flag -j'])
  })

  it('takes no value, variable or key', () => {
    expect(problemsOf(schema, '--silent=x')).to.deep.equal(['bad flag syntax "--silent=x": --silent takes no value'])
    const app = F.program(schema, { name: 'app', envPrefix: 'APP' })
    expect(F.parse(app, [], { env: { APP_SILENT: '1' } }).right).to.deep.equal(usual)
    expect(F.parse(app, [], { config: [{ name: 'a', data: { silent: true } }] }).left.problems[0]._tag).to.equal(
      'UnknownFlag',
    )
  })

  it('is suggested, and leaves the next word alone when it is misspelt', () => {
    const needy = F.struct({ level, file: F.argument('FILE', F.string) })
    expect(problemsOf(needy, '--silnt a')).to.deep.equal(['unknown flag --silnt; did you mean --silent?'])
  })

  it('shows in help, manuals, describe, explain and completion', async () => {
    expect(F.help(schema)).to.match(/-s, --silent +Say nothing \(same as --level silent\)/)
    for (const text of [man(schema), markdown(schema)]) expect(text).to.include('Say nothing')
    expect(F.describe(schema).flags[0].presets).to.deep.equal([silent])
    expect(F.explain(schema, ['-s']).right.values.get('level')).to.equal('silent')
    expect(await offered(schema, '--si')).to.deep.equal(['--silent'])
  })

  it("works in Go's grammar", () => expect(F.parse(Go.flagSet('app', level), ['-silent']).right).to.equal('silent'))
})

describe("takes: 'valid'", () => {
  const jobs = F.flag('jobs', F.int, { short: 'j', default: 1, implicit: 0, takes: 'valid' })
  const raw = F.toggle('raw', { short: 'r', negatable: true, takes: 'valid' })
  const schema = F.struct({ jobs, raw, files })

  readsAs(
    schema,
    { jobs: 1, raw: false, files: [] },
    {
      '-j all': { jobs: 0, files: ['all'] },
      '-j 4 all': { jobs: 4, files: ['all'] },
      '-j4 5': { jobs: 4, files: ['5'] },
      '-j -- 4': { jobs: 0, files: ['4'] },
      '--raw false npm:a': { files: ['npm:a'] },
      '--raw true false': { raw: true, files: ['false'] },
      '--raw no': { raw: true, files: ['no'] },
      '--no-raw true': { files: ['true'] },
      '-rj true': { raw: true, jobs: 0, files: ['true'] },
    },
  )

  it('writes -- only where the next word would be taken', () => {
    expect(F.unparse(schema, { jobs: 0, raw: false, files: ['all'] }).right).to.deep.equal(words('--jobs all'))
    expect(F.unparse(schema, { jobs: 1, raw: true, files: ['true'] }).right).to.deep.equal(words('--raw -- true'))
  })

  it('says why a word was not taken', () => {
    expect(problemsOf(jobs, '-j 4x')).to.deep.equal([
      'unexpected argument "4x"; nor is it a value of -j: expected an integer',
    ])
  })

  it('blames a misspelt value, and not the argument after it', () => {
    const dry = F.flag('dry', F.literal('client', 'server'), { default: 'client', implicit: 'client', takes: 'valid' })
    expect(problemsOf(F.struct({ dry, pod: F.argument('POD', F.string) }), '--dry sever web')).to.deep.equal([
      'unexpected argument "sever"; nor is it a value of --dry: expected client or server',
    ])
  })

  it('shows in help and completion', async () => {
    expect(F.help(schema)).to.include('--jobs [N]').and.include('--[no-]raw [true|false]')
    expect(await offered(schema, '--raw f')).to.deep.equal(['false'])
  })
})

describe('digits', () => {
  const lines = F.flag('lines', F.between(0, 99)(F.int), { short: 'n', default: 10, digits: true })
  const schema = F.struct({ lines, skip: F.flag('skip', F.int, { default: 0 }), files })

  readsAs(
    schema,
    { lines: 10, skip: 0, files: [] },
    {
      '-20 a.log': { lines: 20, files: ['a.log'] },
      '-1 -n 2 -3': { lines: 3 },
      '--skip -5': { skip: -5 },
      '-- -5': { files: ['-5'] },
      '-1.5': { files: ['-1.5'] },
    },
  )

  it('reaches commands, default ones too', () => {
    const log = F.commands({ log: F.command(F.struct({ lines, files })) }, { default: 'log' })
    expect(F.parse(log, ['-1']).right.value).to.deep.equal({ lines: 1, files: [] })
    const global = F.struct({ lines, command: F.commands({ log: F.command(files) }) })
    expect(F.parse(global, words('log -1')).right.lines).to.equal(1)
  })

  it('names the flag in errors and help', () => {
    expect(problemsOf(schema, '-100')[0]).to.include('invalid value "100" for --lines')
    expect(F.help(schema)).to.include('or -NUMBER')
  })
})

describe('keyed', () => {
  const loader = F.pair(F.literal('js', 'svg'), F.literal('text', 'file'))
  const schema = F.struct({
    define: F.many(F.flag('define', pair, { short: 'c', keyed: ':' })),
    loader: F.many(F.flag('loader', loader, { keyed: '.' })),
    all: F.toggle('define:all', { short: 'a' }),
  })

  readsAs(
    schema,
    { define: [], loader: [], all: false },
    {
      '--define:A=1=2 --define B=': {
        define: [
          ['A', '1=2'],
          ['B', ''],
        ],
      },
      '-c:a:1 -x': { define: [['a:1', '-x']] },
      '-ac:v=1': { define: [['v', '1']], all: true },
      '--loader.svg text': { loader: [['svg', 'text']] },
      '--define:all': { all: true },
    },
  )

  it('gives one problem for one mistake', () => {
    for (const line of ['--define:=1', '--define: 1']) {
      expect(problemsOf(schema, line)).to.have.length(1)
      expect(problemsOf(schema, line)[0]).to.include('expected --define:KEY=VALUE, with a KEY that is not empty')
    }
    expect(problemsOf(schema, '--define:A')).to.deep.equal(['--define needs a value: expected KEY=VALUE'])
    const colons = F.flag('c', F.pair(F.string, F.string, ':'), { keyed: ':' })
    expect(F.parse(colons, words('-c:a 1')).right).to.deep.equal(['a', '1'])
    expect(problemsOf(colons, '-c:a:b 1')[0]).to.include('holds no ":"')
  })

  it('tells how to write it for a flag that is not keyed', () => {
    const plain = F.flag('define', pair)
    expect(problemsOf(plain, '--define:K=V')).to.deep.equal(['unknown flag --define:K; write --define K=V'])
    expect(problemsOf(plain, '--define:K V')).to.deep.equal(['unknown flag --define:K; write --define K=VALUE'])
  })

  it('completes keys and values', async () => {
    expect(await offered(schema, '--loader.s')).to.deep.equal(['--loader.svg='])
    expect(await offered(schema, '--loader.svg=t')).to.deep.equal(['--loader.svg=text'])
    expect(await offered(schema, '--loader.svg f')).to.deep.equal(['file'])
  })
})

describe('rest', () => {
  const schema = F.struct({
    jar: F.orUndefined(F.rest('jar', F.string, { short: 'j', env: 'JAR' })),
    exec: F.many(F.rest('exec', F.string, { until: ';' })),
    print: F.toggle('print'),
    files,
  })

  readsAs(
    schema,
    { jar: undefined, exec: [], print: false, files: [] },
    {
      'a -jar app.jar --help -- x': { files: ['a'], jar: ['app.jar', '--help', '--', 'x'] },
      '--jar=a b': { jar: ['a', 'b'] },
      '-ja b': { jar: ['a', 'b'] },
      '. -exec rm -f {} ; -print -exec=; b': {
        files: ['.'],
        exec: [
          ['rm', '-f', '{}'],
          [';', 'b'],
        ],
        print: true,
      },
    },
  )

  it('needs a word, and blames each bad one', () => {
    expect(problemsOf(schema, '--jar')).to.deep.equal(['--jar needs a value: expected one or more values'])
    expect(problemsOf(schema, '--exec ; --print')).to.have.length(1)
    expect(
      F.parse(F.rest('n', F.int), words('-n 1 x 2')).left.problems.map(({ source }) => source.index),
    ).to.deep.equal([2])
    expect(problemsOf(schema, '--exce rm -f ; --print')).to.deep.equal(['unknown flag --exce; did you mean --exec?'])
  })

  it('reads variables and arrays', () => {
    const config = [{ name: 'a', data: { exec: ['ls', 'a,b'] } }]
    expect(F.parse(schema, [], { env: { JAR: 'a,b' }, config }).right).to.deep.include({
      jar: ['a', 'b'],
      exec: [['ls', 'a,b']],
    })
    expect(F.parse(schema, [], { config: [{ name: 'a', data: { jar: [] } }] })._tag).to.equal('Left')
  })

  it('is written last, after the command, or refused', () => {
    const app = F.struct({ args: F.rest('args', F.string), command: F.commands({ test: F.command(files) }) })
    const command = { _tag: 'test', value: ['a'] }
    expect(F.unparse(app, { args: ['-v'], command }).right).to.deep.equal(words('test a --args -v'))
    expect(F.unparse(app, { args: ['-v'], command: { ...command, value: ['-a'] } })._tag).to.equal('Left')
    expect(F.unparse(F.rest('e', F.string, { until: ';' }), ['a', ';']).left.message).to.include('it would end at ";"')
  })

  it('shows in help and completion', async () => {
    expect(F.help(schema)).to.include('--jar JAR...').and.include('--exec EXEC... ;')
    expect(await offered(F.rest('pick', F.literal('one', '-two')), '--pick one -')).to.deep.equal(['-two'])
  })

  it('reads a line of 200,000 words', () => {
    expect(F.parse(schema, ['--jar', ...new Array(200_000).fill('-x')]).right.jar).to.have.length(200_000)
  })
})

describe('a mix that cannot work', () => {
  const count = (name) => F.flag(name, F.int, { digits: true })
  const preset = (one) => F.flag('a', F.int, { presets: [one] })
  const first = (schema) => F.commands({ a: F.command(schema) }, { flagsFirst: true })
  for (const [message, define] of [
    ['-b is declared twice', () => F.struct({ a: preset({ name: 'b', value: 1 }), b: F.toggle('b') })],
    ['-a is declared twice', () => preset({ name: 'a', value: 1 })],
    ['the value of the preset "b" must be given', () => preset({ name: 'b' })],
    ["takes: 'valid' needs implicit", () => F.flag('a', F.int, { takes: 'valid' })],
    ['drop takes', () => F.sequence({ a: F.toggle('a', { takes: 'valid' }), b: F.argument('B', F.string) })],
    ['-a and -b both read a dash and digits', () => F.struct({ a: count('a'), b: count('b') })],
    [
      '-a and -1 both read a dash and digits',
      () => F.struct({ a: count('a'), b: F.commands({ c: F.command(F.toggle('1')) }) }),
    ],
    ['its codec must be pair', () => F.flag('a', F.string, { keyed: ':' })],
    ['with no "=" or space', () => F.flag('a', pair, { keyed: '=' })],
    ['each need the rest of the line', () => F.struct({ a: F.rest('a', F.string), b: F.rest('b', F.string) })],
    ['move leftovers into them', () => F.struct({ a: first(files), b: F.leftovers('B') })],
    ['drop flagsFirst', () => first(Go.flagSet('a', F.toggle('b')))],
    ["flagsFirst cannot work in Go's grammar", () => Go.flagSet('a', first(files))],
    ['drop digits', () => Go.flagSet('a', count('n'))],
    ['drop keyed', () => Go.flagSet('a', F.flag('d', pair, { keyed: ':' }))],
    ["takes: 'valid' is not part of it", () => Go.flagSet('a', F.toggle('t', { takes: 'valid' }))],
  ]) {
    it(`says: ${message}`, () => expect(define).to.throw(F.SchemaError, message))
  }
})

describe('a counter of one letter', () => {
  it('is written as getopt reads it', () => {
    expect(F.unparse(F.counter('v'), 2).right).to.deep.equal(['-vv'])
    expect(F.unparse(F.counter('v'), 1e9).right).to.deep.equal(['-v=1000000000'])
    const both = F.struct({ v: F.counter('v'), vv: F.toggle('vv') })
    expect(F.unparse(both, { v: 2, vv: false }).right).to.deep.equal(['-v', '-v'])
  })
})

describe('an unknown flag beside an argument after --', () => {
  const schema = F.struct({
    script: F.argument('SCRIPT', F.string),
    args: F.many1(F.argument('ARG', F.string, { afterDashes: true })),
  })

  it('gets one hint about --', () => {
    expect(problemsOf(schema, 'test --watch src -u')).to.deep.equal([
      "unknown flag --watch; if it is part of ARG, put -- before it (in PowerShell, '--')",
    ])
    expect(problemsOf(schema, 'test --watch -- a')).to.deep.equal(['unknown flag --watch'])
  })

  it('leaves the words that belong after -- one problem', () => {
    const counted = F.struct({ count: F.argument('COUNT', F.int), script: schema })
    expect(problemsOf(counted, '--watch=1 2 test a b c')).to.have.length(2)
  })
})
