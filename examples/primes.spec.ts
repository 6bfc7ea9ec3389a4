// How a user property-tests a program with mocha and chai.
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from 'flag-codec'
import { arbitraryArgv, arbitraryInvalidArgv, checkLaws } from 'flag-codec/testing'
import { app, run } from './primes'

// Small ranges and one process keep the tests quick.
const options = { largest: 500, values: { jobs: fc.constant('1') } }

describe('examples/primes', () => {
  it('has a lawful schema', () => checkLaws(app, { seed: 1 }))

  it('prints a count for every valid command line', () =>
    fc.assert(
      fc.asyncProperty(arbitraryArgv(app, options), async (argv) => {
        const { code, out } = await F.capture(run, argv)
        expect(code).to.equal(0)
        expect(Number(out)).to.be.within(0, 95)
      }),
      { seed: 1 },
    ))

  it('does no work on a faulty one', () =>
    fc.assert(
      fc.asyncProperty(arbitraryInvalidArgv(app, options), async (argv) => {
        expect(await F.capture(run, argv)).to.include({ code: 2, out: '' })
      }),
      { seed: 1 },
    ))

  it('counts the same in child processes', async () => {
    expect(await F.capture(run, ['--to', '1000', '-vj2'])).to.deep.equal({
      code: 0,
      out: '168\n',
      err: 'primes --to=500 --verbose\nprimes --from=500 --to=1000 --verbose\n',
    })
  })
})
