// Wrapping text to a width in terminal cells.
import { partsOf, splitAtSpaces } from './breaks'
import { restyled, unstyled } from './escapes'
import { cells } from './measure'

/**
 * Fills lines with unstyled pieces, a space apart. A piece wider than a whole line is broken where it may be. What is
 * still too wide, such as a URL, overflows a line of its own, so that it can be copied or clicked.
 */
export function fill(pieces: ReadonlyArray<string>, width: number): Array<string> {
  const lines: Array<string> = []
  let line = ''
  let used = 0
  const add = (text: string, gap: string): void => {
    const size = cells(text)
    if (line !== '' && used + gap.length + size <= width) {
      line += gap + text
      used += gap.length + size
      return
    }
    if (line !== '') lines.push(line.trimEnd())
    line = text
    used = size
  }
  const fits = (text: string): boolean => cells(text) <= width
  for (const word of pieces.flatMap((piece) => (fits(piece) ? piece : splitAtSpaces(piece)))) {
    const parts = fits(word) ? [word] : partsOf(word)
    parts.forEach((part, at) => add(part, at === 0 ? ' ' : ''))
  }
  return [...lines, line]
}

const NOTE_LABEL = /^\(?(?:default|env|value):$/

/** The words of a line, with a note such as `default: 4` as one piece. */
function piecesOf(line: string): Array<string> {
  const pieces: Array<string> = []
  for (const word of splitAtSpaces(line)) {
    if (NOTE_LABEL.test(pieces.at(-1) ?? '')) pieces[pieces.length - 1] += ` ${word}`
    else pieces.push(word)
  }
  return pieces
}

function wrapLine(line: string, width: number): Array<string> {
  const depth = line.length - line.trimStart().length
  const indent = ' '.repeat(Math.min(depth, Math.floor(width / 2)))
  return fill(piecesOf(line.trim()), width - indent.length).map((part) => (indent + part).trimEnd())
}

/** Wraps each line of a text, and keeps its indent. Styles change no break, and are closed at each line's end. */
export function wrap(text: string, width: number): Array<string> {
  const plain = unstyled(text)
  const lines = plain.split('\n').flatMap((line) => wrapLine(line, width))
  return plain === text ? lines : restyled(text, lines)
}

/** Puts `lead` before the first line, and as much space before the others. */
export const hang = (lead: string, lines: ReadonlyArray<string>): Array<string> =>
  lines.map((line, at) => ((at === 0 ? lead : ' '.repeat(cells(lead))) + line).trimEnd())

// A comment, or a word with its quotes and escapes.
const SHELL_WORD = /#.*|(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\S)+/g

/** Whether a line of a script opens a quote that it does not close. */
const hasOpenQuote = (line: string): boolean =>
  /["']/.test(line.replace(/(?:^|\s)#.*|"(?:[^"\\]|\\.)*"|'[^']*'|\\./g, ''))

function brokenCommand(line: string, width: number): Array<string> {
  if (cells(line) <= width) return [line]
  const indent = line.slice(0, line.length - line.trimStart().length)
  const lines: Array<string> = []
  for (const word of line.match(SHELL_WORD) ?? []) {
    const last = lines.at(-1)
    const staysOnLine = last !== undefined && (word === '\\' || cells(`${last} ${word} \\`) <= width)
    if (staysOnLine) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(last === undefined ? indent + word : `${indent}  ${word}`)
  }
  return lines.map((part, at) => (at < lines.length - 1 ? `${part} \\` : part))
}

/** Breaks the lines of a shell command between words and outside quotes, so that it can still be pasted. */
export function commandLines(command: string, width: number): Array<string> {
  const lines = command.split('\n')
  // A break would change a here-document, or a quoted text of several lines.
  const hasDataLines = lines.length > 1 && (command.includes('<<') || lines.some(hasOpenQuote))
  return hasDataLines ? lines : lines.flatMap((line) => brokenCommand(line, width))
}
