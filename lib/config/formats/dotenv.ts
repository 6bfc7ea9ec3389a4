// Read here, because the dotenv package needs Node, gives no line numbers and passes over lines it cannot read.
import { FileFault, scalar, type Setting } from '../../engine/sources/setting'
import { entry, quotedScalar, type TableEntry } from './build'
import { lineEnd, TextCursor, unescapedQuote } from './cursor'

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', '"': '"', '\\': '\\', $: '$' }

/** What comes before the name in the ways that shells, PowerShell and compose files set a variable. */
const LEAD = /^[\s"'$-]*(?:env:|(?:export|set|setenv|declare|readonly)[ \t]+(?:-\w+[ \t]+)?"?)?/i

/** The value of a line that cannot be read. Errors are costly and most are never asked for, so each is made on demand. */
class Unreadable {
  readonly kind = 'null'

  constructor(
    private readonly reason: string,
    readonly line: number,
  ) {}

  get fault(): FileFault {
    return new FileFault(this.reason, this.line)
  }
}

/** How many characters at the start of `text` can belong to a name. */
function nameLength(text: string): number {
  const plain = text.search(/[^\w.-]|$/)
  // The pattern for all letters takes a millisecond to compile.
  return text.charAt(plain) < '\x80' ? plain : text.search(new RegExp('[^\\p{L}\\p{N}_.-]|$', 'u'))
}

/** The name of a line that starts with `NAME=`, and how far into the line its value starts. */
function headOf(line: string): { readonly name: string; readonly length: number } | undefined {
  const equals = line.indexOf('=')
  if (equals < 0) return undefined
  const words = line.slice(0, equals).trimStart()
  const rest = words.replace(/^export[ \t]+(?=[^ \t])/, '')
  const name = rest.slice(0, nameLength(rest))
  if (name === '' || /[^ \t]/.test(rest.slice(name.length))) return undefined
  return { name, length: line.length - line.slice(equals + 1).trimStart().length }
}

/** The name that a line with no `NAME=` was meant to set, or empty text. */
function meantName(line: string): string {
  const rest = line.replace(LEAD, '')
  return rest.slice(0, nameLength(rest))
}

const isEmpty = (rest: string): boolean => /^(?:#|$)/.test(rest.trimStart())
const endsLine = (text: string, at: number): boolean => isEmpty(text.slice(at + 1, lineEnd(text, at)))

/** The place of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  const quote = text.charAt(open)
  return quote === '"' ? unescapedQuote(text, quote, open + 1) : text.indexOf(quote, open + 1)
}

/**
 * Whether the quote at `close`, on a later line than `open`, rather opens the value of that line. It may well follow
 * a `=` and close a value, as after base64. So it must also have a partner: on its own line, or anywhere if the first
 * line ends as `"C:\tools\"` does.
 */
function opensAnother(text: string, open: number, close: number): boolean {
  const start = text.lastIndexOf('\n', close) + 1
  if (headOf(text.slice(start, close))?.length !== close - start) return false
  const partner = closingQuote(text, close)
  if (partner < 0 || !endsLine(text, partner)) return false
  const looksClosed = text.slice(open, lineEnd(text, open)).trimEnd().endsWith('\\"')
  return looksClosed || partner < lineEnd(text, close)
}

const unescaped = (inner: string): string =>
  inner.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole)

/** Reads the value whose quote opens here. If it is broken the cursor stays, so that later lines are read anew. */
function readQuoted(cursor: TextCursor): Setting {
  const { text, at: open, line } = cursor
  const close = closingQuote(text, open)
  const spansLines = close > lineEnd(text, open)
  const isClosed = close >= 0 && endsLine(text, close) && !(spansLines && opensAnother(text, open, close))
  if (!isClosed) {
    return new Unreadable(close < 0 || spansLines ? 'a quote is not closed' : 'text follows the closing quote', line)
  }
  const inner = cursor.takeUntil(close).slice(1)
  return text[open] === '"' ? quotedScalar(unescaped(inner), `"${inner}`, line) : scalar(inner, line)
}

function readEntry(cursor: TextCursor, written: string): TableEntry {
  const { line } = cursor
  const head = headOf(written)
  if (head === undefined) return entry(meantName(written), line, new Unreadable('expected NAME=value', line))
  if (/["'`]/.test(written.charAt(head.length))) {
    cursor.at += head.length
    return entry(head.name, line, readQuoted(cursor))
  }
  const rest = written.slice(written.indexOf('=') + 1)
  return entry(head.name, line, scalar(rest.replace(/[ \t]#.*/, '').trim(), line))
}

/**
 * `NAME=value` lines, with `export`, quotes and `#` comments. Nothing is expanded. A name may appear twice.
 * Other tools share the file, so a line that cannot be read is no error here: its entry has a `fault`.
 */
export function read(text: string): Setting {
  const cursor = new TextCursor(text)
  const entries: Array<TableEntry> = []
  for (cursor.skipSpace(); cursor.at < text.length; cursor.skipSpace()) {
    const line = text.slice(cursor.at, lineEnd(text, cursor.at))
    if (!isEmpty(line)) entries.push(readEntry(cursor, line))
    cursor.at = lineEnd(text, cursor.at)
  }
  return { kind: 'table', entries, line: 1 }
}
