import { expect } from 'chai'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as A from 'fp-ts/lib/ReadonlyArray.js'
import * as F from '../../lib'
import { ok } from '../support/results'

const numbers = (count) => A.makeBy(count, (at) => at)
const flagOf = (at) => F.flag(`f${at}`, F.int, { default: at })

describe('the Applicative', () => {
  it('traverses 4,000 flags', () => {
    const schema = A.traverse(F.Applicative)(flagOf)(numbers(4000))
    expect(ok(schema, '--f3999 7')).to.deep.equal([...numbers(3999), 7])
    expect(F.help(schema)).to.include('--f3999 N')
  })

  it('keeps the order when it is folded from the right, or from two groups', () => {
    const prepend = (rest, at) => F.Apply.ap(F.Functor.map(flagOf(at), A.prepend), rest)
    const left = numbers(3).reduceRight(prepend, F.Applicative.of([]))
    const right = sequenceS(F.Apply)({ a: F.argument('A', F.int), b: F.argument('B', F.int) })
    expect(ok(sequenceS(F.Apply)({ left, right }), '8 --f1 5 9')).to.deep.equal({
      left: [0, 5, 2],
      right: { a: 8, b: 9 },
    })
  })

  it('leaves each schema as it was, and refuses a name that is declared twice', () => {
    const start = sequenceS(F.Apply)({ a: flagOf(1), b: flagOf(2) })
    for (const at of [3, 4]) expect(ok(sequenceS(F.Apply)({ start, c: flagOf(at) }), '').c).to.equal(at)
    expect(ok(start, '')).to.deep.equal({ a: 1, b: 2 })
    expect(() => sequenceS(F.Apply)({ start, c: flagOf(1) })).to.throw(F.SchemaError, '--f1 is declared twice')
  })
})
