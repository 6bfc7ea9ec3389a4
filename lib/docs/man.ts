import { summaryOf, type Page } from '../help/page'
import { rowText, type Row } from '../help/rows'
import { prose } from '../help/terminal/style'
import { commandLines } from '../help/terminal/wrap'
import type { Root } from '../schema/tree'
import { manualOf, paragraphsOf, type ManualOptions, type ProseLine } from './manual'

const SPECIAL: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
}

const unicode = (char: string): string =>
  `\\[u${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`

/** Text that roff prints as it is, within one line. */
const inline = (text: string): string =>
  prose(text)
    .replaceAll('\n', ' ')
    .replace(/[\\"'`^~-]|[^ -~]/gu, (char) => SPECIAL[char] ?? unicode(char))

/** At the start of a line, a dot would begin a request. */
const line = (text: string): string => text.replace(/^(?=[. ])/, '\\&').trimEnd()

/** Escaped text in source lines of under 80 bytes, as mandoc wants them. */
function filled(escaped: string): Array<string> {
  const lines: Array<string> = []
  for (const word of escaped.trim().split(/ +/)) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < 76) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(word)
  }
  return lines.map(line)
}

const between = (separator: string, groups: ReadonlyArray<ReadonlyArray<string>>): Array<string> =>
  groups.filter((group) => group.length > 0).flatMap((group, at) => (at === 0 ? group : [separator, ...group]))

/** The indent holds where the line wraps. It may be a row of a table, so its gaps stay too, as fixed spaces. */
function indented({ indent, text }: ProseLine): Array<string> {
  const spaced = inline(text).replace(/ (?= )/g, '\\0')
  return [`.in +${indent}n`, ...filled(spaced), `.in -${indent}n`]
}

const paragraph = (lines: ReadonlyArray<ProseLine>): Array<string> =>
  lines.flatMap((one, at) => {
    if (one.indent > 0) return indented(one)
    // A change of indent breaks the line by itself.
    const needsBreak = lines[at - 1]?.indent === 0
    return [...(needsBreak ? ['.br'] : []), ...filled(inline(one.text))]
  })

const paragraphs = (text: string, separator: string): Array<string> =>
  between(separator, paragraphsOf(text).map(paragraph))

function entry(row: Row): Array<string> {
  const names = row.names.map((name) => `\\fB${inline(name)}\\fR`).join(', ')
  const value = row.value && `\\fI${inline(row.value)}\\fR`
  return ['.TP', names + value, ...paragraphs(rowText(row), '.IP')]
}

const usageText = ([title = '', ...pieces]: ReadonlyArray<string>): Array<string> => [
  `\\fB${inline(title)}\\fR`,
  ...pieces.map((piece) => line(inline(piece).replaceAll(' ', '\\ '))),
]

const synopsis = ({ usages }: Page): Array<string> => between('.br', usages.map(usageText))

/** What the deepest example, that of a command, has left of a page of 78 columns. */
const EXAMPLE_WIDTH = 63

const examples = (page: Page): Array<string> =>
  between(
    '.PP',
    page.examples.map(({ command, description = '' }) => [
      ...paragraphs(description, '.PP'),
      '.RS 4',
      '.nf',
      ...commandLines(prose(command), EXAMPLE_WIDTH).map((part) => line(inline(part)) || '\\&'),
      '.fi',
      '.RE',
    ]),
  )

const heading = (title: string, body: ReadonlyArray<string>): Array<string> =>
  body.length === 0 ? [] : [`.SH "${inline(title.toUpperCase())}"`, ...body]

/** A section of a command. Man has no third level of heading, so its body is indented under a bold title. */
const titled = (title: string, body: ReadonlyArray<string>): Array<string> =>
  body.length === 0 ? [] : [`\\fB${inline(title)}:\\fR`, '.RS 4', ...body, '.RE']

function commandPart(page: Page): Array<string> {
  const sections = page.sections.map(({ title, rows }) => titled(title, rows.flatMap(entry)))
  const samples = titled('Examples', examples(page))
  return [
    `.SS "${inline(page.title)}"`,
    ...between('.PP', [
      synopsis(page),
      paragraphs(page.description, '.PP'),
      ...sections,
      samples,
      paragraphs(page.footer, '.PP'),
    ]),
  ]
}

/** A man page in section 1. Pass `date` as `YYYY-MM-DD`; a pure function has no clock, so it is 1970-01-01 if absent. */
export function man(program: Root<unknown>, options: ManualOptions & { readonly date?: string } = {}): string {
  const { name, version, root, commands, closing } = manualOf(program, options)
  const date = inline(options.date ?? '1970-01-01').replaceAll('\\-', '-')
  const summary = summaryOf(root.description) || 'a command-line program'
  const lines = [
    `.TH "${inline(name.toUpperCase())}" 1 "${date}" "${inline(`${name} ${version ?? ''}`.trim())}" "User Commands"`,
    '.nh',
    '.ad l',
    ...heading('Name', filled(inline(`${name} - ${summary}`))),
    ...heading('Synopsis', between('.br', [root, ...commands].map(synopsis))),
    ...heading('Description', paragraphs(root.description, '.PP')),
    ...root.sections.flatMap(({ title, rows }) => heading(title, rows.flatMap(entry))),
    ...heading('Command reference', commands.flatMap(commandPart)),
    ...closing.flatMap(({ title, rows }) => heading(title, rows.flatMap(entry))),
    ...heading('Examples', examples(root)),
    ...heading('Notes', paragraphs(root.footer, '.PP')),
  ]
  return `${lines.join('\n')}\n`
}
