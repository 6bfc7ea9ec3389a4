import { expect } from 'chai'
import * as F from '../../../lib'
import { markdown } from '../../../lib/docs'
import { secretFiles } from '../../../lib/parts'
import { messages, problems } from '../../support/results'

const token = F.flag('token', F.string, { secret: true, formerly: ['key'] })
const program = (schema = token, options = {}) =>
  F.program(schema, {
    name: 'app',
    envPrefix: 'APP',
    secretFiles: true,
    config: { files: ['a.json', 'etc/.env'] },
    ...options,
  })

async function load(env, files = {}, argv = [], app = program()) {
  let found
  const run = F.runner(app, (_, __, explain) => void (found = explain()))
  const { err } = await F.capture(run, argv, { env, files })
  return { ...found, err, problem: err.split('\n')[0] }
}

const NAMED = { APP_TOKEN_FILE: '/run/token' }
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe("a secret's file", () => {
  // prettier-ignore
  for (const [what, content, value] of [
    ['no line ending', 'pä ss', 'pä ss'],
    ['LF', 'pä ss\n', 'pä ss'],
    ['CRLF', 'pä ss\r\n', 'pä ss'],
    ['two line endings, which both go', ' a \n\n', ' a '],
    ['CRLF inside, which stays', 'a\r\nb\r\n', 'a\r\nb'],
    ['a byte order mark', '\ufeffpä ss\r\n', 'pä ss'],
    ['UTF-16, as Windows PowerShell writes it', utf16('\ufeffpä ss\r\n'), 'pä ss'],
    ['UTF-16 with the high byte first', utf16('\ufeffpä ss\n').swap16(), 'pä ss'],
    ['UTF-16 with no mark', utf16('pä ss\n'), 'pä ss'],
    ['nothing', '', ''],
  ]) {
    it(`may hold ${what}`, async () => void expect((await load(NAMED, { '/run/token': content })).config).to.equal(value))
  }

  // prettier-ignore
  for (const [what, files, why] of [
    ['missing', {}, 'there is no such file'],
    ['a folder', { '/S3CRET/x': '' }, 'it is a directory, not a file'],
    ['too large', { '/S3CRET': 'S3CRET'.repeat(2 ** 21) }, 'it is larger than 8 MiB'],
    ['Latin-1', { '/S3CRET': Buffer.from('S3CRETä', 'latin1') }, 'it is not valid UTF-8; save it as UTF-8'],
    ['binary', { '/S3CRET': 'S3CRET\0' }, 'it holds a NUL byte, so it is not UTF-8 or UTF-16 text'],
  ]) {
    it(`that is ${what} is blamed on its variable alone`, async () => {
      const { problem, err } = await load({ APP_TOKEN_FILE: '/S3CRET' }, files)
      expect(problem).to.equal(`error: cannot use the file that APP_TOKEN_FILE names: ${why}`)
      expect(err).not.to.match(/S3CRET|missing/)
    })
  }

  it('is not shown if its codec refuses it, even when it is empty', async () => {
    const app = program(F.flag('token', F.int, { secret: true, default: 1 }))
    for (const content of ['S3CRET', '']) {
      const { problem } = await load(NAMED, { '/run/token': content }, [], app)
      expect(problem).to.equal('error: invalid value for APP_TOKEN_FILE: expected an integer')
    }
  })

  it('ranks as its variable: below argv, where it is not read, and above files', async () => {
    expect((await load(NAMED, {}, ['--token=a'])).config).to.equal('a')
    const { config, sources, values } = await load(NAMED, { '/run/token': 'b', 'a.json': '{"token": "c"}' })
    expect([config, sources.get('token'), values.get('token')]).to.deep.equal([
      'b',
      { _tag: 'Env', name: 'APP_TOKEN_FILE' },
      '***',
    ])
  })

  it('conflicts with the variable of another branch', async () => {
    const app = program(F.oneOf({ token, anonymous: F.toggle('anonymous') }))
    const { problem } = await load({ ...NAMED, APP_ANONYMOUS: '1' }, { '/run/token': 'a' }, [], app)
    expect(problem).to.equal('error: APP_TOKEN_FILE and APP_ANONYMOUS cannot be used together')
  })

  it('conflicts with its own variable', async () => {
    const both = 'APP_TOKEN and APP_TOKEN_FILE both set --token; keep one'
    expect(problems(program(), [], { env: { ...NAMED, APP_TOKEN: 'a' } })[0]).to.include({
      _tag: 'Conflict',
      message: both,
    })
    const files = { 'etc/.env': 'APP_TOKEN_FILE=x\nAPP_TOKEN=a', x: '' }
    expect((await load({}, files)).problem).to.equal(`error: etc/.env:1: ${both}`)
  })

  it('is not named by an empty variable', async () => {
    expect((await load({ APP_TOKEN_FILE: '', APP_TOKEN: 'a' })).config).to.equal('a')
  })

  it('may be named in .env, below the environment', async () => {
    const files = { 'etc/.env': 'APP_TOKEN_FILE=t', t: 'a', 'etc/t': 'b' }
    expect((await load({}, files)).config).to.equal('a')
    expect((await load({ APP_TOKEN: 'c' }, { 'etc/.env': 'APP_TOKEN_FILE=absent' })).config).to.equal('c')
    const app = program(token, { config: { files: ['etc/.env'], relativePaths: true } })
    expect((await load({}, files, [], app)).config).to.equal('b')
  })

  it('is suggested for a name in .env that is near to it, or lacks its command', async () => {
    expect((await load({}, { 'etc/.env': 'APP_TOKEN_FIL=t' })).problem).to.include('did you mean APP_TOKEN_FILE?')
    const app = program(F.commands({ login: F.command(token) }), { scoped: true })
    const { problem } = await load({}, { 'etc/.env': 'APP_TOKEN_FILE=t' }, ['login'], app)
    expect(problem).to.include('name its command, as in APP_LOGIN_TOKEN_FILE')
  })

  it('may be named by a former variable, with a warning', async () => {
    expect(await load({ APP_KEY_FILE: 't' }, { t: 'a' })).to.include({
      config: 'a',
      err: 'warning: APP_KEY_FILE has been renamed to APP_TOKEN_FILE\n',
    })
  })

  it('is only for secrets, and only with the option', async () => {
    const plain = program(F.flag('token', F.string, { default: 'none' }))
    expect((await load(NAMED, { '/run/token': 'a' }, [], plain)).config).to.equal('none')
    const without = program(token, { secretFiles: false })
    expect((await load(NAMED, { '/run/token': 'a' }, [], without)).problem).to.include('missing flag --token')
  })

  it('is refused by parse, which reads no file', () => {
    expect(messages(program(), [], { env: NAMED })).to.deep.equal([
      'cannot use the file that APP_TOKEN_FILE names: parse reads no files; use load or runner',
    ])
  })

  it('needs its part under runnerWith', async () => {
    const app = program(token, { config: undefined })
    expect(() => F.runnerWith()(app, () => 0)).to.throw(F.SchemaError, 'give runnerWith secretFiles')
    const run = F.runnerWith(secretFiles)(app, (value, io) => io.out(value))
    expect((await F.capture(run, [], { env: NAMED, files: { '/run/token': 'a' } })).out).to.equal('a')
  })

  it('cannot share its variable with another flag', () => {
    const schema = F.struct({ token, file: F.flag('token-file', F.path) })
    expect(() => program(schema)).to.throw(F.SchemaError, 'the variable APP_TOKEN_FILE is declared twice')
  })

  it('is in help, the manual, describe, and the advice for a missing flag', () => {
    expect(F.help(program())).to.include('env: APP_TOKEN, APP_TOKEN_FILE')
    expect(markdown(program())).to.match(/APP_TOKEN_FILE.*Names a file that holds the value of APP\\?_TOKEN/)
    expect(F.describe(program()).flags[0].fileVariables).to.deep.equal(['APP_TOKEN_FILE'])
    expect(messages(program(), [])[0]).to.include('(or set APP_TOKEN, APP_TOKEN_FILE or "token" in a config file)')
  })
})
