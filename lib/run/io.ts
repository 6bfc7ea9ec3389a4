import { escapeLines } from '../base/display'
import { messageOf } from '../codec/reason'
import type { Env } from '../sources/variables'
import type { Style } from '../text/terminal'

/** The outside world, as a program sees it. `main` passes the real one, `capture` one made of data. */
export interface Io {
  readonly out: (text: string) => void
  readonly err: (text: string) => void
  readonly env: Env
  /**
   * A file's bytes, or only its first `limit` bytes. It rejects with an error whose `code` is `ENOENT` if there is no
   * such file.
   */
  readonly readFile: (path: string, limit?: number) => Promise<Uint8Array>
  /** All of standard input. */
  readonly readStdin: () => Promise<Uint8Array>
  /** The width and colour that suit `out` and `err`. */
  readonly style: { readonly out: Style; readonly err: Style }
}

/** A whole program: it takes argv without the program's name, and gives an exit code. */
export type Run = (argv: ReadonlyArray<string>, io: Io) => number | Promise<number>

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
