// Some mistakes shift the words after them, and show as several problems or as one in the wrong place. Each has a
// mend that takes words out. If the line reads better without them, that mistake is what is reported.
import { curlySpans } from '../base/typography'
import type { Problem, Source } from '../result'
import { isKnownFlag, readsAsFlag } from '../scan/lookup'
import { occurrencesOf, wordsIn, type Occurrence, type Records } from '../scan/records'
import type { Slot } from '../scope/scope'
import { flagAfterDashes, missingValue, wordInCurlyQuotes } from './argv-problems'
import { wantsHints } from './suggest'
import { inArgv } from './wording'

/** The problems of another line, under the same schema and sources. */
export type Reread = (argv: ReadonlyArray<string>) => ReadonlyArray<Problem>

interface Suspicion {
  readonly problem: Problem
  /** The words to take out. */
  readonly from: number
  readonly to: number
  /** Whether a problem of the mended line is only the same mistake again. */
  readonly covers?: (problem: Problem) => boolean
  /** The word at which a single problem says enough already. */
  readonly clearAt?: number
}

/** Each reading costs a parse. */
const MOST_READINGS = 4

const indexIn = ({ source }: Problem): number | undefined => (source?._tag === 'Argv' ? source.index : undefined)

/** `--port --host a`: the value is a flag or a command. */
function forgottenValues(records: Records): Array<Suspicion> {
  const suspicions = (slot: Slot, stood: Occurrence): Array<Suspicion> => {
    const isOwnWord = ({ text = '', index }: Occurrence): boolean =>
      index > stood.at &&
      (slot.scope.commands.has(text) || (readsAsFlag(records.scope, text) && isKnownFlag(records, text)))
    const taken = wordsIn(stood).find(isOwnWord)
    if (taken === undefined) return []
    const covers = (problem: Problem): boolean => problem._tag === 'Missing' && problem.names.includes(slot.leaf.name)
    const problem = missingValue(slot, stood.flag, stood.at)
    return [{ problem, from: stood.at, to: taken.index - 1, covers, clearAt: taken.index }]
  }
  const slots = records.scope.chain.flatMap(({ flags }) => flags).filter(({ needsValue }) => needsValue)
  return slots.flatMap((slot) => occurrencesOf(records, slot).flatMap((stood) => suspicions(slot, stood)))
}

/** `show -- 7 --json`, as a package manager passes it on. */
function strayDashes(records: Records): Array<Suspicion> {
  const { argv, scope, dashesAt } = records
  if (dashesAt === undefined || scope.afterDashes.length > 0) return []
  const at = argv.findIndex((word, index) => index > dashesAt && readsAsFlag(scope, word) && isKnownFlag(records, word))
  return at < 0 ? [] : [{ problem: flagAfterDashes(records, at), from: dashesAt, to: dashesAt }]
}

/** `--title “Q3 plan”` */
function curlyQuotes(records: Records): Array<Suspicion> {
  return curlySpans(records.argv).map(([first, last]) => ({
    problem: wordInCurlyQuotes(records, first + 1),
    from: first + 1,
    to: last,
    covers: (problem) => indexIn(problem) === first,
  }))
}

/** Puts the places of a problem in the mended line back where they were. */
function shifted(problem: Problem, { from, to }: Suspicion): Problem {
  const shift = (source: Source): Source =>
    source._tag === 'Argv' && source.index >= from ? inArgv(source.index + to - from + 1) : source
  const moved = problem.source === undefined ? problem : { ...problem, source: shift(problem.source) }
  return moved._tag === 'Conflict' ? { ...moved, sources: moved.sources.map(shift) } : moved
}

/** Taking a flag out also ends a conflict or a broken rule, which says nothing of shifted words. */
const shiftCount = (problems: ReadonlyArray<Problem>): number =>
  problems.filter(({ _tag }) => _tag !== 'Conflict' && _tag !== 'Refinement').length

export function reconsidered(records: Records, problems: Array<Problem>, reread: Reread): Array<Problem> {
  // Go reports its first problem, whatever the cause.
  if (records.scope.dialect.sequential || records.request !== undefined || !wantsHints(problems)) return problems
  const suspicions = [...curlyQuotes(records), ...strayDashes(records), ...forgottenValues(records)]
  for (const suspicion of suspicions.slice(0, MOST_READINGS)) {
    const { problem, from, to, covers, clearAt } = suspicion
    const mended = reread(records.argv.filter((_, index) => index < from || index > to))
    const others = mended.map((one) => shifted(one, suspicion)).filter((one) => !covers?.(one))
    const gain = shiftCount(problems) - shiftCount(others) - 1
    const isBlamed = (index: number): boolean => problems.some((one) => indexIn(one) === index)
    const isClear = clearAt !== undefined && isBlamed(clearAt) && !isBlamed(clearAt + 1)
    if (gain > 0 || (gain === 0 && !isClear)) return [problem, ...others]
  }
  return problems
}
