// Read here, because JSON.parse keeps neither lines nor the text of numbers, and takes no comments.
import { checkDepth, FileFault, scalar, type Setting } from '../../engine/sources/setting'
import { EMPTY, entry, listSetting, quotedScalar, tableSetting, uncheckedTable, type TableEntry } from './build'
import { lineEnd, TextCursor, unescapedQuote } from './cursor'

const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y

/** The usual causes of a syntax error, told from the text on each side of it. */
function adviceAt({ text, at }: TextCursor): string {
  const before = text.slice(0, at).trimEnd().slice(-1)
  const here = text.charAt(at)
  if (/['a-z]/i.test(here) && /[{[,:]/.test(before)) return '; keys and text need double quotes'
  return here === '"' && /["\]}\w]/.test(before) ? '; is a comma or colon missing before it?' : ''
}

function unexpected(cursor: TextCursor): FileFault {
  const { text, at, line } = cursor
  const before = text.slice(0, at)
  if (at === text.length)
    return new FileFault('invalid JSON: the text ends too soon', before.trimEnd().split('\n').length)
  const column = at - before.lastIndexOf('\n')
  return new FileFault(`invalid JSON: unexpected text at column ${column}${adviceAt(cursor)}`, line)
}

/** Moves past space and comments. */
function skipGap(cursor: TextCursor): void {
  cursor.skipSpace()
  while (cursor.peek() === '/') {
    if (cursor.eat('//')) {
      cursor.at = lineEnd(cursor.text, cursor.at)
    } else if (cursor.eat('/*')) {
      const end = cursor.text.indexOf('*/', cursor.at)
      if (end < 0) throw new FileFault('invalid JSON: a comment is not closed', cursor.line)
      cursor.takeUntil(end + 2)
    } else {
      throw unexpected(cursor)
    }
    cursor.skipSpace()
  }
}

function unescaped(inner: string, line: number): string {
  // JSON.parse refuses a raw tab, which is taken as it is.
  // eslint-disable-next-line no-control-regex
  const strict = inner.replace(/[\0-\x1f]+/g, (run) => JSON.stringify(run).slice(1, -1))
  try {
    // A backslash before such a character would pair with the one that it has just gained.
    if (strict === inner || !escapesControl(inner)) return JSON.parse(`"${strict}"`) as string
  } catch {
    // Its message quotes the text, which may be a secret.
  }
  throw new FileFault('invalid JSON: a bad escape in a string; write a backslash as \\\\', line)
}

function escapesControl(inner: string): boolean {
  for (let at = inner.indexOf('\\'); at >= 0; at = inner.indexOf('\\', at + 2)) {
    if (inner.charAt(at + 1) < ' ') return true
  }
  return false
}

function readString(cursor: TextCursor): string {
  const { line } = cursor
  if (!cursor.eat('"')) throw unexpected(cursor)
  const end = unescapedQuote(cursor.text, '"', cursor.at)
  const inner = end < 0 ? undefined : cursor.takeUntil(end)
  if (inner === undefined || cursor.line > line) throw new FileFault('invalid JSON: a quote is not closed', line)
  cursor.at++
  return inner.includes('\\') ? unescaped(inner, line) : inner
}

/** Reads from an opening bracket to its `closer`, with commas between the parts and perhaps after the last. */
function readParts<A>(cursor: JsonCursor, closer: string, depth: number, readPart: Reader<A>): Array<A> {
  checkDepth(depth, cursor.line)
  const parts: Array<A> = []
  cursor.at++
  skipGap(cursor)
  while (cursor.peek() !== closer) {
    parts.push(readPart(cursor, depth + 1))
    skipGap(cursor)
    if (cursor.peek() === closer) break
    if (!cursor.eat(',')) throw unexpected(cursor)
    skipGap(cursor)
  }
  cursor.at++
  return parts
}

/** A cursor, with how tables are made. */
type JsonCursor = TextCursor & { readonly table: typeof tableSetting }

type Reader<A> = (cursor: JsonCursor, depth: number) => A

function readEntry(cursor: JsonCursor, depth: number): TableEntry {
  const { line } = cursor
  const key = readString(cursor)
  skipGap(cursor)
  if (!cursor.eat(':')) throw unexpected(cursor)
  skipGap(cursor)
  return entry(key, line, readValue(cursor, depth))
}

function readValue(cursor: JsonCursor, depth: number): Setting {
  const { line, at } = cursor
  const first = cursor.peek()
  if (first === '"') return quotedScalar(readString(cursor), cursor.text.slice(at, cursor.at), line)
  if (first === '[') return listSetting(readParts(cursor, ']', depth, readValue), line)
  if (first === '{') return cursor.table(readParts(cursor, '}', depth, readEntry), line)
  const literal = cursor.take(LITERAL)
  if (literal === '') throw unexpected(cursor)
  return literal === 'null' ? { kind: 'null', line } : scalar(literal, line, literal)
}

/** Whether there is nothing more than comments and space of any kind. */
function restIsEmpty({ text, at, line }: TextCursor): boolean {
  const ahead = Object.assign(new TextCursor(text), { at, line })
  while (ahead.take(/[^\S\n]+/y) !== '') skipGap(ahead)
  return ahead.at === text.length
}

/** JSON with comments and trailing commas. With `keepsDuplicates`, the caller checks the part that it uses. */
export function read(text: string, keepsDuplicates = false): Setting {
  const cursor = Object.assign(new TextCursor(text), { table: keepsDuplicates ? uncheckedTable : tableSetting })
  skipGap(cursor)
  if (restIsEmpty(cursor)) return EMPTY
  const content = readValue(cursor, 1)
  skipGap(cursor)
  if (cursor.at < text.length) throw unexpected(cursor)
  return content
}
