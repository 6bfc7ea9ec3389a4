import type { Root } from '../schema/tree'
import { manualOf, type ManualOptions } from './manual'
import { rowText, type Page, type Row, type Section } from './page'
import { prose } from './terminal'

/** Text that Markdown shows as it is, within one line. */
const inline = (text: string): string =>
  text
    .trim()
    .replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])|^[-+=:]/gi, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')

const lines = (text: string): Array<string> => prose(text).trim().split('\n').map(inline)

const paragraphs = (text: string): Array<string> =>
  text
    .split(/\n\s*\n/)
    .map((paragraph) => lines(paragraph).join('\\\n'))
    .filter((paragraph) => paragraph !== '')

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
  const text = paragraphs(rowText(row))
    .join('\n\n')
    .replace(/\n(?=.)/g, '\n  ')
  return `- ${term}${text && `: ${text}`}`
}

const heading = (level: number, title: string): string => `${'#'.repeat(level)} ${lines(title).join(' ')}`

const section = (level: number, { title, rows }: Section): Array<string> => [
  heading(level, title),
  rows.map(item).join('\n'),
]

const page = (level: number, { title, description, usage, sections, examples }: Page): Array<string> => [
  heading(level, title),
  ...paragraphs(description),
  block(usage.join(' ')),
  ...sections.flatMap((one) => section(level + 1, one)),
  ...(examples.length === 0 ? [] : [heading(level + 1, 'Examples')]),
  ...examples.flatMap(({ command, description = '' }) => [...paragraphs(description), block(command)]),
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
