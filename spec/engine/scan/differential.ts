// What the comparisons with other parsers share. Their lines leave out what the default grammar adds for every flag,
// as docs/reference/grammar.md lists it: `-name`, `--toggle=false`, typographic dashes, and numbers that the other calls flags.
import { isDeepStrictEqual } from 'node:util'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../../lib'

export const REFUSED = 'refused'

/** Up to `maxLength` of these phrases in a row, as words. */
export const line = (phrases, maxLength) =>
  fc.array(fc.constantFrom(...phrases), { maxLength }).map((all) => all.flatMap((phrase) => phrase.split(' ')))

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns })

export function reading(schema, argv) {
  const result = F.parse(schema, argv)
  return result._tag === 'Right' ? result.right : REFUSED
}

/** The named difference `-n=value`: the other parser keeps the `=`. Only such words of the lines end in `=eq`. */
export const withoutShortEquals = (result) => JSON.parse(JSON.stringify(result).replaceAll('"=eq"', '"eq"'))

/** The lines that two lists of readings differ on, shortest first. */
export const differences = (lines, ours, theirs) =>
  lines
    .map((argv, at) => ({ argv, ours: ours[at], theirs: theirs[at] }))
    .filter((one) => !isDeepStrictEqual(one.ours, one.theirs))
    .sort((a, b) => a.argv.length - b.argv.length)

/** Every line is read alike, and enough are accepted and refused for that to mean something. */
export function expectAgreement(lines, ours, theirs) {
  const found = differences(lines, ours, theirs)
  expect(found.slice(0, 5), `${found.length} lines differ`).to.deep.equal([])
  expect(ours.filter((one) => one === REFUSED).length / lines.length).to.be.within(0.02, 0.6)
}
