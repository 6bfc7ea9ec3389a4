// What a snapshot records of several flags at once.
import { choosersOf } from '../../engine/scope/branches'
import { isForArgv, rootOf, slotOf, slotsOf } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isProfileFlag, settable } from '../../engine/sources/keys'
import { isFallback, isLeaf, membersOf, type Step } from '../../schema/members'
import type { Node } from '../../schema/tree'
import { briefInput, entryOf, groupsOf, isRule, meaningOn, type Recorder } from './entries'
import { joinKeys, type SnapshotEntry } from './format'
import { childrenInOrder, type Lines } from './lines'
import {
  filledLine,
  isNone,
  joinInputs,
  NONE,
  setBy,
  withLineSettings,
  writeLine,
  type GapLine,
  type Group,
  type Input,
} from './notation'
import type { Replay } from './replay'
import { keyOfSlot, plainInput, profileTables, sortedBy } from './spellings'
import { declaredDefault, hidesDefault, valuesFor } from './values'

/** The entries of a command's own flags and arguments. */
export type Own = ReadonlyMap<Slot, SnapshotEntry>

const identityOf = (line: GapLine): string => writeLine(line, [])

export const isSameLine = (a: GapLine, b: GapLine): boolean => identityOf(a) === identityOf(b)

const wordsOf = (entry: SnapshotEntry): ReadonlyArray<string> => briefInput(entry)?.words ?? []

/** The main inputs of several entries on one line. */
export const inputOfAll = (entries: ReadonlyArray<SnapshotEntry>): Input =>
  joinInputs(entries.map((entry) => briefInput(entry) ?? NONE))

function entryFor(
  replay: Replay,
  parts: ReadonlyArray<SnapshotEntry>,
  line: GapLine,
  inputs: ReadonlyArray<Input>,
): Array<SnapshotEntry> {
  const groups = groupsOf(
    inputs.map((input): Group => [input]),
    meaningOn(replay, line),
  )
  return groups.length === 0 ? [] : [{ key: joinKeys(parts.map(({ key }) => key)), line, groups }]
}

/** Flags whose order matters: those of a sequence, and those under `lastWins`. */
function orderEntries({ replay }: Recorder, own: Own, line: GapLine): Array<SnapshotEntry> {
  const ordered = [...own].filter(([slot, entry]) => slot.member.ordered && isSameLine(entry.line, line))
  return ordered.slice(1).flatMap(([, second], at) => {
    const [, first] = ordered[at] as [Slot, SnapshotEntry]
    return entryFor(
      replay,
      [first, second],
      line,
      [[first], [second], [first, second], [second, first]].map(inputOfAll),
    )
  })
}

/** A bare flag before the first argument, which it must not take for its value. */
function neighbourEntries({ replay }: Recorder, scope: Scope, own: Own): Array<SnapshotEntry> {
  const argument = scope.beforeDashes[0] && own.get(scope.beforeDashes[0])
  if (argument === undefined) return []
  const words = wordsOf(argument)
  return [...own].flatMap(([slot, entry]) => {
    const { kind, needsValue, label } = slot
    if (kind === 'argument' || needsValue || !isForArgv(slot)) return []
    const around = (some: ReadonlyArray<string>): Array<Input> => [
      { words: [`${label}=true`, ...some] },
      { words: [...some, label] },
      { words: [label, ...some] },
    ]
    const inputs = kind === 'toggle' ? [...around(words), ...around(['false'])] : around(words).slice(1)
    return entryFor(replay, [entry, argument], argument.line, inputs)
  })
}

/** A group that has a default, or is optional, as a whole. */
function groupEntries({ replay, hints }: Recorder, scope: Scope, own: Own, line: GapLine): Array<SnapshotEntry> {
  const groups = new Map<Step, Set<Slot>>()
  for (const member of scope.members.filter(isLeaf)) {
    for (const step of member.trail.filter(isFallback)) {
      groups.set(step, (groups.get(step) ?? new Set()).add(slotOf(scope, member.target)))
    }
  }
  return [...groups].flatMap(([step, members]) => {
    const slots = [...own.keys()].filter((slot) => members.has(slot))
    const parts = slots.map((slot) => own.get(slot) as SnapshotEntry)
    if (slots.length < 2 || slots.some((slot) => hidesDefault(slot, hints))) return []
    const meaningOf = meaningOn(replay, line)
    const written = defaultInput(slots)
    const isWritten = !isNone(written) && meaningOf(written) === meaningOf(NONE)
    if (!isWritten && step._tag === 'Default') return []
    const inputs = isWritten ? [written, NONE] : [NONE]
    return entryFor(replay, parts, line, inputs).map((entry) => ({ ...entry, key: joinKeys([entry.key, '(group)']) }))
  })
}

