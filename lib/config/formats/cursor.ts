/** A place in a file's text. Every line break in the text is `\n`, and it holds no NUL. */
export class TextCursor {
  at = 0
  line = 1

  constructor(readonly text: string) {}

  /** The character here, or so many further on. Past the end it is empty. */
  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead)
  }

  /** Moves past `word` if it is here. */
  eat(word: string): boolean {
    const found = this.text.startsWith(word, this.at)
    if (found) this.at += word.length
    return found
  }

  /** Moves past what a sticky pattern matches here, and gives it. The pattern must match no line break. */
  take(pattern: RegExp): string {
    const start = this.at
    pattern.lastIndex = start
    if (pattern.test(this.text)) this.at = pattern.lastIndex
    return this.text.slice(start, this.at)
  }

  /** Moves on to `end`, counting lines, and gives what was passed. */
  takeUntil(end: number): string {
    const passed = this.text.slice(this.at, end)
    const first = passed.indexOf('\n')
    for (let at = first; first >= 0 && at < passed.length; at++) {
      if (passed.charCodeAt(at) === 10) this.line++
    }
    this.at = end
    return passed
  }

  /** Moves past spaces and tabs. */
  skipBlanks(): void {
    while (isBlank(this.text.charCodeAt(this.at))) this.at++
  }

  /** Moves past spaces, tabs and line breaks. */
  skipSpace(): void {
    const { text } = this
    let { at, line } = this
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === 10) line++
      else if (!isBlank(code)) break
    }
    this.at = at
    this.line = line
  }
}

/** Whether a character code is that of a space or a tab. */
export const isBlank = (code: number): boolean => code === 32 || code === 9

/** The place of the first line break from `start` on, or else the end of the text. */
export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start)
  return end < 0 ? text.length : end
}

/** The place of the first `quote` from `start` on that no backslash escapes, or -1. */
export function unescapedQuote(text: string, quote: string, start: number): number {
  const first = text.indexOf(quote, start)
  if (first < 0 || text[first - 1] !== '\\') return first
  const quoteCode = quote.charCodeAt(0)
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === 92) at++
    else if (code === quoteCode && text.startsWith(quote, at)) return at
  }
  return -1
}
