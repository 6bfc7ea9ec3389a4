import { expect } from 'chai'
import * as F from '../../../lib'
import { offerAt } from '../../../lib/complete/candidates'
import { rootScope } from '../../../lib/engine/scope/build'

export const words = (line) => line.split(' ')

export const problemsOf = (schema, line) => F.parse(schema, words(line)).left.problems.map(({ message }) => message)

/** A test for each line: it gives `usual` with its changes, and so does what `unparse` writes for that. */
export function readsAs(schema, usual, changesByLine) {
  for (const [line, changes] of Object.entries(changesByLine)) {
    it(`reads ${line}`, () => {
      const result = { _tag: 'Right', right: { ...usual, ...changes } }
      expect(F.parse(schema, words(line))).to.deep.equal(result)
      expect(F.parse(schema, F.unparse(schema, result.right).right)).to.deep.equal(result)
    })
  }
}

/** The whole words that Tab offers at the end of a line. */
export async function offered(schema, line) {
  const { lead, values } = await offerAt({ root: rootScope(schema) }, words(line).slice(0, -1), words(line).at(-1))
  return values.map(({ value }) => lead + value)
}
