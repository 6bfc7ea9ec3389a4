// The breaks of one entry: those that its groups show, and those that need a look at the new schema.
import { shown } from '../../base/display'
import { idOf, isDeclared } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isFallback, isRequired, membersOf, type Member } from '../../schema/members'
import { breakOf, indirect, type Break, type Checker } from './break'
import { mismatchesOf, type Mismatch } from './compare'
import { guessedDefaults, unwrittenDefault } from './defaults'
import { mainInput } from './entries'
import { isCombined, subjectsOf, type SnapshotEntry } from './format'
import { filledLine, isNone, NONE, type GapLine, type Input } from './notation'
import { defaultInput, inputOfAll, isSameLine } from './relations'
import { isAccepted, overrulesSetting } from './replay'
import { keyOfSlot, otherNames, plainInput } from './spellings'
import { describeInput, labelOfKey } from './wording'

/** The flags and arguments of the new schema that have the names in a key. */
export function slotsForKey(scope: Scope, key: string): Array<Slot> {
  const keysOf = (slot: Slot): Array<string> => [keyOfSlot(slot), ...otherNames(slot).map((name) => `--${name}`)]
  const slots = [...scope.arguments, ...scope.flags, ...scope.inherited]
  return subjectsOf(key).flatMap((part) => slots.find((slot) => keysOf(slot).includes(part)) ?? [])
}

/** A default where there was none, or another in place of one that no word gave. */
function newDefault({ replay, scope }: Checker, entry: SnapshotEntry): Array<Mismatch> {
  const { key, line, groups, unwritten } = entry
  const main = mainInput(entry)
  if (main === undefined || !groups.some(([first]) => isNone(first))) return []
  const [absent, given] = [replay(line, NONE), replay(line, main)]
  const change = `${labelOfKey(key)} has a new default`
  const slots = slotsForKey(scope, key)
  if (unwritten !== undefined) {
    const [now, nowGiven] = (slots[0] && unwrittenDefault(slots[0], absent, given)) ?? unwritten
    // If the part that the flag gives has changed too, the config has another shape, and nothing can be told.
    const hasChanged = nowGiven === unwritten[1] && now !== unwritten[0]
    return hasChanged ? [{ input: NONE, change: `${change}: it was ${shown(unwritten[0])}` }] : []
  }
  const guesses = slots.flatMap((slot) => guessedDefaults(slot, absent, given).map((value) => plainInput(slot, value)))
  const isDefault = (input: Input): boolean =>
    !isNone(input) && replay(line, input).meaning === absent.meaning && !overrulesSetting(replay(line, input))
  return isAccepted(absent) && [defaultInput(slots), ...guesses].some(isDefault) ? [{ input: NONE, change }] : []
}

/**
 * A toggle that is off does not choose its branch or its optional group, and its default says which value is off. So
 * where nothing else chooses them, a new default changes what that value means, and not what no flag means.
 */
function changedOffValue({ replay, scope }: Checker, { key, groups, line }: SnapshotEntry): Mismatch | undefined {
  const [slot, second] = slotsForKey(scope, key)
  const [input] = groups.find((group) => group.some(isNone)) ?? [NONE]
  const mayHaveBeenOff = /=(?:true|false|0)$/.test(input.words.join())
  if (!mayHaveBeenOff || slot === undefined || second !== undefined) return undefined
  const { inputs, resolution } = replay(line, NONE)
  const isGiven = (member: Member): boolean => inputs.given[idOf(slot.scope, member)] !== undefined
  const absentGroup = slot.member.trail.filter(isFallback).find((step) => !membersOf(step).some(isGiven))
  const members = absentGroup?._tag === 'Optional' ? membersOf(absentGroup.node) : []
  const others = members.filter(({ target }) => target !== slot.leaf)
  const isUnchosenBranch = slot.member.inChoice && (resolution.unused.includes(slot.id) || others.length > 0)
  if (!isUnchosenBranch && !others.some(isRequired)) return undefined
  return { input, change: `${describeInput(input)} does not mean the same as no flag, as it did` }
}

function allMismatches(checker: Checker, entry: SnapshotEntry): Array<Mismatch> {
  const isNewDefault = ({ input, change }: Mismatch): boolean => isNone(input) && change !== undefined
  const mismatches = mismatchesOf(checker.replay, entry)
  if (mismatches.length === 0) return newDefault(checker, entry)
  return mismatches.map((one) => (isNewDefault(one) && changedOffValue(checker, entry)) || one)
}

/** A lost flag is not refused where leftovers or a passthrough argument take it. */
function swallowedFlag({ replay, scope }: Checker, entry: SnapshotEntry): Mismatch | undefined {
  const input = inputOfAll([entry])
  const isLost = entry.key.startsWith('--') && input.words.length > 0 && !isDeclared(scope, entry.key)
  if (!isLost || !isAccepted(replay(entry.line, input))) return undefined
  return { input, change: `${describeInput(input)} is not read as a flag, as it was` }
}

/** The new schema's own line for an entry. */
function newLine({ lines, scope }: Checker, key: string): GapLine | undefined {
  if (key === '(name)') return lines.ofName(scope)
  const [slot] = slotsForKey(scope, key)
  if (slot?.scope === scope) return lines.ofSlot(slot)
  return key.startsWith('--') ? lines.ofCommand(scope) : undefined
}

export function entryBreaks(checker: Checker, entry: SnapshotEntry): Array<Break> {
  const { key, line } = entry
  const mismatches = allMismatches(checker, entry)
  if (mismatches.length === 0) return []
  const toBreak = (mismatch: Mismatch, tried = line): Break => ({
    ...breakOf(checker, line, mismatch, tried),
    isName: key === '(name)',
  })
  if (isCombined(key)) return mismatches.map((one) => indirect(toBreak(one)))
  const swallowed = swallowedFlag(checker, entry)
  if (swallowed !== undefined) return [toBreak(swallowed)]
  const hasRefusal = mismatches.some(({ change }) => change === undefined)
  const working = hasRefusal ? newLine(checker, key) : undefined
  if (working === undefined || isSameLine(working, line)) return mismatches.map((one) => toBreak(one))

  // The words around the input may be what is refused. On a line that works, the entry's own breaks still show.
  const isAmong = (some: ReadonlyArray<Mismatch>, input: Input): boolean => some.some((one) => one.input === input)
  const isBroken = ({ input }: Mismatch): boolean =>
    isAmong(mismatches, input) || !isAccepted(checker.replay(line, input))
  const own = allMismatches(checker, { ...entry, line: working }).filter(isBroken)
  const others = mismatches.filter(({ input }) => !isAmong(own, input))
  return [...own.map((one) => toBreak(one, working)), ...others.map((one) => indirect(toBreak(one)))]
}

/** Relations cannot show that two arguments have changed places, but their names can. */
export function movedArgument(checker: Checker, { key, line, groups }: SnapshotEntry): Array<Break> {
  const { replay, scope } = checker
  const [named] = key.startsWith('<') ? slotsForKey(scope, key) : []
  const around = filledLine(line, NONE)
  const isTelling = ({ words }: Input): boolean => words.length === 1 && !around.includes(words.join())
  const input = groups.map(([first]) => first).find(isTelling)
  if (named === undefined || input === undefined) return []
  const { found } = replay(line, input).records
  const taker = scope.arguments.find(({ id }) => found[id]?.some((one) => one.index === line.before.length))
  if (taker === undefined || taker.leaf.name === named.leaf.name) return []
  return [breakOf(checker, line, { input, change: `the word for ${labelOfKey(key)} goes to ${shown(taker.label)}` })]
}
