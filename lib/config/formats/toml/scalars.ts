// TOML's strings, numbers, booleans and dates.
import { FileFault, scalar, type Setting } from '../../../engine/sources/setting'
import { characterAt, CODE_LENGTHS, float, integer, quotedScalar } from '../build'
import { lineEnd, unescapedQuote, type TextCursor } from '../cursor'

export const invalidToml = (reason: string, line: number): FileFault => new FileFault(`invalid TOML: ${reason}`, line)

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x7f]/
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
}
const BAD_ESCAPE = 'a bad escape in double quotes; single quotes keep a backslash as it is'

const lineIn = (text: string, at: number, first: number): number => first + text.slice(0, at).split('\n').length - 1

/** Refuses a control character in a string or comment that starts on `line`. */
export function checkCharacters(text: string, line: number): void {
  const at = text.search(CONTROL)
  if (at >= 0) throw invalidToml('a control character must be written as an escape', lineIn(text, at, line))
}

function unescaped(inner: string, line: number): string {
  const lineJoin = /[ \t]*\n[ \t\n]*/y
  let value = ''
  let from = 0
  for (let at = inner.indexOf('\\'); at >= 0; at = inner.indexOf('\\', from)) {
    const letter = inner.charAt(at + 1)
    const length = CODE_LENGTHS[letter] ?? 0
    const character = length > 0 ? characterAt(inner, at + 2, length) : ESCAPES[letter]
    value += inner.slice(from, at)
    if (character === undefined) {
      lineJoin.lastIndex = at + 1
      if (!lineJoin.test(inner)) throw invalidToml(BAD_ESCAPE, lineIn(inner, at, line))
      from = lineJoin.lastIndex
    } else {
      const isHalfOfPair = length > 0 && /^[\ud800-\udfff]$/.test(character)
      if (isHalfOfPair) throw invalidToml(BAD_ESCAPE, lineIn(inner, at, line))
      value += character
      from = at + 2 + length
    }
  }
  return value + inner.slice(from)
}

/** Reads a string that `quotes` open here: one or three of either kind. */
export function readString(cursor: TextCursor, quotes: string): string {
  const { text, line } = cursor
  const takesEscapes = quotes[0] === '"'
  const spansLines = quotes.length === 3
  cursor.at += quotes.length
  let end = takesEscapes ? unescapedQuote(text, quotes, cursor.at) : text.indexOf(quotes, cursor.at)
  // Up to two quotes may stand just inside the closing three.
  for (let extra = 0; spansLines && end >= 0 && extra < 2 && text[end + 3] === quotes[0]; extra++) end++
  const start = cursor.at
  const inner = end < 0 ? '' : cursor.takeUntil(end)
  if (end < 0 || (!spansLines && cursor.line > line)) {
    const hidesQuote = takesEscapes && text.slice(start, lineEnd(text, start)).trimEnd().endsWith('\\"')
    throw invalidToml(`a quote is not closed${hidesQuote ? '; single quotes keep a backslash as it is' : ''}`, line)
  }
  cursor.at += quotes.length
  checkCharacters(inner, line)
  const value = takesEscapes && inner.includes('\\') ? unescaped(inner, line) : inner
  return inner.startsWith('\n') ? value.slice(1) : value
}

/** Most values need no other test. */
const SAME_AS_JSON = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false)$/

// Underscores are checked apart, because a repeated group would overflow the regex stack on a huge number.
const INTEGER = /^(?:[+-]?(?:0|[1-9][\d_]*)|0x[\da-fA-F][\da-fA-F_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/
const FLOAT = /^[+-]?(?:(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?|inf|nan)$/
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.+?)(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/i
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?$/

function isDate(text: string): boolean {
  const parts = DATE.exec(text)
  if (parts === null) return false
  const [, year, month, day, time] = parts
  // A day that its month lacks rolls over to another month.
  const date = new Date(0)
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day))
  return date.getUTCMonth() === Number(month) - 1 && (time === undefined || TIME.test(time))
}

/** A space ends a bare value, unless it stands between a date and its time. */
const BARE = /(?:\d{4}-\d\d-\d\d (?=\d))?[^ \t\n,\]}#]*/y

export function readScalar(cursor: TextCursor): Setting {
  const { line, at } = cursor
  const first = cursor.peek()
  if (first === '"' || first === "'") {
    const spansLines = cursor.peek(1) === first && cursor.peek(2) === first
    const text = readString(cursor, spansLines ? first.repeat(3) : first)
    return quotedScalar(text, cursor.text.slice(at, cursor.at), line)
  }
  const text = cursor.take(BARE)
  if (text === '') throw invalidToml('a value is missing', line)
  if (SAME_AS_JSON.test(text)) return scalar(text, line, text)
  if (INTEGER.test(text) && !/__|_$/.test(text)) return integer(text, line)
  if (FLOAT.test(text) && !/_(?!\d)/.test(text)) return float(text, line)
  if (isDate(text) || TIME.test(text)) return scalar(text, line)
  throw invalidToml('the value is not a number, a date, true or false; text needs quotes', line)
}
