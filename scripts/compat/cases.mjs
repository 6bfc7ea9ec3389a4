// Seeded inputs for one schema: command lines, variables, config files, completion queries, parts and keys to type.
import { FILES } from './schemas.mjs'

// prettier-ignore
const ODD_WORDS = [
  '--', '-', '', '-h', '--help', '--version', 'help', 'run', 'rnu', '---', '-7', '-5s', '=', '\u2014f0', '--zzz', '-Z', 'false',
  '--no-f1', '--config=app.json', '--config=none.toml',
]
const TEXTS = ['', '0', '2', '1.5', 'true', 'false', 'a', '1,2', 'k=1', '90s', '2030-01-31', 'https://example.com']
const VALUES = [...TEXTS, 0, 2, 80, true, false, [], [1, 2], ['a'], { k: 1 }, { n: 1, s: [] }]
const BASH_WORD_BREAKS = ' \t\n"\'@><=;|&(:'
const [CLEAR_LINE, DOWN] = ['\x15', '\x1b[B']

/** Lists for `runnerWith`. The last lacks formats that the programs need. */
const PARTS = [
  ['standard', 'report'],
  ['standard', 'format', 'report'],
  ['json', 'toml', 'yaml', 'dotenv', 'report'],
  ['dotenv', 'yaml', 'toml', 'format', 'completion'],
  ['json', 'completion'],
]

function chooser(fc, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 997 })
  let drawn = 0
  const below = (count) => numbers[drawn++ % numbers.length] % count
  return { below, pick: (options) => options[below(options.length)] }
}

function damaged(argv, { below, pick }) {
  const words = [...argv]
  const at = below(words.length + 1)
  const word = words[at] ?? ''
  pick([
    () => words.splice(at, 0, pick(ODD_WORDS)),
    () => words.splice(at, 1),
    () => words.splice(at, 1, word.replace(/\w/, '$&z')),
    () => words.splice(at, 1, word.replace(/^--/, pick(['-', '---', '\u2014', '--no-']))),
    () => words.splice(at, 1, ...word.split('=', 2)),
    () => words.push(...words.splice(at, 1)),
  ])()
  return words
}

const inline = (value) =>
  typeof value === 'object' && !Array.isArray(value)
    ? `{ ${Object.entries(value).map(tomlPair).join(', ')} }`
    : JSON.stringify(value)
const tomlPair = ([key, value]) => `${JSON.stringify(key)} = ${inline(value)}`
const linesOf = (data, line) => Object.entries(data).map(line).join('\n')

const WRITERS = {
  'app.json': ({ data }) => JSON.stringify(data, null, 1),
  'app.toml': ({ data }) => linesOf(data, tomlPair),
  'app.yaml': ({ data }) => linesOf(data, ([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`),
  '.env': ({ env }) => linesOf(env, ([name, text]) => `${name}=${text}`),
}

/** A few settings, as variables and as the data of a file. Some keys are misspelt, and some stand in tables. */
function settings(flags, { below, pick }) {
  const some = Array.from({ length: flags.length === 0 ? 0 : below(4) }, () => pick(flags))
  const misspelt = (name) => (below(8) === 0 ? `${name}z` : name)
  const env = Object.fromEntries(some.map((flag) => [misspelt(flag.env), flag.default ?? pick(TEXTS)]))
  const entries = some.map(({ name, path, default: usual }) => {
    const keys = [...(below(2) === 0 ? path : []), ...(below(2) === 0 ? misspelt(name).split('-') : [misspelt(name)])]
    const value = below(2) === 0 ? pick(VALUES) : (usual ?? pick(TEXTS))
    return Object.entries(keys.reduceRight((inner, key) => ({ [key]: inner }), value))[0]
  })
  return { env, data: Object.fromEntries(entries) }
}

const singleQuoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`

/** What a shell's script sends when Tab is pressed somewhere in `words`. */
function query(version, words, { below, pick }) {
  const at = below(words.length + 1)
  const before = words.slice(0, at)
  const current = (words[at] ?? '').slice(0, below(6))
  const line = ['app', ...before.map(singleQuoted), ''].join(' ')
  if (version === 'v1') {
    const start = /^[\w-]*/.exec(current)[0]
    return pick([
      ['zsh', ...before, current],
      ['fish', ...before, current],
      ['bash', line + start, start],
    ])
  }
  const openQuote = pick(['', '', "'", '"'])
  return pick([
    ['bash', line + openQuote + current, pick([BASH_WORD_BREAKS, ' '])],
    ['nushell', ...before.map((word) => pick([word, JSON.stringify(word)])), openQuote + current],
    // Elvish leaves out the words that it cannot work out.
    ['elvish', line + current, 'app', ...before.slice(pick([0, 0, 1])), current],
  ])
}

/** The release itself draws the lines, so that they stay the same whatever the working tree does. */
export function casesFor(release, program, seed, count) {
  const fc = release.require('fast-check')
  const { arbitraryArgv, arbitraryInvalidArgv } = release.require('flag-codec/testing')
  const flags = release.require('flag-codec').flags(program)
  const choose = chooser(fc, seed)
  const valid = fc.sample(arbitraryArgv(program), { seed, numRuns: count })
  const lines = [
    ...valid,
    ...fc.sample(arbitraryInvalidArgv(program), { seed, numRuns: count >> 1 }),
    ...valid.map((argv) => damaged(argv, choose)),
    ...valid.map((argv) => damaged(damaged(argv, choose), choose)),
  ]
  const withSources = valid.map((words) => {
    const argv = choose.below(2) === 0 ? words : words.filter(() => choose.below(3) > 0)
    const file = choose.pick(FILES)
    const files = { [file]: WRITERS[file](settings(flags, choose)) }
    return { kind: 'sources', argv, files, ...settings(flags, choose) }
  })
  const queries = release.queries.flatMap((version) =>
    valid.map((words) => ({ kind: 'completion', argv: ['--completion', version, ...query(version, words, choose)] })),
  )
  const plain = lines.map((argv) => ({ kind: 'line', argv }))
  const withParts = valid.map(() => ({
    ...choose.pick(choose.pick([plain, withSources, withSources, queries])),
    kind: 'parts',
    parts: choose.pick(PARTS),
  }))
  const unfinished = valid.slice(0, count >> 2).map((words) => ({
    kind: 'prompt',
    argv: words.slice(0, choose.below(words.length + 1) >> 1),
    keys: Array.from({ length: 24 }, () => `${CLEAR_LINE}${choose.pick([...TEXTS, DOWN, DOWN])}\r`),
  }))
  const all = [...plain, ...withSources, ...queries, ...withParts, ...unfinished]
  return all.filter(({ kind }) => release.kinds.includes(kind))
}
