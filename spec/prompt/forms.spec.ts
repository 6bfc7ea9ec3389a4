import { expect } from 'chai'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { Cancelled } from '../../lib/prompt/asker'
import { asked, scripted } from './support'

const text = (name, options = {}) => F.flag(name, F.string, options)
const arg = (name, options = {}) => F.argument(name, F.string, options)
const program = (fields, options = {}) => F.program(F.struct(fields), { name: 'app', ...options })
const nothing = F.struct({})
const commands = (schemas, options = {}, more = {}) =>
  F.commands(
    { ...Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, F.command(schema)])), ...more },
    options,
  )

/** `talk` has each question with its answer. */
async function check(app, argv, talk, line, world = {}) {
  const { asker, log } = scripted(talk.map(([, answer]) => answer))
  const result = await asked(app, argv.split(' ').filter(Boolean), asker, world)
  expect(log, result.err).to.deep.equal(talk.map(([question]) => question))
  expect(result.line).to.equal(line)
  return result
}

async function runs(app, argv, talk, line, world = {}) {
  const { code, err, config } = await check(app, argv, talk, line, world)
  expect(code, err).to.equal(0)
  return config
}

async function fails(app, argv, talk, line, message, world = {}) {
  const { code, err } = await check(app, argv, talk, line, world)
  expect(code).to.equal(2)
  expect(err).to.include(message)
}

