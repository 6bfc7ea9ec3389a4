import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { io } from '../../lib/node'
import { folder, need } from '../support/tools'
import { bash, IMPORTS, onTerminal, program } from './programs'

const run = (line, body, before?) => bash(line, { 'app.js': program(body, before) })

describe('the real output', () => {
  const mixed = 'io.out("1\\n"); io.err("2\\n"); console.log(3); io.out("4\\n"); console.error(5); io.err("6\\n")'

  it('keeps its order with the console, in a pipe and in a file', () => {
    expect(run('node app.js 2>&1 | cat', mixed).stdout).to.equal('1\n2\n3\n4\n5\n6\n')
    expect(run('node app.js > log 2>&1; cat log', mixed).stdout).to.equal('1\n2\n3\n4\n5\n6\n')
  })

  it('stays behind what was queued before main', () => {
    const before = 'console.log("x".repeat(2e5)); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)'
    const { stdout } = run('node app.js | (sleep 0.4; cat)', 'io.out("end")', before)
    expect(stdout.indexOf('end')).to.equal(2e5 + 1)
  })

  it('goes through a write that someone has replaced', () => {
    const wrap = `const write = process.stdout.write.bind(process.stdout)
      process.stdout.write = (text) => write(text.toUpperCase());`
    expect(run('node app.js > log; cat log', 'io.out("a")', wrap).stdout).to.equal('A')
    expect(run('node app.js', `io.out("a"); ${wrap} io.out("b")`).stdout).to.equal('aB')
  })

  it("reaches a worker's parent", () => {
    const parent = `new (require('node:worker_threads').Worker)('./app.js', { stdout: true })
      .stdout.on('data', (text) => console.log('got ' + text))`
    expect(bash('node parent.js', { 'parent.js': parent, 'app.js': program('io.out("a")') }).stdout).to.equal('got a\n')
  })

  it('is whole and in order however it is cut up', () => {
    const { stdout } = run('node app.js | cat', 'for (let n = 0; n < 700; n++) io.out("é".repeat(n) + "\\n")')
    expect(stdout).to.equal(Array.from({ length: 700 }, (_, n) => `${'é'.repeat(n)}\n`).join(''))
  })

  it('never blocks the program on a reader that is not reading yet', () => {
    const body = 'for (let n = 0; n < 1e5; n++) io.out("y\\n"); require("node:fs").writeFileSync("done", "")'
    const reader = 'for try in $(seq 400); do [ -e done ] && break; sleep 0.05; done; ls done; wc -l'
    expect(run(`node app.js | (${reader})`, body).stdout).to.match(/^done\n *100000\n$/)
  })

  it('never blocks the program on a pipe that another has filled', function () {
    // Elsewhere, opening /dev/stdout ignores O_NONBLOCK.
    if (process.platform !== 'linux') this.skip()
    const fill = `const { constants, openSync, writeSync } = require('node:fs')
      const pipe = openSync('/dev/stdout', constants.O_WRONLY | constants.O_NONBLOCK)
      try { for (;;) writeSync(pipe, 'x') } catch {}`
    const files = { 'fill.js': fill, 'app.js': program('io.out("y"); require("node:fs").writeFileSync("done", "")') }
    const reader = 'for try in $(seq 400); do [ -e done ] && break; sleep 0.05; done; ls done; tail -c 2'
    expect(bash(`(node fill.js; node app.js) | (${reader})`, files).stdout).to.equal('done\nxy')
  })

  it('leaves the properties of process as they are', () => {
    const getters = `const getters = () => ['stdout', 'stderr'].map((name) => Object.getOwnPropertyDescriptor(process, name).get)
      const before = getters();`
    const body = 'io.out(getters().map((get, at) => get === before[at]).join())'
    expect(run('node app.js', body, getters).stdout).to.equal('true,true')
  })

  for (const name of ['out', 'err']) {
    it(`queues little on ${name} for a slow reader if the program awaits drain`, () => {
      const body = `let most = 0
        for (let line = 0; line < 2e5; line++) {
          io.${name}('0123456789\\n')
          most = Math.max(most, process.std${name}.writableLength)
          await io.drain()
        }
        require('node:fs').writeFileSync('most', String(most))`
      const { stdout } = run('node app.js 2>&1 | (sleep 0.5; wc -l); cat most', body)
      const [lines, most] = stdout.trim().split('\n').map(Number)
      expect(lines).to.equal(2e5)
      expect(most).to.be.below(70_000)
    })
  }
})

