// The log on disk: one entry to a line, as JSON. Only handlers import this, so help never loads it.
import * as E from 'fp-ts/lib/Either.js'
import * as D from 'io-ts/lib/Decoder.js'
import { Failure, type Context } from './context.js'
import type { Selection } from './values.js'

const entry = D.struct({ id: D.number, day: D.string, project: D.string, minutes: D.number, note: D.string })

export type Entry = D.TypeOf<typeof entry>

/** A log that does not exist yet is empty. */
async function readText({ io, file }: Context): Promise<string> {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(await io.readFile(file))
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return ''
    throw new Failure(`cannot read ${JSON.stringify(file)}: ${E.toError(thrown).message}`)
  }
}

function entryIn(line: string): Entry | undefined {
  try {
    const decoded = entry.decode(JSON.parse(line))
    return E.isRight(decoded) ? decoded.right : undefined
  } catch {
    return undefined
  }
}

export async function readLog(context: Context): Promise<Array<Entry>> {
  const lines = (await readText(context)).split('\n')
  return lines.flatMap((line, at) => {
    if (line.trim() === '') return []
    const found = entryIn(line)
    if (found === undefined) throw new Failure(`line ${at + 1} of ${JSON.stringify(context.file)} is no entry`)
    return found
  })
}

export async function writeLog({ file, writeFile }: Context, entries: ReadonlyArray<Entry>): Promise<void> {
  try {
    await writeFile(file, entries.map((one) => `${JSON.stringify(one)}\n`).join(''))
  } catch (thrown) {
    throw new Failure(`cannot write ${JSON.stringify(file)}: ${E.toError(thrown).message}`)
  }
}

export function select(entries: ReadonlyArray<Entry>, { from, to, projects }: Selection): Array<Entry> {
  return entries
    .filter(({ day }) => (from === undefined || day >= from) && (to === undefined || day <= to))
    .filter(({ project }) => projects.length === 0 || projects.includes(project))
}
