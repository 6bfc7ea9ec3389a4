// Bash splits words at `=` and `:` and quotes nothing, so its script sends the raw line and gets finished text back.
import type { Offer } from './values'

interface Line {
  readonly words: ReadonlyArray<string>
  /** The quote that is still open at the end. */
  readonly quote: string
}

/** The words of a command line, unquoted and unexpanded. The last is the one at the cursor, and may be empty. */
export function splitLine(line: string): Line {
  const words: Array<string> = []
  let word: string | undefined
  let quote = ''
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at)
    if (char === '\\' && (quote === '' || (quote === '"' && /["$`\\\n]/.test(line.charAt(at + 1))))) {
      if (line[++at] !== '\n') word = (word ?? '') + line.charAt(at)
    } else if (quote === '' ? char === '"' || char === "'" : char === quote) {
      quote = quote === '' ? char : ''
      word ??= ''
    } else if (quote !== '' || !/[ \t\n]/.test(char)) word = (word ?? '') + char
    else if (word !== undefined) {
      words.push(word)
      word = undefined
    }
  }
  return { words: [...words, word ?? ''], quote }
}

function quoteFor(quote: string, text: string): string {
  if (quote === '') return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, '\\$&')
  const inner =
    quote === "'" ? text.replaceAll("'", `'\\''`) : text.replace(/["$`\\]/g, '\\$&').replaceAll('!', `"\\!"`)
  // Readline closes the quote, except after a character that looks like the closing one.
  return inner.endsWith(quote) ? inner + quote : inner
}

/** Each line replaces `tail`, the end of the line that bash takes for the current word. No line means file names. */
export function bashReply({ lead, files, values }: Offer, line: string, tail: string): Array<string> {
  // Offering what is already there keeps bash from falling back to file names.
  if (values.length === 0) return files ? [] : [tail]
  const { words, quote } = splitLine(line.slice(0, line.length - tail.length))
  const kept = words.at(-1)?.length
  return values.map(
    ({ value }) => quoteFor(quote, (lead + value).slice(kept)) + (quote === '' && !isOpenEnded(value) ? ' ' : ''),
  )
}

/** No space follows a value that invites more. */
const isOpenEnded = (value: string): boolean => /[=/:]$/.test(value)
