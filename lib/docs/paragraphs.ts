// The shape of a description, for the formats that do their own wrapping.
import { prose } from '../help/terminal/style'

/** A line that is not blank. */
export interface ProseLine {
  /** In spaces; a tab counts as four. */
  readonly indent: number
  /** With no space at either end. */
  readonly text: string
}

const lineOf = (line: string): ProseLine => ({ indent: line.length - line.trimStart().length, text: line.trim() })

/** Blank lines part paragraphs; other line breaks stay. */
export const paragraphsOf = (description: string): Array<Array<ProseLine>> =>
  prose(description)
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split('\n').map(lineOf))
    .map((lines) => lines.filter(({ text }) => text !== ''))
    .filter((lines) => lines.length > 0)