describe('the real readFile', () => {
  const size = (path, limit = '') => `io.out(String((await io.readFile(${path}, ${limit})).length))`

  it('reads every size of file, up to the limit', async () => {
    const whole = Buffer.from(Array.from({ length: 70_000 }, (_, at) => at % 251))
    for (const length of [0, 1, 16_383, 16_384, 16_385, 70_000]) {
      const path = join(folder({ a: whole.subarray(0, length) }), 'a')
      for (const limit of [undefined, 0, 1, 16_384, 20_000]) {
        expect(
          whole
            .subarray(0, length)
            .subarray(0, limit)
            .equals(await io.readFile(path, limit)),
        ).to.equal(true)
      }
    }
  })

  it('reads a pipe that fills slowly, and a device up to the limit', () => {
    const slow = '<(printf a; sleep 0.4; printf bc)'
    expect(run(`node app.js 3< ${slow}`, size('"/dev/fd/3"')).stdout).to.equal('3')
    expect(run('node app.js', size('"/dev/zero"', '100000')).stdout).to.equal('100000')
    expect(run('node app.js', size('"/dev/null"')).stdout).to.equal('0')
  })

  it('lets the program go on while a pipe is empty', () => {
    const body = `setTimeout(() => require('node:fs').writeFile('pipe', 'ab', () => {}), 50); ${size('"pipe"')}`
    expect(run('mkfifo pipe; exec node app.js', body).stdout).to.equal('2')
  })

  it('acts as under capture', () => {
    const files = { 'd/a': 'abc' }
    const source = `${IMPORTS}
      async function run(_, io) {
        const tell = (bytes) => [bytes.constructor.name, bytes.toString(), bytes.buffer.byteLength]
        const read = (path, limit) => io.readFile(path, limit).then(tell, (error) => error.code)
        const files = await Promise.all(['d/a', 'd', '.', 'no', 'd/a/b', '/dev/null'].map((path) => read(path)))
        io.out(JSON.stringify([files, await read('d/a', 1), tell(await io.readStdin()), tell(await io.readStdin())]))
        return 0
      }
      if (process.argv[2] === 'main') main(run)
      else F.capture(run, [], ${JSON.stringify({ files, stdin: 'in' })}).then(({ out }) => process.stdout.write(out))`
    const real = bash('printf in | node app.js main', { ...files, 'app.js': source })
    const captured = bash('node app.js capture', { 'app.js': source })
    expect(real.stdout).to.include('["Buffer","abc",3]')
    expect(captured.stdout).to.equal(real.stdout)
  })
})

describe('the real cwd', () => {
  it('is the folder of the moment', () => {
    const other = realpathSync(folder({}))
    expect(run('node app.js', `process.chdir(${JSON.stringify(other)}); io.out(io.cwd)`).stdout).to.equal(other)
  })

  it('is undefined once the folder is deleted', () => {
    const line = 'app=$PWD/app.js; mkdir gone; cd gone; rmdir ../gone; node "$app"'
    expect(run(line, 'io.out(String({ ...io }.cwd))')).to.include({ status: 0, stdout: 'undefined' })
  })
})

describe('colour', () => {
  const body = `io.out([io.style.out.color, process.stdout.hasColors()].join())`
  // prettier-ignore
  for (const [env, color] of [
    [{}, true], [{ FORCE_COLOR: 'off' }, false], [{ FORCE_COLOR: '4' }, false], [{ NODE_DISABLE_COLORS: '1' }, false],
    [{ FORCE_COLOR: 'true', TERM: 'dumb' }, true], [{ FORCE_COLOR: '3', NODE_DISABLE_COLORS: '1', NODE_NO_WARNINGS: '1' }, true],
  ]) {
    it(`is as Node has it on a terminal with ${JSON.stringify(env)}`, function () {
      need(this, 'python3')
      expect(bash(onTerminal('node app.js'), { 'app.js': program(body) }, env).stdout).to.equal(`${color},${color}`)
    })
  }

  it('is not forced into a pipe by FORCE_COLOR=off', () => {
    const files = { 'app.js': program('io.out(String(io.style.out.color))') }
    expect(bash('node app.js', files, { FORCE_COLOR: 'off' }).stdout).to.equal('false')
  })
})
