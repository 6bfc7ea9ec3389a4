// The last stage, which a good line never reaches: the facts of the others become problems, one for each mistake.
import { messageOf, reasonOf } from '../codec/reason'
import type { Failure } from '../resolve/resolution'
import type { ParseError, Problem } from '../result'
import { indexOf, type Records } from '../scan/records'
import { requested } from '../scan/request'
import { isLeaf, type Member } from '../schema/members'
import { slotOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { isSetting } from '../sources/inputs'
import { slipFinding } from './argv-problems'
import { flawFinding } from './file-problems'
import { conflict, leadersOf, missing, stray } from './presence-problems'
import { reconsidered, type Reread } from './second-reading'
import { wantsHints } from './suggest'
import { invalidValue, refinement, unconverted } from './value-problems'
import type { Case, Finding } from './wording'

/** Whether one of these may be absent only because of a mistake that is already reported. */
type IsExcused = (scope: Scope, members: ReadonlyArray<Member>) => boolean

function excusesOf({ records }: Case, findings: ReadonlyArray<Finding>): IsExcused {
  const fileUnread = findings.some(({ problem }) => problem._tag === 'BadFile')
  // The line was not meant for the default command that it fell into.
  const strayed = records.lost && records.hosts.length > 0
  const mistyped = new Set(findings.flatMap(({ excuses }) => excuses ?? []))
  return (scope, members) =>
    fileUnread ||
    strayed ||
    members.some((member) => (isLeaf(member) ? mistyped.has(slotOf(scope, member.target)) : records.lost))
}

/** Leaves out what may only follow from another mistake. */
function standing(failures: ReadonlyArray<Failure>, isExcused: IsExcused): Array<Failure> {
  return failures.flatMap((failure) => {
    switch (failure._tag) {
      case 'Absent':
        return isExcused(failure.scope, [failure.member]) ? [] : failure
      case 'Refused':
        return isExcused(failure.subject.scope, failure.subject.members) ? [] : failure
      case 'Unchosen': {
        const inner = standing(failure.failures, isExcused)
        const isBadWord = (one: Failure): boolean => one._tag === 'BadValue' && !isSetting(one.entry)
        return isExcused(failure.scope, failure.members) ? inner.filter(isBadWord) : inner
      }
      default:
        return failure
    }
  })
}

function problemsOf(at: Case, failure: Failure, hints: boolean): Array<Problem> {
  switch (failure._tag) {
    case 'BadValue':
      return invalidValue(at, failure.slot, failure.entry, reasonOf(failure.error), hints)
    case 'Absent':
      return [missing(at, failure.scope, [failure.member], failure.because)]
    case 'NoBranch':
      return [missing(at, failure.scope, failure.open.flatMap(leadersOf), failure.because)]
    case 'Rivals':
      return [conflict(at, failure.witnesses)]
    case 'Stray':
      return [stray(at, failure.scope, failure.witness, failure.owners)]
    case 'Refused':
      return [refinement(at, failure.subject, failure.rule)]
    case 'Threw':
      return unconverted(at, failure.subject, messageOf(failure.thrown), hints)
    case 'Unmergeable': {
      const { subject, key } = failure
      const why = key === undefined ? 'a part of merge gives no plain record' : `two parts of merge give ${key}`
      return unconverted(at, subject, why, hints)
    }
    case 'Unchosen':
      return failure.failures.flatMap((inner) => problemsOf(at, inner, hints))
  }
}

const positionOf = ({ source }: Problem): number => (source?._tag === 'Argv' ? source.index : Number.MAX_SAFE_INTEGER)

function allProblems(at: Case, failures: ReadonlyArray<Failure>): Array<Problem> {
  const findings: Array<Finding> = []
  for (const slip of at.records.slips) findings.push(slipFinding(at, slip, wantsHints(findings)))
  for (const flaw of at.inputs.flaws) findings.push(flawFinding(at, flaw, wantsHints(findings)))
  const problems = findings.map(({ problem }) => problem)
  for (const failure of standing(failures, excusesOf(at, findings))) {
    problems.push(...problemsOf(at, failure, wantsHints(problems)))
  }
  return problems
}

/** A sequential grammar enters no command after its first problem. */
function pathUpTo({ scope, found, hosts }: Records, first: Problem): Array<string> {
  const end = scope.dialect.sequential ? positionOf(first) : Infinity
  const wordOf = (depth: number): number => indexOf(found[scope.chain[depth]?.commandId ?? 0]?.[0] ?? 0)
  const isImplied = (depth: number): boolean => wordOf(depth) === end && depth >= scope.path.length - hosts.length
  return scope.path.filter((_, depth) => wordOf(depth) < end || isImplied(depth))
}

/** With `reread`, it also tries whether one mistake explains several problems. */
export function diagnose(at: Case, failures: ReadonlyArray<Failure>, reread?: Reread): ParseError {
  const { records } = at
  // Only a word before a request can outrank it.
  const counts = ({ source }: Problem): boolean => records.request === undefined || source?._tag === 'Argv'
  const found = allProblems(at, failures).filter(counts)
  const problems = reread === undefined ? found : reconsidered(records, found, reread)
  problems.sort((a, b) => positionOf(a) - positionOf(b))
  if (!isNonEmpty(problems)) return requested(records)
  return { _tag: 'Invalid', path: pathUpTo(records, problems[0]), problems }
}

const isNonEmpty = <A>(items: Array<A>): items is [A, ...Array<A>] => items.length > 0