// prettier-ignore
describe('prompts', () => {
  describe('for values', () => {
    it('ask in the order of the schema, until the codec and the rules agree', async () => {
      const even = F.refine((n) => n % 2 === 0, 'must be even')(F.flag('jobs', F.int))
      const talk = [['NAME', '-x'], ['--jobs', 'many'], ['! expected an integer', '3'], ['! must be even', '4']]
      const config = await runs(program({ name: arg('NAME'), jobs: even }), '', talk, 'app --jobs=4 -- -x')
      expect(config).to.deep.equal({ name: '-x', jobs: 4 })
    })

    it('do not repeat the warning of a config file', async () => {
      const app = program({ name: arg('NAME') }, { config: { files: ['a.toml'], unknownKeys: 'warn' } })
      const { code, err } = await asked(app, [], scripted(['x']).asker, { files: { 'a.toml': 'old = 1' } })
      expect([code, err.match(/^warning: .*/gm)]).to.deep.equal([0, ['warning: a.toml:1: unknown key "old"']])
    })

    it('list the choices that the rules allow', () => {
      const env = F.refine((one) => one !== 'test', 'no')(F.flag('env', F.literal('dev', 'test', 'prod')))
      return runs(program({ env }), '', [['--env [dev, prod]', 'prod']], 'app --env=prod')
    })

    it('ask for each word of a tuple', () => {
      const talk = [['--set [a, b]', 'b'], ['--set', 'x'], ['! expected an integer', '-1']]
      return runs(program({ set: F.tuple('set', [F.literal('a', 'b'), F.int]) }), '', talk, 'app --set b -1')
    })

    it('ask for the items of a list until there are no more', async () => {
      const app = program({ ext: F.many1(text('ext', { split: ',' })), on: F.many1(F.flag('on', F.literal('a'))) })
      const talk = [['--ext', 'a,b'], ['--ext', 'c'], ['--ext', ''], ['--on [a]', 'a'], ['--on [(no more), a]', '(no more)']]
      await runs(app, '', talk, 'app --ext=a --ext=b --ext=c --on=a')
    })

    it('take an empty answer as the bare flag, where there is one', async () => {
      const app = program({ host: text('host', { implicit: 'all', takes: 'optional' }), file: arg('FILE') })
      expect(await runs(app, 'a', [['--host', '']], 'app --host -- a')).to.deep.equal({ host: 'all', file: 'a' })
    })

    it('ask for the rest of a group that is begun, and for no other', () => {
      const group = (a, b) => F.optional(F.struct({ a: text(a), b: text(b) }))
      return runs(program({ tls: group('cert', 'key'), login: group('user', 'pass') }), '--cert c', [['--key', 'k']], 'app --cert=c --key=k')
    })

    it('confirm a required toggle, unless it is turned off', async () => {
      const app = program({ accept: F.toggle('accept', { required: true, negatable: true }) })
      await runs(app, '', [['--accept?', true]], 'app --accept')
      await fails(app, '', [['--accept?', false]], undefined, 'missing flag --accept')
      await fails(app, '--no-accept', [], undefined, 'missing flag --accept')
    })

    it('leave a rule over several values to the usual error, with the line to mend', () => {
      const range = F.refine(({ a, b }) => a < b, 'a must be less')(F.struct({ a: F.flag('min', F.int), b: F.flag('max', F.int) }))
      return fails(program({ range }), '', [['--min', '2'], ['--max', '1']], 'app --min=2 --max=1', 'a must be less')
    })
  })

  describe('for arguments', () => {
    it('keep an answer from a flag that would swallow it', async () => {
      const host = program({ host: text('host', { implicit: 'all', takes: 'optional' }), file: arg('FILE') })
      await runs(host, '--host', [['FILE', 'a']], 'app --host -- a')
      const several = program({ in: F.many(text('in', { takes: 'several' })), file: arg('FILE') })
      await runs(several, '--in a b', [['FILE', 'c']], 'app --in=a --in=b c')
    })

    it('put a flag before a -- that stands already', () =>
      runs(program({ to: text('to'), file: arg('FILE') }), '-- -f', [['--to', 'x']], 'app --to=x -- -f'))

    it('fill each side of --, and refuse a word that cannot stand before it', async () => {
      const app = program({ pod: arg('POD'), command: arg('COMMAND', { afterDashes: true }) })
      await runs(app, 'web', [['COMMAND', 'ls']], 'app web -- ls')
      const talk = [['POD', '-w'], ['! a command line would read this as something else', 'web']]
      await runs(app, '-- ls', talk, 'app web -- ls')
    })

    it('put a flag before a passthrough argument, and ask for that word by word', async () => {
      const app = program({ user: text('user'), rest: F.many1(arg('WORD', { passthrough: true })) })
      await runs(app, 'ls --user', [['--user', 'u']], 'app --user=u ls --user')
      await runs(app, '--user u', [['WORD', 'ls'], ['WORD', '-l'], ['WORD', '']], 'app --user=u ls -l')
    })

    it('ask for an optional argument that would take the word of a later one', () => {
      const app = program({ a: arg('A', { default: 'a' }), b: F.optional(F.struct({ b: arg('B'), x: F.toggle('xx') })) })
      return runs(app, '--xx', [['B', '2'], ['A', '1']], 'app --xx 1 2')
    })

    it('keep the order of a sequence', () => {
      const app = program({ steps: F.sequence({ dir: text('dir'), file: arg('FILE') }), to: text('to') })
      return runs(app, 'a --dir d b', [['--to', 't']], 'app --to=t a --dir=d b')
    })
  })

  describe('for commands', () => {
    const remote = commands({ add: F.struct({ url: arg('URL') }), list: nothing })
    const git = commands({ remote, init: nothing }, {}, { debug: F.command(nothing, { hidden: true }) })

    it('go on with the questions that a command opens', () => {
      const talk = [['Command [remote, init]', 'remote'], ['Command [add, list]', 'add'], ['URL', 'u']]
      return runs(program({ quiet: F.toggle('quiet', { short: 'q' }), git }), '-q', talk, 'app --quiet remote add u')
    })

    it('put an argument and a local flag before the command word', async () => {
      const app = program({ vm: arg('VM'), at: text('at', { local: true }), to: commands({ start: F.struct({ at: text('at') }) }) })
      await runs(app, 'start --at 2', [['VM', 'start'], ['--at', '1']], 'app --at=1 start start --at=2')
    })

    it('refuse an answer after which a later flag could not be written', () => {
      const app = program({ vm: arg('VM'), to: commands({ start: F.struct({ at: text('at') }) }) })
      const talk = [['VM', '-x'], ['! a command line would read this as something else', 'x'], ['Command [start]', 'start'], ['--at', '1']]
      return runs(app, '', talk, 'app x start --at=1')
    })

    it('ask what a default command needs, and name it only if they must', async () => {
      const app = program({ to: commands({ dev: F.struct({ dir: arg('DIR') }), build: nothing }, { default: 'dev' }) })
      await runs(app, '', [['DIR', 'src']], 'app src')
      await runs(app, '', [['DIR', 'build']], 'app dev build')
      await runs(app, 'dev', [['DIR', 'src']], 'app dev src')
    })

    it("follow Go's grammar", () => {
      const app = Go.flagSet('app', F.struct({ at: text('at'), to: commands({ run: F.struct({ n: F.flag('n', F.int), file: arg('FILE') }) }) }))
      return runs(app, 'run a', [['-at', 'x'], ['-n', '1']], 'app -at=x run -n=1 a')
    })
  })

  describe('for branches', () => {
    const json = F.struct({ indent: F.flag('indent', F.int, { default: 0 }), on: F.toggle('json', { required: true }) })
    const remote = F.oneOf({ ssh: F.struct({ key: text('key', { default: '' }), host: text('host'), user: text('user') }), url: text('url') })
    const app = program({ from: F.oneOf({ json, remote, old: text('old', { hidden: true }), plain: F.toggle('color', { default: true }) }) })
    const list = 'One of [--json, --host, --url, --color=false]'

    it('offer one flag for each way', async () => {
      await runs(app, '', [[list, '--json']], 'app --json')
      await runs(app, '', [[list, '--color=false']], 'app --color=false')
      await runs(app, '', [[list, '--host'], ['--host', 'h'], ['--user', 'u']], 'app --host=h --user=u')
    })

    it('stay in a branch that is begun', async () => {
      await runs(app, '--indent 2', [['--json?', true]], 'app --indent=2 --json')
      await runs(app, '--user u', [['--host', 'h']], 'app --user=u --host=h')
    })

    it('do not offer a flag that inner branches share', () => {
      const level = text('level', { default: '' })
      const inner = F.oneOf({ a: F.struct({ level, on: F.toggle('aa') }), b: F.struct({ level, on: F.toggle('bb') }), none: F.constant(0) })
      return runs(program({ to: F.oneOf({ inner, c: F.toggle('cc') }) }), '', [['One of [--aa, --bb, --cc]', '--bb']], 'app --bb')
    })

    it('offer a command beside flags', () => {
      const either = program({ to: F.oneOf({ command: commands({ run: nothing }), list: F.toggle('list') }) })
      return runs(either, '', [['One of [a command, --list]', 'a command'], ['Command [run]', 'run']], 'app run')
    })

    it('keep the branch that stood last', async () => {
      const mode = F.oneOf({ a: F.toggle('aa'), b: F.toggle('bb') }, { lastWins: true })
      const config = await runs(program({ mode, to: text('to') }), '--bb --aa', [['--to', 't']], 'app --bb --aa --to=t')
      expect(config.mode._tag).to.equal('a')
    })
  })

  describe('with other sources', () => {
    const to = commands({ push: F.struct({ user: text('user'), port: F.flag('port', F.int), tag: text('tag') }) })
    const app = program({ to }, { envPrefix: 'APP', config: { files: ['app.json'] } })
    const files = { 'app.json': '{ "push": { "user": "ann" } }' }

    it('neither ask for their values nor write them', async () => {
      const talk = [['Command [push]', 'push'], ['--tag', 't']]
      const config = await runs(app, '', talk, 'app push --tag=t', { env: { APP_PORT: '80' }, files })
      expect(config.to.value).to.deep.equal({ user: 'ann', port: 80, tag: 't' })
    })

    it('ask for a required config file first, and then for what it lacks', async () => {
      const named = program({ user: text('user'), tag: text('tag'), config: text('config') }, { config: { flag: 'config' } })
      const talk = [['--config', 'a.json'], ['--tag', 't']]
      const config = await runs(named, '', talk, 'app --config=a.json --tag=t', { files: { 'a.json': '{ "user": "ann" }' } })
      expect(config.user).to.equal('ann')
    })

    it('stop at a bad value that a command brings to light', () =>
      fails(app, '', [['Command [push]', 'push']], 'app push', 'invalid value "x" for APP_PORT', { env: { APP_PORT: 'x' }, files }))

    it('put an argument before one that stands already', () =>
      runs(program({ a: arg('A', { env: 'A' }), b: arg('B') }), '2', [['A', '1']], 'app 1 2'))

    it("do not ask if the line would have to hold a variable's value", () => {
      const both = program({ a: arg('A', { env: 'A' }), b: arg('B', { env: 'B' }) })
      return fails(both, '', [], undefined, 'missing argument B', { env: { A: '1' } })
    })
  })

  it('never show a secret, nor its choices, nor what its codec says of it', async () => {
    const echo = { decode: (word) => { if (word.length < 6) throw new Error(word); return F.string.decode(word) }, encode: String }
    const app = program({ old: text('old', { secret: true }), pin: F.flag('pin', F.literal('1234'), { secret: true }), key: F.argument('KEY', echo, { secret: true }) })
    const talk = [['--pin (masked)', '4321'], ['! invalid value', '1234'], ['KEY (masked)', 'short'], ['! invalid value', 'hunter2']]
    const config = await runs(app, '--old s3cret', talk, `app '--old=***' '--pin=***' '***'`)
    expect(config).to.deep.equal({ old: 's3cret', pin: '1234', key: 'hunter2' })
  })

  it('print no character that drives a terminal', () =>
    runs(program({ a: F.argument('A', F.literal('\x1b[2J')) }), '', [['A [\\x1b[2J]', '\\x1b[2J']], `app ''"$(printf '\\033')"'[2J'`))

  it('give 130 and run nothing when the user leaves', async () => {
    const result = await asked(program({ a: arg('A') }), [], { line: () => Promise.reject(new Cancelled()) })
    expect(result).to.deep.equal({ code: 130, err: '', config: undefined, line: undefined })
  })
})
