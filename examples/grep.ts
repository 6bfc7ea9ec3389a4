// A grep with GNU grep's common flags. Its `run` matches on the Either by hand, with no runner.
//   npx ts-node examples/grep.ts -inC1 flag README.md
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import * as E from 'fp-ts/lib/Either.js'

const toggle = (name: string, short: string, description: string) => F.toggle(name, { short, description })
const lines = (name: string, short: string, description: string) =>
  F.orUndefined(F.flag(name, F.between(0, Infinity)(F.int), { short, description }))

const matching = F.struct({
  syntax: F.pipe(
    F.oneOf({
      basic: toggle('basic-regexp', 'G', 'Patterns are basic regular expressions'),
      extended: toggle('extended-regexp', 'E', 'Patterns are extended regular expressions'),
      fixed: toggle('fixed-strings', 'F', 'Patterns are plain text'),
    }),
    F.withDefault({ _tag: 'basic', value: true }),
  ),
  patterns: F.many(F.flag('regexp', F.string, { short: 'e', metavar: 'PATTERN', description: 'Search for this' })),
  ignoreCase: toggle('ignore-case', 'i', 'Ignore case'),
  invert: toggle('invert-match', 'v', 'Select the lines that do not match'),
  word: toggle('word-regexp', 'w', 'Match whole words'),
  line: toggle('line-regexp', 'x', 'Match whole lines'),
  most: lines('max-count', 'm', 'Stop after N selected lines in a file'),
})

const output = F.struct({
  count: toggle('count', 'c', 'Print the number of selected lines'),
  list: toggle('files-with-matches', 'l', 'Print the names of files with a selected line'),
  only: toggle('only-matching', 'o', 'Print only the parts that match'),
  quiet: F.toggle('quiet', { short: 'q', aliases: ['silent'], description: 'Print nothing' }),
  noMessages: toggle('no-messages', 's', 'Say nothing of unreadable files'),
  number: toggle('line-number', 'n', 'Print line numbers'),
  withName: toggle('with-filename', 'H', 'Always print file names'),
  noName: toggle('no-filename', 'h', 'Never print file names'),
  after: lines('after-context', 'A', 'Print N lines after each match'),
  before: lines('before-context', 'B', 'Print N lines before each match'),
  context: lines('context', 'C', 'Print N lines around each match'),
})

const operands = F.struct({
  first: F.orUndefined(F.argument('PATTERN', F.string, { description: 'What to search for, unless -e gives it' })),
  files: F.many(F.argument('FILE', F.path, { description: 'Where to search; - or none is standard input' })),
})

export const app = F.program(
  F.pipe(
    F.merge(F.section('Matching')(matching), F.section('Output')(output), operands),
    F.refine(({ patterns, first }) => patterns.length > 0 || first !== undefined, 'give a PATTERN, or -e PATTERN'),
    F.map(({ first, ...rest }) => {
      const words = first === undefined ? [] : [first]
      return rest.patterns.length > 0 ? { ...rest, files: [...words, ...rest.files] } : { ...rest, patterns: words }
    }),
  ),
  {
    name: 'grep',
    version: '1.0.0',
    description: 'Print the lines that match a pattern.',
    examples: ['grep -in todo notes.txt'],
    singleDashNames: false,
  },
)

type Config = F.TypeOf<typeof app>

function compile({ syntax, patterns, ignoreCase, word, line }: Config): RegExp {
  const translate = {
    fixed: (pattern: string) => pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    extended: (pattern: string) => pattern,
    // A basic expression needs a backslash before just those operators that JavaScript takes bare.
    basic: (pattern: string) =>
      pattern.replace(/\\[^]|[+?(){}|]|^\*/g, (part) =>
        part.length === 1 ? `\\${part}` : part.replace(/\\([+?(){}|])/, '$1'),
      ),
  }[syntax._tag]
  const any = `(?:${patterns
    .flatMap((pattern) => pattern.split('\n'))
    .map(translate)
    .join('|')})`
  return new RegExp(line ? `^${any}$` : word ? `(?<!\\w)${any}(?!\\w)` : any, ignoreCase ? 'gis' : 'gs')
}

