// The text of YAML's plain, quoted and block scalars. `floor` is the least indentation that a further line may have.
import { characterAt, CODE_LENGTHS } from '../build'
import { isBlank, lineEnd, unescapedQuote } from '../cursor'
import { BAD_INDENT, indentAt, invalidYaml, isFlowMark, isMarker, isSpace, TAB_INDENT, type YamlCursor } from './cursor'

// prettier-ignore
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b',
  N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', ' ': ' ', '\t': '\t', '"': '"', '/': '/', '\\': '\\',
}

/** Whether the line that starts at `start` may belong to a scalar that began above it. */
function continues(text: string, start: number, floor: number): boolean {
  if (floor === 0) return !isMarker(text, start)
  const indent = indentAt(text, start)
  return indent >= floor || text[start + indent] === '\n'
}

function withoutEndBlanks(text: string): string {
  let end = text.length
  while (isBlank(text.charCodeAt(end - 1))) end--
  return text.slice(0, end)
}

/** What the space that starts with the line break at `at` stands for, and where it ends. */
function foldAt(text: string, at: number): { readonly fold: string; readonly end: number } {
  let breaks = 0
  let end = at
  for (; end < text.length && isSpace(text.charAt(end)); end++) {
    if (text[end] === '\n') breaks++
  }
  return { fold: breaks === 1 ? ' ' : '\n'.repeat(breaks - 1), end }
}

/** Joins lines: one line break is a space, and each further one is itself. */
function folded(inner: string): string {
  let value = ''
  let from = 0
  for (let at = inner.indexOf('\n'); at >= 0; at = inner.indexOf('\n', from)) {
    const { fold, end } = foldAt(inner, at)
    value += withoutEndBlanks(inner.slice(from, at)) + fold
    from = end
  }
  return value + inner.slice(from)
}

export function readPlain(cursor: YamlCursor, floor: number, inFlow: boolean): string {
  const { text } = cursor
  let end = cursor.at
  for (let at = end; at < text.length; at++) {
    const char = text.charAt(at)
    if (isSpace(char)) {
      if (text[at + 1] === '#' || (char === '\n' && !continues(text, at + 1, floor))) break
      continue
    }
    const mark = char === ':' ? text.charAt(at + 1) : char
    if (isSpace(mark) || (inFlow && isFlowMark(mark))) break
    end = at + 1
  }
  return folded(cursor.takeUntil(end))
}

function unescaped(inner: string, line: number): string {
  let value = ''
  let from = 0
  for (let at = inner.indexOf('\\'); at >= 0; at = inner.indexOf('\\', from)) {
    const letter = inner.charAt(at + 1)
    const length = CODE_LENGTHS[letter] ?? 0
    if (at > from) value += folded(inner.slice(from, at))
    from = at + 2 + length
    if (letter === '\n') {
      while (isBlank(inner.charCodeAt(from))) from++
      continue
    }
    const character = length > 0 ? characterAt(inner, at + 2, length) : ESCAPES[letter]
    if (character === undefined) {
      const breaks = inner.slice(0, at).split('\n').length - 1
      throw invalidYaml('a bad escape in double quotes; single quotes keep a backslash as it is', line + breaks)
    }
    value += character
  }
  return value + folded(inner.slice(from))
}

/** The place of the first single quote from `start` on that is not doubled, or -1. */
function loneQuote(text: string, start: number): number {
  let at = text.indexOf("'", start)
  while (at >= 0 && text[at + 1] === "'") at = text.indexOf("'", at + 2)
  return at
}

export function readQuoted(cursor: YamlCursor, floor: number): string {
  const { text, line } = cursor
  const isDouble = cursor.peek() === '"'
  const start = cursor.at + 1
  const end = isDouble ? unescapedQuote(text, '"', start) : loneQuote(text, start)
  if (end < 0) throw invalidYaml('a quote is not closed', line)
  const inner = cursor.takeUntil(end + 1).slice(1, -1)
  for (let at = inner.indexOf('\n'); at >= 0; at = inner.indexOf('\n', at + 1)) {
    if (!continues(text, start + at + 1, floor)) {
      throw invalidYaml('a quote is not closed, or its next line is not indented', line)
    }
  }
  return isDouble ? unescaped(inner, line) : folded(inner).split("''").join("'")
}

/** Joins the lines of a `>` scalar. A break beside a line that is further indented stays. */
function foldedBlock(lines: ReadonlyArray<string>): string {
  let value = ''
  let empties = 0
  let previous = ''
  for (const line of lines) {
    if (line === '') {
      empties++
      continue
    }
    const keepsBreak = isBlank(line.charCodeAt(0)) || isBlank(previous.charCodeAt(0))
    if (previous !== '' && keepsBreak) value += '\n'
    else if (previous !== '' && empties === 0) value += ' '
    value += '\n'.repeat(empties) + line
    empties = 0
    previous = line
  }
  return value
}

/** Moves to the line after a block scalar's header, and gives the header. */
function readHeader(cursor: YamlCursor): string {
  const header = cursor.take(/[|>](?:[+-][1-9]?|[1-9][+-]?)?/y)
  cursor.skipBlanks()
  if (!cursor.atLineEnd()) throw invalidYaml('a value that starts with | or > needs quotes', cursor.line)
  cursor.takeUntil(Math.min(lineEnd(cursor.text, cursor.at) + 1, cursor.text.length))
  return header
}

/** Moves past the lines that are empty or have `indent` spaces, and gives them. */
function takeLines(cursor: YamlCursor, indent: number): string {
  const { text } = cursor
  let end = cursor.at
  while (end < text.length && continues(text, end, indent)) end = lineEnd(text, end) + 1
  const body = cursor.takeUntil(Math.min(end, text.length))
  if (cursor.peek(indentAt(text, cursor.at)) === '\t') throw invalidYaml(TAB_INDENT, cursor.line)
  return body
}

/** A `|` or `>` scalar. */
export function readBlock(cursor: YamlCursor, floor: number): string {
  const { text, line } = cursor
  const header = readHeader(cursor)
  const keepsEnd = header.includes('+')
  const stated = Number(/\d/.exec(header)?.[0] ?? 0)

  const lead = text.slice(cursor.at, cursor.at + text.slice(cursor.at).search(/[^ \n]|$/))
  const firstIndent = lead.length - lead.lastIndexOf('\n') - 1
  const indent = stated > 0 ? Math.max(floor - 1, 0) + stated : Math.max(floor, firstIndent)
  const body = takeLines(cursor, indent)
  if (body.length <= lead.length) {
    const breaks = body.split('\n').length - 1
    return keepsEnd && body !== '' ? '\n'.repeat(Math.max(1, breaks)) : ''
  }
  if (stated === 0 && lead.split('\n').some((spaces) => spaces.length > indent)) throw invalidYaml(BAD_INDENT, line + 1)

  const lines = body.split('\n').map((one) => one.slice(indent))
  // Unless the end is kept, a last line of spaces counts only if it reaches past the start of the first text.
  const slack = keepsEnd ? 0 : firstIndent - indent
  const count = lines.findLastIndex((one) => one.length > slack || /[^ ]/.test(one)) + 1
  const content = lines.slice(0, count)
  const value = header.startsWith('>') ? foldedBlock(content) : content.join('\n')
  if (header.includes('-')) return value
  return value + '\n'.repeat(keepsEnd ? Math.max(1, lines.length - count) : 1)
}
