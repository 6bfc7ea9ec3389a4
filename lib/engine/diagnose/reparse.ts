// Some mistakes show as several problems, or as one in the wrong place. If the line reads better with such a mistake
// corrected, that mistake is what is reported.
import type { Problem, Source } from '../../base/result'
import type { Records } from '../scan/records'
import { likelyMistakes, type LikelyMistake } from './likely-mistakes'
import { repeatsMaskedWord } from './redact'
import { inArgv, mapSources, wantsHints } from './wording'

/** The problems of another line, under the same schema and sources. */
export type Reparse = (argv: ReadonlyArray<string>, typed: Records) => ReadonlyArray<Problem>

/** Each reading costs a parse. */
const MOST_REPARSES = 4

/** The problems that remain after the correction, each at its place in the line as it was typed. */
function remaining(
  records: Records,
  { from, to, instead = [], covers }: LikelyMistake,
  reparse: Reparse,
): Array<Problem> {
  const { argv } = records
  const shift = (source: Source): Source =>
    source._tag === 'Argv' && source.index >= from ? inArgv(source.index + to - from + 1 - instead.length) : source
  return reparse([...argv.slice(0, from), ...instead, ...argv.slice(to + 1)], records)
    .map((problem) => mapSources(problem, shift))
    .filter((problem) => !covers?.(problem))
}

/** Taking a flag out also ends a conflict or a broken rule, which says nothing of shifted words. */
const shiftCount = (problems: ReadonlyArray<Problem>): number =>
  problems.filter(({ _tag }) => _tag !== 'Conflict' && _tag !== 'Refinement').length

export function withLikelyMistake(records: Records, problems: Array<Problem>, reparse: Reparse): Array<Problem> {
  // Go reports its first problem, whatever the cause.
  if (records.scope.dialect.sequential || records.request !== undefined || !wantsHints(problems)) return problems
  let reparses = 0
  for (const mistake of likelyMistakes(records, problems)) {
    const others = remaining(records, mistake, reparse)
    const readsBetter = others.length < problems.length && shiftCount(others) < shiftCount(problems)
    if (mistake.isWeak ? others.length === 0 : readsBetter) {
      return [mistake.problem, ...others.filter((problem) => !repeatsMaskedWord(records, problem))]
    }
    reparses++
    if (reparses === MOST_REPARSES) break
  }
  return problems
}
