// Read here, because the dotenv package needs Node, gives no line numbers and passes over lines it cannot read.
import { Fault, scalar, type Setting } from '../../../lib/sources/setting'

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', '"': '"', '\\': '\\', $: '$' }

/** The place of the quote that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at
    if (text[at] === '\\' && text[start] === '"') at++
  }
  return -1
}

/** `NAME=value` lines, with `export`, quotes and `#` comments. Nothing is expanded. A name may stand twice. */
export function read(text: string): Setting {
  const entries: Array<readonly [string, Setting]> = []
  const head = /[^\S\n]*(?:export[ \t]+)?([\p{L}\p{N}_.-]+)[ \t]*=/uy
  const restOfLine = (start: number): string =>
    text.slice(start, (text.indexOf('\n', start) + 1 || text.length + 1) - 1)
  const isBlank = (rest: string): boolean => /^(?:#|$)/.test(rest.trimStart())
  for (let start = 0, line = 1; start < text.length; line++, start += restOfLine(start).length + 1) {
    if (isBlank(restOfLine(start))) continue
    head.lastIndex = start
    const name = head.exec(text)?.[1]
    if (name === undefined) throw new Fault('expected NAME=value', line)
    const rest = restOfLine(head.lastIndex)
    if (!/^["'`]/.test(rest.trimStart())) {
      entries.push([name, scalar(rest.replace(/[ \t]#.*/, '').trim(), line)])
      continue
    }
    const open = head.lastIndex + rest.length - rest.trimStart().length
    const close = closingQuote(text, open)
    if (close < 0) throw new Fault('a quote is not closed', line)
    const inner = text.slice(open + 1, close)
    const value = text[open] === '"' ? inner.replace(/\\(.)/g, (whole, char: string) => ESCAPES[char] ?? whole) : inner
    entries.push([name, scalar(value, line)])
    line += inner.split('\n').length - 1
    start = close + 1
    if (!isBlank(restOfLine(start))) throw new Fault('text follows the closing quote', line)
  }
  return { kind: 'table', entries, line: 1 }
}
