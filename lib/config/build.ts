// What the readers of all formats share.
import { duplicateKey, scalar, type Setting } from '../sources/setting'

export const EMPTY: Setting = { kind: 'null', line: undefined }

export type Entry = readonly [key: string, value: Setting]

/** A value that its reader has just made, and may still change. A copy for each change would double the work. */
export type Draft = Setting & { line: number | undefined; anchored?: true }

/** The value takes the line of its key. */
export function entry(key: string, line: number | undefined, value: Draft): Entry {
  value.line = line
  return [key, value]
}

// An array that has grown keeps spare room, many times its size if it is short. A slice has none.
export const list = (items: ReadonlyArray<Setting>, line: number): Setting => ({
  kind: 'list',
  items: items.slice(),
  line,
})

/** A key that appears twice is refused, since either could be meant. */
export function table(entries: ReadonlyArray<Entry>, line: number | undefined): Setting {
  if (entries.length > 1) {
    const lines = new Map<string, number | undefined>()
    for (const [key, value] of entries) {
      if (lines.has(key)) throw duplicateKey(key, lines.get(key), value.line)
      lines.set(key, value.line)
    }
  }
  return { kind: 'table', entries: entries.slice(), line }
}

/** A double holds this many digits exactly in any base, and is quicker than a bigint. */
const FEW_DIGITS = 13

/** Turning more digits than this to base ten is slow, so it waits until the value is used. */
const MANY_DIGITS = 100

/** An integer of TOML or YAML, in any base. */
export function integer(text: string, line: number): Setting {
  if (/^[+-]?(?:0|[1-9]\d*)$/.test(text)) return scalar(text, line, text[0] === '+' ? text.slice(1) : text)
  const digits = text.includes('_') ? text.replaceAll('_', '') : text
  if (text.length <= FEW_DIGITS) return scalar(text, line, String(Number(digits)))
  if (text.length <= MANY_DIGITS) return scalar(text, line, String(BigInt(digits)))
  return {
    kind: 'scalar',
    text,
    get json(): string {
      return String(BigInt(digits))
    },
    line,
  }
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
