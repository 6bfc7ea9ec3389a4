import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'

export const ROOT = join(__dirname, '..', '..')

const split = (argv) => (typeof argv === 'string' ? argv.split(' ').filter(Boolean) : argv)

export function ok(schema, argv, sources?) {
  const result = F.parse(schema, split(argv), sources)
  if (result._tag === 'Left') expect.fail(`expected a config, got ${JSON.stringify(result.left)}`)
  return result.right
}

export function error(schema, argv, sources?) {
  const result = F.parse(schema, split(argv), sources)
  if (result._tag === 'Right') expect.fail(`expected an error for ${JSON.stringify(argv)}`)
  return result.left
}

export function problems(schema, argv, sources?) {
  const found = error(schema, argv, sources)
  expect(found._tag).to.equal('Invalid')
  return found.problems
}

export const tags = (schema, argv, sources?) => problems(schema, argv, sources).map(({ _tag }) => _tag)
export const messages = (schema, argv, sources?) => problems(schema, argv, sources).map(({ message }) => message)

/** What a runner makes of a line: its config, if it has one, its code, and its errors and warnings. */
export async function ran(app, argv, world = {}) {
  let value
  const run = F.runner(app, (config) => void (value = config))
  const { code, out, err } = await F.capture(run, split(argv), { ...world, rethrow: true })
  return { value, code, out, err, said: err.split('\n').filter((line) => /^(error|warning): /.test(line)) }
}

export const some = (value) => ({ _tag: 'Some', value })
export const none = { _tag: 'None' }
export const or = (value, schema) => F.withDefault(value)(schema)

export const fixture = (name) =>
  readFileSync(join(ROOT, 'spec', 'fixtures', `${name}.jsonl`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

/** `UPDATE_GOLDEN=1 npm test` rewrites the files. */
export function golden(name, text) {
  const path = join(ROOT, 'spec', 'golden', name)
  if (process.env.UPDATE_GOLDEN) writeFileSync(path, text)
  expect(text).to.equal(readFileSync(path, 'utf8'))
}
