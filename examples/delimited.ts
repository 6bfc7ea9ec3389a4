// A small library for CSV and its kin. It exports its settings as a schema, for applications to mount.
import * as F from 'flag-codec'

const character = (text: string): boolean => text.length === 1 && !'"\r\n'.includes(text)

export const dialect = F.struct({
  delimiter: F.pipe(
    F.flag('delimiter', F.string, { short: 'd', metavar: 'CHAR', description: 'What parts the fields' }),
    F.refine(character, 'a delimiter is one character, and no quote or line break'),
    F.withDefault(','),
  ),
  header: F.toggle('header', { default: true, negatable: true, description: 'The first line names the columns' }),
})

export type Dialect = F.TypeOf<typeof dialect>

export interface Table {
  readonly columns: ReadonlyArray<string>
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
}

export function read(text: string, { delimiter, header }: Dialect): Table {
  const rows: Array<Array<string>> = []
  let [row, field, quoted] = [[] as Array<string>, '', false]
  const whole = text === '' ? '' : text.replace(/(\r?\n)?$/, '\n')
  for (let at = 0; at < whole.length; at++) {
    const char = whole.charAt(at)
    if (quoted && whole.startsWith('""', at)) field += whole.charAt(at++)
    else if (char === '"' && (quoted || field === '')) quoted = !quoted
    else if (!quoted && (char === delimiter || char === '\n')) {
      row.push(field)
      field = ''
      if (char === '\n') row = (rows.push(row), [])
    } else if (quoted || !whole.startsWith('\r\n', at)) field += char
  }
  if (quoted) throw new Error(`a quote in record ${rows.length + 1} is not closed`)
  const columns = header ? (rows.shift() ?? []) : (rows[0] ?? []).map((_, at) => String(at + 1))
  const uneven = rows.findIndex(({ length }) => length !== columns.length)
  if (uneven >= 0) throw new Error(`row ${uneven + 1} does not have ${columns.length} fields`)
  return { columns, rows }
}

export function write({ columns, rows }: Table, { delimiter, header }: Dialect): string {
  const field = (text: string): string =>
    /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text
  return (header ? [columns, ...rows] : rows).map((row) => `${row.map(field).join(delimiter)}\n`).join('')
}
