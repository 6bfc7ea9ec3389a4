// Output, as a table or as JSON.
import type { Context } from './context.js'
import type { Entry } from './log.js'

/** `1:30` */
export const clock = (minutes: number): string => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`

export function printTable({ io }: Context, rows: ReadonlyArray<ReadonlyArray<string>>): void {
  // A note may hold anything, and must not drive the terminal.
  const safe = rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, ' ')))
  const widths = safe[0]?.map((_, at) => safe.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0)) ?? []
  const lines = safe.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '))
  io.out(lines.map((line) => `${line.trimEnd()}\n`).join(''))
}

export const printJson = ({ io }: Context, data: unknown): void => io.out(`${JSON.stringify(data)}\n`)

export function printEntries(context: Context, entries: ReadonlyArray<Entry>): void {
  if (context.json) return printJson(context, entries)
  const rows = entries.map(({ id, day, minutes, project, note }) => [String(id), day, clock(minutes), project, note])
  printTable(context, [['ID', 'DAY', 'TIME', 'PROJECT', 'NOTE'], ...rows])
}
