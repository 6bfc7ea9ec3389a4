import { escape } from '../base/display'
import type { Io, Run } from '../base/io'
import { isExitError } from './exit-error'
import { formatLeft, formatThrown, valueText } from './failure'

/**
 * What became of a line: the library `answered` it, as with help, or `accepted` it and handed over a config, or the
 * program `exited` by throwing an `ExitError`.
 */
export type LineOutcome = 'answered' | 'accepted' | 'exited'

/**
 * The key of a member of the real `Io`, by which `main` learns whether a handler ran. It holds through
 * `{ ...io, db }`, and between two copies of this package.
 */
export const ON_OUTCOME: unique symbol = /* @__PURE__ */ Symbol.for('flag-codec.onOutcome')

/** An `Io` that may want to know what became of each line. */
export interface ListeningIo extends Io {
  readonly [ON_OUTCOME]?: (outcome: LineOutcome) => void
}

/** Tells an `Io` what became of a line, if it wants to know. */
export const tellOutcome = (io: ListeningIo, outcome: LineOutcome): void => io[ON_OUTCOME]?.(outcome)

/** Prints an `ExitError` that was thrown, and gives its code. Anything else is thrown on. */
export function exitWith(thrown: unknown, io: Io): number {
  if (!isExitError(thrown)) throw thrown
  io.err(formatLeft(thrown))
  tellOutcome(io, 'exited')
  return thrown.exitCode
}

/** Runs a program, which may end by an `ExitError`. */
export async function codeOfRun(run: Run, argv: ReadonlyArray<string>, io: Io): Promise<number> {
  try {
    return await run(argv, io)
  } catch (thrown) {
    return exitWith(thrown, io)
  }
}

/** The code that a program gave, or 1 with a message if it is no exit code. */
function checkedCode(code: number, io: Io): number {
  // The system keeps eight bits, so 256 would pass for success.
  if (Number.isInteger(code) && code >= 0 && code <= 255) return code
  io.err(`error: the program gave ${escape(valueText(code))} as its exit code; expected an integer from 0 to 255\n`)
  return 1
}

/** How a program ended. */
export interface Ending {
  readonly code: number
  readonly threw: boolean
}

/** Runs a program to its end. What it throws goes to `err`, with code 1. */
export async function endingOf(run: Run, argv: ReadonlyArray<string>, io: Io): Promise<Ending> {
  try {
    return { code: checkedCode(await codeOfRun(run, argv, io), io), threw: false }
  } catch (thrown) {
    io.err(formatThrown(thrown))
    return { code: 1, threw: true }
  }
}
