import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect } from 'chai'
import { folder } from '../support/tools'
import { bash, ESM_IMPORTS, IMPORTS, program } from './programs'

const run = (line, body, before?) => bash(line, { 'app.js': program(body, before) })

// The program starts once its reader is gone, so its first write fails.
const NO_READER = '(until [ -e gone ]; do sleep 0.01; done; node app.js) | (exec <&-; touch gone)'
const KEEP_ALIVE = 'setTimeout(() => process.exit(99), 20000);'

describe('when the reader leaves', () => {
  const quiet = (status, stdout = '') => ({ status, stdout, stderr: '' })

  for (const [name, print] of [
    ['io.out', 'io.out("y\\n")'],
    ['console.log', 'console.log("y")'],
    ['process.stdout', 'process.stdout.write("y\\n")'],
  ]) {
    it(`an unfinished handler that prints with ${name} ends quietly with 141`, () => {
      const body = `for (let line = 0; line < 2000; line++) { ${print}; await pause(10) } return 3`
      expect(run('node app.js | head -1', body)).to.deep.equal(quiet(141, 'y\n'))
    })
  }

  it('so does one that waits for nothing but drain', () => {
    const body = 'for (let line = 0; line < 5e6; line++) { io.out("y\\n"); await io.drain() }'
    expect(run('node app.js | head -1', body)).to.deep.equal(quiet(141, 'y\n'))
    expect(run(NO_READER, body)).to.deep.equal(quiet(141))
  })

  it('so does one whose pipeline would reject', () => {
    const body = `function* lines() { for (;;) yield 'y\\n' }
      await require('node:stream/promises').pipeline(lines, process.stdout).catch((error) => io.err(error.message))`
    expect(run('node app.js | head -1', body)).to.deep.equal(quiet(141, 'y\n'))
  })

  it('so does one whose parent closes the socket', async () => {
    const body = 'for (let line = 0; line < 2000; line++) { io.out("y\\n".repeat(1e5)); await pause(10) }'
    const child = spawn(process.execPath, [join(folder({ 'app.js': program(body) }), 'app.js')])
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await once(child, 'exit')).to.deep.equal([141, null])
  })

  it('a finished handler keeps its code', () => {
    expect(run(NO_READER, 'io.out("y\\n"); return 3')).to.deep.equal(quiet(3))
    expect(run(NO_READER, 'await pause(1); io.out("y\\n")')).to.deep.equal(quiet(0))
    expect(run(NO_READER, 'io.out("y\\n"); process.exitCode = 4')).to.deep.equal(quiet(4))
    expect(run('node app.js | head -1', 'io.out("y\\n".repeat(1e6)); return 3')).to.deep.equal(quiet(3, 'y\n'))
  })

  it('help is no failure', () =>
    void expect(run(NO_READER.replace('app.js', 'app.js --help'), '')).to.deep.equal(quiet(0)))

  for (const print of ['io.err', 'process.stderr.write']) {
    it(`a handler goes on if only the reader of ${print} has left`, () => {
      const body = `${print}("y\\n"); await pause(50); return 3`
      expect(run(NO_READER.replace('app.js', 'app.js 2>&1 >/dev/null'), body)).to.deep.equal(quiet(3))
    })
  }

  it('what went to standard error is still written', () => {
    const body = 'io.err("e".repeat(1e6)); io.out("y\\n"); await pause(20000)'
    const { status, stdout } = run(`{ ${NO_READER}; } 2>&1 | (sleep 0.5; wc -c)`, body)
    expect([status, Number(stdout)]).to.deep.equal([141, 1e6])
  })
})

describe('a handler that throws', () => {
  for (const [what, open] of [
    ['timer', ''],
    ['server', 'require("node:net").createServer().listen(0, "127.0.0.1")'],
  ]) {
    it(`exits 1 while a ${what} is open`, () => {
      const { status, stderr } = run('node app.js', `${KEEP_ALIVE} ${open}; throw new Error('boom')`)
      expect(status).to.equal(1)
      expect(stderr).to.match(/^Error: boom\n +at /)
    })
  }

  for (const print of ['io.out(text)', 'process.stdout.cork(); io.out(text)', 'process.stdout.end(text)']) {
    it(`first has its output written to slow readers: ${print}`, () => {
      const body = `${KEEP_ALIVE} const text = 'x'.repeat(1e6); ${print}; throw text`
      const { status, stdout } = run('{ node app.js | (sleep 0.3; wc -c >&3); } 3>&1 2> >(sleep 0.6; wc -c)', body)
      expect(status).to.equal(1)
      expect(stdout.trim().split(/\s+/).map(Number)).to.have.members([1e6, 1e6 + 'error: \n'.length])
    })
  }

  it('has a failed write reported as well', function () {
    if (process.platform !== 'linux') this.skip()
    const { status, stderr } = run('node app.js > /dev/full', 'await pause(1); io.out("x"); throw "boom"')
    expect(status).to.equal(1)
    expect(stderr).to.match(/^error: boom\nerror: cannot write the output: ENOSPC/)
  })

  it('shows the fields of a plain object', () => {
    const stderr = 'error: { status: 404, body: { reason: "gone" } }\n'
    expect(run('node app.js', 'throw { status: 404, body: { reason: "gone" } }')).to.include({ status: 1, stderr })
  })

  it('shows the inner errors of an AggregateError', () => {
    const body = 'await Promise.any([Promise.reject(new TypeError("one")), Promise.reject({ two: 2 })])'
    const { status, stderr } = run('node app.js', body)
    expect(status).to.equal(1)
    expect(stderr).to.match(/^AggregateError[^]*\n {2}TypeError: one\n +at [^]*\n {2}error: { two: 2 }\n$/)
  })
})

describe('a handler that returns', () => {
  it('leaves its timers to run', () =>
    void expect(run('node app.js', 'setTimeout(() => io.out("late"), 50); return 3')).to.include({
      status: 3,
      stdout: 'late',
    }))

  it('exits 1 on a Left, with no stack', () => {
    const body = 'return async () => ({ _tag: "Left", left: new Error("no") })'
    expect(run('node app.js', body)).to.deep.equal({ status: 1, stdout: '', stderr: 'error: no\n' })
  })
})

describe('the arguments', () => {
  const echo = 'main((argv, io) => (io.out(argv.join()), 0))'
  const files = { 'app.js': IMPORTS + echo, 'app.mjs': ESM_IMPORTS + echo }
  for (const start of [
    'node app.js',
    'node - < app.js',
    'node -e "$(cat app.js)"',
    'node --eval="$(cat app.js)" --',
    'node -p "$(cat app.js); []"',
    'node --input-type=module -e "$(cat app.mjs)"',
  ]) {
    it(`are whole under ${start}`, () =>
      void expect(bash(`${start} a -e b`, files).stdout).to.match(/^a,-e,b(\[]\n)?$/))
  }
})