/** The words for the declared defaults of these slots. */
export const defaultInput = (slots: ReadonlyArray<Slot>): Input =>
  joinInputs(slots.map((slot) => plainInput(slot, ...declaredDefault(slot))))

/** A flag's main input and its default, on a line that has another flag too. */
function entryBeside(recorder: Recorder, lines: Lines, own: Own, slot: Slot, partner: Slot): Array<SnapshotEntry> {
  const alone = own.get(slot)
  const line = lines.ofSlot(slot, partner)
  const entry = alone && line && !isSameLine(line, alone.line) ? entryOf(recorder, slot, line) : undefined
  if (entry === undefined) return []
  const groups = entry.groups.flatMap(([first, ...others], at): Array<Group> => {
    if (others.some(isNone)) return [[first, NONE]]
    return at === 0 || isNone(first) ? [[first]] : []
  })
  return [{ ...entry, key: joinKeys([entry.key, `(with ${keyOfSlot(partner)})`]), groups }]
}

const choosingSlots = (scope: Scope, step: Step): Array<Slot> => slotsOf(scope, choosersOf(scope, step) ?? [])

/** A member of a group or a branch, beside another that chooses it. Only there does the member's own default apply. */
function memberEntries(recorder: Recorder, lines: Lines, scope: Scope, own: Own): Array<SnapshotEntry> {
  return scope.members.filter(isLeaf).flatMap(({ target, trail }) => {
    const slot = slotOf(scope, target)
    const partnerIn = (step: Step): Slot | undefined => {
      const choosers = choosingSlots(scope, step)
      return [...own.keys()].find((other) => other !== slot && choosers.includes(other))
    }
    const partner = trail.map(partnerIn).findLast(Boolean)
    return partner === undefined ? [] : entryBeside(recorder, lines, own, slot, partner)
  })
}

/** Flags of two branches on one line, which only `lastWins` allows. */
function overrulingEntries(recorder: Recorder, lines: Lines, scope: Scope, own: Own): Array<SnapshotEntry> {
  const firstFlags = new Map<Node, Map<string, Slot>>()
  for (const slot of own.keys()) {
    for (const step of slot.member.trail) {
      if (step._tag !== 'Branch' || step.of._tag !== 'OneOf' || !step.of.lastWins) continue
      const branches = firstFlags.get(step.of) ?? new Map<string, Slot>()
      if (!branches.has(step.key) && choosingSlots(scope, step).includes(slot)) branches.set(step.key, slot)
      firstFlags.set(step.of, branches)
    }
  }
  return [...firstFlags.values()].flatMap((branches) => {
    const [first, second] = branches.values()
    return first && second ? entryBeside(recorder, lines, own, second, first) : []
  })
}

/** A flag before its command's name, where `flagsFirst` is not the root's, so that `(first)` cannot show it. */
function earlyEntries({ replay }: Recorder, lines: Lines, scope: Scope, own: Own): Array<SnapshotEntry> {
  const line = scope.chain.at(-2)?.flagsFirst && !rootOf(scope).flagsFirst ? lines.ofName(scope) : undefined
  if (line === undefined) return []
  const name = scope.path.slice(-1)
  const entries = [...own.values()].map((entry) => {
    const group: Group = [{ words: [...name, ...wordsOf(entry)] }, { words: [...wordsOf(entry), ...name] }]
    return { key: joinKeys(['(name)', entry.key]), line, groups: groupsOf([group], meaningOn(replay, line)) }
  })
  return entries.filter(({ groups }) => groups.flat().length > 1).slice(0, 1)
}

const firstWithKeys = (scope: Scope): Scope | undefined =>
  settable(scope).every(isProfileFlag) ? childrenInOrder(scope).map(firstWithKeys).find(Boolean) : scope

