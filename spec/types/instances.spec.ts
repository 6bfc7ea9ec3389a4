import { expect } from 'chai'
import * as F from '../../lib'
import { ok, tags } from '../support/results'
import { array, bound, byName, fromNothing, pair, record } from './instances'

describe("fp-ts's helpers", () => {
  it('build schemas that parse', () => {
    expect(ok(bound, '--force --jobs 2')).to.deep.equal({ jobs: 2, force: true })
    expect(ok(fromNothing, '--jobs 2')).to.deep.equal({ jobs: 2 })
    expect(ok(record, '--jobs 2')).to.deep.equal({ jobs: 2, force: false })
    expect(ok(pair, '--force --jobs 2')).to.deep.equal([2, true])
    expect(ok(array, '--quiet')).to.deep.equal([false, true])
    expect(ok(byName, '--jobs 2')).to.deep.equal({ jobs: 2, depth: 9 })
  })

  it('build schemas with help, and with every problem reported', () => {
    expect(F.flags(bound).map(({ name }) => name)).to.include.members(['jobs', 'force'])
    expect(tags(byName, '--jobs x --depth y')).to.deep.equal(['InvalidValue', 'InvalidValue'])
  })
})
