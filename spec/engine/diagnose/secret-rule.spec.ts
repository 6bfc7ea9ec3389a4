import { expect } from 'chai'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'
import { report, standard } from '../../../lib/parts'
import { messages, problems } from '../../support/results'

const secret = { secret: true }
const nothing = F.command(F.constant(0))
const token = (options = {}) => F.flag('token', F.string, { ...secret, default: '', ...options })
const workers = F.flag('workers', F.int, { short: 'w', default: 1 })
const programOf = (schema) =>
  F.program(schema, { name: 'app', envPrefix: 'APP', config: { flag: 'config', files: ['a.yaml', '.env'] } })

const app = programOf(
  F.struct({
    token: token({ short: 't' }),
    workers,
    quiet: F.toggle('quiet', { short: 'q' }),
    size: F.orUndefined(F.tuple('size', [F.int, F.int])),
    command: F.commands({
      deploy: F.command(F.orUndefined(F.argument('STAGE', F.literal('staging', 'production')))),
      version: nothing,
    }),
  }),
)

const login = F.command(
  F.struct({ workers, user: F.argument('USER', F.string), pin: F.argument('PIN', F.string, secret), token: token() }),
)
const open = F.command(F.struct({ workers, file: F.argument('FILE', F.path) }))
const siblings = programOf(F.commands({ login, open }))
const withDefault = programOf(F.commands({ login, open }, { default: 'open' }))

const wordsOf = (line) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line)

/** What is printed for a faulty line, and all else that is made of it. */
async function refusal(program, line, world?) {
  const argv = wordsOf(line)
  const given = []
  const keep = report((error, context) => given.push(error, context) && context.text)
  const { code, err } = await F.capture(
    F.runnerWith(standard, keep)(program, () => 0),
    argv,
    world,
  )
  expect(code).to.equal(2)
  const [shown] = err.split('\n\n')
  return { lines: shown.split('\n'), all: JSON.stringify([err, given, F.shellQuote(program, argv)]) }
}

function prints(program, cases) {
  for (const [line, expected, world] of cases) {
    it(`${wordsOf(line).join(' ')} ${world ? JSON.stringify(world) : ''}`, async () => {
      const { lines, all } = await refusal(program, line, world)
      expect(lines).to.deep.equal(expected)
      expect(all).not.to.match(/S3|CRET/)
    })
  }
}

