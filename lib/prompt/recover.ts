// From a line that lacks something to the line to run.
import { shown } from '../base/display'
import { guesses } from '../diagnose/guesses'
import type { Terminal } from '../io'
import type { FaultyCall } from '../run/part'
import { scan } from '../scan/scan'
import { paint } from '../text/terminal'
import { Cancelled, Unreadable, type Asker } from './asker'
import { clackAsker } from './clack'
import { draftOf, spelt } from './draft'
import { complete, type Load } from './interview'
import { lineOf } from './line'
import { canFinish } from './needs'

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
