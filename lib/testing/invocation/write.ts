// Writes settings as the text of a config file.
import { jsonOf, textOf, type Setting } from '../../engine/sources/setting'
import type { Table } from '../../engine/sources/tables'
import type { ENDINGS } from '../../schema/file-formats'

/** A format that can be written. */
export type BuiltInFormat = keyof typeof ENDINGS

/** JSON allows these in a string as they are, and YAML or TOML does not. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g

/** On one line, JSON is a value of all three formats. */
const inline = (setting: Setting): string =>
  jsonOf(setting).replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

const keyText = (key: string): string => (/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key))

function tomlLines({ entries }: Table, path: ReadonlyArray<string>): Array<string> {
  const values = entries.flatMap(([key, value]) => (value.kind === 'table' ? [] : `${keyText(key)} = ${inline(value)}`))
  const tables = entries.flatMap(([key, value]) => (value.kind === 'table' ? tomlLines(value, [...path, key]) : []))
  const needsHeader = path.length > 0 && (values.length > 0 || tables.length === 0)
  return [...(needsHeader ? [`[${path.map(keyText).join('.')}]`] : []), ...values, ...tables]
}

const yamlLines = ({ entries }: Table): Array<string> =>
  entries.flatMap(([key, value]) =>
    value.kind === 'table' && value.entries.length > 0
      ? [`${keyText(key)}:`, ...yamlLines(value).map((line) => `  ${line}`)]
      : `${keyText(key)}: ${inline(value)}`,
  )

/** The names that a `.env` file can hold. */
export const DOTENV_NAME = /^[\p{L}\p{N}_.-]+$/u

function dotenvValue(text: string): string {
  if (/^[\w./:@,+=-]*$/.test(text)) return text
  if (!/['\n\r]/.test(text)) return `'${text}'`
  const escaped = text
    .replace(/["\\$]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
  return `"${escaped}"`
}

const LINES: Readonly<Record<BuiltInFormat, (table: Table) => Array<string>>> = {
  json: (table) => [inline(table)],
  toml: (table) => tomlLines(table, []),
  yaml: yamlLines,
  dotenv: ({ entries }) => entries.map(([name, value]) => `${name}=${dotenvValue(textOf(value))}`),
}

/** Whether a format is one that can be written. */
export const isBuiltInFormat = (name: string | undefined): name is BuiltInFormat => Object.hasOwn(LINES, name ?? '')

/** The text of a file with these settings. */
export const fileText = (format: BuiltInFormat, table: Table): string =>
  LINES[format](table)
    .map((line) => `${line}\n`)
    .join('')

/** A table with nothing in it. */
export const EMPTY_TABLE: Table = { kind: 'table', entries: [], line: undefined }

/** A table with one more value, in the tables that `path` leads through. */
export function withEntry(table: Table, [key = '', ...below]: ReadonlyArray<string>, value: Setting): Table {
  const inner = table.entries.find(([name]) => name === key)?.[1]
  const next = below.length === 0 ? value : withEntry(inner?.kind === 'table' ? inner : EMPTY_TABLE, below, value)
  return { ...table, entries: [...table.entries.filter(([name]) => name !== key), [key, next]] }
}
