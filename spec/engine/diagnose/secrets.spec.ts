import { expect } from 'chai'
import * as fc from 'fast-check'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import { man, markdown } from '../../../lib/docs'
import * as Go from '../../../lib/go'
import { or } from '../../support/results'

const boom = (value) => {
  throw new Error(`bad ${value}`)
}
const CODECS = [
  F.string,
  F.int,
  F.list(F.int),
  { decode: (text) => D.failure(text, `not ${text.toUpperCase()}`), encode: String },
  { decode: boom, encode: String },
]

function programOf(secret, codec, throws, go) {
  const token = F.flag('token', codec, { short: 't', aliases: ['password'], secret: true })
  const login = F.struct({
    token: or(secret, throws ? F.imap(boom, String)(token) : token),
    n: or(0, F.flag('n', F.int)),
    q: F.toggle('q'),
    p: or(0, F.flag('p', F.int)),
    host: or('', F.flag('host', F.string)),
  })
  const schema = F.commands({ login: F.command(login), other: F.command(F.struct({})) })
  const options = { envPrefix: 'APP', config: { files: ['a.json', 'a.toml', 'a.yaml', '.env'] } }
  return go ? Go.flagSet('app', schema, options) : F.program(schema, { name: 'app', ...options })
}

// prettier-ignore
const lines = (s) => [
  ['login', '--token', s], ['login', `--token=${s}`], ['login', '-t', s], ['login', `-t=${s}`], ['login', '--tokne', s], ['login', `--tokne=${s}`],
  ['login', '--zzz', `${s}1x`], ['login', `---token=${s}`], ['login', '\u2014token', s], ['login', `--token ${s}`], ['login', `token=${s}`],
  ['login', '-n', '--token', s], ['login', '-n', `--token=${s}`], ['--token', s, 'login'], ['other', '--token', s], ['lgoin', '--token', s],
  ['login', '--token', '=', s], ['login', `--token:${s}`], ['login', `--token${s}`],
  ['login', '--token', '“my', `${s}”`], ['login', '--', `--token=${s}`], ['login', '--', '--token', s],
  ['login', '-tokn', s], ['login', '-pasword', s], ['login', `-pasword=${s}`], ['login', '--host', `--token=${s}`], ['login', '--host', `-t${s}`],
]
const clusters = (s) => [['login', `-t${s}`], ['login', `-qt${s}`], ['login', `-xt${s}`], ['login', '-xt', s], ['other', `-t${s}`], ['login', `-T${s}`]] // prettier-ignore

// prettier-ignore
const worlds = (s) => [
  { env: { APP_TOKEN: s } },
  ...[`{"token": "${s}"}`, `{"token": ${s}}`, `{"token": "${s}`, `{"token": ["${s}"]}`].map((text) => ({ files: { 'a.json': text } })),
  ...[`token = "${s}"`, `token = ${s}`, `token = "${s}`].map((text) => ({ files: { 'a.toml': text } })),
  ...[`token: ${s}`, `token: *${s}`, `token: !${s}`, `token: "${s}`, `token:${s}`, `{token:${s}}`, `token: |${s}`, `n:\n  token: ${s}`, `n: |\n  token: ${s}`, `host: |\n  token: ${s}`].map((text) => ({ files: { 'a.yaml': text } })),
  ...[`APP_TOKEN=${s}`, `APP_TOKEN ${s}`, `APP_TOKEN="${s}`, `APP_TOKNE=${s}`, `APP_N="1\nAPP_TOKEN=${s}\nX="`].map((text) => ({ files: { '.env': text } })),
]

describe('a secret', () => {
  it('shows up nowhere, whatever goes wrong around it', () => {
    const secrets = fc.stringMatching(/^[a-z0-9]{6}$/).map((tail) => `zq${tail}`)
    const property = fc.asyncProperty(
      secrets,
      fc.constantFrom(...CODECS),
      fc.boolean(),
      fc.boolean(),
      async (secret, codec, throws, go) => {
        const app = programOf(secret, codec, throws, go)
        const run = F.runner(app, (_, io, explain) => io.out(F.formatExplanation(explain())))
        const shown = [
          F.help(app, { path: ['login'] }),
          man(app),
          markdown(app),
          F.flags(app),
          await F.capture(run, ['login']),
        ]
        for (const words of [...lines(secret), ...(go ? [] : clusters(secret))]) {
          for (const argv of [words, [...words, '--bad']]) {
            shown.push([F.parse(app, argv).left, await F.capture(run, argv), F.shellQuote(app, argv)])
          }
        }
        for (const world of worlds(secret)) shown.push(await F.capture(run, ['login'], world))
        for (const one of shown) expect(JSON.stringify(one).toLowerCase(), JSON.stringify(one)).not.to.include(secret)
      },
    )
    return fc.assert(property, { seed: 1, numRuns: 40 })
  })

  it('is masked as an argument that follows an unknown flag', () => {
    const app = F.many(F.argument('PIN', F.string, { secret: true }))
    const argv = ['hunter1', '--zzz', '--', 'hunter2']
    expect(F.formatError(app, F.parse(app, argv).left, { argv })).to.include('program *** --zzz -- ***')
  })

  it('is masked as an argument too, while other words stay', () => {
    const app = F.struct({ n: F.flag('n', F.int), pin: F.argument('PIN', F.int, { secret: true }) })
    const argv = ['-n=x', 'hunter2', 'hunter3']
    const text = F.formatError(app, F.parse(app, argv).left, { argv })
    expect(text)
      .to.include('program -n=x *** ***')
      .and.to.include('invalid value for PIN: expected an integer')
      .and.not.to.include('hunter')
  })
})

