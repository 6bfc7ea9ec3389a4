import { isRight } from 'fp-ts/lib/Either.js'
import { checkKind, FUNCTION } from '../base/kinds'
import { explanationOf, type Explanation } from '../explain'
import type { Io } from '../io'
import type { Reading } from '../parse'
import type { ParseError } from '../result'
import type { Root } from '../schema/tree'
import { rootScope } from '../scope/build'
import { scopeAt } from '../scope/navigate'
import { formatError } from '../text/errors'
import { lastParagraph } from '../text/help'
import { exitCodeOf, type FpHandler } from './handler'
import { fileLoaderOf, loadLine } from './load'
import { hooksOf, type Call, type FileLoader, type Hooks, type Part } from './part'

/** A program with its handler and its parts. */
interface Setup<A> {
  readonly program: Root<A>
  readonly handler: FpHandler<A>
  readonly parts: ReadonlyArray<Hooks>
  readonly load: FileLoader | undefined
}

function handle<A>({ handler }: Setup<A>, reading: Reading, io: Io): Promise<number> {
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
  const { result, files } = await loadLine(call, setup.load)
  if (isRight(result)) return handle(setup, result.right, call.io)
  const error = result.left
  for (const [at, { recover }] of recoverers.entries()) {
    const recovered =
      error._tag === 'Invalid' ? await recover?.({ ...call, error, files, load: setup.load }) : undefined
    if (typeof recovered === 'number') return recovered
    if (recovered !== undefined) return run(setup, { ...call, argv: recovered }, recoverers.slice(at + 1))
  }
  return print(setup, error, call)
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
    const setup = { program, handler, parts, load: fileLoaderOf(root.program, parts) }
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
