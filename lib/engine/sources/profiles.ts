// Profiles: named tables of a config file, each read as the file's top level is.
import { isLeft } from 'fp-ts/lib/Either.js'
import { unique } from '../../base/data'
import { attempt } from '../../codec/codec'
import { bareText, defaultTexts } from '../../schema/defaults'
import { rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { isSetting, type Entry, type Inputs } from './inputs'
import { isProfileFlag, looseKey, slotForKey } from './keys'
import type { ParsedFile, Setting } from './setting'
import type { Table } from './tables'

/** A file's top level, parted into its profiles and all else. */
export interface Parted {
  readonly rest: Table
  /** The tables under the key of profiles, each with that key as it was written. */
  readonly holders: ReadonlyArray<readonly [key: string, setting: Setting]>
}

/** A scalar under that key is no profile, if the key is the flag's own. */
export function partProfiles(root: Scope, table: Table): Parted {
  const wanted = root.program.config?.profiles?.key
  if (wanted === undefined) return { rest: table, holders: [] }
  const isHolder = ([key, { kind }]: readonly [string, Setting]): boolean =>
    looseKey(key) === looseKey(wanted) && (kind === 'table' || slotForKey([root], key) === undefined)
  return {
    rest: { ...table, entries: table.entries.filter((entry) => !isHolder(entry)) },
    holders: table.entries.filter(isHolder),
  }
}

export interface Profile {
  readonly name: string
  /** The keys that lead to it, such as `profiles.staging`. */
  readonly key: string
  readonly setting: Setting
}

/** What stands in the place of each profile of a file. */
export function profilesIn(root: Scope, file: ParsedFile): Array<Profile> {
  if ('fault' in file || file.variables || file.content.kind !== 'table') return []
  return partProfiles(root, file.content).holders.flatMap(([key, holder]) =>
    holder.kind === 'table' ? holder.entries.map(([name, setting]) => ({ name, key: `${key}.${name}`, setting })) : [],
  )
}

/** A YAML key with no value is an empty table. */
export const isTableOrNull = ({ kind }: Setting): boolean => kind === 'table' || kind === 'null'

export const profileNames = (root: Scope, files: ReadonlyArray<ParsedFile>): Array<string> =>
  unique(
    files.flatMap((file) =>
      profilesIn(root, file)
        .filter(({ setting }) => isTableOrNull(setting))
        .map(({ name }) => name),
    ),
  )

/** The profile that is asked for. It has an `entry` unless it is the flag's default. */
export interface Choice {
  readonly slot: Slot
  readonly name: string
  readonly entry: Entry | undefined
}

/** Undefined if the flag has no value, or one that its codec refuses. An empty variable or key is no value. */
export function chosenProfile({ scope, given }: Inputs): Choice | undefined {
  const slot = rootOf(scope).flags.find(isProfileFlag)
  if (slot === undefined) return undefined
  const [usual] = defaultTexts(slot.member) ?? []
  const entry = given[slot.id]?.at(-1)
  if (entry === undefined) return usual === undefined ? undefined : { slot, name: usual, entry }
  if (isSetting(entry) && (entry.kind !== 'scalar' || entry.text === '')) return undefined
  const name = entry.text ?? bareText(slot.leaf, isSetting(entry) ? undefined : entry.preset)
  if (name === undefined || isLeft(attempt(slot.codec, name))) return undefined
  return { slot, name, entry: name === usual ? undefined : entry }
}
