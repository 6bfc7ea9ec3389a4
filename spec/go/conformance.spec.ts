import { expect } from 'chai'
import { argvAnswer, usageAnswer, valueAnswer } from '../support/go'
import { fixture } from '../support/results'

describe('flag-codec/go against the recorded answers of Go', () => {
  for (const [name, answer, count] of [
    ['go-argv', argvAnswer, 600],
    ['go-values', valueAnswer, 600],
    ['go-usage', usageAnswer, 60],
  ]) {
    it(`matches all of ${name}`, () => {
      const cases = fixture(name)
      expect(cases).to.have.length(count)
      for (const recorded of cases) expect(answer(recorded)).to.deep.equal(recorded)
    })
  }
})
