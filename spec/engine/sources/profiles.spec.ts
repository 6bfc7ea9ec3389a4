import Ajv from 'ajv'
import { expect } from 'chai'
import * as F from '../../../lib'
import { jsonSchema } from '../../../lib/docs'
import { ok, problems, ran } from '../../support/results'

const FILES = ['base.toml', 'app.toml', 'app.yaml', 'app.json', { path: 'package.json', key: 'app' }, '.env']

const appWith = ({ key = 'profiles', profile = F.orUndefined(F.flag('profile', F.string)), ...config } = {}) =>
  F.program(
    F.struct({
      profile,
      url: F.flag('url', F.string),
      command: F.commands({
        deploy: F.command(F.flag('replicas', F.int, { default: 3 })),
        build: F.command(F.flag('out', F.path, { default: '.' })),
      }),
    }),
    {
      name: 'app',
      envPrefix: 'APP',
      config: { flag: 'config', files: FILES, profiles: { flag: 'profile', key }, ...config },
    },
  )
const app = appWith()

const TOML = 'url = "live"\n[profiles.staging]\nurl = "test"\n[profiles.staging.deploy]\nreplicas = 1\n[profiles.dev]\n'
const DATA = { url: 'live', profiles: { staging: { url: 'test', deploy: { replicas: 1 } }, dev: {} } }
const SAME = {
  'app.toml': TOML,
  'app.yaml': 'url: live\nprofiles:\n  staging:\n    url: test\n    deploy: { replicas: 1 }\n  dev:\n',
  'app.json': JSON.stringify(DATA),
  'package.json': JSON.stringify({ name: 'x', app: DATA }),
}
const STAGING = { profile: 'staging', url: 'test', command: { _tag: 'deploy', value: 1 } }

const urlOf = async (line, files, env = {}, program = app) => {
  const { value, err } = await ran(program, `${line} deploy`, { files, env })
  return value?.url ?? err
}
const said = async (line, files, program = app) => (await ran(program, `${line} deploy`, { files })).said

