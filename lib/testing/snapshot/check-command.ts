// The breaks of one command.
import { inWords, shown } from '../../base/display'
import { wordsOf } from '../../codec/forms'
import { indexOf } from '../../scan/records'

import { allSlots, isDeclared } from '../../scope/navigate'
import type { Scope, Slot } from '../../scope/scope'
import { describe, findingsOf, labelOf, type Finding } from './compare'
import { guessedDefaults, unwrittenDefault } from './defaults'
import { mainInput } from './entries'
import { joinKeys, splitKeys, type CommandRecord, type Entry } from './format'
import type { Lines } from './lines'
import { argvOf, isNone, NONE, type Input, type Line } from './notation'
import { defaultInput, inputOfAll, isSameLine, likenesses } from './relations'
import { causesOf, isAccepted, problemsOf, type Replay } from './replay'
import { keyOfSlot, otherNames, plainInput } from './spellings'

/** What checking a program needs. */
export interface Checker {
  readonly root: Scope
  readonly replay: Replay
  readonly lines: Lines
}

/** A break, before the repeats are taken out. */
export interface Break {
  readonly path: ReadonlyArray<string>
  readonly line: Line
  readonly input: Input
  /** Made on demand, since the wording of a refusal is costly, and most are repeats. */
  readonly message: () => string
  /** Why the input is refused, if it is. */
  readonly causes: ReadonlyArray<string>
  /** The fault is in the words around the input, so another break may explain it. */
  readonly indirect?: boolean
}

/** `tried` is the line that the finding was made on, where the recorded one is refused for another reason. */
export function breakOf(
  { root, replay }: Checker,
  path: Break['path'],
  line: Line,
  finding: Finding,
  tried = line,
): Break {
  const { input, change, others = [] } = finding
  if (change !== undefined) return { path, line, input, message: () => change, causes: [] }
  const subject = isNone(input) ? 'a line that was valid' : describe(input)
  const more =
    others.length === 0 ? '' : ` (so ${others.length === 1 ? 'is' : 'are'} ${inWords(others.map(describe), 'and')})`
  const message = (): string => `${subject} is refused${more}: ${problemsOf(root, tried, input)}`
  return { path, line, input, message, causes: causesOf(replay(tried, input)) }
}

/** The slot that has the name in a key, or for a renamed argument, none. */
function slotForKey(scope: Scope, key: string): Slot | undefined {
  const flags = [...scope.flags, ...scope.inherited]
  return (
    scope.arguments.find((slot) => keyOfSlot(slot) === key) ??
    flags.find((slot) => [slot.leaf.name, ...otherNames(slot)].some((name) => `--${name}` === key))
  )
}

/** The new schema's own line for an entry. */
function newLine({ lines }: Checker, scope: Scope, key: string): Line | undefined {
  if (key === '(name)') return lines.ofName(scope)
  const slot = slotForKey(scope, key)
  if (slot?.scope === scope) return lines.ofSlot(slot)
  return key.startsWith('--') ? lines.ofCommand(scope) : undefined
}

/** A default where there was none, or another in place of one that no word gave. */
function newDefault({ replay }: Checker, scope: Scope, entry: Entry): Array<Finding> {
  const { key, line, groups, unwritten } = entry
  const main = mainInput(entry)
  if (main === undefined || !groups.some(([first]) => isNone(first))) return []
  const [absent, given] = [replay(line, NONE), replay(line, main)]
  const change = `${labelOf(key)} has a new default`
  if (unwritten !== undefined) {
    const [now, nowGiven] = unwrittenDefault(absent, given) ?? unwritten
    return nowGiven === unwritten[1] && now !== unwritten[0]
      ? [{ input: NONE, change: `${change}: it was ${shown(unwritten[0])}` }]
      : []
  }
  const slots = splitKeys(key).flatMap((part) => slotForKey(scope, part) ?? [])
  const [slot] = slots
  const guesses =
    slot === undefined || slots.length > 1
      ? []
      : guessedDefaults(slot, absent, given).map((value) => plainInput(slot, value))
  const isDefault = (input: Input): boolean =>
    !isNone(input) && isAccepted(absent) && replay(line, input).meaning === absent.meaning
  return [defaultInput(slots), ...guesses].some(isDefault) ? [{ input: NONE, change }] : []
}

/** Relations cannot show that two arguments have changed places, but their names can. */
function movedArgument({ replay }: Checker, scope: Scope, entry: Entry): Array<Finding> {
  const around = argvOf(entry.line, NONE)
  const input = entry.groups
    .map(([first]) => first)
    .find(({ words }) => words.length === 1 && !around.includes(words.join()))
  const named = slotForKey(scope, entry.key)
  if (named?.kind !== 'argument' || input === undefined) return []
  const outcome = replay(entry.line, input)
  const place = entry.line.before.length
  const taker = scope.arguments.find(({ id }) => outcome.records.found[id]?.some((one) => indexOf(one) === place))
  if (!isAccepted(outcome) || taker === undefined || taker.leaf.name === named.leaf.name) return []
  return [{ input, change: `the word for ${labelOf(entry.key)} goes to ${shown(taker.label)}` }]
}

