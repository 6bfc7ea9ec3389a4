import { expect } from 'chai'
import * as F from '../../../lib'
import { jsonSchema, man, markdown } from '../../../lib/docs'
import * as Go from '../../../lib/go'
import { messages, ran } from '../../support/results'

const NOTE = 'Text that could be a secret is shown as ***.'

const command = F.commands({
  deploy: F.command(F.argument('DIR', F.path)),
  scale: F.command(F.argument('COUNT', F.between(0, 100)(F.int))),
  login: F.command(F.flag('password', F.string, { secret: true })),
  set: F.command(F.argument('VALUE', F.string, { secret: true })),
})
const fly = F.program(F.struct({ token: F.flag('token', F.string, { secret: true }), command }), {
  name: 'fly',
  envPrefix: 'FLY',
  config: { flag: 'config', files: ['fly.toml', 'fly.yaml', '.env'] },
})
const errorOf = async (line, files = {}, env = {}) =>
  (await ran(fly, line, { files, env: { FLY_TOKEN: 't', ...env } })).err

describe('beside a global secret, an error shows', () => {
  const SHOWN = [
    ['destroy', 'unknown command "destroy"'],
    ['deploy . --force', 'unknown flag --force'],
    ['scale 200', 'invalid value "200" for COUNT'],
    ['deploy . web-1', 'unexpected argument "web-1"'],
    ['deploy . dist/a.txt', 'unexpected argument "dist/a.txt"'],
    ['deploy . -x', 'unknown flag -x'],
  ]
  for (const [line, message] of SHOWN) {
    it(`the plain words of ${line}`, async () => {
      expect(await errorOf(line))
        .to.include(message)
        .and.include(`  fly ${line}\n`)
        .and.not.include('***')
    })
  }

  it('an unknown name, also where a secret is likely', async () => {
    expect(await errorOf('--token x deploy . --dryRun=now')).to.include(
      'unknown flag --dryRun\n  fly --token *** deploy *** --dryRun=***',
    )
    expect(await errorOf('deploy . --tokenFile /t')).to.include('unknown flag --tokenFile\n')
  })

  it('the problems that remain after a likely mistake, masked as the typed line is', () => {
    const token = F.flag('token', F.string, { secret: true, default: '' })
    const app = F.struct({ size: F.tuple('size', [F.string, F.int]), quiet: F.toggle('quiet'), token })
    const { problems } = F.parse(app, ['--size', 'token', '--quiet', 'y']).left
    expect(problems.at(-1).message).to.equal('unexpected argument "***"')
  })

  it('an unknown key or variable', async () => {
    expect(
      await errorOf('deploy .', { 'fly.toml': 'region = "ams"\ntoken_file = "/t"', '.env': 'FLY_REGION=ams' }),
    ).to.include(
      'error: fly.toml:1: unknown key "region"\nerror: fly.toml:2: unknown key "token_file"\nerror: .env:1: unknown key "FLY_REGION"',
    )
  })

  it('the name of a config file, unless it sets a secret', async () => {
    expect(await errorOf('--config Token2.toml deploy .')).to.include('error: Token2.toml: there is no such file')
    expect(await errorOf('--config {"token":"letmein"} deploy .')).not.to.include('letmein')
  })

  it('the words of a command whose own secret is in a variable', async () => {
    expect(await errorOf('login bob', {}, { FLY_PASSWORD: 'p' })).to.include('"bob"\n  fly login bob\n')
  })
})

describe('an error masks, and says why,', () => {
  const MASKED = [
    ['a word that is not plain', 'deploy . hunter2', 'hunter2'],
    ['a long word', `deploy . ${'a'.repeat(33)}`, 'aaaa'],
    ['a plain word if the flag is named', 'deploy . --token my letmein', 'letmein'],
    ['a plain word if it is nearly named', 'deploy . --tokne letmein', 'letmein'],
    ['a plain word if it is named with no dashes', 'deploy . token letmein', 'letmein'],
    ['a plain word beside a secret argument', 'set my letmein', 'letmein'],
    ['a plain word after an unknown command', 'ste letmein', 'letmein'],
    ['a plain word if the command lacks its secret', 'login letmein', 'letmein'],
    ['what is joined to the name of a secret', 'deploy . --tokenletmein', 'letmein'],
    ['the words after --completion', '--completion --token=hunter2', 'hunter2'],
    ['the password of a URL', 'scale db://bob:letmein@host', 'letmein'],
  ]
  for (const [what, line, secret] of MASKED) {
    it(what, async () =>
      expect(await errorOf(line))
        .to.include(NOTE)
        .and.not.include(secret),
    )
  }

  it('a value that is joined to a key, with advice only for YAML', async () => {
    const [yaml, toml] = [
      await errorOf('deploy .', { 'fly.yaml': '{token:letmein}' }),
      await errorOf('deploy .', { 'fly.toml': 'tokenletmein = 1' }),
    ]
    expect(yaml).to.include('a colon and a space').and.not.include('letmein')
    expect(toml)
      .to.include(NOTE)
      .and.not.match(/colon|letmein/)
  })

  it("but needs no note for a secret's own value", async () => {
    expect(await errorOf('--token=x deploy --force'))
      .to.include('--token=***')
      .and.not.include(NOTE)
  })
})

describe('the password of a URL in a schema', () => {
  it('reaches no help, manual or description', () => {
    const url = new URL('postgres://bob:hunter2@db/app')
    const db = F.flag('db', F.url, { default: url, implicit: url, presets: [{ name: 'local', value: url }] })
    const texts = [F.help(db), F.help(Go.flagSet('a', db)), man(db), markdown(db), JSON.stringify(F.describe(db))]
    for (const text of texts) expect(text).to.include('bob').and.not.include('hunter2')
    expect(jsonSchema(db).properties.db).not.to.have.property('default')
  })
})

describe('a flag and its value in one word', () => {
  it('gets a hint in a program with no secret', () => {
    expect(
      messages(F.struct({ port: F.flag('port', F.int), file: F.argument('FILE', F.path) }), ['--port 81', 'a']),
    ).to.deep.equal(['unknown flag "--port 81"; give it and its value as two words, or put = between them'])
  })
})

describe('shellQuote, beside a flag that has a variable', () => {
  const quoted = (schema, argv) =>
    F.shellQuote(
      F.struct({ schema, other: F.toggle('other', { env: 'OTHER' }), file: F.argument('FILE', F.path) }),
      argv,
    )
  const token = F.flag('token', F.string, { secret: true, default: '' })

  it('takes a line for faulty if no variable could mend it', () => {
    const choice = F.oneOf({ token, anonymous: F.toggle('anonymous') })
    const rule = F.refine((text) => text !== '', 'a token is needed')(token)
    for (const schema of [choice, rule]) expect(quoted(schema, ['hunter2'])).to.equal("'***'")
  })

  it('takes it for good if one could', () => {
    expect(quoted(F.oneOf({ token, user: F.flag('user', F.string, { env: 'USER' }) }), ['Plan2'])).to.equal('Plan2')
  })
})