describe('profiles', () => {
  for (const [name, text] of Object.entries(SAME)) {
    it(`are read from ${name}`, async () => {
      const files = { [name]: text }
      expect((await ran(app, 'deploy --profile staging', { files })).value).to.deep.equal(STAGING)
      expect([await urlOf('', files), await urlOf('--profile dev', files)]).to.deep.equal(['live', 'live'])
    })
  }

  it('are read from a named file, and from the config of parse', async () => {
    expect(await urlOf('--config x.toml --profile staging', { 'x.toml': TOML })).to.equal('test')
    expect(ok(app, 'deploy --profile staging', { config: [{ name: 'data', data: DATA }] })).to.deep.equal(STAGING)
  })

  it('are chosen by a variable, a key, a .env file, a preset or the default', async () => {
    const files = { 'app.toml': TOML }
    const profile = (options) => appWith({ profile: F.flag('profile', F.string, options) })
    expect([
      await urlOf('', files, { APP_PROFILE: 'staging' }),
      await urlOf('', { ...files, 'base.toml': 'profile = "staging"' }),
      await urlOf('', { ...files, '.env': 'APP_PROFILE=staging' }),
      await urlOf('--stage', files, {}, profile({ presets: [{ name: 'stage', value: 'staging' }] })),
      await urlOf('', files, {}, profile({ default: 'staging' })),
      await urlOf('', files, { APP_PROFILE: '' }),
    ]).to.deep.equal(['test', 'test', 'test', 'test', 'test', 'live'])
  })

  it('rank below variables and above the rest of every file, and a later file wins', async () => {
    const files = { 'base.toml': TOML, 'app.toml': 'url = "later"', '.env': 'APP_URL=dotenv' }
    expect([
      await urlOf('--profile staging', files),
      await urlOf('--profile staging', files, { APP_URL: 'variable' }),
      await urlOf('--profile staging', { ...files, 'app.toml': '[profiles.staging]\nurl = "later"' }),
    ]).to.deep.equal(['test', 'variable', 'later'])
  })

  it("may be under the flag's own name", async () => {
    const own = appWith({ key: 'profile' })
    const files = { 'base.toml': 'profile = "staging"', 'app.toml': TOML.replaceAll('profiles', 'profile') }
    expect([await urlOf('', files, {}, own), await urlOf('--profile dev', files, {}, own)]).to.deep.equal([
      'test',
      'live',
    ])
  })

  it('refuses a name that no file has, and blames nothing else', async () => {
    expect(await said('--profile stagin', { 'app.toml': TOML.replace('url = "live"', '') })).to.deep.equal([
      'error: invalid value "stagin" for --profile: no such profile; there are staging and dev; did you mean staging?',
    ])
    expect(await said('--profile=', {})).to.deep.equal([
      'error: invalid value "" for --profile: no such profile; no config file has one in the table "profiles"',
    ])
    expect((await said('', { 'app.toml': 'url = "a"\n[profils.dev]' }))[0]).to.include('did you mean profiles?')
    expect(await said('', { 'app.toml': `\nprofile = "x"\n${TOML}` })).to.deep.equal([
      'error: app.toml:2: invalid value "x" for profile: no such profile; there are staging and dev',
    ])
  })

  it('does not check the default, nor any name if parse has no config', async () => {
    const usual = appWith({ profile: F.flag('profile', F.string, { default: 'main' }) })
    for (const line of ['', '--profile main'])
      expect(await urlOf(line, { 'app.toml': TOML }, {}, usual)).to.equal('live')
    expect(ok(app, 'deploy --url a --profile x', { env: {} }).profile).to.equal('x')
    expect(problems(app, 'deploy --url a --profile x', { config: [] })[0].name).to.equal('profile')
  })

  const BAD = [
    ['app.toml', 'profiles = 1', '1: "profiles" must be a table'],
    ['app.toml', '[profiles]\nurl = "x"', '2: "profiles.url" must be a table'],
    ['app.toml', '[[profiles.a]]\nurl = "x"', '1: "profiles.a" must be a table'],
    ['app.yaml', 'profiles:\n  - a', '1: "profiles" must be a table'],
    ['app.yaml', 'profiles:\n  a:\n    urll: x', '3: unknown key "urll"; did you mean url?'],
    [
      'app.json',
      '{"profiles": {"a": {\n"replicas": "x"}}}',
      '2: invalid value "x" for profiles.a.replicas: expected an integer',
    ],
    ['app.toml', '[profiles.a]\nprofile = "b"', '2: "profiles.a.profile" cannot be set, since a profile cannot choose'],
    ['app.toml', '[profiles.a.deploy]\nprofile = "b"', '2: "profiles.a.deploy.profile" cannot be set'],
    ['app.toml', '[profiles.a.profiles.b]', '1: "profiles.a.profiles" cannot be set'],
  ]
  for (const [name, text, message] of BAD) {
    it(`gives the line of ${JSON.stringify(text)}`, async () => {
      const [first, ...others] = await said('--url u --profile a', { [name]: text })
      expect(first).to.include(`error: ${name}:${message}`)
      expect(others).to.deep.equal([])
    })
  }

  it('does not decode the others', async () => {
    expect(await urlOf('--profile staging', { 'app.toml': `${TOML}replicas = "x"\nnew = 1` })).to.equal('test')
  })

  it('follows relativePaths and unknownKeys', async () => {
    const files = { 'conf/x.toml': 'url = "u"\n[profiles.a]\nout = "dist"\nnew = 1' }
    const program = appWith({ relativePaths: true, unknownKeys: 'warn' })
    const { value, said } = await ran(program, 'build --profile a --config conf/x.toml', { files })
    expect([value.command.value, said]).to.deep.equal(['conf/dist', ['warning: conf/x.toml:4: unknown key "new"']])
  })

  it('shows in help, and Tab offers the names', async () => {
    expect(F.help(app, { width: 120 })).to.include('picks profiles.PROFILE in config files')
    for (const run of [F.runner(app, () => 0), F.withCompletion(app, () => 0)]) {
      const query = ['--completion', 'v2', 'nushell', '--profile', 's']
      const { out } = await F.capture(run, query, { files: { 'app.toml': TOML } })
      expect(out).to.equal('words\n\ns\nstaging\t\n')
    }
  })

  for (const key of ['profiles', 'profile']) {
    it(`are in the JSON Schema, under ${key}`, () => {
      const validate = new Ajv({ strict: false }).compile(jsonSchema(appWith({ key })))
      const good = [{ [key]: DATA.profiles }, { profile: 'a' }]
      const bad = [{ a: { urll: 1 } }, { a: { profile: 'b' } }, { a: { deploy: { replicas: 'x' } } }, { a: 1 }]
      expect(good.map((data) => validate(data))).to.deep.equal([true, true])
      expect(bad.map((data) => validate({ [key]: data }))).to.deep.equal([false, false, false, false])
    })
  }

  it('needs a global flag of text, and a key of its own', () => {
    const flags = [
      F.toggle('profile'),
      F.flag('profile', F.int),
      F.many(F.flag('profile', F.string)),
      F.flag('other', F.string),
      F.flag('profile', F.string, { local: true }),
    ]
    for (const profile of flags)
      expect(() => appWith({ profile })).to.throw(F.SchemaError, 'profiles needs the name of a global flag')
    for (const key of ['url', 'deploy', 'replicas'])
      expect(() => appWith({ key })).to.throw(F.SchemaError, 'choose another')
  })
})
