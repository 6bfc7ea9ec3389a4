// The content of a config file in any format. Scalars keep the text they were written with.
import { quoted } from '../base/display'

export type Setting = { readonly line: number | undefined } & (
  | { readonly kind: 'null' }
  | { readonly kind: 'scalar'; readonly text: string; readonly json: string | undefined }
  | { readonly kind: 'list'; readonly items: ReadonlyArray<Setting> }
  | { readonly kind: 'table'; readonly entries: ReadonlyArray<readonly [string, Setting]> }
)

/** One config file. The keys of a `.env` file are variables. */
export type Layer = { readonly name: string } & (
  { readonly content: Setting; readonly variables: boolean } | { readonly fault: Fault }
)

/** Why a file cannot be used. Its message never quotes the file's values, which may be secret. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message)
  }
}

export const duplicateKey = (key: string, first: number | undefined, line: number | undefined): Fault =>
  new Fault(`duplicate key ${quoted(key)}, first on line ${first}`, line)

const MAX_DEPTH = 64

export function checkDepth(depth: number, line?: number): void {
  if (depth > MAX_DEPTH) throw new Fault(`it nests more than ${MAX_DEPTH} levels deep`, line)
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
    throw new Fault('it holds something other than text, numbers, booleans, dates, arrays and records')
  }
  return { kind: 'table', entries: Object.entries(data).map(([key, value]) => [key, fromData(value, depth + 1)]), line }
}

function toJson(setting: Setting): string {
  switch (setting.kind) {
    case 'null':
      return 'null'
    case 'scalar':
      return setting.json ?? JSON.stringify(setting.text)
    case 'list':
      return `[${setting.items.map(toJson).join(',')}]`
    case 'table':
      return `{${setting.entries.map(([key, value]) => `${JSON.stringify(key)}:${toJson(value)}`).join(',')}}`
  }
}

export const textOf = (setting: Setting): string => (setting.kind === 'scalar' ? setting.text : toJson(setting))
