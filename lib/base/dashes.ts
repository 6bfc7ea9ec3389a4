// Word processors and web pages turn `-` and `--` into typographic dashes, which then get pasted into terminals.

/** No typographic dash has a lower code, so most words need no closer look. */
export const FIRST_TYPOGRAPHIC_DASH = 0x2010

/** The dashes, plain or typographic, that a word starts with. */
export const leadingDashes = (word: string): string => /^[-\u2010-\u2015\u2212]*/.exec(word)?.[0] ?? ''

/** The `name` of `--name=value`. */
export const nameIn = (word: string): string => word.slice(leadingDashes(word).length).split('=', 1)[0] ?? ''
