import type { Context } from '../../context.js'
import { readLog, select, type Entry } from '../../log.js'
import { clock, printJson, printTable } from '../../print.js'
import type { Options } from './schema.js'

const groupOf = (entry: Entry, by: Options['by']): string => (by === 'month' ? entry.day.slice(0, 7) : entry[by])

export default async function report({ by, selection }: Options, context: Context): Promise<void> {
  const totals = new Map<string, number>()
  for (const entry of select(await readLog(context), selection)) {
    const group = groupOf(entry, by)
    totals.set(group, (totals.get(group) ?? 0) + entry.minutes)
  }
  const groups = Array.from(totals, ([name, minutes]) => ({ name, minutes })).sort((a, b) => (a.name < b.name ? -1 : 1))
  if (context.json) return printJson(context, groups)
  const total = groups.reduce((sum, { minutes }) => sum + minutes, 0)
  const rows = groups.map(({ name, minutes }) => [name, clock(minutes)])
  printTable(context, [[by.toUpperCase(), 'TIME'], ...rows, ['Total', clock(total)]])
}
