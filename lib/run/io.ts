import { escapeLines } from '../codec/display'
import { messageOf } from '../codec/reason'
import type { Io, Run } from '../io'

export type { Io, Run }

/** Runs a program to its exit code. What it throws goes to `err`, with code 1. */
export async function exitCodeOf(run: Run, argv: ReadonlyArray<string>, io: Io): Promise<number> {
  try {
    const code = await run(argv, io)
    // The system keeps eight bits, so 256 would pass for success.
    if (Number.isInteger(code) && code >= 0 && code <= 255) return code
    io.err(`error: the program gave ${escapeLines(String(code))} as its exit code; expected an integer from 0 to 255\n`)
  } catch (thrown) {
    io.err(`${escapeLines(report(thrown))}\n`)
  }
  return 1
}

function report(thrown: unknown, depth = 0): string {
  if (!(thrown instanceof Error)) return `error: ${messageOf(thrown)}`
  const text = thrown.stack?.includes(thrown.message) ? thrown.stack : `${thrown.name}: ${thrown.message}`
  return thrown.cause === undefined || depth > 4 ? text : `${text}\ncaused by ${report(thrown.cause, depth + 1)}`
}
