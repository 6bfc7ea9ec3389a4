// What the readers of all formats share.
import { holdsControl } from '../../base/display'
import { duplicateKey, scalar, type Setting } from '../../engine/sources/setting'

export const EMPTY: Setting = { kind: 'null', line: undefined }

export type TableEntry = readonly [key: string, value: Setting]

/** A value that its reader has just made, and may still change. A copy for each change would double the work. */
export type NewSetting = Setting & { line: number | undefined; anchored?: true }

/** The value takes the line of its key. */
export function entry(key: string, line: number | undefined, value: NewSetting): TableEntry {
  value.line = line
  return [key, value]
}

// An array that has grown keeps spare room, many times its size if it is short. A slice has none.
export const listSetting = (items: ReadonlyArray<Setting>, line: number): Setting => ({
  kind: 'list',
  items: items.slice(),
  line,
})

/** A key that appears twice is refused, since either could be meant. */
export function checkKeys(entries: ReadonlyArray<TableEntry>): void {
  if (entries.length < 2) return
  const lines = new Map<string, number | undefined>()
  for (const [key, value] of entries) {
    if (lines.has(key)) throw duplicateKey(key, lines.get(key), value.line)
    lines.set(key, value.line)
  }
}

/** A table whose keys may repeat. */
export const uncheckedTable = (entries: ReadonlyArray<TableEntry>, line: number | undefined): Setting => ({
  kind: 'table',
  entries: entries.slice(),
  line,
})

/** A table whose keys differ. */
export function tableSetting(entries: ReadonlyArray<TableEntry>, line: number | undefined): Setting {
  checkKeys(entries)
  return uncheckedTable(entries, line)
}

/** A double holds this many digits exactly in any base, and is quicker than a bigint. */
const FEW_DIGITS = 13

/** Turning more digits than this to base ten is slow. No double holds such a number, and `bigint` reads any base. */
const MANY_DIGITS = 10_000

/** An integer of TOML or YAML, in any base. */
export function integer(text: string, line: number): Setting {
  if (/^[+-]?(?:0|[1-9]\d*)$/.test(text)) return scalar(text, line, text[0] === '+' ? text.slice(1) : text)
  const digits = text.includes('_') ? text.replaceAll('_', '') : text
  if (text.length <= FEW_DIGITS) return scalar(text, line, String(Number(digits)))
  const significant = digits.replace(/^\+?(-?(?:0[xob])?)0*(?=.)/, '$1')
  return scalar(text, line, significant.length <= MANY_DIGITS ? String(BigInt(significant)) : significant)
}

/** A float of TOML or YAML, infinities and NaN included. */
export function float(text: string, line: number): Setting {
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text)) return scalar(text, line, text)
  const value = Number(text.replaceAll('_', '').replace(/\.?inf$/i, 'Infinity'))
  return scalar(text, line, String(value))
}

/** The character of an escape's `length` hexadecimal digits, which start at `start`, if they are valid. */
export function characterAt(text: string, start: number, length: number): string | undefined {
  const digits = text.slice(start, start + length)
  if (digits.length < length || /[^\da-f]/i.test(digits)) return undefined
  const code = parseInt(digits, 16)
  return code > 0x10ffff ? undefined : String.fromCodePoint(code)
}

/** How many digits follow each letter that escapes a character by its code. */
export const CODE_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 }

/** A string that stood as `written` in its file, from its opening quote on. */
export function quotedScalar(text: string, written: string, line: number): Setting {
  const hasControlEscape =
    written.startsWith('"') && holdsControl(text) && /\\[0abefnrtvLNP]/.test(written.replaceAll('\\\\', ''))
  return hasControlEscape ? { kind: 'scalar', text, json: undefined, line, hasControlEscape } : scalar(text, line)
}
