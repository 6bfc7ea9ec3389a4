import type { Run } from '../base/io'
import { endingOf } from '../run/ending'
import { hasEnded, io } from './io'
import { afterFlush } from './output'

/** What a shell reports for a program that SIGPIPE ended. */
const BROKEN_PIPE = 141

const INLINE_OPTIONS = ['-e', '-p', '-pe', '--eval', '--print']

/** The words after the script's name. Code that is given with `node -e` or `-p` has no name. */
function argumentsOf({ argv, execArgv }: NodeJS.Process): Array<string> {
  const isInline = execArgv.some((option) => INLINE_OPTIONS.includes(option.split('=')[0] ?? ''))
  return argv.slice(isInline ? 1 : 2)
}

/** Ends the process, whatever it has open, once its errors are written. With no code, `process.exitCode` stands. */
function exit(code: number | undefined): void {
  afterFlush('stderr', () => process.exit(code ?? process.exitCode))
}

function onStall(): void {
  io.err('error: the program was still waiting for a promise that can never settle\n')
  process.exitCode = 1
}

/** There is nowhere to report that errors cannot be written. */
const ignore = (): void => undefined

/**
 * Runs a program as the process. When it returns, `isOver` says whether to end the process, whatever is still open.
 * It gives a function that stops watching the streams.
 */
export function runAsProcess(run: Run, isOver: () => boolean): () => void {
  let isFinished = false
  let hasOutputFailed = false
  let havePromisesRun = false
  void Promise.resolve().then(() => {
    havePromisesRun = true
  })

  function onOutputError(error: NodeJS.ErrnoException): void {
    if (hasOutputFailed) return
    hasOutputFailed = true
    const hasReaderLeft = error.code === 'EPIPE' || error.code === 'ECONNRESET'
    if (!hasReaderLeft) io.err(`error: cannot write the output: ${error.message}\n`)
    const end = (): void => {
      if (hasReaderLeft) exit(isFinished ? undefined : BROKEN_PIPE)
      else exit(1)
    }
    // Node may report a failed write before it runs any promise. A program that returned at once would look unfinished.
    queueMicrotask(havePromisesRun ? end : () => process.nextTick(end))
  }

  // The handler may print without `io`, so both streams are watched from the start.
  process.stdout.on('error', onOutputError)
  process.stderr.on('error', ignore)

  // If the event loop drains while the program still waits, that is no success.
  process.once('beforeExit', onStall)
  void endingOf(run, argumentsOf(process), io).then(({ code, threw }) => {
    isFinished = true
    process.off('beforeExit', onStall)
    if (code !== 0) process.exitCode = code
    // The turn of the event loop lets a failed write be reported too.
    if (threw || isOver()) afterFlush('stdout', () => setImmediate(exit, threw ? code : undefined))
  })

  return () => {
    process.stdout.off('error', onOutputError)
    // A warning may still be on its way.
    afterFlush('stderr', () => setImmediate(() => process.stderr.off('error', ignore)))
  }
}

/**
 * Runs a program with the real argv and `Io`, and sets the exit code. After a handler the process ends by itself. After
 * help, the version, completion or a usage error it ends once its output is written, whatever is still open. What the
 * program throws goes to standard error, and ends the process with code 1, or that of an `ExitError`. If the reader of
 * the output leaves before the program is done, the process ends quietly with 141.
 *
 * @example
 * main(F.runner(F.flag('name', F.string, { default: 'world' }), (name, io) => io.out(`Hello, ${name}\n`)))
 */
export function main(run: Run): void {
  runAsProcess(run, hasEnded)
}
