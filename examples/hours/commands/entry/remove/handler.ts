import { ExitError } from 'flag-codec'
import type { Context } from '../../../context.js'
import { readLog, writeLog, type Entry } from '../../../log.js'
import { printEntries } from '../../../print.js'
import type { Options } from './schema.js'

export default async function remove(ids: Options, context: Context): Promise<void> {
  const entries = await readLog(context)
  const unknown = ids.find((id) => !entries.some((entry) => entry.id === id))
  if (unknown !== undefined) throw new ExitError(`there is no entry ${unknown}, so nothing was removed`)
  const isRemoved = (entry: Entry): boolean => ids.includes(entry.id)
  const kept = entries.filter((entry) => !isRemoved(entry))
  await writeLog(context, kept)
  printEntries(context, entries.filter(isRemoved))
}
