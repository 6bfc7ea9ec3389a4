// Measuring text in terminal cells.
import { eastAsianWidth } from 'get-east-asian-width'
import { STYLE_CODE } from './escapes'

/** A grapheme or a style code, and its width. */
export type Glyph = readonly [text: string, width: number]

const ASCII = /^[ -~]*$/

// These are slow to make, and most text is ASCII.
let unicode: { segmenter: Intl.Segmenter; blank: RegExp; emoji: RegExp } | undefined

function graphemes(text: string): Array<Glyph> {
  if (ASCII.test(text)) return [...text].map((char) => [char, 1])
  unicode ??= {
    segmenter: new Intl.Segmenter(),
    blank: new RegExp('^[\\p{Mark}\\p{Default_Ignorable_Code_Point}]+$', 'u'),
    emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
  }
  const { segmenter, blank, emoji } = unicode
  return Array.from(segmenter.segment(text), ({ segment }) => {
    if (blank.test(segment)) return [segment, 0]
    if (emoji.test(segment)) return [segment, 2]
    return [segment, eastAsianWidth(segment.codePointAt(0) ?? 0)]
  })
}

/** Graphemes and style codes, each with its width. */
export const glyphs = (text: string): Array<Glyph> =>
  text.split(STYLE_CODE).flatMap((part, at): Array<Glyph> => (at % 2 === 0 ? graphemes(part) : [[part, 0]]))

/** The width of one line of text. */
export const cells = (text: string): number =>
  ASCII.test(text) ? text.length : glyphs(text).reduce((total, [, width]) => total + width, 0)

/** The text with spaces after it, up to `width`. */
export const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - cells(text)))
