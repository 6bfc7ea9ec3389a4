import type { Page, Section } from '../help/page'
import { rowText, type Row } from '../help/rows'
import { prose } from '../help/terminal/style'
import type { Root } from '../schema/tree'
import { manualOf, paragraphsOf, type ManualOptions, type ProseLine } from './manual'
import { inline } from './markdown-inline'

const LINE_BREAK = '\\\n'
const HARD_SPACE = '&nbsp;'

/** Markdown drops an indent or makes code of it. An indented line may be a row of a table, so its gaps stay too. */
function lineText({ indent, text }: ProseLine): string {
  if (indent === 0) return inline(text)
  return HARD_SPACE.repeat(indent) + inline(text).replace(/ (?= )/g, HARD_SPACE)
}

const paragraphs = (text: string): Array<string> =>
  paragraphsOf(text).map((lines) => lines.map(lineText).join(LINE_BREAK))

/** More backticks than any run in the text. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)))

function code(text: string): string {
  const fence = fenceFor(text, 1)
  const pad = fence.length > 1 ? ' ' : ''
  return `${fence}${pad}${prose(text).replaceAll('\n', ' ')}${pad}${fence}`
}

const block = (text: string): string => `${fenceFor(text, 3)}\n${prose(text)}\n${fenceFor(text, 3)}`

function item(row: Row): string {
  const term = row.names.map((name, at) => code(at === row.names.length - 1 ? name + row.value : name)).join(', ')
  const text = paragraphs(rowText(row)).join('\n\n')
  if (text === '') return `- ${term}`
  // An indent shows only at the start of a line.
  const gap = text.startsWith(HARD_SPACE) ? LINE_BREAK : ' '
  return `- ${term}:${gap}${text}`.replace(/\n(?=.)/g, '\n  ')
}

function heading(level: number, title: string): string {
  const lines = paragraphsOf(title).flat()
  return `${'#'.repeat(level)} ${lines.map(({ text }) => inline(text)).join(' ')}`
}

const section = (level: number, { title, rows }: Section): Array<string> => [
  heading(level, title),
  rows.map(item).join('\n'),
]

const page = (level: number, { title, description, usages, sections, examples, footer }: Page): Array<string> => [
  heading(level, title),
  ...paragraphs(description),
  block(usages.map((usage) => usage.join(' ')).join('\n')),
  ...sections.flatMap((one) => section(level + 1, one)),
  ...(examples.length === 0 ? [] : [heading(level + 1, 'Examples')]),
  ...examples.flatMap(({ command, description = '' }) => [...paragraphs(description), block(command)]),
  ...paragraphs(footer),
]

/** The manual as CommonMark. */
export function markdown(program: Root<unknown>, options: ManualOptions = {}): string {
  const { version, root, commands, closing } = manualOf(program, options)
  const [title = '', ...body] = page(1, root)
  const blocks = [
    title,
    ...(version === undefined ? [] : paragraphs(`Version ${version}`)),
    ...body,
    ...commands.flatMap((command) => page(2, command)),
    ...closing.flatMap((one) => section(2, one)),
  ]
  return `${blocks.join('\n\n')}\n`
}
