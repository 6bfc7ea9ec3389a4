// Mistakes that shift the words after them, each with the correction that would undo it.
import type { Problem } from '../../base/result'
import { suggest } from '../../base/suggest'
import { curlySpans } from '../../base/typography'
import { mayTakeWord } from '../../schema/forms'
import { isKnownFlag, isPlainWord, readsAsFlag } from '../scan/lookup'
import { occurrencesOf, wordsIn, type Occurrence, type Records, type ScanFault } from '../scan/records'
import { listedCommands } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import {
  argumentTaken,
  asArgument,
  asForgotten,
  flagAfterDashes,
  missingValue,
  unknownCommand,
  valueAfterEquals,
  wordBeforeDashes,
  wordInCurlyQuotes,
} from './argv-problems'
import { bareFlagBefore, guessFlag } from './guesses'
import { safeWord } from './redact'
import { indexIn } from './wording'

export interface LikelyMistake {
  readonly problem: Problem
  /** The correction takes out the words from `from` to `to`, and puts `instead` in their place. */
  readonly from: number
  readonly to: number
  readonly instead?: ReadonlyArray<string>
  /** Whether a problem of the corrected line is only the same mistake again. */
  readonly covers?: (problem: Problem) => boolean
  /** It is so unlikely that it counts only if the corrected line is good. */
  readonly isWeak?: boolean
}

const misses =
  (slots: ReadonlyArray<Slot>) =>
  (problem: Problem): boolean =>
    problem._tag === 'Missing' && slots.some(({ leaf }) => problem.names.includes(leaf.name))

const isFlagHere = (records: Records, word: string): boolean =>
  readsAsFlag(records.scope, word) && isKnownFlag(records, word)

/** `--title “Q3 plan”` */
const curlyQuotes = (records: Records): Array<LikelyMistake> =>
  curlySpans(records.argv).map(([first, last]) => ({
    problem: wordInCurlyQuotes(records, first + 1),
    from: first + 1,
    to: last,
    covers: (problem) => indexIn(problem.source) === first,
  }))

/** `show -- 7 --json`, as a package manager passes it on. */
function strayDashes(records: Records): Array<LikelyMistake> {
  const { argv, scope, dashesAt } = records
  if (dashesAt === undefined || scope.afterDashes.length > 0) return []
  const at = argv.findIndex((word, index) => index > dashesAt && isFlagHere(records, word))
  return at < 0 ? [] : [{ problem: flagAfterDashes(records, at), from: dashesAt, to: dashesAt }]
}

/** Whether a fault is an unknown flag of the innermost command, with no guess at what was meant. */
function isLikeNoFlag(records: Records, fault: ScanFault): boolean {
  if (fault._tag !== 'UnknownFlag' || fault.scope !== records.scope) return false
  const { suggestion, slots } = guessFlag(records, fault, true)
  return suggestion === undefined && slots.length === 0
}

/** `exec pod ls -l` or `run test --watch`, where the last words belong after `--`. */
function forgottenDashes(records: Records, problems: ReadonlyArray<Problem>): Array<LikelyMistake> {
  const { argv, scope, dashesAt, faults } = records
  const [slot] = scope.afterDashes
  if (slot === undefined || dashesAt !== undefined) return []
  const wordAt = faults.find(({ _tag }) => _tag === 'SurplusWord')?.at ?? Infinity
  const flagAt = faults.find((fault) => isLikeNoFlag(records, fault))?.at ?? Infinity
  const flag = problems.find((one) => one._tag === 'UnknownFlag' && indexIn(one.source) === flagAt)
  const rest = { to: argv.length - 1, covers: misses(scope.afterDashes) }
  const atFlag = flag !== undefined && flagAt < wordAt ? [{ problem: flag, from: flagAt, ...rest, isWeak: true }] : []
  if (wordAt === Infinity || bareFlagBefore(records, scope, wordAt) !== undefined) return atFlag
  return [...atFlag, { problem: wordBeforeDashes(records, wordAt, slot), from: wordAt, ...rest }]
}

