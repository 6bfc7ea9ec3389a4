import { expect } from 'chai'
import * as F from '../../../lib'
import { man, markdown } from '../../../lib/docs'
import * as Go from '../../../lib/go'
import { messages, ok, ran } from '../../support/results'

const token = F.flag('token', F.nonEmpty, { argv: false, secret: true, description: 'The API token' })
const retries = F.flag('retries', F.int, { argv: false, env: false, default: 2 })
const command = F.commands({ ls: F.command(F.toggle('all')), run: F.command(F.leftovers('ARGS')) })
const app = F.program(F.struct({ token, retries, command }), {
  name: 'app',
  envPrefix: 'APP',
  config: { files: ['app.toml'] },
})
const env = { APP_TOKEN: 't' }

describe('a setting with no flag', () => {
  it('comes from a variable or a file', async () => {
    expect(ok(app, 'ls', { env }).token).to.equal('t')
    const { value } = await ran(app, 'ls', { files: { 'app.toml': 'token = "f"\nretries = 5' } })
    expect(value).to.include({ token: 'f', retries: 5 })
  })

  for (const line of ['--token hunter2 ls', 'ls --token=hunter2', 'ls --token', 'run --token hunter2', 'ls --token=']) {
    it(`is refused in ${line}, with where to set it`, async () => {
      const { said, err } = await ran(app, line, { env })
      expect(said).to.deep.equal([
        'error: --token cannot be given on the command line; set APP_TOKEN or "token" in a config file',
      ])
      expect(err).not.to.include('hunter2')
    })
  }

  it('says where to set it when it is missing', () => {
    expect(messages(app, 'ls')).to.deep.equal(['missing setting token; set APP_TOKEN or "token" in a config file'])
    const either = F.oneOf({
      token: F.flag('token', F.string, { argv: false, env: 'TOKEN' }),
      guest: F.toggle('guest'),
    })
    expect(messages(either, '')).to.deep.equal(['missing one of TOKEN or --guest'])
  })

  it('is listed apart in help and the manuals, and never as a flag', () => {
    expect(F.help(app)).to.include(
      'Settings with no flag:\n  APP_TOKEN  The API token (required; key: token)\n  retries    (default: 2; a key of config files)\n',
    )
    const go = Go.flagSet('app', token, { envPrefix: 'APP' })
    for (const text of [F.help(app, { path: ['ls'] }), man(app), markdown(app), F.help(go)]) {
      expect(text)
        .to.match(/Settings with no flag/i)
        .and.include('APP_TOKEN')
        .and.not.include('-token')
    }
    expect(F.flags(app)[0]).to.include({ name: 'token', argv: false })
    expect(F.formatExplanation(F.explain(app, ['ls'], { env }).right)).to.match(/^APP_TOKEN +\*\*\* +env APP_TOKEN$/m)
  })

  it('is neither offered nor suggested', async () => {
    const { out } = await ran(app, ['--completion', 'v2', 'nushell', 'ls', '--'])
    expect(out)
      .to.include('--all')
      .and.not.match(/token|retries/)
    expect(messages(app, 'ls --retrys', { env }).join()).not.to.include('--retries')
  })

  it('is left out by unparse', () => {
    const config = { token: 't', retries: 9, command: { _tag: 'ls', value: true } }
    expect(F.unparse(app, config).right).to.deep.equal(['ls', '--all'])
  })

  it('leaves the program its --version', () => {
    const versioned = F.program(F.flag('version', F.string, { argv: false }), {
      name: 'a',
      version: '1',
      envPrefix: 'A',
    })
    expect(F.parse(versioned, ['--version']).left).to.deep.equal({ _tag: 'Version' })
  })

  it('needs a source, and takes no option of a flag', () => {
    const setting = (options) => F.flag('a', F.string, { argv: false, ...options })
    const below = F.commands({ x: F.command(F.struct({ a: setting({ config: false }) })) })
    for (const define of [
      () => setting({ env: false, config: false }),
      () => F.program(setting({}), { name: 'a' }),
      () => F.program(below, { name: 'a', config: { files: ['a.json'] } }),
    ]) {
      expect(define).to.throw(F.SchemaError, 'no variable or config file can set it')
    }
    expect(() => setting({ short: 'a' })).to.throw(F.SchemaError, 'drop short')
    expect(() => F.toggle('a', { argv: false, negatable: true })).to.throw(F.SchemaError, 'drop negatable')
    expect(() => F.sequence({ a: setting({}) })).to.throw(F.SchemaError, 'drop argv: false')
  })
})
