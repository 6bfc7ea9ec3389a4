import { isRight } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import { checkKind, FUNCTION } from '../base/kinds'
import { deprecations } from '../diagnose/deprecations'
import { guesses } from '../diagnose/guesses'
import { explanationOf, type Explanation } from '../explain'
import type { Io } from '../io'
import { runStages, usedSlots, type Reading } from '../parse'
import type { ParseError } from '../result'
import type { Records } from '../scan/records'
import { scan } from '../scan/scan'
import type { ProgramNode, Root } from '../schema/tree'
import { rootScope } from '../scope/build'
import { scopeAt } from '../scope/navigate'
import type { LoadedFile } from '../sources/inputs'
import { formatError, formatWarning } from '../text/errors'
import { lastParagraph } from '../text/help'
import { exitCodeOf, type FpHandler } from './handler'
import { hooksOf, type Call, type Hooks, type Part } from './part'

/** A program with its handler and its parts. */
interface Setup<A> {
  readonly program: Root<A>
  readonly handler: FpHandler<A>
  readonly parts: ReadonlyArray<Hooks>
  readonly load: ((records: Records, io: Io) => Promise<Array<LoadedFile>>) | undefined
}

function handle<A>({ handler }: Setup<A>, reading: Reading, io: Io): Promise<number> {
  for (const text of deprecations(reading.inputs, usedSlots(reading))) io.err(formatWarning(text, io.style.err))
  const explain = (): Explanation<A> => explanationOf(reading)
  return exitCodeOf(handler(reading.resolution.value as A, io, explain), io)
}

function print<A>({ program, parts }: Setup<A>, error: ParseError, call: Call): number {
  const { root, argv, io } = call
  const isGoUsage = error._tag === 'Help' && scopeAt(root, error.path).dialect.report !== undefined
  const stream = error._tag === 'Invalid' || isGoUsage ? 'err' : 'out'
  const isRootHelp = error._tag === 'Help' && error.path.length === 0 && !isGoUsage
  const note = isRootHelp ? parts.find(({ helpNote }) => helpNote !== undefined)?.helpNote?.(root) : undefined
  const ending = note === undefined ? '' : lastParagraph(note, io.style[stream])
  const usual = formatError(program, error, { ...io.style[stream], argv }) + ending
  io[stream](parts.reduce((text, { render }) => render?.(error, call, text) ?? text, usual))
  return error._tag === 'Invalid' ? 2 : 0
}

/** `recoverers` may each make one try at a faulty line. */
async function run<A>(setup: Setup<A>, call: Call, recoverers: ReadonlyArray<Hooks>): Promise<number> {
  const { root, argv, io } = call
  // Help reads no file, so it works when one is broken.
  const records = setup.load && scan(root, argv, guesses)
  const files = records && records.request === undefined ? await setup.load?.(records, io) : undefined
  const result = runStages(root, argv, io.env, files)
  if (isRight(result)) return handle(setup, result.right, io)
  const error = result.left
  for (const [at, { recover }] of recoverers.entries()) {
    const recovered =
      error._tag === 'Invalid' ? await recover?.({ ...call, error, files, load: setup.load }) : undefined
    if (typeof recovered === 'number') return recovered
    if (recovered !== undefined) return run(setup, { ...call, argv: recovered }, recoverers.slice(at + 1))
  }
  return print(setup, error, call)
}

function loaderOf(program: ProgramNode, parts: ReadonlyArray<Hooks>): Setup<unknown>['load'] {
  const { flag, files = [] } = program.config ?? {}
  if (flag === undefined && files.length === 0) return undefined
  const hooks = parts.find((part) => part.files !== undefined)?.files
  if (hooks === undefined) {
    throw new SchemaError('no part reads config files: give runnerWith a format from flag-codec/parts')
  }
  // A later part wins.
  const formats = [...parts].reverse().flatMap((part) => part.formats ?? [])
  hooks.check(formats, program)
  return (records, io) => hooks.load(formats, records, io)
}

/**
 * As `runner`, with only the parts that you give it. A bundler drops the others.
 *
 * @example
 * const app = F.program(F.argument('NAME', F.string), { name: 'greet' })
 * const run = F.runnerWith()(app, (name, io) => io.out(`Hello, ${name}\n`))
 */
export function runnerWith(
  ...chosen: ReadonlyArray<Part>
): <A>(program: Root<A>, handler: FpHandler<A>) => (argv: ReadonlyArray<string>, io: Io) => Promise<number> {
  const parts = chosen.map(hooksOf)
  return (program, handler) => {
    checkKind('the handler of a runner', handler, FUNCTION)
    const root = rootScope(program)
    const setup = { program, handler, parts, load: loaderOf(root.program, parts) }
    return async (argv, io) => {
      const call = { root, argv, io }
      for (const { answer } of parts) {
        const code = answer?.(call)
        if (code !== undefined) return code
      }
      return run(setup, call, parts)
    }
  }
}