describe('a secret of several words', () => {
  const secret = { secret: true }
  const own = F.struct({
    login: F.orUndefined(F.tuple('login', [F.string, F.int], secret)),
    keys: F.many(F.flag('keys', F.int, { ...secret, short: 'k', takes: 'several' })),
    ids: F.many(F.flag('ids', F.int, { ...secret, split: ',' })),
    token: F.flag('token', F.int, { ...secret, implicit: 0, takes: 'optional', default: 0 }),
    t: F.flag('t', F.int, { default: 0 }),
  })
  const forward = F.struct({ rest: F.leftovers('ARG'), pin: F.flag('passcode', F.int, secret) })
  const commands = F.commands({ go: F.command(own), forward: F.command(forward), other: F.command(F.constant(0)) })
  const app = F.struct({ t: F.flag('t', F.string, { ...secret, local: true, default: '' }), commands })

  // prettier-ignore
  for (const line of [
    'go --login bob ZQ', 'go --logn bob ZQ', 'go --logn=bob ZQ', 'other --login bob ZQ', 'go --keys 1 2 ZQ', 'go --kyes=1 ZQ', 'go -k1 ZQ',
    'go --keys 1 -ZQ', 'go --keys 1 --ZQ', 'go --ids ZQ,1', 'go --token ZQ', 'go --token -ZQ', 'go -t ZQ', 'go -tZQ', `go --keys=1${' ZQ'.repeat(20)}`, 'forward --pascode=ZQ', 'forward --pascode ZQ',
  ]) {
    it(`is masked in: ${line}`, async () => {
      const argv = line.split(' ')
      const ran = await F.capture(F.runner(app, () => 0), argv)
      expect(ran.code).to.equal(2)
      expect(JSON.stringify([ran, F.parse(app, argv), F.shellQuote(app, argv)])).not.to.include('Z')
    })
  }

  it('leaves the words after it on a good line', () => {
    expect(F.shellQuote(app, ['go', '--login', 'bob', '1', '--ids=1,2', '--keys', '3', '4', '--token=5'])).to.equal(
      "go --login '***' '***' '--ids=***' --keys '***' '***' '--token=***'",
    )
  })
})

describe('a secret beside another mistake', () => {
  const schema = F.struct({
    token: F.flag('token', F.string, { secret: true, default: '' }),
    n: F.flag('n', F.int, { default: 0 }),
    color: F.toggle('color'),
  })
  const run = F.runner(F.program(schema, { name: 'a', config: { flag: 'config', files: ['a.yaml'] } }), () => 0)

  // prettier-ignore
  for (const [line, yaml, expected] of [
    ['--config --token=ZQ', '', '--token=***: there is no such file'],
    ['--token my ZQ', '', 'unexpected argument "***"'],
    ['-n 1--token=ZQ', '', 'invalid value for -n: expected an integer'],
    ['--token:ZQ', '', 'unknown flag --token; put = between it and its value'],
    ['', 'n: 1\n  token ZQ', 'a.yaml:1: invalid value for n: expected an integer'],
    ['', '{token:ZQ}', 'a.yaml:1: unknown key "token"; put a colon and a space before its value'],
    ['', 'no-color: true', 'a.yaml:1: unknown key "no-color"; set color to false'],
  ]) {
    it(line || JSON.stringify(yaml), async () => {
      const { err } = await F.capture(run, line.split(' ').filter(Boolean), { files: { 'a.yaml': yaml } })
      expect(err.match(/^error: .*/gm)).to.deep.equal([`error: ${expected}`])
      expect(err).not.to.include('ZQ')
    })
  }
})

describe('a secret that is run together with its flag', () => {
  it('leaves the next word to the arguments', () => {
    const app = F.struct({ token: F.flag('token', F.string, { secret: true }), file: F.argument('FILE', F.path) })
    expect(F.parse(app, ['--token:ZQ', 'a']).left.problems.map(({ _tag }) => _tag)).to.deep.equal(['UnknownFlag'])
  })
})

describe('a secret before the command that it belongs after', () => {
  it('is not part of the name of its flag', () => {
    const dev = F.command(F.flag('token', F.string, { short: 't', secret: true }))
    const app = F.commands({ dev, build: F.command(F.constant(0)) }, { default: 'dev' })
    expect(F.parse(app, ['-tZQ', 'build']).left.problems[0].message).to.match(/^-t stands before the command/)
  })
})
