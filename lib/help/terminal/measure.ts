// Measuring text in terminal cells.
import isFullwidthCodePoint from 'is-fullwidth-code-point'
import { once } from '../../base/memo'
import { STYLE_CODE } from './escapes'

/** A grapheme or a style code, and its width. */
export type Glyph = readonly [text: string, width: number]

// These are slow to make.
const unicode = once(() => ({
  segmenter: new Intl.Segmenter(),
  blank: new RegExp('^[\\p{Mark}\\p{Default_Ignorable_Code_Point}]+$', 'u'),
  emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
}))

function graphemes(text: string): Array<Glyph> {
  const { segmenter, blank, emoji } = unicode()
  return Array.from(segmenter.segment(text), ({ segment }) => {
    if (blank.test(segment)) return [segment, 0]
    if (emoji.test(segment)) return [segment, 2]
    return [segment, isFullwidthCodePoint(segment.codePointAt(0) ?? 0) ? 2 : 1]
  })
}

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
