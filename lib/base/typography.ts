// Word processors and web pages turn `-` and `--` into typographic dashes, and quotes into curly ones, which then get
// pasted into terminals.

/** No typographic dash has a lower code, so most words need no closer look. */
export const FIRST_TYPOGRAPHIC_DASH = 0x2010

/** The dashes, plain or typographic, that a word starts with. */
export const leadingDashes = (word: string): string => /^[-\u2010-\u2015\u2212]*/.exec(word)?.[0] ?? ''

/** The `name` of `--name=value`. */
export const nameIn = (word: string): string => word.slice(leadingDashes(word).length).split('=', 1)[0] ?? ''

const opensQuote = (word: string): boolean => /(?:^|=)[\u2018\u201a\u201c\u201e]/.test(word)
const closesQuote = (word: string): boolean => /[\u2018\u2019\u201c\u201d]$/.test(word)

/** The first and the last word of each phrase that curly quotes were meant to hold together. */
export function curlySpans(words: ReadonlyArray<string>): Array<readonly [first: number, last: number]> {
  const spans: Array<readonly [number, number]> = []
  let first: number | undefined
  words.forEach((word, at) => {
    if (!closesQuote(word)) first ??= opensQuote(word) ? at : undefined
    else if (first !== undefined) {
      spans.push([first, at])
      first = undefined
    }
  })
  return spans
}