const NEW_GROUP = Symbol('a group of neighbouring lines starts')

/** What to print of one file: its selected lines, with their context. */
function* piecesOf(
  config: Config,
  regex: RegExp,
  all: Array<string>,
  selected: Array<number>,
  name: string | undefined,
): Generator<string | typeof NEW_GROUP> {
  const [before, after] = [config.before ?? config.context ?? 0, config.after ?? config.context ?? 0]
  const chosen = new Set(selected)
  let next = -1
  for (const hit of selected) {
    const start = Math.max(hit - before, 0)
    if (start > next) yield NEW_GROUP
    for (next = Math.max(next, start); next <= hit + after && next < all.length; next++) {
      const text = all[next] ?? ''
      const mark = chosen.has(next) ? ':' : '-'
      const prefix = (name === undefined ? '' : name + mark) + (config.number ? next + 1 + mark : '')
      const isMatch = chosen.has(next) !== config.invert
      if (!config.only) yield `${prefix}${text}\n`
      else if (isMatch) yield* (text.match(regex) ?? []).filter(Boolean).map((part) => `${prefix}${part}\n`)
    }
  }
}

// Each write is a system call, so lines go out in batches.
const BATCH_LENGTH = 65_536

/** Writes, then waits for a slow reader. Otherwise all the output would pile up in memory. */
async function print(text: string, io: F.Io): Promise<void> {
  io.out(text)
  await io.drain?.()
}

async function grep(config: Config, io: F.Io): Promise<number> {
  const regex = E.tryCatch(() => compile(config), E.toError)
  if (E.isLeft(regex)) return (io.err(`grep: ${regex.left.message}\n`), 2)
  const hasContext = (config.context ?? config.before ?? config.after) !== undefined
  let [found, failed, printed] = [false, false, false]
  for (const file of config.files.length > 0 ? config.files : ['-']) {
    const bytes = await (file === '-' ? io.readStdin() : io.readFile(file)).catch((error: Error) => error)
    if (bytes instanceof Error) {
      if (!config.noMessages) io.err(`grep: ${bytes.message}\n`)
      failed = true
      continue
    }
    const all = bytes.length === 0 ? [] : new TextDecoder().decode(bytes).replace(/\n$/, '').split('\n')
    const selected = all
      .flatMap((text, at) => (text.search(regex.right) >= 0 !== config.invert ? [at] : []))
      .slice(0, config.most)
    const title = file === '-' ? '(standard input)' : file
    const name = !config.noName && (config.withName || config.files.length > 1) ? title : undefined
    found ||= selected.length > 0
    if (config.quiet) {
      if (found) return 0
    } else if (config.list) io.out(selected.length > 0 ? `${title}\n` : '')
    else if (config.count) io.out(`${name === undefined ? '' : `${name}:`}${selected.length}\n`)
    else {
      let batch = ''
      for (const piece of piecesOf(config, regex.right, all, selected, name)) {
        if (piece !== NEW_GROUP) batch += piece
        else if (printed && hasContext) batch += '--\n'
        printed = true
        if (batch.length < BATCH_LENGTH) continue
        await print(batch, io)
        batch = ''
      }
      await print(batch, io)
    }
  }
  return failed ? 2 : found ? 0 : 1
}

export const run: F.Run = (argv, io) =>
  F.pipe(
    F.parse(app, argv),
    E.matchW(
      F.matchError({
        Help: () => (io.out(F.help(app, io.style.out)), 0),
        Version: (error) => (io.out(F.formatError(app, error)), 0),
        Invalid: (error) => (io.err(F.formatError(app, error, { ...io.style.err, argv })), 2),
      }),
      (config) => grep(config, io),
    ),
  )

if (require.main === module) main(run)
