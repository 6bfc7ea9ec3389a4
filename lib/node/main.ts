import { exitCodeOf, type Run } from '../run/io'
import { io } from './io'

/** The reader has left, as `head` does: there is nothing more to do. Any other failure to write is an error. */
function onOutError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit()
  process.stderr.write(`error: cannot write the output: ${error.message}\n`, () => process.exit(1))
}

/**
 * Runs a program with the real argv and `Io`, and sets the exit code. The process then ends by itself, so output is
 * never cut short. What the program throws goes to standard error, with code 1.
 */
export function main(run: Run): void {
  process.stdout.on('error', onOutError)
  // There is nowhere to report that errors cannot be written.
  process.stderr.on('error', () => undefined)
  // If the event loop drains while the program still waits, that is no success.
  const stalled = (): void => {
    io.err('error: the program was still waiting for a promise that can never settle\n')
    process.exitCode = 1
  }
  process.once('beforeExit', stalled)
  void exitCodeOf(run, process.argv.slice(2), io).then((code) => {
    process.off('beforeExit', stalled)
    if (code !== 0) process.exitCode = code
  })
}
