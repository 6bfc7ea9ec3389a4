// How long it takes to make a snapshot of a large tool, and to check one.
import * as F from 'flag-codec'
import { breakingChanges, snapshot } from 'flag-codec/testing'
import { figure, median, table, verdict } from './measure.mjs'

const ROUNDS = 3
const TARGET_SECONDS = 5
const VERBS = ['list', 'show', 'create', 'update', 'delete', 'start', 'stop', 'export', 'import', 'watch']

const byName = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]))

/** 17 flags. */
const flagsOf = (verb, noun, { limit = 100, forceShort = 'f' }) => ({
  name: F.flag('name', F.string, { short: 'n' }),
  region: F.flag('region', F.string, { short: 'r', default: 'eu-west' }),
  ...byName([`${noun}-id`, 'owner', `${verb}-log`], (name) => F.orUndefined(F.flag(name, F.string))),
  limit: F.flag('limit', F.between(1, 1000)(F.int), { short: 'l', default: limit }),
  timeout: F.flag('timeout', F.duration, { default: 30_000 }),
  retries: F.orUndefined(F.flag('retries', F.int)),
  output: F.flag('output', F.literal('table', 'json', 'yaml'), { short: 'o', default: 'table' }),
  tier: F.orUndefined(F.flag('tier', F.literal('free', 'basic', 'premium'))),
  ...byName(['tag', 'exclude'], (name) => F.many(F.flag(name, F.string))),
  force: F.toggle('force', { short: forceShort }),
  ...byName(['dry-run', 'all', 'wait', `${verb}-children`], (name) => F.toggle(name)),
})

/** 300 commands, in groups of ten. `changes` gives what is different in a command. */
function toolOf(sources, changes = () => ({})) {
  const nouns = Array.from({ length: 30 }, (_, at) => `service${at}`)
  const commandOf = (noun) => (verb) => F.command(F.struct(flagsOf(verb, noun, changes(verb, noun))))
  const group = F.commands(byName(nouns, (noun) => F.command(F.commands(byName(VERBS, commandOf(noun))))))
  const globals = { profile: F.flag('profile', F.string, { default: 'default' }), debug: F.toggle('debug') }
  return F.program(F.struct({ ...globals, group }), { name: 'cloud', version: '1.0.0', ...sources })
}

const inOneCommand = (verb, noun) => (verb === 'stop' && noun === 'service7' ? { limit: 50 } : {})
const inEveryCommand = () => ({ forceShort: 'y' })

/** The median seconds of some work on a fresh schema, and its result. */
function timed(make, work) {
  let result
  const times = Array.from({ length: ROUNDS }, () => {
    const tool = make()
    const start = process.hrtime.bigint()
    result = work(tool)
    return Number(process.hrtime.bigint() - start) / 1e9
  })
  return [median(times), result]
}

function rowOf([title, sources]) {
  const [making, text] = timed(
    () => toolOf(sources),
    (tool) => JSON.stringify(snapshot(tool), null, 2),
  )
  const checks = [undefined, inOneCommand, inEveryCommand].map((changes) => {
    const [seconds, breaks] = timed(
      () => toolOf(sources, changes),
      (tool) => breakingChanges(JSON.parse(text), tool),
    )
    if (breaks.length !== (changes === undefined ? 0 : 1)) throw new Error(`wrong breaks: ${JSON.stringify(breaks)}`)
    return seconds
  })
  const times = [making, ...checks]
  return [title, ...times.map(figure), verdict(Math.max(...times) <= TARGET_SECONDS), figure(text.length / 1e6)]
}

export function snapshots() {
  const tools = {
    'Flags only': {},
    'With variables and config files': { envPrefix: 'CLOUD', config: { flag: 'config', files: ['cloud.toml'] } },
  }
  table(
    'A snapshot of 300 commands with 17 flags each, in seconds',
    [
      'Tool',
      'Make',
      'Check, no break',
      'Check, one break',
      'Check, all broken',
      `Each within ${TARGET_SECONDS} s`,
      'MB',
    ],
    Object.entries(tools).map(rowOf),
  )
}
