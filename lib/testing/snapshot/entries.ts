// The entry of one flag or argument: its inputs, grouped by what they mean.
import { memo } from '../../base/memo'
import { isAsMade, type AnyCodec } from '../../codec/codec'
import { isForArgv } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { endsLine, isPassthrough } from '../../schema/forms'
import type { Step } from '../../schema/members'
import { guessedDefaults, unwrittenDefault } from './defaults'
import type { ConfigRecord, SnapshotEntry } from './format'
import { isNone, NONE, writeInput, type GapLine, type Group, type Input } from './notation'
import { beforeEquals } from './recorded'
import { isAccepted, type Replay } from './replay'
import { bareSpellings, keyOfSlot, otherSpellings, plainInput, repeatSpellings, specialSpellings } from './spellings'
import { declaredDefault, hidesDefault, UNKNOWN_FLAG, valuesFor, type Hints, type Value } from './values'
import { limitWords } from './words'

/** What recording a program needs. */
export interface Recorder {
  readonly replay: Replay
  readonly hints: Hints
  readonly config: ConfigRecord | undefined
}

/** Keeps the inputs that mean what the first of their group means, and joins the groups that mean the same. */
export function groupsOf(
  candidates: ReadonlyArray<Group>,
  meaningOf: (input: Input) => string | undefined,
): Array<Group> {
  const groups = new Map<string, Array<Input>>()
  const seen = new Set<string>()
  for (const [first, ...others] of candidates) {
    const meaning = meaningOf(first)
    if (meaning === undefined) continue
    const same = [first, ...others.filter((input) => meaningOf(input) === meaning)]
    const fresh = same.filter((input) => seen.size < seen.add(writeInput(input)).size)
    groups.set(meaning, [...(groups.get(meaning) ?? []), ...fresh])
  }
  return [...groups.values()] as Array<ReadonlyArray<Input>> as Array<Group>
}

/** The meaning of an input that gives a config, and leaves the line in its command. */
export const meaningOn =
  (replay: Replay, line: GapLine) =>
  (input: Input): string | undefined => {
    const outcome = replay(line, input)
    return isAccepted(outcome) ? outcome.meaning : undefined
  }

/** The input that an entry leads with: a value that is not the default, in its plainest form. */
export const mainInput = ({ groups }: SnapshotEntry): Input | undefined => groups[0]?.[0]

/** The shortest words that mean the same as the main input, such as `--force` for `--force=true`. */
export function briefInput(entry: SnapshotEntry): Input | undefined {
  const main = mainInput(entry)
  const flag = beforeEquals(main?.words[0])
  return entry.groups[0]?.find(({ words, place }) => !place && words.length === 1 && words[0] === flag) ?? main
}

/** Whether a step may refuse a value. A `map` does so by throwing. */
export const isRule = (step: Step): boolean =>
  step._tag === 'Refine' || step._tag === 'Compose' || (step._tag === 'Map' && step.from === undefined)

/** Whether its shape tells all the limits of a codec. */
function showsLimits(codec: AnyCodec): boolean {
  const { shape } = codec
  return isAsMade(codec) && shape?.kind !== 'derived' && (shape?.kind !== 'between' || showsLimits(shape.of))
}

/** Whether a function that cannot be read may refuse some of its words. */
const hasRule = ({ codec, member }: Slot): boolean => !showsLimits(codec) || member.trail.some(isRule)

/** Inputs that show where flags end, and which of several variables wins. */
function rareInputs(slot: Slot, main: Value, other: Value | undefined): Array<Input> {
  const { kind, variables, scope } = slot
  const endsFlags = kind === 'argument' && (isPassthrough(slot) || scope.dialect.sequential)
  const settings = variables.map(
    (name, at) => ({ kind: 'env', name, text: (at === 0 ? main : other)?.join() ?? '' }) as const,
  )
  return [
    ...(endsFlags && slot.repeated ? [plainInput(slot, main, [UNKNOWN_FLAG])] : []),
    ...(variables.length > 1 && other !== undefined ? [{ words: [], settings }] : []),
  ]
}

/** Undefined if the line takes none of the slot's values. */
export function entryOf({ replay, hints, config }: Recorder, slot: Slot, line: GapLine): SnapshotEntry | undefined {
  const meaningOf = meaningOn(replay, line)
  /** An argument that looks like a flag goes after `--`. */
  const inputFor = memo((value: Value): Input => {
    const plain = plainInput(slot, value)
    const isFlagLike = slot.kind === 'argument' && slot !== slot.scope.leftovers && /^-\D/.test(value[0] ?? '')
    return isFlagLike && !line.before.includes('--') ? { words: ['--', ...value] } : plain
  })
  const meaningOfValue = (value: Value): string | undefined => meaningOf(inputFor(value))

  const accepts = (word: string): boolean => meaningOfValue([word]) !== undefined
  const limits = hasRule(slot) ? limitWords(slot.codec, accepts).map((word) => [word]) : []
  const values = [...valuesFor(slot, hints), ...limits].filter((value) => meaningOfValue(value) !== undefined)
  // Which value leads must not tell what a hidden default is.
  const isHidden = hidesDefault(slot, hints)
  const absent = isHidden ? undefined : meaningOf(NONE)
  const main = values.find((value) => meaningOfValue(value) !== absent) ?? values[0]
  if (main === undefined) return undefined
  const other = values.find((value) => meaningOfValue(value) !== meaningOfValue(main))
  const mayRepeat = (slot.repeated || (slot.kind !== 'toggle' && isForArgv(slot))) && !endsLine(slot)

  const listed: Array<Group> = [
    [inputFor(main), ...(inputFor(main).words[0] === '--' ? [] : otherSpellings(slot, main, config))],
    ...values.map((value): Group => [inputFor(value)]),
    ...bareSpellings(slot),
    ...specialSpellings(slot, values),
    ...(mayRepeat ? [repeatSpellings(slot, other ?? main, main, config)] : []),
    ...(slot.repeated
      ? [[plainInput(slot, main, other ?? main)] as const, [plainInput(slot, main, main)] as const]
      : []),
    ...rareInputs(slot, main, other).map((input): Group => [input]),
  ]
  const key = keyOfSlot(slot)
  if (absent === undefined) return { key, line, groups: groupsOf(listed, meaningOf) }

  const outcomes = [replay(line, NONE), replay(line, inputFor(main))] as const
  const isListed = listed.some(([input]) => meaningOf(input) === absent)
  const guesses = isListed
    ? []
    : [plainInput(slot, ...declaredDefault(slot)), ...guessedDefaults(slot, ...outcomes).map(inputFor)]
  const found = guesses.find((input) => !isNone(input) && meaningOf(input) === absent)
  const groups = groupsOf([...listed, found === undefined ? [NONE] : [found, NONE]], meaningOf)
  return { key, line, groups, unwritten: isListed || found ? undefined : unwrittenDefault(slot, ...outcomes) }
}
