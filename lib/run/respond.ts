// Prints a `ParseError`: which text, on which stream, and with which exit code.
import type { ParseError } from '../base/result'
import { scopeAt } from '../engine/scope/navigate'
import { formatError } from '../help/errors'
import { lastParagraph } from '../help/help'
import { usageCodeOf } from '../help/page'
import type { Root } from '../schema/tree'
import { tellOutcome } from './ending'
import { firstHook, type Call, type Hooks } from './part'

/** Ends a call that needed no handler, with this exit code. */
export function answered({ io }: Call, code: number): number {
  tellOutcome(io, 'answered')
  return code
}

/** The error to show: the help, if `helpWhenEmpty` puts it in the place of the problems. */
function errorToShow(error: ParseError, { root, argv }: Call): ParseError {
  const isOnlyMissing = error._tag === 'Invalid' && error.problems.every(({ _tag }) => _tag === 'Missing')
  return root.program.helpWhenEmpty && argv.length === 0 && isOnlyMissing ? { _tag: 'Help', path: [] } : error
}

/** What `respond` and every runner do with an error. It gives the exit code. */
export function respondWith(
  parts: ReadonlyArray<Hooks>,
  program: Root<unknown>,
  error: ParseError,
  call: Call,
): number {
  const { root, argv, io } = call
  const shown = errorToShow(error, call)
  const isGoUsage = shown._tag === 'Help' && scopeAt(root, shown.path).dialect.report !== undefined
  const stream = error._tag === 'Invalid' || isGoUsage ? 'err' : 'out'
  const isRootHelp = shown._tag === 'Help' && shown.path.length === 0 && !isGoUsage
  const note = isRootHelp ? firstHook(parts, 'helpNote')?.(root) : undefined
  const ending = note === undefined ? '' : lastParagraph(note, io.style[stream])
  const usual = formatError(program, shown, { ...io.style[stream], argv }) + ending
  io[stream](parts.reduce((text, { render }) => render?.(shown, call, text) ?? text, usual))
  return answered(call, error._tag === 'Invalid' ? usageCodeOf(root.program) : 0)
}
