// What a terminal is given: its width, its colours, and prose that cannot drive it.
import { escapeLines } from '../../base/display'
import type { Style } from '../../base/io'
import { RESET, STYLE_CODE } from './escapes'

/** The width to lay out for, which is at least 20. */
export const widthOf = ({ width }: Style): number =>
  width !== undefined && width >= 1 ? Math.max(20, Math.floor(width)) : 80

const CODES = { bold: '1', red: '1;31', cyan: '36', yellow: '1;33' } as const

/** The text in a colour, if colour is on. */
export const paint = ({ color }: Style, name: keyof typeof CODES, text: string): string =>
  color && text !== '' ? `\x1b[${CODES[name]}m${text}${RESET}` : text

/** A programmer's prose. Line breaks stay, and style codes if colour is on; other controls are escaped. */
export const prose = (text: string, { color }: Style = {}): string =>
  text
    .split(STYLE_CODE)
    .map((part, at) => {
      if (at % 2 === 0) return escapeLines(part.replaceAll('\t', '    '))
      return color ? part : ''
    })
    .join('')

/** Prose without the blank lines around it, as a template literal or a file leaves them. Its first indent stays. */
export function trimmed(text: string): string {
  const parts = text.replace(/^\s*\n/, '').split(STYLE_CODE)
  // A library of colours puts its codes after the last newline.
  for (let at = parts.length - 1; at >= 0; at -= 2) {
    parts[at] = parts[at]?.trimEnd() ?? ''
    if (parts[at] !== '') break
  }
  return parts.join('')
}
