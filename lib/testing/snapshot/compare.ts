// Replays the groups of one entry on the new schema, and finds what does not hold. One change gives one mismatch.
import { looseKey } from '../../engine/sources/keys'
import type { SnapshotEntry } from './format'
import { isNone, NONE, sizeOf, type Group, type Input } from './notation'
import { beforeEquals } from './recorded'
import { causesOf, type Outcome, type Replay } from './replay'
import { describeInput, labelOfKey } from './wording'

/** An input of an entry that is refused, or means something else. */
export interface Mismatch {
  readonly input: Input
  /** What has changed. There is none for a refused input, whose problems say it. */
  readonly change?: string
  /** Other inputs that are refused for the same reason. */
  readonly others?: ReadonlyArray<Input>
}

/** An entry, with what the new schema makes of its inputs. */
interface Trial {
  readonly entry: SnapshotEntry
  /** The groups that are more than just `(none)`. */
  readonly valued: ReadonlyArray<Group>
  readonly outcomeOf: (input: Input) => Outcome
}

const isRefused = ({ outcomeOf }: Trial, input: Input): boolean => outcomeOf(input).meaning === undefined

const meanTheSame = (trial: Trial, a: Input, b: Input): boolean =>
  !isRefused(trial, a) && trial.outcomeOf(a).meaning === trial.outcomeOf(b).meaning

/** The first of another group, which `input` has come to mean. */
const twinOf = (trial: Trial, input: Input): Input | undefined =>
  trial.valued.find(([other]) => other !== input && meanTheSame(trial, input, other))?.[0]

const flagIn = ({ words }: Input): string => beforeEquals(words[0])

/** The fewest words win, then the flag's own name, then the bare flag. */
function shortest({ valued }: Trial, inputs: ReadonlyArray<Input>): Input | undefined {
  const label = flagIn(valued[0]?.[0] ?? NONE)
  const oddity = (input: Input): number =>
    2 * Number(input.place !== undefined || flagIn(input) !== label) + Number(input.words[0] !== label)
  return inputs.toSorted((a, b) => sizeOf(a) - sizeOf(b) || oddity(a) - oddity(b))[0]
}

/** No value is taken, or the bare flag is not. */
function lostFlag(trial: Trial): Mismatch | undefined {
  const { valued, outcomeOf } = trial
  const lacksValue = (input: Input): boolean =>
    outcomeOf(input).records.faults.some(({ _tag }) => _tag === 'MissingValue')
  const refused = valued.flat().filter((input) => !isNone(input) && isRefused(trial, input))
  const isGone = valued.every(([first]) => isRefused(trial, first))
  const input = shortest(trial, isGone ? refused : refused.filter(lacksValue))
  return input && { input }
}

/** Two groups have one meaning, as when a list has become one value. The longer input has lost something. */
function mergedGroups(trial: Trial): Mismatch | undefined {
  const firsts = trial.valued.map(([first]) => first)
  const [input] = firsts.filter((first) => twinOf(trial, first)).sort((a, b) => sizeOf(b) - sizeOf(a))
  if (input === undefined) return undefined
  const [main = input] = firsts
  const isIgnored = firsts.every((first) => meanTheSame(trial, first, NONE))
  if (isIgnored) return { input: main, change: `${describeInput(main)} has no effect` }
  return {
    input,
    change: `${describeInput(input)} means the same as ${describeInput(twinOf(trial, input) ?? NONE)}, and did not`,
  }
}

function lostValues(trial: Trial): Array<Mismatch> {
  const refused = trial.valued.map(([first]) => first).filter((first) => isRefused(trial, first))
  const input = shortest(trial, refused)
  return input === undefined ? [] : [{ input, others: refused.filter((other) => other !== input) }]
}

/** Why an input that is accepted does not belong with `first`. */
function changeOf(trial: Trial, input: Input, first: Input): string {
  const { key } = trial.entry
  if (isNone(input) && key === '(name)') return `${describeInput(first)} is not the default command, as it was`
  if (isNone(first)) return `${labelOfKey(key)} has a new default`
  if (isNone(input)) return `${labelOfKey(key)} has a new default: leaving it out meant ${describeInput(first)}`
  const isUnread = input.words.length === 0 && meanTheSame(trial, input, NONE)
  return `${describeInput(input)} ${isUnread ? 'is not read' : `does not mean ${describeInput(first)}, as it did`}`
}

/** The inputs that have left their group. */
function strays(trial: Trial, [first, ...others]: Group): Array<Mismatch> {
  const causeOf = (input: Input): string | undefined => causesOf(trial.outcomeOf(input))[0]?.id
  const hasLeft = (input: Input): boolean => {
    if (!isRefused(trial, first) || isNone(input)) return !meanTheSame(trial, input, first)
    // The value is lost, which `lostValues` reports, and the spelling may be lost too.
    return isRefused(trial, input) && causeOf(input) !== causeOf(first)
  }
  const hasJoined = (none: Input): boolean => isRefused(trial, none) || twinOf(trial, none) !== undefined
  const inputs = isNone(first) ? [first].filter(hasJoined) : others.filter(hasLeft)
  return inputs.map((input) => (isRefused(trial, input) ? { input } : { input, change: changeOf(trial, input, first) }))
}

/** The name that an input uses, in one form for flags, variables and keys. */
function nameIn(input: Input): string {
  const [setting] = input.words.length === 0 ? (input.settings ?? []) : []
  if (setting !== undefined) return looseKey(setting.kind === 'key' ? (setting.path.at(-1) ?? '') : setting.name)
  return input.place ?? looseKey(flagIn(input).replace(/^--?/, ''))
}

/** Whether `later` is lost with `input`: `-j2` with `-j 2`, or a negation, variable or key with the name that it is made of. */
function isLostWith(input: Input, later: Input): boolean {
  const [name, laterName] = [nameIn(input), nameIn(later)]
  const flag = flagIn(input)
  const usesShort = /^-[^-]$/u.test(flag) && later.place === undefined && flagIn(later).startsWith(flag)
  const areNegations = name.startsWith('no-') && laterName.startsWith('no-')
  const isKeyed = flag.includes(':') && flagIn(later).startsWith(flag)
  return name === laterName || laterName.endsWith(`-${name}`) || usesShort || areNegations || isKeyed
}

function oneForEachName(mismatches: ReadonlyArray<Mismatch>): Array<Mismatch> {
  const byFirst = new Map<Input, Mismatch>()
  for (const mismatch of mismatches) {
    const first = [...byFirst.keys()].find((input) => isLostWith(input, mismatch.input)) ?? mismatch.input
    const best = byFirst.get(first)
    if (best === undefined || sizeOf(mismatch.input) < sizeOf(best.input)) byFirst.set(first, mismatch)
  }
  return [...byFirst.values()]
}

export function mismatchesOf(replay: Replay, entry: SnapshotEntry): Array<Mismatch> {
  const { groups, line } = entry
  const outcomeOf = (input: Input): Outcome => replay(line, input)
  const trial = { entry, valued: groups.filter(([first]) => !isNone(first)), outcomeOf }
  // All else that is wrong with the flag follows from either of these.
  const sweeping = lostFlag(trial) ?? mergedGroups(trial)
  if (sweeping !== undefined) return [sweeping]
  return [...lostValues(trial), ...oneForEachName(groups.flatMap((group) => strays(trial, group)))]
}
