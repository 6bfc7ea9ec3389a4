import { isDeepStrictEqual } from 'node:util'
import { expect } from 'chai'
import * as F from '../../../lib'
import { breakingChanges, snapshot } from '../../../lib/testing'

/** A snapshot as it comes back from a file. */
export const stored = (root, options?) => JSON.parse(JSON.stringify(snapshot(root, options)))

/** What a user gets from the whole program for an input: a config, or what is printed in its place. */
export async function resultOf(root, { argv, env, files }) {
  let result
  const run = F.runner(root, (config) => {
    result = { config }
  })
  const { code, out, err } = await F.capture(run, argv, { env, files, cwd: '/work/project' })
  return result ?? (code === 0 ? { printed: out + err } : { refused: err })
}

/** A reported input must have been valid, and must now be refused or give something else. */
export async function confirm(before, after, change) {
  const [old, now] = [await resultOf(before, change), await resultOf(after, change)]
  expect(old, JSON.stringify(change)).not.to.have.property('refused')
  expect(isDeepStrictEqual(old, now), `nothing changed for ${JSON.stringify(change)}`).to.equal(false)
}

/** The breaks between two schemas, each confirmed. */
export async function breaks(before, after, options?) {
  const data = stored(before, options)
  expect(breakingChanges(data, before)).to.deep.equal([])
  const found = breakingChanges(data, after)
  for (const change of found) await confirm(before, after, change)
  return found
}
