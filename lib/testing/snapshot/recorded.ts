// What the entries of a snapshot tell of the program that it was made of.
import { isCombined, type CommandRecord, type ProgramRecord, type SnapshotEntry } from './format'
import { isNone, type Input } from './notation'
import { FREE_TEXT } from './words'

/** One command of a snapshot, in its place. */
export interface Recorded {
  readonly program: ProgramRecord
  readonly record: CommandRecord
  /** The records from the root down to this one. */
  readonly chain: ReadonlyArray<CommandRecord>
  /** The entries of its flags and arguments that have no break, with the global flags from above. */
  readonly sound: ReadonlyArray<SnapshotEntry>
}

export const entryNamed = (record: CommandRecord | undefined, key: string): SnapshotEntry | undefined =>
  record?.entries.find((entry) => entry.key === key)

export const firstArgument = ({ entries }: CommandRecord): SnapshotEntry | undefined =>
  entries.find(({ key }) => key.startsWith('<') && !isCombined(key))

export const inputsIn = (entry: SnapshotEntry | undefined): Array<Input> => entry?.groups.flat() ?? []

/** The first word of each input, from the main one on. */
export const firstWords = (entry: SnapshotEntry | undefined): Array<string> =>
  inputsIn(entry).flatMap(({ words }) => words.slice(0, 1))

/** Whether its codec took any text. */
export const tookFreeText = (entry: SnapshotEntry): boolean =>
  inputsIn(entry).some(({ words }) => words.join().includes(FREE_TEXT))

export const wasDefault = (record: CommandRecord | undefined): boolean =>
  inputsIn(entryNamed(record, '(name)')).some(isNone)

/** `--jobs` of `--jobs=4`. */
export const beforeEquals = (word = ''): string => word.split('=', 1)[0] ?? ''

/** `4` of `--jobs=4`. */
export const afterEquals = (word = ''): string => word.slice(beforeEquals(word).length + 1)
