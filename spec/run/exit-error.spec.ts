import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import * as E from 'fp-ts/lib/Either.js'
import * as F from '../../lib'
import { ROOT } from '../support/results'

const failure = new F.ExitError('no such app', { exitCode: 3, cause: new Error('404') })
const fail = () => {
  throw failure
}
const running = (handler) => F.runner(F.struct({}), handler)

describe('ExitError', () => {
  const RUNS = {
    'thrown by a handler': running(fail),
    'that a handler rejects with': running(async () => fail()),
    'in a Left': running(() => E.left(failure)),
    "thrown by a run of one's own": fail,
  }
  for (const [name, run] of Object.entries(RUNS)) {
    it(`prints its message and gives its code, ${name}`, async () => {
      for (const rethrow of [false, true]) {
        expect(await F.capture(run, [], { rethrow })).to.deep.equal({ code: 3, out: '', err: 'error: no such app\n' })
      }
    })
  }

  it('gives 1 by default, keeps its cause, and cannot drive a terminal', async () => {
    const run = running(() => Promise.reject(new F.ExitError('a\x1b[2J')))
    expect(await F.capture(run, [])).to.deep.equal({ code: 1, out: '', err: 'error: a\\x1b[2J\n' })
    expect(failure.cause.message).to.equal('404')
  })

  it('never passes a wrong code off as success', async () => {
    const { code, err } = await F.capture(
      running(() => E.left(new F.ExitError('x', { exitCode: 256 }))),
      [],
    )
    expect([code, err.includes('256 as its exit code')]).to.deep.equal([1, true])
  })

  it('ends the process under main, whatever is open, and is known to the other build', () => {
    const script = `import { ExitError } from 'flag-codec'
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      const F = require('flag-codec')
      require('flag-codec/node').main(F.runner(F.struct({}), () => {
        setInterval(() => {}, 1000)
        throw new ExitError('gone', { exitCode: 4 })
      }))`
    const options = { cwd: ROOT, encoding: 'utf8', timeout: 30_000 } as const
    const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], options)
    expect([status, stderr]).to.deep.equal([4, 'error: gone\n'])
  })
})
