// The last stage, which a good line never reaches: the faults of the others become problems, one for each mistake.
import { messageOf } from '../../base/error'
import { isAbsolute } from '../../base/paths'
import type { ParseError, Problem } from '../../base/result'
import { isLeaf, type Member } from '../../schema/members'
import type { ResolveFault } from '../resolve/resolution'
import { requested, type Records } from '../scan/records'
import { slotOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { isSetting } from '../sources/inputs'
import { scanFinding } from './argv-problems'
import { inputFindings } from './file-problems'
import { conflict, flagsToName, missing, needsBranch } from './presence-problems'
import { lackedSecrets } from './redact'
import { withLikelyMistake, type Reparse } from './reparse'
import { invalidValue, refinement, unconverted } from './value-problems'
import { indexIn, wantsHints, withSafeSources, type FailedParse, type Finding } from './wording'

/** Whether one of these may be absent only because of a mistake that is already reported. */
type IsExplained = (scope: Scope, members: ReadonlyArray<Member>) => boolean

function explainedBy({ records }: FailedParse, findings: ReadonlyArray<Finding>): IsExplained {
  const fileUnread = findings.some(({ problem }) => problem._tag === 'BadFile')
  // The line was not meant for the default command that it fell into.
  const fellIntoDefault = records.hasUnknownCommand && records.defaultedScopes.length > 0
  const lacksCommand = records.hasUnknownCommand || records.faults.some(({ _tag }) => _tag === 'FlagWithoutCommand')
  const mistyped = new Set(findings.flatMap(({ explains }) => explains ?? []))
  return (scope, members) =>
    fileUnread ||
    fellIntoDefault ||
    members.some((member) => (isLeaf(member) ? mistyped.has(slotOf(scope, member.target)) : lacksCommand))
}

/** Leaves out what may only follow from another mistake. */
function unexplained(faults: ReadonlyArray<ResolveFault>, isExplained: IsExplained): Array<ResolveFault> {
  return faults.flatMap((fault) => {
    switch (fault._tag) {
      case 'Absent':
        return isExplained(fault.scope, [fault.member]) ? [] : fault
      case 'Refused':
        return isExplained(fault.subject.scope, fault.subject.members) ? [] : fault
      case 'Unchosen': {
        const inner = unexplained(fault.faults, isExplained)
        const isBadWord = (one: ResolveFault): boolean => one._tag === 'BadValue' && !isSetting(one.entry)
        return isExplained(fault.scope, fault.members) ? inner.filter(isBadWord) : inner
      }
      default:
        return fault
    }
  })
}

function problemsOf(at: FailedParse, fault: ResolveFault, hints: boolean): Array<Problem> {
  switch (fault._tag) {
    case 'BadValue':
      return invalidValue(at, fault.slot, fault.entry, fault.error, hints)
    case 'Absent':
      return [missing(at, fault.scope, [fault.member], fault.neededBy)]
    case 'NoBranch':
      return [missing(at, fault.scope, fault.open.flatMap(flagsToName), fault.neededBy)]
    case 'Conflict':
      return [conflict(at, fault.selectors)]
    case 'NeedsBranch':
      return [needsBranch(at, fault.scope, fault.selector, fault.owners)]
    case 'Refused':
      return [refinement(at, fault.subject, fault.rule)]
    case 'Threw':
      return unconverted(at, fault.subject, messageOf(fault.thrown), hints)
    case 'Unmergeable': {
      const { subject, key } = fault
      const why = key === undefined ? 'a part of merge gives no plain record' : `two parts of merge give ${key}`
      return unconverted(at, subject, why, hints)
    }
    case 'Unchosen':
      return fault.faults.flatMap((inner) => problemsOf(at, inner, hints))
  }
}

const positionOf = ({ source }: Problem): number => indexIn(source) ?? Number.MAX_SAFE_INTEGER

function allProblems(at: FailedParse, faults: ReadonlyArray<ResolveFault>): Array<Problem> {
  const findings: Array<Finding> = []
  for (const fault of at.records.faults) findings.push(scanFinding(at, fault, wantsHints(findings)))
  for (const fault of at.inputs.faults) findings.push(...inputFindings(at, fault, wantsHints(findings)))
  const problems = findings.map(({ problem }) => problem)
  for (const fault of unexplained(faults, explainedBy(at, findings))) {
    problems.push(...problemsOf(at, fault, wantsHints(problems)))
  }
  return problems.map(withSafeSources)
}

/** A sequential grammar enters no command after its first problem. */
function pathUpTo({ scope, found, defaultedScopes }: Records, first: Problem): Array<string> {
  const end = scope.dialect.sequential ? positionOf(first) : Infinity
  const wordOf = (depth: number): number => found[scope.chain[depth]?.commandId ?? 0]?.[0]?.index ?? 0
  const isImplied = (depth: number): boolean =>
    wordOf(depth) === end && depth >= scope.path.length - defaultedScopes.length
  return scope.path.filter((_, depth) => wordOf(depth) < end || isImplied(depth))
}

/** With `reparse`, it also tries whether one mistake explains several problems. */
export function diagnose(failed: FailedParse, faults: ReadonlyArray<ResolveFault>, reparse?: Reparse): ParseError {
  const hasSecretsElsewhere = lackedSecrets(failed.records).every(({ id }) => failed.inputs.given[id] !== undefined)
  const records = { ...failed.records, hasSecretsElsewhere }
  const at = { ...failed, records }
  // Only a word before a request can outrank it.
  const counts = ({ source }: Problem): boolean => records.request === undefined || source?._tag === 'Argv'
  const found = allProblems(at, faults).filter(counts)
  const likeliest = reparse === undefined ? found : withLikelyMistake(records, found, reparse)
  likeliest.sort((a, b) => positionOf(a) - positionOf(b))
  const problems = reparse === undefined ? likeliest : withProcessArgvHint(records, likeliest)
  if (!isNonEmpty(problems)) return requested(records)
  return { _tag: 'Invalid', path: pathUpTo(records, problems[0]), problems }
}

const isNonEmpty = <A>(items: Array<A>): items is [A, ...Array<A>] => items.length > 0

// In `parse(app, process.argv)`, the paths of the runtime and of the script are read as words of the line.
const RUNTIME = /[\\/](?:node|nodejs|bun|deno)[\d.-]*(?:\.exe)?$/i

const HINT = '; if this line is process.argv, leave out the first two words: pass process.argv.slice(2)'

function startsAsProcessArgv({ argv: [runtime = '', script = ''] }: Records): boolean {
  return RUNTIME.test(runtime) && isAbsolute(runtime) && isAbsolute(script)
}

/** One of the two paths is refused, or they took the place of a later argument. */
const mayComeOfPaths = ({ _tag, source }: Problem): boolean =>
  source?._tag === 'Argv' && (source.index < 2 || _tag === 'UnexpectedArgument')

/** Adds a hint to the first problem that those two paths may have caused. */
function withProcessArgvHint(records: Records, problems: Array<Problem>): Array<Problem> {
  if (!startsAsProcessArgv(records)) return problems
  const first = problems.find(mayComeOfPaths)
  return problems.map((problem) => (problem === first ? { ...problem, message: problem.message + HINT } : problem))
}