// prettier-ignore
describe('where a secret could have been meant, an error', () => {
  describe('masks what is no name', () => {
    prints(app, [
      ['--token my S3CRET deploy', ['error: unknown command "***"; expected deploy or version', '  app --token *** *** deploy', '                  ^^^']],
      ['S3CRET deploy', ['error: unknown command "***"; expected deploy or version', '  app *** deploy', '      ^^^']],
      ['APP_TOKEN=S3CRET deploy', ['error: unknown command "APP_TOKEN=***"; expected deploy or version', '  app APP_TOKEN=*** deploy', '      ^^^^^^^^^^^^^']],
      ['deploy S3CRET', ['error: invalid value for STAGE: expected staging or production', '  app deploy ***', '             ^^^']],
      ['deploy -S3CRET', ['error: unknown flag -***', '  app deploy -***', '             ^^^^']],
      ['deploy --size -t S3CRET', ['error: invalid value "-t" for --size: expected an integer; is its value missing?', '  app deploy --size -t ***', '                    ^^']],
      ['version --token --size S3CRET 1', ['error: --token needs a value', '  app version --token *** *** ***', '              ^^^^^^^']],
      ['deploy --config {"token":"S3CRET"}', ['error: ***: there is no such file']],
      ['deploy --config={"token":"S3CRET"}', ['error: ***: there is no such file']],
      ['deploy', ['error: ***: there is no such file'], { env: { APP_CONFIG: '{"token":"S3CRET"}' } }],
      ['deploy', ['error: .env:1: unknown key "APP_TOKEN***"; if its value follows APP_TOKEN, put = between'], { files: { '.env': 'APP_TOKENS3CRET' } }],
      ['deploy', ['error: a.yaml:2: unknown key "***"'], { files: { 'a.yaml': 'workers: 1\nS3CRET: token' } }],
      ['deploy', ['error: a.yaml:3: duplicate key "***", first on line 2; --no-config passes it over'], { files: { 'a.yaml': 'token:\n  S3CRET: 1\n  S3CRET: 1' } }],
      ['deploy', ['error: invalid value for APP_WORKERS: expected an integer'], { env: { APP_WORKERS: '4APP_TOKEN=S3CRET' } }],
    ])
    prints(withDefault, [
      ['logn bob S3CRET', ['error: unknown command "logn"; did you mean login?', '  app logn *** ***', '      ^^^^']],
      ['login bob --S3CRET', ['error: unknown flag --***', '  app login *** --***', '                ^^^^^', 'error: missing argument PIN']],
      ['login bob --workers S3CRET', ['error: invalid value for --workers: expected an integer; if that is PIN, --workers lacks its value', '  app login *** --workers ***', '                          ^^^']],
    ])
    prints(F.program(token({ implicit: 'ask' }), { name: 'app' }), [
      ['--tken S3CRET', ['error: unknown flag --tken; did you mean --token?', '  app --tken ***', '      ^^^^^^', 'error: unexpected argument "***"', '  app --tken ***', '             ^^^']],
    ])
    prints(F.program(F.struct({ token: token(), workers, rest: F.leftovers('ARG') }), { name: 'app' }), [
      ['--tken S3CRET -w x', ['error: invalid value "x" for -w: expected an integer', '  app --tken *** -w x', '                    ^']],
    ])
  })

  describe('shows names, near misses and the values of other flags', () => {
    prints(app, [
      ['deploy --wrokers 8 -t S3CRET', ['error: unknown flag --wrokers; did you mean --workers?', '  app deploy --wrokers *** -t ***', '             ^^^^^^^^^']],
      ['deplyo -w 8', ['error: unknown command "deplyo"; did you mean deploy?', '  app deplyo -w 8', '      ^^^^^^']],
      ['deploy --workers many', ['error: invalid value "many" for --workers: expected an integer', '  app deploy --workers many', '                       ^^^^']],
      ['deploy stagin', ['error: invalid value "stagin" for STAGE: expected staging or production; did you mean staging?', '  app deploy stagin', '             ^^^^^^']],
      ['deploy -qx', ['error: unknown flag -x in -qx', '  app deploy -qx', '             ^^^']],
      ['version --quiet false', ['error: unexpected argument "false"; to give it to --quiet, write --quiet=false', '  app version --quiet false', '                      ^^^^^']],
      ['deploy', ['error: .env:1: unknown key "APP_TOKEN_FILE"'], { files: { '.env': 'APP_TOKEN_FILE=S3CRET' } }],
      ['deploy --config b.yaml', ['error: b.yaml: there is no such file']],
      ['deploy --config token.yaml', ['error: token.yaml:1: unknown key "wrokers"; did you mean workers?'], { files: { 'token.yaml': 'wrokers: 1' } }],
    ])

    it('but not a weak password that is a near miss of a flag', () => {
      expect(problems(app, 'version token1')[0].word).to.equal('***')
    })
  })

  it('withholds what a function of the schema said of a word that may be the secret', () => {
    const refuse = F.compose({ decode: (pair) => D.failure(pair, JSON.stringify(pair)), encode: (pair) => pair })
    const pair = refuse(F.struct({ a: F.argument('A', F.string), b: F.argument('B', F.string) }))
    expect(messages(F.struct({ pair, token: token() }), 'a S3CRET')).to.deep.equal(['A and B: it may hold a secret, so the reason is not shown'])
  })

  it("masks the same in Go's text", () => {
    const flags = Go.flagSet('app', F.struct({ token: token(), workers }))
    const text = (line) => Go.errorText(F.parse(flags, wordsOf(line)).left)
    expect(text('-S3CRET')).to.equal('flag provided but not defined: -***')
    expect(text('-wrokers 1')).to.equal('flag provided but not defined: -wrokers')
    expect(text('-workers -token=S3CRET')).to.match(/^invalid value "\*\*\*" for flag -workers/)
  })
})

