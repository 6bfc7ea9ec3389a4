import type { Context } from '../../context.js'
import { readLog, writeLog } from '../../log.js'
import { printEntries } from '../../print.js'
import type { Options } from './schema.js'

export default async function add({ day, project, minutes, note }: Options, context: Context): Promise<void> {
  const entries = await readLog(context)
  const lastId = entries.reduce((most, { id }) => Math.max(most, id), 0)
  const entry = { id: lastId + 1, day: day ?? context.today(), project, minutes, note }
  await writeLog(context, [...entries, entry])
  printEntries(context, [entry])
}
