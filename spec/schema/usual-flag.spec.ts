import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { ok } from '../support/results'

/** What a definition comes to: its error, or all that can be seen of it. */
function outcome(define) {
  try {
    const schema = define()
    return { described: F.describe(schema), help: F.help(schema), empty: F.parse(schema, []) }
  } catch (error) {
    return { error: String(error) }
  }
}

describe('a flag with only the usual options', () => {
  const odd = fc.constantFrom('', '-', '-x', 'a b', 'a=b', 'é', '😀', 'a\n', 7, true, null, undefined, ['a'])
  const or = (...usual) => fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: odd })
  const options = fc.record(
    { short: or('n', '1', 'ab'), description: or('Some text'), default: or(undefined, false, 'x') },
    { requiredKeys: [], noNullPrototype: true },
  )
  const constructors = {
    flag: (name, given, codec) => F.flag(name, codec, given),
    toggle: (name, given) => F.toggle(name, given),
  }

  for (const [kind, make] of Object.entries(constructors)) {
    it(`is the same ${kind}, or the same error, as with one more option that is undefined`, () => {
      const property = fc.property(or('name', 'n', 'dry-run'), options, or(F.string), (name, given, codec) => {
        const theLongWay = outcome(() => make(name, { ...given, hidden: undefined }, codec))
        expect(outcome(() => make(name, given, codec))).to.deep.equal(theLongWay)
      })
      fc.assert(property, { seed: 1, numRuns: 500 })
    })
  }

  it('is not mistaken for one whose other options are getters of a class', () => {
    class Options {
      get aliases() {
        return ['other']
      }
    }
    expect(ok(F.flag('name', F.string, new Options()), '--other x')).to.equal('x')
  })
})
