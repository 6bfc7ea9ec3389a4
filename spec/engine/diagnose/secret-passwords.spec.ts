import { expect } from 'chai'
import * as fc from 'fast-check'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import { maskPasswords } from '../../../lib/base/passwords'
import * as Go from '../../../lib/go'
import { report, standard } from '../../../lib/parts'
import { error, problems } from '../../support/results'

const fail = (text) => {
  throw new Error(`cannot reach ${text}`)
}

describe('the password of a URL', () => {
  for (const [text, masked = text] of [
    ['postgres://bob:pw@db/app', 'postgres://bob:***@db/app'],
    ['redis://:pw@db:6379', 'redis://:***@db:6379'],
    ['a://bob:p@s/s:w@db', 'a://bob:***@db'],
    ['a://bob:p://w@db', 'a://bob:***@db'],
    ['a://bob:12/34@db', 'a://bob:***@db'],
    ['smtp://bob@mail.org:pw@db', 'smtp://bob@mail.org:***@db'],
    ['a://u:one@h,b://v:two@k c://w:three@l', 'a://u:***@h,b://v:***@k c://w:***@l'],
    ['https://bob@host:8080/path'],
    ['http://localhost:4873/@scope/name'],
    ['https://[::1]:80/a@b'],
    ['https://host/a:b@c'],
    ['git@host:team/repo@v1'],
    ['http://host:80 bob@mail.org'],
  ]) {
    it(`${text} is shown as ${masked}`, () => expect(maskPasswords(text)).to.equal(masked))
  }

  it('is masked in the message, the value and the line, with the carets in place', () => {
    const app = F.struct({ db: F.flag('db', F.string), n: F.flag('n', F.int) })
    const argv = ['--db=a://bob:long-password@db', '-n', 'a://bob:x@db']
    const found = error(app, argv)
    expect(found.problems[0].value).to.equal('a://bob:***@db')
    expect(F.formatError(app, found, { argv }).split('\n').slice(0, 3)).to.deep.equal([
      'error: invalid value "a://bob:***@db" for -n: expected an integer',
      '  program --db=a://bob:***@db -n a://bob:***@db',
      '                                 ^^^^^^^^^^^^^^',
    ])
  })

  it("leaves a codec's reason, unless that repeats some of it", () => {
    const reason = (decode) => problems(F.flag('db', { decode, encode: String }), '--db a://bob:hunter2@db')[0].reason
    expect(reason(fail)).to.include('cannot reach a://bob:***@db')
    expect(reason((text) => fail(new URL(text).password))).to.equal('it may hold a secret, so the reason is not shown')
  })

  it('is masked in the name of config data', () => {
    const config = [{ name: 'https://bob:pw@host/a.json', data: { n: 'x', zzz: 1 } }]
    const found = problems(F.flag('n', F.int), [], { config })
    expect(found.map(({ source }) => source.name)).to.deep.equal(Array(2).fill('https://bob:***@host/a.json'))
  })

  it('stays in a config, and in the shellQuote of a program with no secret', () => {
    const argv = ['--db', 'a://bob:pw@db']
    expect(F.parse(F.flag('db', F.string), argv).right).to.equal(argv[1])
    expect(F.shellQuote(F.flag('db', F.string), argv)).to.equal(argv.join(' '))
  })

  it('is in no error, whatever it holds and wherever the URL is', () => {
    const codecs = [
      F.int,
      F.list(F.int),
      F.list(F.int, ':'),
      F.pair(F.int, F.int),
      F.fields({ a: F.int }),
      F.literal('a'),
      { decode: fail, encode: String },
      { decode: (text) => D.failure(text, `not ${text.toUpperCase()}`), encode: String },
    ]
    const pieces = fc.array(fc.constantFrom('@', '/', ':', ',', '=', '#', '"', 'qz'.repeat(200)), { maxLength: 4 })
    const urls = pieces.map((all) => `db://bob:qz${all.join('qz')}qz@host/app`)
    const property = fc.asyncProperty(urls, fc.constantFrom(...codecs), fc.boolean(), async (url, codec, go) => {
      const schema = F.struct({
        n: F.orUndefined(F.flag('n', codec)),
        all: F.many(F.flag('all', codec, { split: ',' })),
        two: F.orUndefined(F.tuple('two', [F.string, codec])),
        made: F.orUndefined(F.imap(fail, String)(F.flag('made', F.string))),
        force: F.toggle('force'),
        run: F.commands({ run: F.command(F.constant(0)) }),
      })
      const options = { envPrefix: 'APP', config: { flag: 'config', files: ['a.json', '.env'] } }
      const app = go ? Go.flagSet('app', schema, options) : F.program(schema, { name: 'app', ...options })
      const all = report((found, { argv, text }) => JSON.stringify([found, argv, text]))
      const run = F.runnerWith(standard, all)(app, () => 0)
      const json = JSON.stringify(url)
      // prettier-ignore
      const cases = [
        ...[['-n', url], [`-n=${url}`], ['--all', url], ['--two', 'a', url], ['--made', url], [url], ['run', url], [`--force=${url}`],
          [`--zzz=${url}`], [`--zzz${url}`], [`-z${url}`], [`---${url}`], [`--n:${url}`], ['--config', url]].map((words) => [[...words, 'run']]),
        ...['APP_N', 'APP_ALL', 'APP_CONFIG'].map((name) => [['run'], { env: { [name]: url } }]),
        ...[`{"n": ${json}}`, `{"n": [${json}]}`, `{"all": ${json}}`, `{${json}: 1}`, `{${json}: 1, ${json}: 2}`].map((text) => [['run'], { files: { 'a.json': text } }]),
        [['run'], { files: { '.env': `APP_ALL='${url}'` } }],
      ]
      for (const [argv, world] of cases) {
        const { code, err } = await F.capture(run, argv, world)
        expect(code).to.equal(2)
        expect(err, JSON.stringify([argv, world])).not.to.match(/qz/i)
      }
    })
    return fc.assert(property, { seed: 1, numRuns: 60 })
  })

  it('is masked in a word of a megabyte, whatever that repeats', () => {
    const app = F.flag('n', F.int)
    for (const piece of ['qz', '://', '://qz:', '@', 'qz@://', ':', '1/', 'qz,']) {
      const argv = ['-n', `a://bob:qz${piece.repeat(1e6 / piece.length)}`.replaceAll('qz@://', 'qz@b://c:') + '@db']
      const found = error(app, argv)
      expect(JSON.stringify([found, F.formatError(app, found, { argv })])).not.to.include('qz')
    }
  })
})