// prettier-ignore
describe('in a command that has no secret, an error', () => {
  prints(siblings, [
    ['open a.txt b.txt', ['error: unexpected argument "b.txt"', '  app open a.txt b.txt', '                 ^^^^^']],
    ['open a.txt --zzz=1', ['error: unknown flag --zzz', '  app open a.txt --zzz=1', '                 ^^^^^^^']],
    ['open tokenizer.ts -w pin', ['error: invalid value "pin" for -w: expected an integer', '  app open tokenizer.ts -w pin', '                           ^^^']],
    ['open a.txt', ['error: a.yaml:1: unknown key "zzz"'], { files: { 'a.yaml': 'zzz: 1' } }],
    ['open a.txt --token S3CRET', ['error: unknown flag --token; it belongs to "app login"', '  app open *** --token ***', '               ^^^^^^^']],
    ['open a.txt', ['error: .env:1: unknown key "APP_TOKEN***"'], { files: { '.env': 'APP_TOKENS3CRET' } }],
  ])
})

describe('shellQuote', () => {
  const quote = (program, line) => F.shellQuote(program, wordsOf(line))

  it('masks just the secrets of a good line', () => {
    expect(quote(siblings, 'login token.txt S3CRET -w 2')).to.equal("login token.txt '***' -w 2")
    expect(quote(app, '--config token.json deploy')).to.equal('--config token.json deploy')
  })

  it('leaves the word after an empty secret', () => {
    expect(quote(app, '--token= version')).to.equal("'--token=***' version")
    expect(quote(siblings, 'login --token= bob 1')).to.equal("login '--token=***' bob '***'")
  })

  it('masks as an error does if a value is refused or an argument is missing', () => {
    expect(quote(siblings, 'login S3CRET bob -w=x')).to.equal("login '***' '***' -w=x")
    expect(quote(siblings, 'login S3CRET')).to.equal("login '***'")
  })

  it('takes a line for good if a variable could give what it lacks', () => {
    const deploy = (env) =>
      F.struct({ token: F.flag('token', F.string, { ...secret, env }), to: F.argument('TO', F.string) })
    expect(quote(deploy('TOKEN'), 'prod')).to.equal('prod')
    expect(quote(deploy(false), 'prod')).to.equal("'***'")
  })

  it("masks the word after a secret's flag that a good line passes on", () => {
    const forward = F.struct({ token: token(), rest: F.leftovers('ARG') })
    expect(quote(forward, 'a --tken S3CRET b')).to.equal("a --tken '***' b")
  })
})

describe('on a good line, the value of another flag', () => {
  const given = []
  const complete = (_, context) => given.push(context.given) && []
  const schema = F.struct({ token: token(), host: F.flag('host', F.string), to: F.flag('to', F.string, { complete }) })

  it('is masked by explain only if it sets a secret', () => {
    const { values } = F.explain(schema, ['--host', '--token=S3CRET', '--to', 'token.txt']).right
    expect(Object.fromEntries(values)).to.deep.equal({ token: '***', host: '***', to: 'token.txt' })
  })

  it('is kept from completers likewise', async () => {
    const run = F.runner(F.program(schema, { name: 'app' }), () => 0)
    for (const host of ['token.org', '--token=S3CRET'])
      await F.capture(run, ['--completion', 'v1', 'fish', '--token', 'S3CRET', '--host', host, '--to', ''])
    expect(given).to.deep.equal([{ host: ['token.org'] }, {}])
  })
})

describe('a huge faulty line', () => {
  it('is masked to its end', () => {
    const many = Array.from({ length: 50_000 }, (_, at) => `S3CRET${at}`)
    for (const argv of [
      ['version', ...many],
      ['version', `-${many.join('')}`],
      ['version', '-w', `token ${many.join(' ')}`],
    ]) {
      const { left } = F.parse(app, argv)
      expect(JSON.stringify([left, F.formatError(app, left, { argv }), F.shellQuote(app, argv)])).not.to.include('S3')
    }
  })
})

describe('an error that masks a word', () => {
  const why = 'Text that could be a secret is shown as ***.'
  const textFor = (line) => F.formatError(app, F.parse(app, wordsOf(line)).left)

  it('says why', () => expect(textFor('deploy --f0rce')).to.include(why))
  it('is the only one that does', () => expect(textFor('deploy --wrokers')).not.to.include(why))
})
