// The content of a config file in any format. Scalars keep the text they were written with.
import { quoted } from '../../base/display'

export type Setting = {
  /** In a table, the line of the value's key. */
  readonly line: number | undefined
  /** A YAML anchor stands on this value, and an alias uses it. The alias's own value has no such mark. */
  readonly anchored?: true
} & (
  | {
      readonly kind: 'null'
      /** Why a line of a `.env` file could not be read. It matters only if the line's name is the program's. */
      readonly fault?: FileFault
    }
  | {
      readonly kind: 'scalar'
      readonly text: string
      /** The JSON text of a number or boolean. A string has none. */
      readonly json: string | undefined
      /** In its double quotes, a backslash and a letter became a control character, as in `"C:\new"`. */
      readonly hasControlEscape?: true
      /** It comes from a variable, so it is just a word, as in argv. */
      readonly untyped?: true
    }
  | { readonly kind: 'list'; readonly items: ReadonlyArray<Setting> }
  | { readonly kind: 'table'; readonly entries: ReadonlyArray<readonly [string, Setting]> }
)

/** One config file. The keys of a `.env` file are variables. */
export type ParsedFile = {
  readonly name: string
  /** The user did not name it, so `--no-config` would leave it out. */
  readonly usual?: boolean
} & ({ readonly content: Setting; readonly variables: boolean } | { readonly fault: FileFault })

interface FaultDetails {
  /** The key that the message quotes. */
  readonly key?: string
  /** The system's code for why the file cannot be read, such as `EISDIR`. */
  readonly code?: string
  /** The system's own words, which repeat the file's name. */
  readonly systemMessage?: string
}

/** Why a file cannot be used. Its message never quotes the file's values, which may be secret. */
export class FileFault extends Error {
  constructor(
    message: string,
    readonly line?: number,
    readonly about: FaultDetails = {},
  ) {
    super(message)
  }
}

export const duplicateKey = (key: string, first: number | undefined, line: number | undefined): FileFault =>
  new FileFault(`duplicate key ${quoted(key)}, first on line ${first}`, line, { key })

const MAX_DEPTH = 64

export function checkDepth(depth: number, line?: number): void {
  if (depth > MAX_DEPTH) throw new FileFault(`it nests more than ${MAX_DEPTH} levels deep`, line)
}

/** A string, or with `json`, a number or boolean and its JSON text. */
export const scalar = (text: string, line: number | undefined, json?: string): Setting => ({
  kind: 'scalar',
  text,
  json,
  line,
})

/** Data that the caller has already parsed. */
export function fromData(data: unknown, depth = 1): Setting {
  const line = undefined
  if (data === null || data === undefined) return { kind: 'null', line }
  if (typeof data === 'string') return scalar(data, line)
  if (typeof data === 'number' || typeof data === 'bigint' || typeof data === 'boolean') {
    return scalar(String(data), line, String(data))
  }
  if (data instanceof Date || data instanceof URL) return scalar(String(data.toJSON()), line)
  checkDepth(depth)
  if (Array.isArray(data)) return { kind: 'list', items: Array.from(data, (item) => fromData(item, depth + 1)), line }
  if (Object.prototype.toString.call(data) !== '[object Object]') {
    throw new FileFault('it holds something other than text, numbers, booleans, dates, arrays and records')
  }
  return { kind: 'table', entries: Object.entries(data).map(([key, value]) => [key, fromData(value, depth + 1)]), line }
}

/** A value as JSON text: a string gains quotes, and YAML's `True` is `true`. */
export function jsonOf(setting: Setting): string {
  switch (setting.kind) {
    case 'null':
      return 'null'
    case 'scalar':
      return setting.json ?? JSON.stringify(setting.text)
    case 'list':
      return `[${setting.items.map(jsonOf).join(',')}]`
    case 'table':
      return `{${setting.entries.map(([key, value]) => `${JSON.stringify(key)}:${jsonOf(value)}`).join(',')}}`
  }
}

export const textOf = (setting: Setting): string => (setting.kind === 'scalar' ? setting.text : jsonOf(setting))
