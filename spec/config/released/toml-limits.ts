// Keeps from the TOML parser what it cannot take.
import { checkDepth, Fault } from '../../../lib/sources/setting'

/** The parser overflows its stack on a longer string or comment. */
const MAX_TOKEN = 100_000

/** The place after the string or comment that `opener` starts at `start`. */
function endOf(text: string, opener: string, start: number): number {
  let at = start + opener.length
  while (at < text.length && (opener.length === 3 || text[at] !== '\n')) {
    if (opener !== '#' && text.startsWith(opener, at) && (opener.length === 1 || text[at + 3] !== opener[0])) {
      return at + opener.length
    }
    at += text[at] === '\\' && opener[0] === '"' ? 2 : 1
  }
  return at
}

/** The parser takes quadratic time on deep nesting, so brackets and dotted keys are counted first. Long comments are cut. */
export function screened(text: string): string {
  const mark = /"""|'''|["'#[\]{}.,=\n]/g
  const kept: Array<string> = []
  let [line, brackets, dots, from] = [1, 0, 0, 0]
  for (let match = mark.exec(text); match !== null; match = mark.exec(text)) {
    const [found] = match
    if (/["'#]/.test(found)) {
      const end = (mark.lastIndex = endOf(text, found, match.index))
      if (end - match.index > MAX_TOKEN) {
        if (found !== '#') throw new Fault('a TOML string is longer than 100,000 characters', line)
        kept.push(text.slice(from, match.index))
        from = end
      }
      line += text.slice(match.index, end).split('\n').length - 1
    } else dots = found === '.' ? dots + 1 : 0
    if (found === '\n') line++
    brackets += '[{'.includes(found) ? 1 : ']}'.includes(found) ? -1 : 0
    checkDepth(Math.max(brackets, dots), line)
  }
  return kept.join('') + text.slice(from)
}
