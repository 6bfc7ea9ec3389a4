import Ajv from 'ajv'
import { expect } from 'chai'
import * as F from '../../../lib'
import { jsonSchema } from '../../../lib/docs'
import { rootScope } from '../../../lib/engine/scope/build'
import { scopeAt } from '../../../lib/engine/scope/navigate'
import { keysOf } from '../../support/keys'
import { dotenvVariables } from '../../../lib/engine/sources/variable-names'

/** What a program gives for these files: its config, if it has one, and the errors and warnings. */
async function outcome(schema, options, line, files, env = {}) {
  const config = { files: Object.keys(files), ...options.config }
  const app = F.program(schema, { name: 'app', ...options, config })
  let value
  const run = F.runner(app, (found) => void (value = found))
  const { err } = await F.capture(run, line.split(' ').filter(Boolean), { files, env })
  return { value, said: err.split('\n').filter((text) => /^(error|warning): /.test(text)) }
}

const all = F.struct({ all: F.toggle('all') })
const TOOL = F.struct({
  verbose: F.toggle('verbose'),
  run: F.commands({
    ls: F.command(all),
    rm: F.command(all),
    remote: F.command(
      F.struct({ name: F.flag('name', F.string, { default: '' }), run: F.commands({ add: F.command(all) }) }),
    ),
    sync: F.command(F.prefixed('db')(F.struct({ host: F.flag('host', F.string, { default: '' }) }))),
  }),
})

describe('under scoped', () => {
  const scoped = (line, files, env?, options = {}) =>
    outcome(TOOL, { scoped: true, envPrefix: 'APP', ...options }, line, files, env)

  for (const [name, text] of [
    ['a.toml', '[rm]\nall = true'],
    ['.env', 'APP_RM_ALL=1'],
  ]) {
    it(`${name} sets a flag for its own command alone`, async () => {
      expect((await scoped('rm', { [name]: text })).value.run.value).to.deep.equal({ all: true })
      expect((await scoped('ls', { [name]: text })).value.run.value).to.deep.equal({ all: false })
    })
  }

  it('a global flag may be set in the table of a command below it', async () => {
    const { value } = await scoped('remote add', { 'a.toml': '[remote.add]\nverbose = true\nname = "x"' })
    expect([value.verbose, value.run.value.name]).to.deep.equal([true, 'x'])
  })

  // prettier-ignore
  for (const [line, name, text, message] of [
    ['rm', 'a.toml', 'all = true', 'a.toml:1: unknown key "all"; it belongs in the table "rm"'],
    ['sync', 'a.toml', 'all = true', 'a.toml:1: unknown key "all"; it belongs in the table "ls", "rm" or "remote.add"'],
    ['remote add', 'a.toml', '[remote]\nall = true', 'a.toml:2: unknown key "all"; it belongs in the table "remote.add"'],
    ['sync', 'a.toml', '[db]\nhost = "x"', 'a.toml:1: unknown key "db"; it belongs in the table "sync"'],
    ['rm', 'a.toml', '[rm]\nalll = true', 'a.toml:2: unknown key "alll"; did you mean all?'],
    ['rm', '.env', 'APP_ALL=1', '.env:1: unknown key "APP_ALL"; name its command, as in APP_RM_ALL'],
  ]) {
    it(`${JSON.stringify(text)} is refused for ${line}`, async () => {
      expect(await scoped(line, { [name]: text })).to.deep.equal({ value: undefined, said: [`error: ${message}`] })
    })
  }

  it('a program with a secret still says where a key or variable belongs', async () => {
    const schema = F.struct({ token: F.flag('token', F.string, { secret: true, default: '' }), tool: TOOL })
    const files = { 'a.toml': 'all = true', '.env': 'APP_ALL=1' }
    expect((await outcome(schema, { scoped: true, envPrefix: 'APP' }, 'rm', files)).said).to.deep.equal([
      'error: a.toml:1: unknown key "all"; it belongs in the table "rm"',
      'error: .env:1: unknown key "APP_ALL"; name its command, as in APP_RM_ALL',
    ])
  })

  it('a variable without the command sets nothing', async () => {
    expect((await scoped('rm', {}, { APP_ALL: '1' })).value.run.value.all).to.equal(false)
  })

  it('a .env file needs the command even with no envPrefix', async () => {
    const allWith = async (text) => (await scoped('rm', { '.env': text }, {}, { envPrefix: undefined })).value.run.value
    expect([await allWith('ALL=1'), await allWith('RM_ALL=1')]).to.deep.equal([{ all: false }, { all: true }])
  })
})

