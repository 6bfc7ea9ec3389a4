// Measuring, wrapping and colouring text by terminal cells.
import { eastAsianWidth } from 'get-east-asian-width'
import { escapeLines } from '../base/display'

/** How text for a terminal is laid out. */
export interface Style {
  /** In cells; 80 if absent. */
  readonly width?: number
  /** Off if absent. */
  readonly color?: boolean
}

// eslint-disable-next-line no-control-regex
const COLOR = /(\x1b\[[\d;]*m)/
const ASCII = /^[ -~]*$/

export const widthOf = ({ width }: Style): number =>
  width !== undefined && width >= 1 ? Math.max(20, Math.floor(width)) : 80

const CODES = { bold: '1', red: '1;31', cyan: '36', yellow: '1;33' } as const

export const paint = ({ color }: Style, name: keyof typeof CODES, text: string): string =>
  color && text !== '' ? `\x1b[${CODES[name]}m${text}\x1b[0m` : text

/** A programmer's prose. Line breaks stay, and colour codes if colour is on; other controls are escaped. */
export const prose = (text: string, { color }: Style = {}): string =>
  text
    .split(COLOR)
    .map((part, at) => (at % 2 === 0 ? escapeLines(part.replaceAll('\t', '    ')) : color ? part : ''))
    .join('')

// Both are slow to make, and most text is ASCII.
let unicode: { segmenter: Intl.Segmenter; blank: RegExp; emoji: RegExp } | undefined

/** Graphemes and colour codes, each with its width. */
export function glyphs(text: string): Array<readonly [string, number]> {
  return text.split(COLOR).flatMap((part, at): Array<readonly [string, number]> => {
    if (at % 2 === 1) return [[part, 0]]
    if (ASCII.test(part)) return [...part].map((char) => [char, 1])
    const { segmenter, blank, emoji } = (unicode ??= {
      segmenter: new Intl.Segmenter(),
      blank: new RegExp('^[\\p{Mark}\\p{Default_Ignorable_Code_Point}]+$', 'u'),
      emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
    })
    return Array.from(segmenter.segment(part), ({ segment }) => [
      segment,
      blank.test(segment) ? 0 : emoji.test(segment) ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0),
    ])
  })
}

export const cells = (text: string): number =>
  ASCII.test(text) ? text.length : glyphs(text).reduce((total, [, width]) => total + width, 0)

export const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - cells(text)))

/** Fills lines with pieces, a space apart. A piece wider than a whole line, such as a run of CJK, is broken. */
export function fill(pieces: ReadonlyArray<string>, width: number): Array<string> {
  const lines: Array<string> = []
  let line: string | undefined
  let used = 0
  const add = (text: string, size: number, gap: string): void => {
    if (line !== undefined && used + gap.length + size <= width) {
      line += gap + text
      used += gap.length + size
    } else {
      if (line !== undefined) lines.push(line.trimEnd())
      line = text
      used = size
    }
  }
  for (const piece of pieces) {
    const size = cells(piece)
    if (size <= width) add(piece, size, ' ')
    else glyphs(piece).forEach(([glyph, glyphSize], at) => add(glyph, glyphSize, at === 0 ? ' ' : ''))
  }
  return [...lines, line ?? '']
}

/** Wraps each line of a text, and keeps its indent. A note such as `default: 4` stays together. */
export const wrap = (text: string, width: number): Array<string> =>
  text.split('\n').flatMap((line) => {
    const indent = ' '.repeat(Math.min(line.length - line.trimStart().length, width >> 1))
    return fill(line.trim().split(/(?<![( ](?:default|env|alone):) /), width - indent.length).map((part) =>
      (indent + part).trimEnd(),
    )
  })

/** Puts `lead` before the first line, and as much space before the others. */
export const hang = (lead: string, lines: ReadonlyArray<string>): Array<string> =>
  lines.map((line, at) => ((at === 0 ? lead : ' '.repeat(cells(lead))) + line).trimEnd())
