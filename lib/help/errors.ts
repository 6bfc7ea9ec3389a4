import { escape, shown, word } from '../base/display'
import type { Style } from '../base/io'
import type { ParseError, Problem } from '../base/result'
import { guesses } from '../engine/diagnose/guesses'
import { isMaskedInDoubt, lackedSecrets, MASK, safeWord, WHY_MASKED } from '../engine/diagnose/redact'
import { hasOtherSource } from '../engine/diagnose/secret-line'
import { hasSecrets } from '../engine/diagnose/secret-words'
import { indexIn } from '../engine/diagnose/wording'
import type { Records } from '../engine/scan/records'
import { scan } from '../engine/scan/scan'
import { rootScope } from '../engine/scope/build'
import { scopeAt } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import type { Root } from '../schema/tree'
import { caretLines } from './carets'
import { help, versionOf } from './help'
import { helpCall } from './page'
import { paint, prose, widthOf } from './terminal/style'
import { hang, wrap } from './terminal/wrap'

const MOST_PROBLEMS = 8

function indexesOf(problem: Problem): Array<number> {
  const sources = [problem.source, ...(problem._tag === 'Conflict' ? problem.sources : [])]
  return sources.flatMap((source) => indexIn(source) ?? [])
}

export const formatWarning = (text: string, style: Style): string =>
  `${paint(style, 'yellow', 'warning:')} ${prose(text)}\n`

/** Users may never have typed the name of a default command, and its parent's help covers it. */
function footer(scope: Scope): string | undefined {
  const parent = scope.chain.at(-2)
  if (parent?.defaultCommand?.() === scope) return footer(parent)
  const call = helpCall(scope)
  return call && `Run '${escape(call)}' for usage.`
}

/** The records of a faulty line. Only its problems tell whether another source has given the secrets that it lacks. */
function recordsBehind(root: Scope, argv: ReadonlyArray<string>, problems: ReadonlyArray<Problem>): Records {
  const records = scan(root, argv, guesses)
  const mayBeMissing = (name: string): boolean =>
    problems.some(
      (problem) => problem._tag === 'BadFile' || (problem._tag === 'Missing' && problem.names.includes(name)),
    )
  const isGiven = (slot: Slot): boolean =>
    hasOtherSource(slot) && !records.hasUnknownCommand && !mayBeMissing(slot.leaf.name)
  return { ...records, hasSecretsElsewhere: lackedSecrets(records).every(isGiven) }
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
  const { name } = root.program
  if (error._tag === 'Version') return versionOf(root.program, options)
  if (error._tag === 'Help') return help(program, { ...options, path: error.path })
  const scope = scopeAt(root, error.path)
  if (scope.dialect.report !== undefined) return scope.dialect.report(program, error)
  // With no width, as in a log, each message keeps to one line.
  const wrapped = (text: string, indent = 0): Array<string> =>
    options.width === undefined ? [text] : wrap(text, widthOf(options) - indent)
  const { argv = [] } = options
  const records = recordsBehind(root, argv, error.problems)
  const words = (index: number): string => (index < 0 ? escape(name) : word(shown(safeWord(records, index))))
  const lines = error.problems.slice(0, MOST_PROBLEMS).flatMap((problem) => {
    const marked = indexesOf(problem).filter((index) => index < argv.length)
    return [
      ...hang(`${paint(options, 'red', 'error:')} `, wrapped(shown(problem.message, 700), 7)),
      ...(marked.length === 0 ? [] : caretLines(words, argv.length, marked, options)),
    ]
  })
  const more = error.problems.length - MOST_PROBLEMS
  if (more > 0) lines.push(`and ${more} more ${more === 1 ? 'problem' : 'problems'}`)
  const showsLine = error.problems.flatMap(indexesOf).length > 0
  const isMasked =
    error.problems.some(({ message }) => message.includes(hasSecrets(root) ? MASK : `:${MASK}@`)) ||
    (showsLine && lines.some((line) => line.includes(MASK)) && argv.some((_, index) => isMaskedInDoubt(records, index)))
  const closing = [isMasked ? WHY_MASKED : undefined, footer(scope)].flatMap((text) => (text ? wrapped(text) : []))
  return `${[...lines, ...(closing.length === 0 ? [] : ['', ...closing])].join('\n')}\n`
}
