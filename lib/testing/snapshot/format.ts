// Format 1 of a snapshot: what is stored, and the same once it is read. docs/reference/snapshots.md is its definition.
import { quoted, shown } from '../../base/display'
import { messageOf } from '../../base/error'
import { isListOf, isRecord, isText } from '../../base/type-checks'
import { DOTENV_NAME } from '../invocation/write'
import {
  readGroup,
  readLine,
  readWords,
  writeGroup,
  writeLine,
  writeWords,
  type GapLine,
  type Group,
  type Input,
} from './notation'

const FORMAT = 1

/** JSON-safe data to commit: inputs that a program accepts, and which of them mean the same. */
export interface Snapshot {
  /** The version of the stored format. Each release reads those of all earlier ones. */
  readonly format: number
  readonly singleDashNames?: boolean
  readonly config?: object
  readonly commands: Readonly<Record<string, object>>
}

/** A place where the program looks for settings. */
export interface FilePlace {
  readonly path: string
  readonly search?: string
  readonly key?: string
  readonly format?: string
}

export interface ConfigRecord {
  readonly flag?: string
  readonly files: ReadonlyArray<FilePlace>
  /** Only a program with paths has it, and an early snapshot never does. */
  readonly relativePaths?: boolean
  readonly unknownKeys?: 'warn'
}

/** A default that no word gives: a part of the config without the flag, and the same part with its main input. */
export type UnwrittenDefault = readonly [absent: string, given: string]

/** The inputs for one flag, one argument, or several at once. Each group means something else than the others. */
export interface SnapshotEntry {
  /** `--jobs`, `<FILE>`, `(name)`, or several such with ` + ` between them. */
  readonly key: string
  readonly line: GapLine
  readonly groups: ReadonlyArray<Group>
  readonly unwritten?: UnwrittenDefault | undefined
}

export interface CommandRecord {
  /** Sets of flags that were valid on one line. */
  readonly together: ReadonlyArray<ReadonlyArray<string>>
  /** Pairs of flags that could mean the same. */
  readonly alike: ReadonlyArray<ReadonlyArray<string>>

  readonly path: ReadonlyArray<string>
  /** The words up to the command's name, and that name. */
  readonly start: ReadonlyArray<string>
  /** The least valid line. */
  readonly line: GapLine
  readonly entries: ReadonlyArray<SnapshotEntry>
  /** The flags that are valid in each command below. */
  readonly global: ReadonlyArray<string>
  /** The global flags from above that its line does not take. */
  readonly except: ReadonlyArray<string>
}

export interface ProgramRecord {
  readonly singleDashNames: boolean
  readonly config: ConfigRecord | undefined
  /** A command comes before those below it. */
  readonly commands: ReadonlyArray<CommandRecord>
}

const AND = ' + '

export const joinKeys = (keys: ReadonlyArray<string>): string => keys.join(AND)

const splitKeys = (joined: string): Array<string> => joined.split(AND)

/** Whether an entry is about a flag beside something else. */
export const isCombined = (key: string): boolean => key.includes(AND)

/** The flags and arguments in a key. A part in brackets, such as `(with --json)`, is only a remark. */
export const subjectsOf = (key: string): Array<string> => splitKeys(key).filter((part) => !part.startsWith('('))

const withoutEmpty = (record: Readonly<Record<string, object | string>>): object =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => Object.keys(value).length > 0))

function writeCommand({ start, line, entries, together, alike, global, except }: CommandRecord): object {
  const usual = writeLine(line, start)
  const lines = entries.map((entry) => [entry.key, writeLine(entry.line, start)] as const)
  return withoutEmpty({
    start: writeWords(start),
    line: usual,
    lines: Object.fromEntries(lines.filter(([, own]) => own !== usual)),
    inputs: Object.fromEntries(entries.map(({ key, groups }) => [key, groups.map(writeGroup)])),
    defaults: Object.fromEntries(entries.flatMap(({ key, unwritten }) => (unwritten ? [[key, unwritten]] : []))),
    together: together.map(joinKeys),
    alike: alike.map(joinKeys),
    global,
    except,
  })
}

export const writeSnapshot = ({ singleDashNames, config, commands }: ProgramRecord): Snapshot => ({
  format: FORMAT,
  ...(!singleDashNames && { singleDashNames }),
  ...(config && { config }),
  commands: Object.fromEntries(commands.map((command) => [writeWords(command.path), writeCommand(command)])),
})

type Fields = Readonly<Record<string, unknown>>

/** Names the place of a fault. */
function within<A>(place: string, read: () => A): A {
  try {
    return read()
  } catch (thrown) {
    throw new Error(`${place}: ${messageOf(thrown)}`, { cause: thrown })
  }
}

function asRecord(value: unknown, known?: ReadonlyArray<string>): Fields {
  if (!isRecord(value)) throw new Error('expected an object')
  const unknown = Object.keys(value).find((key) => known?.includes(key) === false)
  if (unknown !== undefined) throw new Error(`${quoted(unknown)} has no meaning there`)
  return value
}

function asText(value: unknown): string {
  if (!isText(value)) throw new Error('expected a string')
  return value
}

