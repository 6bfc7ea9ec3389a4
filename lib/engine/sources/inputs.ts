// What layering gives: for each slot, what the highest source that has it says.
import type { FileSource, Source } from '../../base/result'
import type { Of } from '../../schema/tree'
import type { Occurrence } from '../scan/records'
import type { Scope, Slot } from '../scope/scope'
import type { Whereabouts } from './home'
import { FileFault, textOf, type ParsedFile, type Setting } from './setting'

/** The faults so far. Under `unknownKeys: 'warn'`, unknown keys are kept apart, and never end the reading. */
interface FaultList {
  readonly faults: ReadonlyArray<InputFault>
  readonly warnings: ReadonlyArray<InputWarning>
  readonly add: (fault: InputFault) => void
  readonly warn: (warning: InputWarning) => void
  /** There are so many that the rest of the file need not be looked at. */
  readonly isFull: () => boolean
}

/** An empty list, for a file of this scope's program. */
export function faultList({ program }: Scope): FaultList {
  const warns = program.config?.unknownKeys === 'warn'
  const faults: Array<InputFault> = []
  const warnings: Array<InputWarning> = []
  const warn = (warning: InputWarning): void => {
    if (warnings.length < MOST_FAULTS) warnings.push(warning)
  }
  const add = (fault: InputFault): void => {
    if (warns && (fault._tag === 'UnknownKey' || fault._tag === 'UnknownVariable')) warn(fault)
    else faults.push(fault)
  }
  return { faults, warnings, add, warn, isFull: () => faults.length >= MOST_FAULTS }
}

/** One value as it was given: in argv, or by a variable or file. */
export type Entry = Occurrence | Setting

/** The variable or file that filled a slot. */
export interface Origin {
  /** A higher rank wins. */
  readonly rank: number
  readonly source: Source
  /** The variable or key as it was written. */
  readonly key: string
  /** What to write in place of `key`, if that holds a former name. */
  readonly newKey?: string
  /** `key` is a secret's `X_FILE`, so what it gives is the name of a file, until that is read. */
  readonly namesFile?: boolean
}

/** The table that a key is in. */
export interface KeyPlace {
  /** The command that it is for. */
  readonly scope: Scope
  /** What `prefixed` puts before its keys, such as `db-`. */
  readonly prefix: string
  /** The keys that lead to it, such as `serve.db.`. */
  readonly trail: string
  /** One of those keys is the former name of a command. */
  readonly isFormer?: boolean
}

/** Something in a variable or a config file that cannot be used. */
export type InputFault =
  | ({ readonly source: FileSource; readonly inUsualFile?: boolean } & (
      | { readonly _tag: 'Unreadable'; readonly fault: FileFault }
      | { readonly _tag: 'NoTable'; readonly key: string | undefined }
      | { readonly _tag: 'UnknownKey'; readonly key: string; readonly place: KeyPlace }
      | { readonly _tag: 'UnknownVariable'; readonly key: string }
      | { readonly _tag: 'SetTwice'; readonly key: string; readonly slot: Slot; readonly first: Omit<Origin, 'rank'> }
      /** The flag has `config: false`. */
      | { readonly _tag: 'NotInFiles'; readonly key: string; readonly slot: Slot }
    ))
  | { readonly _tag: 'ProfileInProfile'; readonly source: Source; readonly key: string }
  | {
      readonly _tag: 'UnknownProfile'
      readonly slot: Slot
      readonly entry: Entry
      readonly known: ReadonlyArray<string>
    }
  /** A secret's `X` and its `X_FILE`. */
  | { readonly _tag: 'BothSet'; readonly first: Assignment; readonly second: Assignment }
  | { readonly _tag: 'SecretUnread'; readonly origin: Origin; readonly fault: FileFault }
  /** The `~` of a path cannot be replaced. */
  | { readonly _tag: 'Unexpanded'; readonly slot: Slot; readonly entry: Entry; readonly why: string }

export type InputFaultOf<Tag extends InputFault['_tag']> = Extract<InputFault, { readonly _tag: Tag }>

/** Something that has no effect, and stops no run. */
export type InputWarning =
  | InputFaultOf<'UnknownKey' | 'UnknownVariable' | 'NotInFiles'>
  | ({ readonly source: Source; readonly key: string } &
      /** A `.env` file sets a name again, to something else. */
      (
        | { readonly _tag: 'SetAgain'; readonly earlierLine: number | undefined }
        | { readonly _tag: 'WrongCase' }
        /** A table stands at the key of a flag that takes none, and a higher source sets that flag. */
        | { readonly _tag: 'UnreadTable'; readonly slot: Slot }
      ))

export interface Inputs {
  /** The innermost command entered. */
  readonly scope: Scope
  /** By slot id. */
  readonly given: ReadonlyArray<ReadonlyArray<Entry> | undefined>
  /** By slot id, for those that argv left empty. */
  readonly origins: ReadonlyArray<Origin | undefined>
  readonly faults: ReadonlyArray<InputFault>
  readonly warnings?: ReadonlyArray<InputWarning>
  /** Under `expandHome`, the value of a default. It throws if there is none. */
  readonly defaultOf?: (node: Of<'Default'>) => unknown
}

/** What one source has for one slot. */
export interface Assignment extends Omit<Origin, 'rank'> {
  readonly slot: Slot
  readonly settings: ReadonlyArray<Setting>
}

/** All that one source has for the commands entered. */
export interface SourceSettings {
  readonly assignments: ReadonlyArray<Assignment>
  readonly faults: ReadonlyArray<InputFault>
  readonly warnings?: ReadonlyArray<InputWarning>
}

/** Gives what the file at `path` holds for a secret. */
export type ReadSecret = (path: string, slot: Slot, inputs: Inputs) => string | FileFault

/** What a line is read with, besides argv and the variables. */
export interface Gathered {
  /** A later one wins. Undefined if no file was looked for. */
  readonly files: ReadonlyArray<ParsedFile> | undefined
  /** Without it, an `X_FILE` stays the name of a file. */
  readonly readSecret?: ReadSecret
  /** Where `~` is, if that is known. */
  readonly home?: Whereabouts | undefined
  /** Those of the search for the files. */
  readonly warnings?: ReadonlyArray<string>
}

/** How many faults of one file, or of one list in it, are reported. Millions would exhaust the memory. */
export const MOST_FAULTS = 1000

export const isSetting = (entry: Entry): entry is Setting => 'kind' in entry

/** Undefined for a bare flag. */
export const textIn = (entry: Entry): string | undefined => (isSetting(entry) ? textOf(entry) : entry.text)

export const sourceIn = (name: string, line: number | undefined): FileSource =>
  line === undefined ? { _tag: 'File', name } : { _tag: 'File', name, line }

/** Where one entry of a slot comes from. */
export function sourceOf({ origins }: Inputs, id: number, entry: Entry): Source {
  if (!isSetting(entry)) return { _tag: 'Argv', index: entry.index }
  const source = origins[id]?.source ?? { _tag: 'Default' }
  return source._tag === 'File' ? sourceIn(source.name, entry.line) : source
}

/** The flag, variable or key of an entry as the user wrote it; empty for an argument in argv. */
export const keyOfEntry = (inputs: Inputs, id: number, entry: Entry): string =>
  isSetting(entry) ? (inputs.origins[id]?.key ?? '') : entry.flag

/** What argv gave a slot. */
export const occurrencesIn = ({ given }: Inputs, id: number): Array<Occurrence> =>
  (given[id] ?? []).flatMap((entry) => (isSetting(entry) ? [] : entry))