/** `inti --force`, where a default command took the misspelt name for its argument. */
function misspeltCommand(records: Records): Array<LikelyMistake> {
  const { defaultedScopes, positionals, ownFrom, dashesAt = Infinity } = records
  const [parent, at] = [defaultedScopes[0], positionals[ownFrom]]
  if (parent === undefined || at === undefined || at > dashesAt) return []
  const meant = suggest(safeWord(records, at), listedCommands(parent))
  if (meant === undefined) return []
  return [
    {
      problem: unknownCommand(records, { _tag: 'UnknownCommand', scope: parent, at }),
      from: at,
      to: at,
      instead: [meant],
    },
  ]
}

/** `--port --host a`: the value is a flag or a command. */
function forgottenValue(
  records: Records,
  slot: Slot,
  occurrence: Occurrence,
  problems: ReadonlyArray<Problem>,
): Array<LikelyMistake> {
  const isNoValue = ({ text = '', index }: Occurrence): boolean =>
    index > occurrence.at && (slot.scope.commands.has(text) || isFlagHere(records, text))
  const taken = slot.item !== undefined ? undefined : wordsIn(occurrence).find(isNoValue)
  if (taken === undefined) return []
  const refusal = problems.find((one) => one._tag === 'InvalidValue' && indexIn(one.source) === taken.index)
  const problem = refusal === undefined ? missingValue(slot, occurrence.flag, occurrence.at) : asForgotten(refusal)
  return [{ problem, from: occurrence.at, to: taken.index - 1, covers: misses([slot]) }]
}

const missingArgument = ({ scope, found }: Records): Slot | undefined =>
  scope.beforeDashes.find(({ id, reserved }) => reserved && found[id] === undefined)

/** `--port a.js`: the value is refused, an argument is missing, and nothing else is wrong. */
function argumentAsValue(
  records: Records,
  slot: Slot,
  occurrence: Occurrence,
  problems: ReadonlyArray<Problem>,
): Array<LikelyMistake> {
  const { flag, at, index } = occurrence
  const [refusal] = problems
  if (problems.length !== 2 || refusal?._tag !== 'InvalidValue' || refusal.suggestion !== undefined) return []
  const wanted = indexIn(refusal.source) === index && index === at + 1 ? missingArgument(records) : undefined
  return wanted
    ? [{ problem: asArgument(refusal, flag, wanted), from: at, to: at, covers: misses([slot]), isWeak: true }]
    : []
}

/** `--inspect a.js`: a flag that may take a plain word took the argument. */
function takenArgument(records: Records, slot: Slot, { flag, at, index }: Occurrence): Array<LikelyMistake> {
  const wanted = missingArgument(records)
  const spare = index - at - (slot.takes === 'several' ? 1 : 0)
  const isLast = mayTakeWord(slot) || (slot.takes === 'several' && !isPlainWord(records, index + 1))
  if (wanted === undefined || spare < 1 || !isLast) return []
  return [{ problem: argumentTaken(wanted, flag, index), from: at, to: index - 1, covers: misses([slot]) }]
}

/** `--project=a b`: only a flag with no value in its own word takes several. */
function valuesAfterEquals(records: Records, slot: Slot, { flag, at, index }: Occurrence): Array<LikelyMistake> {
  if (slot.takes !== 'several' || index > at) return []
  let to = at
  while (isPlainWord(records, to + 1)) to++
  return to === at ? [] : [{ problem: valueAfterEquals(records, at + 1, flag), from: at + 1, to }]
}

/** The likelier ones come first. */
export function* likelyMistakes(records: Records, problems: ReadonlyArray<Problem>): Generator<LikelyMistake> {
  for (const find of [curlyQuotes, strayDashes, forgottenDashes, misspeltCommand]) yield* find(records, problems)
  for (const slot of records.scope.chain.flatMap(({ flags }) => flags)) {
    for (const occurrence of occurrencesOf(records, slot)) {
      yield* forgottenValue(records, slot, occurrence, problems)
      yield* takenArgument(records, slot, occurrence)
      yield* argumentAsValue(records, slot, occurrence, problems)
      yield* valuesAfterEquals(records, slot, occurrence)
    }
  }
}
