import { isRight } from 'fp-ts/lib/Either.js'
import type { Io, Run } from '../base/io'
import type { ParseError } from '../base/result'
import { checkType, FUNCTION } from '../base/type-checks'
import { COMMAND } from '../engine/diagnose/wording'
import { explanationOf, type Explanation } from '../engine/explain'
import type { Reading } from '../engine/parse'
import { rootScope } from '../engine/scope/build'
import { allSlots, isForArgv, scopeAt } from '../engine/scope/navigate'
import { formatError } from '../help/errors'
import { lastParagraph } from '../help/help'
import { usageCodeOf } from '../help/page'
import type { Root } from '../schema/tree'
import { exitWith, tellOutcome } from './ending'
import { exitCodeOf, type FpHandler } from './handler'
import { withCommandPath } from './lazy'
import { fileLoaderOf, loadLine } from './load'
import { firstHook, hooksOf, type Call, type Hooks, type Part } from './part'

/** Ends a call that needed no handler, with this exit code. */
function answered({ io }: Call, code: number): number {
  tellOutcome(io, 'answered')
  return code
}

/** The error to show: the help, if `helpWhenEmpty` puts it in the place of the problems. */
function errorToShow(error: ParseError, { root, argv }: Call): ParseError {
  if (error._tag !== 'Invalid' || !root.program.helpWhenEmpty) return error
  const { path, problems } = error
  if (argv.length === 0 && problems.every(({ _tag }) => _tag === 'Missing')) return { _tag: 'Help', path: [] }
  const { commands, chain } = scopeAt(root, path)
  // What no flag can give is not lacking from the line.
  const settings = allSlots(chain).flatMap((slot) => (isForArgv(slot) ? [] : slot.leaf.name))
  const lacking = problems.map((problem) => (problem._tag === 'Missing' ? problem.names : []))
  const ofLine = lacking.filter((names) => !names.some((name) => settings.includes(name)))
  const lacksOnlyCommand = commands.size > 0 && ofLine.length === 1 && ofLine[0]?.includes(COMMAND)
  return lacksOnlyCommand ? { _tag: 'Help', path } : error
}

/** What `respond` and every runner do with an error. It gives the exit code. */
export function respondWith(
  parts: ReadonlyArray<Hooks>,
  program: Root<unknown>,
  error: ParseError,
  call: Call,
): number {
  const { root, argv, io } = call
  const shown = errorToShow(error, call)
  const isGoUsage = shown._tag === 'Help' && scopeAt(root, shown.path).dialect.report !== undefined
  const stream = error._tag === 'Invalid' || isGoUsage ? 'err' : 'out'
  const isRootHelp = shown._tag === 'Help' && shown.path.length === 0 && !isGoUsage
  const note = isRootHelp ? firstHook(parts, 'helpNote')?.(root) : undefined
  const ending = note === undefined ? '' : lastParagraph(note, io.style[stream])
  const usual = formatError(program, shown, { ...io.style[stream], argv }) + ending
  io[stream](parts.reduce((text, { render }) => render?.(shown, call, text) ?? text, usual))
  return answered(call, error._tag === 'Invalid' ? usageCodeOf(root.program) : 0)
}

/** A program with its handler and its parts. */
interface Setup<A> {
  readonly program: Root<A>
  readonly handler: FpHandler<A>
  readonly parts: ReadonlyArray<Hooks>
}

async function handle<A>({ handler }: Setup<A>, reading: Reading, io: Io): Promise<number> {
  tellOutcome(io, 'accepted')
  const explain = (): Explanation<A> => explanationOf(reading)
  try {
    return await exitCodeOf(handler(reading.resolution.value as A, io, explain), io)
  } catch (thrown) {
    const { path, program } = reading.records.scope
    return exitWith(
      withCommandPath(thrown, () => (path.length > 0 ? path : [program.name])),
      io,
    )
  }
}

/** `recoverers` may each make one try at a faulty line. */
async function run<A>(setup: Setup<A>, call: Call, recoverers: ReadonlyArray<Hooks>): Promise<number> {
  const { result, files, warnings } = await loadLine(call)
  if (isRight(result)) return handle(setup, result.right, call.io)
  const error = result.left
  for (const [at, { recover }] of recoverers.entries()) {
    const recovered = error._tag === 'Invalid' ? await recover?.({ ...call, error, files }) : undefined
    if (typeof recovered === 'number') return answered(call, recovered)
    if (recovered !== undefined)
      return run(setup, { ...call, argv: recovered, warned: warnings }, recoverers.slice(at + 1))
  }
  return respondWith(setup.parts, setup.program, error, call)
}

/** Lets each part answer a line, as completion does, before `otherwise` gets it. */
export async function answerOr(parts: ReadonlyArray<Hooks>, call: Call, otherwise: Run): Promise<number> {
  for (const { answer } of parts) {
    const code = answer?.(call)
    if (code !== undefined) return answered(call, await code)
  }
  return otherwise(call.argv, call.io)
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
    checkType('the handler of a runner', handler, FUNCTION)
    const root = rootScope(program)
    const load = fileLoaderOf(root.program, parts)
    const setup = { program, handler, parts }
    return (argv, io) => {
      const call = { root, argv, io, load }
      return answerOr(parts, call, () => run(setup, call, parts))
    }
  }
}