describe('a former name', () => {
  const jobs = F.flag('jobs', F.int, { default: 1, formerly: ['max-threads'] })
  const db = F.prefixed('db')(F.flag('host', F.string, { default: '', formerly: ['server'] }))
  const remove = F.command(all, { formerly: ['del'], aliases: ['rm'] })
  const schema = F.struct({ jobs, db, run: F.commands({ remove }) })
  const usual = { jobs: 1, db: '', run: { _tag: 'remove', value: { all: false } } }
  const removesAll = { run: { _tag: 'remove', value: { all: true } } }

  // prettier-ignore
  for (const [options, name, text, changed, warning] of [
    [{}, 'a.toml', 'maxThreads = 2', { jobs: 2 }, 'a.toml:1: maxThreads has been renamed to jobs'],
    [{}, 'a.toml', '[db]\nserver = "x"', { db: 'x' }, 'a.toml:2: db.server has been renamed to db.host'],
    [{}, 'a.toml', '[del]\nall = true', removesAll, 'a.toml:2: del.all has been renamed to remove.all'],
    [{}, 'a.toml', '[rm]\nall = true', removesAll],
    [{}, '.env', 'MAX_THREADS=2', { jobs: 2 }, '.env:1: MAX_THREADS has been renamed to JOBS'],
    [{}, '.env', 'JOBS=3\nMAX_THREADS=2', { jobs: 3 }],
    [{ envPrefix: 'APP' }, '.env', 'APP_MAX_THREADS=2', { jobs: 2 }, '.env:1: APP_MAX_THREADS has been renamed to APP_JOBS'],
    [{ scoped: true }, '.env', 'DEL_ALL=1', removesAll, '.env:1: DEL_ALL has been renamed to REMOVE_ALL'],
  ]) {
    it(`works in ${JSON.stringify(text)}`, async () => {
      expect(await outcome(schema, options, 'remove', { [name]: text })).to.deep.equal({
        value: { ...usual, ...changed },
        said: warning ? [`warning: ${warning}`] : [],
      })
    })
  }

  it('is never suggested', async () => {
    const files = { 'a.toml': 'max-thread = 2\n[dell]', '.env': 'APP_MAX_THREAD=2' }
    const { said } = await outcome(schema, { envPrefix: 'APP' }, 'remove', files)
    expect(said).to.have.length(3)
    expect(said.join()).not.to.match(/threads|del\b/i)
  })

  it('conflicts with the present one in a table', async () => {
    const { said } = await outcome(schema, {}, 'remove', { 'a.toml': 'jobs = 1\nmax-threads = 2' })
    expect(said).to.deep.equal(['error: a.toml:2: "jobs" and "max-threads" both set --jobs; keep one'])
  })
})

