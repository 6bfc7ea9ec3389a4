import { expect } from 'chai'
import { need } from './support/tools'
import { blocksOf, follow } from './support/walkthrough'

describe('the tutorial', () => {
  it('works, step by step', function () {
    need(this, 'sh')
    expect(follow(blocksOf('tutorial.md')).commands).to.be.above(5)
  })
})
