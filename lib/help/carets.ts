// The line under a problem that shows which words are at fault.
import type { Style } from '../base/io'
import { cells, glyphs } from './terminal/measure'
import { paint, widthOf } from './terminal/style'

function cut(text: string, width: number): string {
  if (cells(text) <= width) return text
  let kept = ''
  let room = width - 1
  for (const [glyph, size] of glyphs(text)) {
    room -= size
    if (room < 0) break
    kept += glyph
  }
  return `${kept}…`
}

/** These of `count` words in order, with an ellipsis for each gap. */
const withGaps = (indexes: ReadonlySet<number>, count: number): Array<number | '…'> =>
  [...indexes]
    .sort((a, b) => a - b)
    .flatMap((index, at, all) => [
      ...(index > (all[at - 1] ?? -2) + 1 ? ['…' as const] : []),
      index,
      ...(at === all.length - 1 && index < count - 1 ? ['…' as const] : []),
    ])

/** The part of the command line around the `marked` words that fits, over carets. Word -1 is the program's name. */
export function caretLines(
  words: (index: number) => string,
  count: number,
  marked: ReadonlyArray<number>,
  style: Style,
): Array<string> {
  const width = widthOf(style) - 2
  const text = (part: number | '…'): string => (part === '…' ? part : cut(words(part), Math.min(40, width - 4)))
  const line = (indexes: ReadonlySet<number>): string => withGaps(indexes, count).map(text).join(' ')
  const [focus = 0, ...others] = marked
  const visible = new Set([focus])
  const include = (index: number): boolean => {
    const fits = index >= -1 && index < count && cells(line(new Set([...visible, index]))) <= width
    if (fits) visible.add(index)
    return fits
  }
  for (const index of [...others, -1]) include(index)
  for (let step = 1, before = true, after = true; before || after; step++) {
    before &&= include(focus - step)
    after &&= include(focus + step)
  }
  const under = (part: number | '…'): string =>
    (part !== '…' && marked.includes(part) ? '^' : ' ').repeat(cells(text(part)) || 1)
  const carets = withGaps(visible, count).map(under).join(' ')
  return [`  ${line(visible)}`, `  ${paint(style, 'red', carets.trimEnd())}`]
}
