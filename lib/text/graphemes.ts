// The widths of text beyond ASCII.
import { once } from '../base/memo'
import isFullwidthCodePoint from 'is-fullwidth-code-point'

/** A grapheme or a style code, and its width. */
export type Glyph = readonly [text: string, width: number]

// These are slow to make.
const unicode = once(() => ({
  segmenter: new Intl.Segmenter(),
  blank: new RegExp('^[\\p{Mark}\\p{Default_Ignorable_Code_Point}]+$', 'u'),
  emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
}))

export function graphemes(text: string): Array<Glyph> {
  const { segmenter, blank, emoji } = unicode()
  return Array.from(segmenter.segment(text), ({ segment }) => {
    if (blank.test(segment)) return [segment, 0]
    if (emoji.test(segment)) return [segment, 2]
    return [segment, isFullwidthCodePoint(segment.codePointAt(0) ?? 0) ? 2 : 1]
  })
}