function entryBreaks(checker: Checker, { path }: CommandRecord, scope: Scope, entry: Entry): Array<Break> {
  const { replay } = checker
  const { line } = entry
  const isRefused = (on: Line, input: Input): boolean => replay(on, input).meaning === undefined
  const findingsOn = (on: Line): Array<Finding> => {
    const findings = findingsOf(replay, entry, on)
    if (findings.some(({ input }) => isNone(input))) return findings
    return [...findings, ...(findings.length > 0 ? [] : newDefault(checker, scope, { ...entry, line: on }))]
  }
  const findings = findingsOn(line)
  const brief = inputOfAll([entry])
  const isUnknown = entry.key.startsWith('--') && splitKeys(entry.key).length === 1 && !isDeclared(scope, entry.key)
  if (isUnknown && findings.length > 0 && !isRefused(line, brief)) {
    const change = `${describe(brief)} is not read as a flag, as it was`
    return [breakOf(checker, path, line, { input: brief, change })]
  }
  const isSingle = splitKeys(entry.key).length === 1
  const other =
    isSingle && findings.some(({ change }) => change === undefined) ? newLine(checker, scope, entry.key) : undefined
  if (other === undefined || isSameLine(other, line)) {
    return findings.map((finding) => ({ ...breakOf(checker, path, line, finding), indirect: !isSingle }))
  }
  // The words around the input may be what is refused. On a line that works, the flag's own breaks still show.
  const own = findingsOn(other).filter(
    ({ input }) => isRefused(line, input) || findings.some((one) => one.input === input),
  )
  const rest = findings.filter(({ input }) => !own.some((one) => one.input === input))
  return [
    ...own.map((finding) => breakOf(checker, path, line, finding, other)),
    ...rest.map((finding) => ({ ...breakOf(checker, path, line, finding), indirect: true })),
  ]
}

/** Flags that were valid together. The least set that is refused is most often a pair, which is known to have been valid. */
function conflicts(checker: Checker, { path, line }: CommandRecord, entries: ReadonlyArray<Entry>): Array<Break> {
  const isRefused = (some: ReadonlyArray<Entry>): boolean =>
    checker.replay(line, inputOfAll(some)).meaning === undefined
  if (entries.length < 2 || !isRefused(entries)) return []
  const least = entries.reduce((kept, entry) => {
    const fewer = kept.filter((other) => other !== entry)
    return isRefused(fewer) ? fewer : kept
  }, entries)
  if (least.length < 2) return []
  const input = inputOfAll(least.length === 2 ? least : entries)
  const others = entries.filter((entry) => !least.includes(entry))
  return [breakOf(checker, path, line, { input }), ...conflicts(checker, { path, line } as CommandRecord, others)]
}

/** Flags that had meanings of their own, and are one flag in the new schema. */
function mergers(checker: Checker, record: CommandRecord, entries: ReadonlyArray<Entry>): Array<Break> {
  const known = new Set(record.alike.map(joinKeys))
  const pairs = likenesses(checker.replay, entries).filter(
    (pair) => !known.has(joinKeys(pair.entries.map(({ key }) => key))),
  )
  return pairs.map(({ entries: [, entry], inputs: [twin, input] }) => {
    const change = `${describe(input)} means the same as ${describe(twin)}, and did not`
    return breakOf(checker, record.path, entry.line, { input, change })
  })
}

/** Whether the name of a lost command still has a meaning of its own, as a choice of an argument. */
export function isChoice({ replay }: Checker, { line, path }: CommandRecord): boolean {
  const outcome = replay(line, NONE)
  const slots = allSlots(outcome.inputs.scope.chain).filter(({ kind }) => kind === 'argument')
  return isAccepted(outcome) && slots.some(({ codec }) => wordsOf(codec).includes(path.at(-1) ?? ''))
}

/** The breaks of a command, and the entries that have none. `inherited` holds those of the global flags above it. */
export function checkCommand(
  checker: Checker,
  record: CommandRecord,
  scope: Scope,
  inherited: ReadonlyArray<Entry>,
): { readonly breaks: Array<Break>; readonly sound: Array<Entry> } {
  const { path, line, entries } = record
  const isRefused = (input: Input): boolean => checker.replay(line, input).meaning === undefined
  const breaks: Array<Break> = isRefused(NONE)
    ? [{ ...breakOf(checker, path, line, { input: NONE }), indirect: true }]
    : []
  const sound = new Map<string, Entry>()
  const broken = new Set<string>()
  const partsOf = ({ key }: Entry): Array<string> => splitKeys(key)
  for (const entry of entries.toSorted((a, b) => partsOf(a).length - partsOf(b).length)) {
    if (partsOf(entry).some((part) => broken.has(part))) continue
    const found = entryBreaks(checker, record, scope, entry)
    breaks.push(...found)
    if (found.length > 0) partsOf(entry).forEach((part) => broken.add(part))
    else if (partsOf(entry).length === 1) sound.set(entry.key, entry)
  }
  const [moved] = [...sound.values()].flatMap((entry) =>
    movedArgument(checker, scope, entry).map((finding) => breakOf(checker, path, entry.line, finding)),
  )
  const flags = [...sound.values()].filter(({ key }) => key.startsWith('--') && !broken.has(key))
  const globals = inherited.filter(({ key }) => !record.except.includes(key)).map((entry) => inputOfAll([entry]))
  const lostGlobals = isRefused(NONE) ? [] : globals.filter(isRefused)
  return {
    breaks: [
      ...breaks,
      ...(moved === undefined ? [] : [moved]),
      ...record.together.flatMap((keys) =>
        conflicts(
          checker,
          record,
          flags.filter(({ key }) => keys.includes(key)),
        ),
      ),
      ...mergers(checker, record, flags),
      ...lostGlobals.map((input) => ({ ...breakOf(checker, path, line, { input }), indirect: true })),
    ],
    sound: flags,
  }
}
