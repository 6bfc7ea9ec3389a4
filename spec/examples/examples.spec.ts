import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import * as fc from 'fast-check'
import { run as grep } from '../../examples/grep'
import { run as serve } from '../../examples/serve'
import { run as tabular } from '../../examples/tabular'
import { run as words } from '../../examples/words'
import * as F from '../../lib'
import { io } from '../../lib/node'
import { folder, output } from '../support/tools'

describe('examples/serve', () => {
  it('serves a folder on loopback', async () => {
    const dir = folder({ 'site/index.html': '<p>hi', 'site/.env': 'private', 'outside.txt': 'private' })
    let [log, exit] = ['']
    const banner = await new Promise((err) => {
      const env = { SERVE_TOKEN: 'key' }
      exit = serve(['--addr', ':0', '--requests=4', '--max-age=1m', `${dir}/site`], {
        ...io,
        env,
        err,
        out: (text) => (log += text),
      })
    })
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(banner)[0]
    const get = (path) => fetch(url + path, { headers: { authorization: 'Bearer key' } })
    const page = await get('')
    expect([await page.text(), page.headers.get('cache-control')]).to.deep.equal(['<p>hi', 'max-age=60'])
    await get('.env')
    await get('..%2foutside.txt')
    await fetch(url)
    expect(await exit).to.equal(0)
    expect(log).to.equal('200 "/"\n404 "/.env"\n404 "/..%2foutside.txt"\n401 "/"\n')
  })

  it('uses all the layers, and says so', async () => {
    const world = {
      env: { SERVE_QUIET: 'yes' },
      files: { '.serve.toml': '\nmax-age = "1h"\naddr = ":1"', '.env': 'SERVE_TOKEN=key' },
    }
    expect((await F.capture(serve, ['--explain', '-a:9090'], world)).out.split('\n')).to.deep.equal([
      'FLAG        VALUE   SOURCE',
      '--addr      :9090   command line',
      '--max-age   1h      .serve.toml:2',
      '--token     ***     .env:1',
      '--requests  (none)  default',
      '--quiet     true    env SERVE_QUIET',
      '--explain   true    command line',
      '--config    (none)  default',
      '',
    ])
  })
})

describe('examples/grep', () => {
  it("prints and exits as the system's GNU grep does", async function () {
    if (!output('grep', ['--version']).includes('GNU grep')) this.skip()
    const files = {
      'a.txt': 'foo bar\nFoo\n\nfood a+b\n-x\n1\n2\n3\n4\nbar foo foo\n',
      'b.txt': 'aab\nfoo',
      'empty.txt': '',
    }
    const stdin = 'bar\nfoo\n'
    const cwd = folder(files)
    // prettier-ignore
    const flags = fc.constantFrom(
      '-i', '-v', '-w', '-x', '-c', '-l', '-o', '-q', '-s', '-n', '-E', '-F', '-inv', '--ignore-case', '--count', '-m1', '--max-count=2', '-A1', '-B 2', '-nC1',
      '--context 0', '-e bar', '-e -x', '--regexp=o', '-h', '--nope', '-m x', '--',
    )
    const operands = fc.tuple(
      fc.constantFrom('foo', '^F', 'a+b', 'fo*d$', 'bar\\|1', 'zzz'),
      fc.subarray([...Object.keys(files), 'absent.txt']),
    )
    const argvs = fc.tuple(fc.array(flags, { maxLength: 3 }), operands, fc.boolean()).map(([options, words, first]) => {
      const split = options.flatMap((option) => option.split(' '))
      return first ? [...split, ...words.flat()] : [...words.flat(), ...split]
    })
    for (const argv of fc.sample(argvs, { seed: 1, numRuns: 500 })) {
      const real = spawnSync('grep', argv, {
        cwd,
        input: stdin,
        encoding: 'utf8',
        env: { PATH: process.env.PATH, LC_ALL: 'C' },
      })
      const { code, out } = await F.capture(grep, argv, { files, stdin })
      expect({ code, out }, argv.join(' ')).to.deep.equal({ code: real.status, out: real.stdout })
    }
  })

  it('lets little output wait for a slow reader', async () => {
    const stdin = 'a line\n'.repeat(100_000)
    let [written, waiting, most] = ['', 0, 0]
    const out = (text) => {
      written += text
      waiting += text.length
      most = Math.max(most, waiting)
    }
    const drain = () => new Promise((resolve) => setImmediate(resolve)).then(() => (waiting = 0))
    await F.capture((argv, io) => grep(argv, { ...io, drain, out }), ['a'], { stdin })
    expect(written).to.equal(stdin)
    expect(most).to.be.below(70_000)
  })
})

describe('examples/words', () => {
  const world = { files: { a: 'To be, or not to be', empty: '42', binary: Uint8Array.of(0xff) }, stdin: 'Be été' }
  for (const [line, code, out, err] of [
    ['-n3 a -', 0, '3 be\n2 to\n1 not\n', ''],
    ['a absent', 1, '', 'error: cannot read absent: ENOENT: cannot read absent\n'],
    ['binary', 1, '', 'error: binary is not UTF-8 text\n'],
    ['empty', 1, '', 'error: there are no words to count\n'],
  ]) {
    it(line, async () => void expect(await F.capture(words, line.split(' '), world)).to.deep.equal({ code, out, err }))
  }
})

describe('examples/tabular', () => {
  const world = { files: { 'people.csv': 'name;note\r\nAda;"a;b ""c"""\r\nAlan;x,y\r\n' }, stdin: 'a,b\n1,2\n' }
  const people = '-f people.csv --in-delimiter ;'
  // prettier-ignore
  for (const [line, code, out] of [
    [`${people} convert`, 0, 'name,note\nAda,"a;b ""c"""\nAlan,"x,y"\n'],
    [`columns pick name --json ${people}`, 0, '[{"name":"Ada"},{"name":"Alan"}]\n'],
    [`columns ${people} ls`, 0, 'name\nnote\n'],
    ['convert --out-delimiter | --no-out-header', 0, '1|2\n'],
    ['count --no-in-header', 0, '2\n'],
    ['convert --json --out-delimiter |', 2, ''],
    ['columns pick c', 1, ''],
  ]) {
    it(line, async () => void expect(await F.capture(tabular, line.split(' '), world)).to.include({ code, out }))
  }
})