describe('with config: false', () => {
  const schema = F.commands({
    ls: F.command(F.toggle('force')),
    rm: F.command(F.toggle('force', { config: false, formerly: ['yes'] })),
  })
  const USE = 'cannot be set in a file; use --force'

  // prettier-ignore
  for (const [options, name, text, message] of [
    [{}, 'a.toml', 'force = true', `a.toml:1: "force" ${USE}`],
    [{}, 'a.toml', '[rm]\nyes = true', `a.toml:2: "rm.yes" ${USE}`],
    [{ config: { unknownKeys: 'warn' } }, 'a.toml', 'force = true', `a.toml:1: "force" ${USE}`],
    [{ envPrefix: 'APP' }, '.env', 'APP_FORCE=1', `.env:1: "APP_FORCE" ${USE}, or set APP_FORCE in the environment`],
    [{}, 'a.toml', '[rm]\nforc = true', 'a.toml:2: unknown key "forc"'],
  ]) {
    it(`${JSON.stringify(text)} is refused`, async () => {
      const expected = { value: undefined, said: [`error: ${message}`] }
      expect(await outcome(schema, options, 'rm', { [name]: text })).to.deep.equal(expected)
    })
  }

  it('its variable works, and so does the key for another command', async () => {
    expect((await outcome(schema, { envPrefix: 'APP' }, 'rm', {}, { APP_FORCE: '1' })).value.value).to.equal(true)
    expect((await outcome(schema, {}, 'ls', { 'a.toml': 'force = true' })).value.value).to.equal(true)
  })

  it('help and describe say so, and a missing flag advises no key', async () => {
    const flag = F.flag('to', F.string, { config: false })
    const app = F.program(flag, { name: 'app', config: { flag: 'config' } })
    expect(F.help(app)).to.include('(required; not in config files)')
    expect(F.describe(app).flags[0]).to.include({ config: false })
    expect((await outcome(flag, { envPrefix: 'APP' }, '', {})).said).to.deep.equal([
      'error: missing flag --to (or set APP_TO)',
    ])
  })
})

describe("with unknownKeys: 'warn'", () => {
  const warned = (schema, line, files, options = {}) =>
    outcome(schema, { envPrefix: 'APP', config: { unknownKeys: 'warn' }, ...options }, line, files)
  const jobs = F.flag('jobs', F.int)

  it('the other keys are read', async () => {
    expect(await warned(jobs, '', { 'a.toml': 'later = 1\njobs = 2', '.env': 'APP_LATER=1' })).to.deep.equal({
      value: 2,
      said: ['warning: a.toml:1: unknown key "later"', 'warning: .env:1: unknown key "APP_LATER"'],
    })
  })

  it('the warning comes before an error that it may explain', async () => {
    const { said } = await warned(jobs, '', { 'a.toml': 'job = 2' })
    expect(said[0]).to.equal('warning: a.toml:1: unknown key "job"; did you mean jobs?')
    expect(said[1]).to.include('error: missing flag --jobs')
  })

  it('a bad value is still an error', async () => {
    expect((await warned(jobs, '', { 'a.toml': 'jobs = "x"' })).said[0]).to.include('error: a.toml:1: invalid value')
  })

  it('a key out of its scope sets nothing', async () => {
    const { value, said } = await warned(TOOL, 'rm', { 'a.toml': 'all = true' }, { scoped: true })
    expect(value.run.value.all).to.equal(false)
    expect(said).to.deep.equal(['warning: a.toml:1: unknown key "all"; it belongs in the table "rm"'])
  })

  it('a key after thousands of unknown ones is read, with few warnings', async () => {
    const keys = Array.from({ length: 3000 }, (_, at) => `k${at} = 1\n`).join('')
    const { value, said } = await warned(jobs, '', { 'a.toml': `${keys}jobs = 2` })
    expect([value, said.length, said.at(-1)]).to.deep.equal([2, 21, 'warning: more keys are passed over'])
  })

  it('no secret is in a warning', async () => {
    const token = F.flag('token', F.string, { secret: true, default: '' })
    const { said } = await warned(token, '', { 'a.yaml': 'tokenS3CRET: 1', '.env': 'APP_TOKENS3CRET' })
    expect(said).to.have.length(2)
    expect(said.join()).not.to.include('S3CRET')
  })
})

