import { deepStrictEqual } from 'node:assert'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { bareText } from '../../lib/schema/defaults'
import { inSequence } from '../../lib/schema/members'
import { rootScope } from '../../lib/engine/scope/build'
import { chosenProfile } from '../../lib/engine/sources/profiles'
import { arbitraryInvocation } from '../../lib/testing'
import { scopeItems } from '../../lib/unparse/emit'
import { inputsOf } from '../../lib/unparse/items'
import { canonicalWords } from '../../lib/unparse/words'

/** Takes the flags out of the items of one scope, and gives them as the table that would set them. */
function moved(items) {
  const entries = new Map()
  const kept = items.flatMap((item) => {
    if (item.command) {
      const inner = moved(item.items)
      entries.set(item.command.path.at(-1), inner.data)
      return { ...item, items: inner.kept }
    }
    const {
      slot,
      text = bareText(slot.leaf, item.preset) ?? (slot.kind === 'counter' ? '1' : 'true'),
      rest = [],
    } = item
    const sharesItsKey = slot.scope.commands.has(slot.leaf.name)
    if (slot.kind === 'argument' || inSequence(slot.member) || sharesItsKey) return item
    const value = slot.isMultiWord ? [text, ...rest] : text
    entries.set(slot.leaf.name, slot.repeated ? [...(entries.get(slot.leaf.name) ?? []), value] : value)
    return []
  })
  return { kept, data: Object.fromEntries(entries) }
}

/** A config as a file's data, the command line for what no file can say, and the data of a file with its profile. */
export function asSettings(schema, config) {
  const root = rootScope(schema)
  const items = scopeItems(root, config)
  const { kept, data } = moved(items)
  const profile = chosenProfile(inputsOf(root, items))
  const argv = canonicalWords(root, kept, false)
  return { argv, data, profiles: profile ? { [root.program.config.profiles.key]: { [profile.name]: {} } } : {} }
}

// prettier-ignore
const FILES = [
  'app.json', 'app.toml', 'conf/app.yaml', '.env', '/etc/app.yml', '~/.apprc', { path: '.apprc', search: 'up' },
  { path: 'app/config.toml', search: 'user' }, { path: 'pyproject.toml', key: 'tool.app', search: 'up' },
  { path: 'app.json', key: 'app' }, { path: 'vars', format: 'dotenv' },
  { nearest: ['.app.yaml', { path: 'package.json', key: 'app' }, 'app.json'] },
]

/** The options of a program that say where its settings come from. */
export function randomSources(seed) {
  const config = fc.record({
    flag: fc.constantFrom('config', undefined),
    files: fc.shuffledSubarray(FILES, { maxLength: 4 }),
    relativePaths: fc.boolean(),
  })
  const sources = fc.record({
    envPrefix: fc.constantFrom('APP', 'APP', undefined),
    scoped: fc.boolean(),
    secretFiles: fc.boolean(),
    expandHome: fc.boolean(),
    config,
  })
  return fc.sample(fc.noBias(sources), { seed, numRuns: 1 })[0]
}

/** The config that a run hands its handler. It must print nothing. */
export async function handed(app, { argv, world }, runner = F.runner) {
  let config
  const run = runner(app, (value) => void (config = value))
  deepStrictEqual(await F.capture(run, argv, { ...world, rethrow: true }), { code: 0, out: '', err: '' })
  return config
}

/** Checks that the real search and the real readers make of each invocation the config that it promises. */
export const checkInvocations = (app, seed, numRuns, runner = F.runner) =>
  fc.assert(
    fc.asyncProperty(arbitraryInvocation(app), async (invocation) => {
      deepStrictEqual(await handed(app, invocation, runner), invocation.config)
    }),
    { seed, numRuns },
  )
