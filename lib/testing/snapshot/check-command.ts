// The breaks of one command: those of each entry, and those between its flags.
import { breakOf, indirect, type Break, type Checker } from './break'
import { entryBreaks, movedArgument } from './check-entry'
import { isCombined, joinKeys, subjectsOf, type CommandRecord, type SnapshotEntry } from './format'
import { NONE, type GapLine, type Input } from './notation'
import { inputOfAll, likenesses } from './relations'
import { describeInput } from './wording'

const isRefused = ({ replay }: Checker, line: GapLine, input: Input): boolean =>
  replay(line, input).meaning === undefined

/** Flags that were valid together. Only each pair, and with `isWhole` all of `entries`, is known to have been valid. */
function conflicts(
  checker: Checker,
  line: GapLine,
  entries: ReadonlyArray<SnapshotEntry>,
  isWhole: boolean,
): Array<Break> {
  const areRefused = (some: ReadonlyArray<SnapshotEntry>): boolean => isRefused(checker, line, inputOfAll(some))
  if (entries.length < 2 || !areRefused(entries)) return []
  const least = entries.reduce((kept, entry) => {
    const fewer = kept.filter((other) => other !== entry)
    return areRefused(fewer) ? fewer : kept
  }, entries)
  if (least.length !== 2) return isWhole ? [breakOf(checker, line, { input: inputOfAll(entries) })] : []
  const others = entries.filter((entry) => !least.includes(entry))
  return [breakOf(checker, line, { input: inputOfAll(least) }), ...conflicts(checker, line, others, false)]
}

/** Flags that had meanings of their own, and are one flag in the new schema. */
function mergedFlags(checker: Checker, { alike }: CommandRecord, entries: ReadonlyArray<SnapshotEntry>): Array<Break> {
  const known = new Set(alike.map(joinKeys))
  return likenesses(checker.replay, entries).flatMap(({ entries: [first, second], inputs: [twin, input] }) => {
    if (known.has(joinKeys([first.key, second.key]))) return []
    const change = `${describeInput(input)} means the same as ${describeInput(twin)}, and did not`
    return [breakOf(checker, second.line, { input, change })]
  })
}

/** The least line, and then that with each global flag from above. */
function refusedLines(
  checker: Checker,
  { line, except }: CommandRecord,
  globals: ReadonlyArray<SnapshotEntry>,
): Array<Break> {
  const taken = globals.filter(({ key }) => !except.includes(key)).map((entry) => inputOfAll([entry]))
  const inputs = isRefused(checker, line, NONE) ? [NONE] : taken.filter((input) => isRefused(checker, line, input))
  return inputs.map((input) => indirect(breakOf(checker, line, { input })))
}

export interface CommandBreaks {
  readonly breaks: ReadonlyArray<Break>
  /** The entries of the flags and arguments that have no break. */
  readonly sound: ReadonlyArray<SnapshotEntry>
}

/** `globals` holds the entries of the sound global flags above the command. */
export function checkCommand(
  checker: Checker,
  record: CommandRecord,
  globals: ReadonlyArray<SnapshotEntry>,
): CommandBreaks {
  const single = record.entries.filter(({ key }) => !isCombined(key))
  const combined = record.entries.filter(({ key }) => isCombined(key))
  const broken = new Set<string>()
  const ofEntries = [...single, ...combined].flatMap((entry) => {
    const subjects = subjectsOf(entry.key)
    const breaks = subjects.some((key) => broken.has(key)) ? [] : entryBreaks(checker, entry)
    if (breaks.length > 0) for (const key of subjects) broken.add(key)
    return breaks
  })
  const sound = single.filter(({ key }) => !broken.has(key))
  const soundFlags = sound.filter(({ key }) => key.startsWith('--'))
  const ofSets = record.together.flatMap((keys) => {
    const members = soundFlags.filter(({ key }) => keys.includes(key))
    return conflicts(checker, record.line, members, members.length === keys.length)
  })
  const breaks = [
    ...refusedLines(checker, record, globals),
    ...ofEntries,
    ...sound.flatMap((entry) => movedArgument(checker, entry)).slice(0, 1),
    ...ofSets,
    ...mergedFlags(checker, record, soundFlags),
  ]
  return { breaks, sound }
}
