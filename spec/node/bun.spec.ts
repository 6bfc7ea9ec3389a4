import { expect } from 'chai'
import { toolPath, need } from '../support/tools'
import { bash, program } from './programs'

const BUN = toolPath('.bin/bun')

describe('under Bun', () => {
  before(function () {
    need(this, BUN)
  })

  const run = (rest, body) => bash(`${JSON.stringify(BUN)} app.js ${rest}`, { 'app.js': program(body) })

  it('a throw ends the process only once its output is written', () => {
    const body = 'setTimeout(() => process.exit(99), 20000); io.out("x".repeat(1e6)); io.out("y"); throw "boom"'
    const { status, stdout, stderr } = run('| (sleep 0.5; wc -c)', body)
    expect([status, Number(stdout), stderr]).to.deep.equal([1, 1e6 + 1, 'error: boom\n'])
  })

  it('drain waits for the reader', () => {
    const body = 'io.out("x".repeat(1e6)); await io.drain(); io.err(String(require("node:fs").existsSync("reading")))'
    expect(run('| (sleep 0.5; touch reading; wc -c)', body).stderr).to.equal('true')
  })

  it('a reader that leaves gives 141', () => {
    const body = 'for (let line = 0; line < 5e6; line++) { io.out("y\\n"); await io.drain() }'
    expect(run('| head -1', body)).to.deep.equal({ status: 141, stdout: 'y\n', stderr: '' })
  })
})