function asBoolean(value: unknown): boolean {
  if (typeof value !== 'boolean') throw new Error('expected true or false')
  return value
}

function asTexts(value: unknown): ReadonlyArray<string> {
  if (!isListOf(value, isText)) throw new Error('expected an array of strings')
  return value as ReadonlyArray<string>
}

function asDefault(value: unknown): UnwrittenDefault {
  const [absent, given, surplus] = asTexts(value)
  if (absent === undefined || given === undefined || surplus !== undefined) throw new Error('expected two strings')
  return [absent, given]
}

/** Early snapshots have a `.env` variable such as `DB:HOST` for `--db:host`, though no such file could hold it. */
function withoutImpossible([first, ...others]: Group): Group {
  const isPossible = ({ settings = [] }: Input): boolean =>
    settings.every((one) => one.kind !== 'dotenv' || DOTENV_NAME.test(one.name))
  return [first, ...others.filter(isPossible)]
}

function readCommand(name: string, stored: unknown): CommandRecord {
  const known = ['start', 'line', 'lines', 'inputs', 'defaults', 'together', 'alike', 'global', 'except']
  const fields = asRecord(stored, known)
  const field = <A>(key: string, absent: unknown, read: (value: unknown) => A): A =>
    within(key, () => read(fields[key] === undefined ? absent : fields[key]))
  const byKey = <A>(key: string, read: (value: unknown) => A): Map<string, A> =>
    field(key, {}, (record) => {
      const all = Object.entries(asRecord(record))
      return new Map(all.map(([inner, value]) => [inner, within(quoted(inner), () => read(value))]))
    })
  const start = field('start', '', (text) => readWords(asText(text)))
  const asLine = (text: unknown): GapLine => readLine(asText(text), start)
  const line = field('line', undefined, asLine)
  const inputs = byKey('inputs', (groups) => asTexts(groups).map(readGroup).map(withoutImpossible))
  const lines = byKey('lines', asLine)
  const defaults = byKey('defaults', asDefault)
  return {
    path: readWords(name),
    start,
    line,
    entries: Array.from(inputs, ([key, groups]) => ({
      key,
      groups,
      line: lines.get(key) ?? line,
      unwritten: defaults.get(key),
    })),
    together: field('together', [], asTexts).map(splitKeys),
    alike: field('alike', [], asTexts).map(splitKeys),
    global: field('global', [], asTexts),
    except: field('except', [], asTexts),
  }
}

function readConfig(stored: unknown): ConfigRecord {
  const fields = asRecord(stored, ['flag', 'files', 'relativePaths', 'unknownKeys'])
  const { flag = '', files, relativePaths = false, unknownKeys = 'warn' } = fields
  within('relativePaths', () => asBoolean(relativePaths))
  if (unknownKeys !== 'warn') throw new Error('unknownKeys: expected "warn"')
  within('flag', () => asText(flag))
  if (!Array.isArray(files)) throw new Error('files: expected an array')
  for (const file of files) {
    within('files', () => {
      const place = asRecord(file, ['path', 'search', 'key', 'format'])
      for (const value of [place.path, ...Object.values(place)]) asText(value)
    })
  }
  return stored as ConfigRecord
}

function readProgram(stored: Fields): ProgramRecord {
  const {
    singleDashNames = true,
    config,
    commands,
  } = asRecord(stored, ['format', 'singleDashNames', 'config', 'commands'])
  const named = Object.entries(within('commands', () => asRecord(commands)))
  if (!named.some(([name]) => name === '')) throw new Error('commands: the root, "", is missing')
  const all = named.map(([name, command]) => within(`command ${quoted(name)}`, () => readCommand(name, command)))
  const paths = new Set(all.map(({ path }) => writeWords(path)))
  const orphan = all.find(({ path }) => !paths.has(writeWords(path.slice(0, -1))))
  if (orphan !== undefined) throw new Error(`command ${quoted(writeWords(orphan.path))}: its parent is missing`)
  return {
    singleDashNames: within('singleDashNames', () => asBoolean(singleDashNames)),
    config: config === undefined ? undefined : within('config', () => readConfig(config)),
    commands: all.sort((a, b) => a.path.length - b.path.length),
  }
}

/** Throws an error that names the cause if `stored` is no snapshot that this release can read. */
export function readSnapshot(stored: unknown): ProgramRecord {
  if (isText(stored)) throw new Error('The snapshot is a string: pass its data, as JSON.parse gives it.')
  const format = isRecord(stored) ? stored.format : undefined
  if (!isRecord(stored) || typeof format !== 'number' || !Number.isInteger(format) || format < 1) {
    throw new Error('This is no snapshot, or a damaged one: it has no format version, such as "format": 1.')
  }
  if (format > FORMAT) {
    throw new Error(
      `The snapshot has format ${format}, and this version of flag-codec reads only format ${FORMAT}: upgrade flag-codec.`,
    )
  }
  try {
    return readProgram(stored)
  } catch (thrown) {
    const cause = shown(messageOf(thrown), 300)
    throw new Error(`The snapshot is damaged, in ${cause}. Restore it from version control.`, { cause: thrown })
  }
}