describe('the names that set a flag', () => {
  const slotIn = (options, leaf) => {
    const schema = F.commands({ rm: F.command(leaf, { formerly: ['del'] }) })
    return scopeAt(rootScope(F.program(schema, { name: 'app', ...options })), ['rm']).flags[0]
  }
  const keys = (...inputs) =>
    keysOf(slotIn(...inputs)).map(({ path, isFormer }) => path.join('.') + (isFormer ? '!' : ''))

  it('are listed as keys', () => {
    const leaf = F.toggle('all', { formerly: ['every'] })
    expect(keys({}, leaf)).to.deep.equal(['rm.all', 'rm.every!', 'del.all!', 'del.every!', 'all', 'every!'])
    expect(keys({ scoped: true }, F.prefixed('db')(F.toggle('all')))).to.deep.equal([
      'rm.db-all',
      'rm.db.all',
      'del.db-all!',
      'del.db.all!',
    ])
    expect(keys({}, F.toggle('all', { config: false }))).to.deep.equal([])
  })

  it('are listed as variables', () => {
    const slot = slotIn({ scoped: true, secretFiles: true }, F.flag('key', F.string, { secret: true }))
    expect(dotenvVariables(slot).map(({ name }) => name)).to.deep.equal([
      'RM_KEY',
      'RM_KEY_FILE',
      'DEL_KEY',
      'DEL_KEY_FILE',
    ])
  })
})

describe('the upper-case name of a flag', () => {
  const bucket = F.orUndefined(F.flag('s3-bucket', F.string))

  for (const name of ['S3_BUCKET', 'S3BUCKET']) {
    it(`is read from .env as ${name}`, async () => {
      expect(await outcome(bucket, {}, '', { '.env': `${name}=x` })).to.deep.equal({ value: 'x', said: [] })
    })
  }

  it('stays with a flag that has it as its variable', async () => {
    const schema = F.struct({ other: F.flag('other', F.string, { env: 'S3_BUCKET' }), bucket })
    const { value } = await outcome(schema, {}, '', { '.env': 'S3_BUCKET=x' })
    expect(value).to.deep.equal({ other: 'x', bucket: undefined })
  })
})

describe('scoped: false', () => {
  const shared = F.struct({ app: F.flag('app', F.string, { short: 'a', scoped: false }), all: F.toggle('all') })
  const tool = F.commands({ status: F.command(shared), logs: F.command(shared), login: F.command(F.struct({})) })
  const run = (line, files, env?, options = { envPrefix: 'FLY' }) =>
    outcome(tool, { scoped: true, ...options }, line, files, env)
  const appOf = async (...inputs) => (await run(...inputs)).value.value.app

  it('is set once for all commands, and a deeper key wins', async () => {
    const files = { 'fly.toml': 'app = "web"\n[logs]\napp = "worker"' }
    expect([await appOf('status', files), await appOf('logs', files)]).to.deep.equal(['web', 'worker'])
    expect((await run('login', files)).said).to.deep.equal([])
    expect(await appOf('status', {}, { FLY_APP: 'a', FLY_STATUS_APP: 'b' })).to.equal('a')
    expect(await appOf('status', { '.env': 'APP=c' }, {}, {})).to.equal('c')
  })

  it('leaves the other flags scoped', async () => {
    const { said } = await run('status -a x', { 'fly.toml': 'all = true' })
    expect(said).to.deep.equal(['error: fly.toml:1: unknown key "all"; it belongs in the table "status"'])
    const validate = new Ajv({ strict: false }).compile(jsonSchema(F.program(tool, { name: 'fly', scoped: true })))
    expect([validate({ app: 'web' }), validate({ all: true })]).to.deep.equal([true, false])
  })

  it('is asked for by its own variable and key, under the key of each file', async () => {
    const files = ['fly.toml', { path: 'package.json', key: 'fly' }, '.env']
    const { said } = await run('status', {}, {}, { envPrefix: 'FLY', config: { files } })
    expect(said).to.deep.equal([
      'error: missing flag --app (or set FLY_APP, "app" in fly.toml or "fly.app" in package.json)',
    ])
  })

  it('is sent after the command that the line names', async () => {
    for (const line of ['-a web status', '--app logs status', '--app=web status']) {
      const { said } = await run(line, {})
      expect(said[0]).to.match(/^error: unknown flag -[-a-z]+; put it after "status"$/)
    }
  })
})
