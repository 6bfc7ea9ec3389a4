// Measuring text in terminal cells.
import { STYLE_CODE } from './escapes'
import { graphemes, type Glyph } from './graphemes'

const ASCII = /^[ -~]*$/

const characters = (text: string): Array<Glyph> =>
  ASCII.test(text) ? [...text].map((char) => [char, 1]) : graphemes(text)

/** Graphemes and style codes, each with its width. */
export const glyphs = (text: string): Array<Glyph> =>
  text.split(STYLE_CODE).flatMap((part, at): Array<Glyph> => (at % 2 === 0 ? characters(part) : [[part, 0]]))

/** The width of one line of text. */
export const cells = (text: string): number =>
  ASCII.test(text) ? text.length : glyphs(text).reduce((total, [, width]) => total + width, 0)

/** The text with spaces after it, up to `width`. */
export const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - cells(text)))
