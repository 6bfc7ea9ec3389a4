// The log on disk: one entry to a line, as JSON. Only handlers import this, so help never loads it.
import { ExitError } from 'flag-codec'
import type { Context } from './context.js'
import type { Selection } from './values.js'

export interface Entry {
  readonly id: number
  readonly day: string
  readonly project: string
  readonly minutes: number
  readonly note: string
}

const reasonOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown))

/** A log that does not exist yet is empty. */
async function readText({ io, file }: Context): Promise<string> {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(await io.readFile(file))
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return ''
    throw new ExitError(`cannot read ${JSON.stringify(file)}: ${reasonOf(thrown)}`)
  }
}

function entryIn(line: string): Entry | undefined {
  try {
    const { id, day, project, minutes, note } = JSON.parse(line)
    const hasNumbers = [id, minutes].every((value) => typeof value === 'number')
    const hasTexts = [day, project, note].every((value) => typeof value === 'string')
    return hasNumbers && hasTexts ? { id, day, project, minutes, note } : undefined
  } catch {
    return undefined
  }
}

export async function readLog(context: Context): Promise<Array<Entry>> {
  const lines = (await readText(context)).split('\n')
  return lines.flatMap((line, at) => {
    if (line.trim() === '') return []
    const found = entryIn(line)
    if (found === undefined) throw new ExitError(`line ${at + 1} of ${JSON.stringify(context.file)} is no entry`)
    return found
  })
}

export async function writeLog({ file, writeFile }: Context, entries: ReadonlyArray<Entry>): Promise<void> {
  try {
    await writeFile(file, entries.map((one) => `${JSON.stringify(one)}\n`).join(''))
  } catch (thrown) {
    throw new ExitError(`cannot write ${JSON.stringify(file)}: ${reasonOf(thrown)}`)
  }
}

export function select(entries: ReadonlyArray<Entry>, { from, to, projects }: Selection): Array<Entry> {
  return entries
    .filter(({ day }) => (from === undefined || day >= from) && (to === undefined || day <= to))
    .filter(({ project }) => projects.length === 0 || projects.includes(project))
}
