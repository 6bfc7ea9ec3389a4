// From a line that lacks something to the line to run.
import { escape, holdsControl, shown } from '../base/display'
import type { Terminal } from '../base/io'
import { guesses } from '../engine/diagnose/guesses'
import { safeArgv } from '../engine/diagnose/redact'
import type { Records } from '../engine/scan/records'
import { scan } from '../engine/scan/scan'
import { paint } from '../help/terminal/style'
import type { FaultyCall } from '../run/part'
import { quoteWord } from '../unparse/quote'
import { Cancelled, Unreadable, type Asker } from './asker'
import { clackAsker } from './clack'
import { draftOf, spelt } from './draft'
import { complete, type Load } from './interview'
import { canFinish } from './needs'

/** A character that would drive the terminal is left for the shell to make. It stands within single quotes. */
function inert(char: string): string {
  if (char === '\n' || !holdsControl(char)) return char
  const bytes = Array.from(new TextEncoder().encode(char), (byte) => `\\${byte.toString(8).padStart(3, '0')}`)
  return `'"$(printf '${bytes.join('')}')"'`
}

/** For a POSIX shell, with secrets masked. */
function lineOf(records: Records): string {
  const words = safeArgv(records, false).map((word) => Array.from(quoteWord(word), inert).join(''))
  return [escape(records.scope.program.name), ...words].join(' ')
}

/** What a shell reports for a program that Ctrl-C ended. */
const INTERRUPTED = 130

type Recovered = Promise<ReadonlyArray<string> | number | undefined>

/** `open` is called only if there is a question to ask. It gives nothing if it cannot ask. */
export async function recoverWith(open: () => Promise<Asker | undefined>, call: FaultyCall): Recovered {
  const { root, argv, io, files } = call
  const load: Load = async (records) => call.load?.(records, io)
  const sources = { env: io.env, files }
  const start = draftOf(scan(root, argv, guesses))
  const asker = canFinish(start, sources) ? await open() : undefined
  if (asker === undefined) return undefined
  try {
    const draft = await complete(asker, start, sources, load)
    const records = draft === start ? undefined : spelt(draft)
    if (records !== undefined) io.err(`\n$ ${lineOf(records)}\n`)
    return records?.argv
  } catch (thrown) {
    if (thrown instanceof Cancelled) return INTERRUPTED
    if (!(thrown instanceof Unreadable)) throw thrown
    io.err(`${paint(io.style.err, 'red', 'error:')} cannot read the answer: ${shown(thrown.message, 300)}\n`)
    return 1
  }
}

export const recoverAt = (terminal: Terminal, call: FaultyCall): Recovered =>
  recoverWith(() => clackAsker(terminal, call.io), call)