/** One key of the program, which means the same in the table of a profile. */
function profileEntries({ replay, hints }: Recorder, scope: Scope, own: Own): Array<SnapshotEntry> {
  const flag = rootOf(scope).flags.find(isProfileFlag)
  const [name] = flag === undefined ? [] : valuesFor(flag, hints)
  if (flag === undefined || name === undefined || firstWithKeys(rootOf(scope)) !== scope) return []
  const tables = profileTables(flag, [name])
  const picking = joinInputs([plainInput(flag, name), setBy(...tables)])
  const entries = [...own.values()].flatMap((entry) => {
    const key = entry.groups[0]?.flatMap(({ settings = [] }) => settings).find((one) => one.kind === 'key')
    if (key === undefined) return []
    const inProfile = { ...key, path: [...tables.flatMap(({ path }) => path.slice(0, -1)), ...key.path] }
    const { settings } = withLineSettings(entry.line, picking)
    const line = { ...entry.line, before: [...picking.words, ...entry.line.before], settings }
    const groups = groupsOf([[setBy(key), setBy(inProfile)]], meaningOn(replay, line))
    return [{ key: joinKeys([keyOfSlot(flag), entry.key]), line, groups }]
  })
  return entries.filter(({ groups }) => groups.flat().length > 1).slice(0, 1)
}

export function combinedEntries(
  recorder: Recorder,
  lines: Lines,
  scope: Scope,
  own: Own,
  line: GapLine,
): Array<SnapshotEntry> {
  const all = [
    ...orderEntries(recorder, own, line),
    ...neighbourEntries(recorder, scope, own),
    ...groupEntries(recorder, scope, own, line),
    ...memberEntries(recorder, lines, scope, own),
    ...overrulingEntries(recorder, lines, scope, own),
    ...earlyEntries(recorder, lines, scope, own),
    ...profileEntries(recorder, scope, own),
  ]
  const byKey = new Map(all.map((entry) => [entry.key, entry]))
  return sortedBy([...byKey.values()], ({ key }) => key)
}

/** Sets of flags that are valid on one line, and so is each pair of them. Every flag is in at least one. */
export function togetherOf(replay: Replay, scope: Scope, own: Own, line: GapLine): Array<Array<string>> {
  const entries = [...own.values()]
  const isValid = (some: ReadonlyArray<SnapshotEntry>): boolean =>
    meaningOn(replay, line)(inputOfAll(some)) !== undefined
  const spansSeveral = (step: Step): boolean =>
    isRule(step) && 'node' in step && membersOf(step).some((member, at) => at > 0 || !isLeaf(member))
  const hasRules = scope.chain.some(({ members }) => members.some(({ trail }) => trail.some(spansSeveral)))
  // Other flags have no say in whether a flag is valid.
  const dependent = new Set([...own].filter(([{ member }]) => hasRules || member.inChoice).map(([, entry]) => entry))
  const inOrder = (some: ReadonlyArray<SnapshotEntry>): Array<SnapshotEntry> =>
    entries.filter((entry) => some.includes(entry))
  const joins = (set: ReadonlyArray<SnapshotEntry>, entry: SnapshotEntry): boolean =>
    isValid(inOrder([...set, entry])) &&
    (!dependent.has(entry) || set.every((other) => !dependent.has(other) || isValid(inOrder([other, entry]))))
  const sets: Array<Array<SnapshotEntry>> = dependent.size === 0 && isValid(entries) ? [[...entries]] : []
  for (const first of entries) {
    if (sets.some((set) => set.includes(first))) continue
    const others = entries.filter((entry) => entry !== first)
    sets.push(inOrder(others.reduce((set, entry) => (joins(set, entry) ? [...set, entry] : set), [first])))
  }
  return sets.filter((set) => set.length > 1).map((set) => set.map(({ key }) => key))
}

/** An input of each of two flags, which mean the same on one line. */
export interface Likeness {
  readonly entries: readonly [SnapshotEntry, SnapshotEntry]
  readonly inputs: readonly [Input, Input]
}

/** The pairs of flags that can mean the same, other than by changing nothing. */
export function likenesses(replay: Replay, entries: ReadonlyArray<SnapshotEntry>): Array<Likeness> {
  const holders = new Map<string, Array<readonly [SnapshotEntry, Input]>>()
  const pairs = new Map<string, Likeness>()
  for (const entry of entries) {
    const meaningOf = meaningOn(replay, entry.line)
    const absent = meaningOf(NONE)
    for (const [input] of entry.groups.filter((group) => !group.some(isNone))) {
      const meaning = meaningOf(input)
      if (meaning === undefined || meaning === absent) continue
      const place = JSON.stringify(filledLine(entry.line, NONE)) + meaning
      const earlier = holders.get(place) ?? []
      for (const [other, otherInput] of earlier.filter(([holder]) => holder !== entry)) {
        const key = joinKeys([other.key, entry.key])
        if (!pairs.has(key)) pairs.set(key, { entries: [other, entry], inputs: [otherInput, input] })
      }
      holders.set(place, [...earlier, [entry, input]])
    }
  }
  return [...pairs.values()]
}
