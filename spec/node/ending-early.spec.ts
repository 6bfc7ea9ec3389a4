// A line that needs no handler ends the process, although an import left something open.
import { expect } from 'chai'
import { need, toolPath } from '../support/tools'
import { bash, ESM_IMPORTS, IMPORTS } from './programs'

const OPEN = `
  setTimeout(() => process.exit(99), 20000)
  process.getBuiltinModule('node:net').createServer().listen(0, '127.0.0.1')`

const APP = `
  const description = 'word\\n'.repeat(Number(process.env.LINES ?? 1))
  const app = F.program(F.argument('NAME', F.literal('ada')), { name: 'app', version: '1', description })`

const OWN = (io) => `main(F.withCompletion(app, async (argv, given) => {
  const io = ${io}
  const result = await F.load(app, argv, io)()
  return result._tag === 'Left' ? F.respond(app, result.left, argv, io) : (work(result.right), 0)
}))`

const RUNS = {
  runner: 'main(F.runner(app, work))',
  parseOrExit: 'work(await parseOrExit(app))',
  'a run of its own': OWN('given'),
  'a run with a wider Io': OWN('{ ...given, db: 1 }'),
}

const WORK = 'const work = (name) => void setTimeout(() => console.log(`late ${name}`), 100)'
const files = (run, open = '') => ({ 'app.mjs': [ESM_IMPORTS, open, APP, WORK, run].join('\n') })

/** Each line's first word of output, and its exit code. */
const endings = (runtime, run) =>
  bash(
    `for line in --help --version nope '--completion v1 zsh a'; do
      ${runtime} app.mjs $line 2>&1 | awk 'NR == 1 { print $1 }'; echo $?
    done`,
    files(run, OPEN),
  ).stdout.split(/\s+/)

// A reply to Tab starts with its kind.
const ENDED = ['Usage:', '0', 'app', '0', 'error:', '2', 'words', '0', '']

for (const [name, run] of Object.entries(RUNS)) {
  describe(`under ${name}, the process`, () => {
    it('ends after help, the version, an error and Tab', () => void expect(endings('node', run)).to.deep.equal(ENDED))

    it('first writes all its output to a slow reader', () => {
      const { status, stdout } = bash('node app.mjs -h | (sleep 0.5; grep -c word)', files(run, OPEN), {
        LINES: '40000',
      })
      expect([status, stdout]).to.deep.equal([0, '40000\n'])
    })

    it('is left to end by itself after a good line', () =>
      void expect(bash('node app.mjs ada', files(run))).to.deep.equal({ status: 0, stdout: 'late ada\n', stderr: '' }))
  })
}

describe('a process that answers a line', () => {
  for (const [tool, words] of [
    ['.bin/bun', ''],
    ['.bin/deno', ' run -A'],
    ['node24/bin/node', ''],
  ]) {
    it(`ends under ${tool}`, function () {
      need(this, toolPath(tool))
      expect(endings(JSON.stringify(toolPath(tool)) + words, RUNS.parseOrExit)).to.deep.equal(ENDED)
    })
  }

  it('ends in CommonJS, with parse in place of load', () => {
    const run = 'main((argv, io) => F.respond(app, F.parse(app, argv).left, argv, io))'
    expect(bash('node app.js nope', { 'app.js': [IMPORTS, OPEN, APP, run].join('\n') }).status).to.equal(2)
  })

  it('ends under parseOrExit, although an earlier call gave a config', () => {
    const run = `await parseOrExit(F.leftovers('REST')); ${RUNS.parseOrExit}`
    expect(bash('node app.mjs nope', files(run, OPEN)).status).to.equal(2)
  })

  it('fails if the answer cannot be written', function () {
    if (process.platform !== 'linux') this.skip()
    const { status, stderr } = bash('node app.mjs -h > /dev/full', files(RUNS.runner, OPEN))
    expect(status).to.equal(1)
    expect(stderr).to.include('ENOSPC')
  })

  it('goes on if a handler ran too', () => {
    const run = `main(F.runner(app, (name, io) => (work(name), F.respond(app, { _tag: 'Version' }, [], io))))`
    expect(bash('node app.mjs ada', files(run)).stdout).to.equal('app 1\nlate ada\n')
  })

  it('goes on if it does so after its run has returned, as a shell of its own does', () => {
    const run = `main((_, io) => (setTimeout(() => F.runner(app, work)(['--version'], io), 10), work('ada'), 0))`
    expect(bash('node app.mjs', files(run)).stdout).to.equal('app 1\nlate ada\n')
  })
})

describe('parseOrExit', () => {
  it('reads variables and config files, and warns', () => {
    const script = `${ESM_IMPORTS}
      const schema = F.struct({ a: F.flag('a', F.int, { env: 'A', deprecated: true }), b: F.flag('b', F.int) })
      console.log(await parseOrExit(F.program(schema, { name: 'app', config: { files: ['app.toml'] } })))`
    expect(bash('node app.mjs', { 'app.mjs': script, 'app.toml': 'b = 2' }, { A: '1' })).to.deep.equal({
      status: 0,
      stdout: '{ a: 1, b: 2 }\n',
      stderr: 'warning: -a (set in A) is deprecated\n',
    })
  })

  it('leaves no listener behind', () => {
    const run = `const count = () => [process.stdout, process.stderr].map((one) => one.listenerCount('error')).join()
      const before = count()
      await parseOrExit(app)
      setTimeout(() => console.log(count() === before, process.listenerCount('beforeExit')), 20)`
    expect(bash('node app.mjs ada', files(run)).stdout).to.equal('true 0\n')
  })
})
