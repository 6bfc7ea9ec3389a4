import { escape } from '../base/display'
import type { Style } from '../base/io'
import { memo } from '../base/memo'
import { rootScope } from '../engine/scope/build'
import { scopeAt } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import type { ProgramNode, Root } from '../schema/tree'
import { pageOf, type Page, type Section } from './page'
import { rowText } from './rows'
import { cells, padded } from './terminal/measure'
import { paint, prose, widthOf } from './terminal/style'
import { commandLines, fill, hang, wrap } from './terminal/wrap'

/** Long names line up whether or not a short comes before them. */
function termsOf({ rows }: Section): Array<string> {
  const gap = rows.some(({ names }) => /^-[^-]/.test(names[0] ?? '')) ? '    ' : ''
  return rows.map(({ names, value }) => (names[0]?.startsWith('--') ? gap : '') + prose(names.join(', ') + value))
}

const indented = (indent: number, text: string, width: number): Array<string> =>
  hang(' '.repeat(indent), wrap(text, width - indent))

function sectionBlocks(sections: ReadonlyArray<Section>, style: Style): Array<Array<string>> {
  const width = widthOf(style)
  const terms = sections.map(termsOf)
  const widest = (all: ReadonlyArray<string>): number =>
    all.map(cells).reduce((most, size) => (size <= Math.min(32, width * 0.4) ? Math.max(most, size) : most), 0)
  const isFlags = (all: ReadonlyArray<string>): boolean => all.some((term) => term.trimStart().startsWith('-'))
  const flagColumn = widest(terms.filter(isFlags).flat())
  const commandColumn = widest(terms.filter((_, at) => sections[at]?.rows[0]?.isCommand).flat())
  return sections.map(({ title, rows }, at) => {
    const own = terms[at] ?? []
    const usual = rows[0]?.isCommand ? commandColumn : widest(own)
    const column = isFlags(own) ? flagColumn : usual
    const leastRoom = isFlags(own) ? 34 : 20
    // In a narrow terminal each text goes under its flag.
    const stacked = column === 0 || width - column - 4 < leastRoom
    const textIndent = stacked ? 6 : column + 4
    const lines = rows.flatMap((row, place) => {
      const term = own[place] ?? ''
      const text = prose(rowText(row), style)
      const beside = wrap(text, width - textIndent)
      // A word too long for the column, such as a URL, may still fit further left.
      const overflows = beside.some((line) => cells(line) > width - textIndent)
      if (!stacked && !overflows && cells(term) <= column)
        return hang(`  ${padded(paint(style, 'cyan', term), column)}  `, beside)
      const head = wrap(stacked ? term.trimStart() : term, width - 2).map((line) => `  ${paint(style, 'cyan', line)}`)
      return text === '' ? head : [...head, ...indented(overflows ? 6 : textIndent, text, width)]
    })
    return [...wrap(paint(style, 'bold', `${prose(title)}:`), width), ...lines]
  })
}

function exampleBlock(examples: Page['examples'], style: Style): Array<string> {
  const width = widthOf(style) - 2
  const lines = examples.flatMap(({ command, description }, at) => [
    ...(at > 0 && (description ?? examples[at - 1]?.description) !== undefined ? [''] : []),
    ...(description === undefined ? [] : wrap(prose(description, style), width - 2).map((line) => `# ${line}`)),
    ...commandLines(prose(command), width),
  ])
  return lines.length === 0 ? [] : [paint(style, 'bold', 'Examples:'), ...hang('  ', lines)]
}

/** Fills lines with a usage, and breaks a bracketed group only if no line could hold it. */
function filledUsage(pieces: ReadonlyArray<string>, width: number): Array<string> {
  const groups: Array<Array<string>> = []
  let depth = 0
  for (const piece of pieces) {
    if (depth > 0) groups.at(-1)?.push(piece)
    else groups.push([piece])
    depth += piece.split(/[[(]/).length - piece.split(/[\])]/).length
  }
  return fill(
    groups.flatMap((group) => (cells(group.join(' ')) <= width ? group.join(' ') : group)),
    width,
  )
}

function usageBlock(label: string, usage: ReadonlyArray<string>, width: number): Array<string> {
  const [title = '', ...pieces] = usage.map((piece) => prose(piece))
  const lead = `${label}${title} `
  const roomy = pieces.every((piece) => cells(lead + piece) <= width) && cells(title) < width / 3
  return roomy
    ? hang(lead, filledUsage(pieces, width - cells(lead)))
    : hang(label, filledUsage([title, ...pieces], width - 7))
}

function render(scope: Scope, style: Style): string {
  const page = pageOf(scope)
  const width = widthOf(style)
  const label = `${paint(style, 'bold', 'Usage:')} `
  const paragraph = (text: string): Array<string> => (text === '' ? [] : wrap(prose(text, style), width))
  const blocks = [
    page.usages.flatMap((usage, at) => usageBlock(at === 0 ? label : '   or: ', usage, width)),
    paragraph(page.description),
    ...sectionBlocks(page.sections, style),
    exampleBlock(page.examples, style),
    page.pointers.flatMap(paragraph),
    paragraph(page.footer),
  ]
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

/** What `--version` prints. Scripts read it, so a `versionText` keeps its tabs and is not wrapped. */
export function versionOf({ name, version = '', versionText }: ProgramNode, style: Style): string {
  if (versionText === undefined) return `${escape(`${name} ${version}`)}\n`
  const fields = versionText.split('\t').map((field) => prose(field, style))
  return `${fields.join('\t')}\n`
}

/** A paragraph to put after a help text. */
export const lastParagraph = (text: string, style: Style): string =>
  `\n${wrap(prose(text), widthOf(style)).join('\n')}\n`

const rendered = memo<Scope, Map<string, string>>(() => new Map())

/** The help of a program, or of the command at `path`. */
export function help(program: Root<unknown>, options: Style & { readonly path?: ReadonlyArray<string> } = {}): string {
  const scope = scopeAt(rootScope(program), options.path ?? [])
  const key = `${widthOf(options)} ${options.color === true}`
  const known = rendered(scope)
  const text =
    known.get(key) ?? scope.dialect.report?.(program, { _tag: 'Help', path: scope.path }) ?? render(scope, options)
  known.set(key, text)
  return text
}
