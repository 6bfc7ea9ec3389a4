import { escape, shown, word } from '../codec/display'
import type { ParseError, Problem } from '../parse/result'
import { scanArgv } from '../parse/scan'
import { requestOf, rootScope, scopeAt, titleOf, type Scope } from '../parse/scope'
import { maskedArgv } from '../parse/secrets'
import type { Root } from '../schema/tree'
import { help } from './help'
import { cells, glyphs, hang, paint, prose, widthOf, wrap, type Style } from './terminal'

const MOST_PROBLEMS = 8

function cut(text: string, width: number): string {
  if (cells(text) <= width) return text
  let room = width - 1
  return `${glyphs(text)
    .filter(([, size]) => (room -= size) >= 0)
    .map(([glyph]) => glyph)
    .join('')}…`
}

/** The part of the command line around word `index` that fits, over carets. Word -1 is the program's name. */
function caretLines(
  words: (index: number) => string,
  count: number,
  marked: ReadonlyArray<number>,
  style: Style,
): Array<string> {
  const width = widthOf(style) - 2
  const text = (index: number): string => cut(words(index), Math.min(40, width - 4))
  const [focus = 0, ...others] = marked
  const shownWords = new Set([focus])
  const layout = (): Array<number | '…'> =>
    [...shownWords]
      .sort((a, b) => a - b)
      .flatMap((index, at, all) => [
        ...(index > (all[at - 1] ?? -2) + 1 ? ['…' as const] : []),
        index,
        ...(at === all.length - 1 && index < count - 1 ? ['…' as const] : []),
      ])
  const line = (): string =>
    layout()
      .map((part) => (part === '…' ? part : text(part)))
      .join(' ')
  const fits = (index: number): boolean => {
    if (index < -1 || index >= count) return false
    if (shownWords.has(index) || (shownWords.add(index), cells(line()) <= width)) return true
    return !shownWords.delete(index)
  }
  for (const index of [...others, -1]) fits(index)
  for (let step = 1, before = true, after = true; before || after; step++) {
    before &&= fits(focus - step)
    after &&= fits(focus + step)
  }
  const carets = layout().map((part) =>
    part === '…' ? ' ' : (marked.includes(part) ? '^' : ' ').repeat(cells(text(part)) || 1),
  )
  return [`  ${line()}`, `  ${paint(style, 'red', carets.join(' ').trimEnd())}`]
}

function indexesOf(problem: Problem): Array<number> {
  const sources = [problem.source, ...(problem._tag === 'Conflict' ? problem.sources : [])]
  return sources.flatMap((source) => (source?._tag === 'Argv' ? [source.index] : []))
}

export const formatWarning = (text: string, style: Style): string =>
  `${paint(style, 'yellow', 'warning:')} ${prose(text)}\n`

function footer(scope: Scope): string | undefined {
  const name = ['help', 'h'].find((name) => requestOf(scope, name) !== undefined)
  return name && `Run '${escape(titleOf(scope))} ${scope.dialect.dashed(name)}' for usage.`
}

/**
 * The text for any `ParseError`: the problems, the help or the version. With `argv`, each problem shows the command
 * line with carets under the words at fault.
 */
export function formatError(
  program: Root<unknown>,
  error: ParseError,
  options: Style & { readonly argv?: ReadonlyArray<string> } = {},
): string {
  const root = rootScope(program)
  const { name, version = '' } = root.program
  if (error._tag === 'Version') return `${escape(`${name} ${version}`)}\n`
  if (error._tag === 'Help') return help(program, { ...options, path: error.path })
  const scope = scopeAt(root, error.path)
  if (scope.dialect.report !== undefined) return scope.dialect.report(scope, error)
  // With no width, as in a log, each message keeps to one line.
  const wrapped = (text: string, indent = 0): Array<string> =>
    options.width === undefined ? [text] : wrap(text, widthOf(options) - indent)
  const argv = options.argv === undefined ? [] : maskedArgv(scanArgv(root, options.argv), true)
  const words = (index: number): string => (index < 0 ? escape(name) : word(shown(argv[index] ?? '')))
  const lines = error.problems.slice(0, MOST_PROBLEMS).flatMap((problem) => {
    const marked = indexesOf(problem).filter((index) => index < argv.length)
    return [
      ...hang(`${paint(options, 'red', 'error:')} `, wrapped(shown(problem.message, 700), 7)),
      ...(marked.length === 0 ? [] : caretLines(words, argv.length, marked, options)),
    ]
  })
  const more = error.problems.length - MOST_PROBLEMS
  if (more > 0) lines.push(`and ${more} more ${more === 1 ? 'problem' : 'problems'}`)
  const last = footer(scope)
  return `${[...lines, ...(last === undefined ? [] : ['', ...wrapped(last)])].join('\n')}\n`
}
