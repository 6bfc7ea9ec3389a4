// The variables and config files that hold the values which were moved out of a line.
import { equal } from '../../base/equal'
import { canonicalPath } from '../../base/paths'
import { holdsPath } from '../../codec/shapes'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isSettable } from '../../engine/sources/keys'
import { chosenProfile } from '../../engine/sources/profiles'
import { scalar, type ParsedFile, type Setting } from '../../engine/sources/setting'
import type { Table } from '../../engine/sources/tables'
import { namesInDotenv } from '../../engine/sources/variable-names'
import { fileVariable, variablePaths } from '../../schema/names'
import { inputsOf, type Given } from '../../unparse/items'
import { allGiven } from '../lines/given'
import type { Line } from '../lines/lines'
import type { DrawnGiven } from '../lines/occurrences'
import type { Word } from '../words/word'
import { WHEREABOUTS, type FileSpot, type SpotSearch } from './files'
import { asSetting, asVariable } from './values'
import { DOTENV_NAME, EMPTY_TABLE, fileText, withEntry } from './write'

/** Where a value is, other than in argv. */
export type Location =
  | { readonly _tag: 'Variable'; readonly name: string }
  /** The variable `name` is not set, and its `X_FILE` names a file that holds the value. */
  | { readonly _tag: 'SecretFile'; readonly name: string }
  | FileLocation

export interface FileLocation {
  readonly _tag: 'File'
  readonly place: FileSpot
  /** It is in the table of the profile that the line picks. */
  readonly inProfile?: boolean
}

/** The value that the line has for a flag, moved out of argv. */
export interface Moved {
  readonly slot: Slot
  readonly location: Location
}

/** Another value for a flag, which a higher source overrides. */
export interface Overridden extends Moved {
  readonly given: ReadonlyArray<DrawnGiven>
}

/** A line, and how it is spread over the sources. */
export interface Spread {
  readonly line: Line
  readonly moved: ReadonlyArray<Moved>
  readonly overridden: ReadonlyArray<Overridden>
  /** The file that has the profile of the line, even with nothing in it. */
  readonly profileAt: FileSpot | undefined
  /** Under `fileContents`, the texts that the files take in turn. */
  readonly texts: ReadonlyArray<Word>
}

/** What a run reads besides argv. */
export interface InvocationWorld {
  readonly env: Record<string, string>
  readonly files: Record<string, string>
  readonly cwd?: string
}

/** What the sources hold. A secret in a file of its own counts as its variable. */
export interface Contents {
  readonly variables: Map<string, string>
  /** The variables whose values are in files of their own. */
  readonly secretFiles: Set<string>
  /** By the canonical path. */
  readonly files: Map<string, { readonly place: FileSpot; readonly table: Table }>
}

const identityOf = ({ name }: FileSpot): string => canonicalPath(WHEREABOUTS.cwd, name)

/** These would move the folders that config files are looked for in. */
export const FOLDER_VARIABLES = ['HOME', 'USERPROFILE', 'XDG_CONFIG_HOME', 'APPDATA']

/** Whether a program needs a home folder and a working folder. */
export const needsFolders = ({ program }: Scope): boolean => program.config !== undefined || program.expandHome === true

type KeyedSetting = readonly [keys: ReadonlyArray<string>, setting: Setting]

/** The keys that lead to a flag in a file or a profile, and its value there. Undefined if that cannot hold it. */
function entryFor(
  { place, inProfile }: FileLocation,
  slot: Slot,
  given: ReadonlyArray<Given>,
): KeyedSetting | undefined {
  const { leaf, scope, codec } = slot
  const words = given.flatMap(({ text = '', rest = [] }) => [text, ...rest])
  // In a path, an escape such as `\n` is taken for a mistaken `C:\new`.
  const unwritable = holdsPath(codec) ? /[\p{Surrogate}\p{Cc}]/u : /\p{Surrogate}/u
  if (leaf.config === false || words.some((word) => unwritable.test(word))) return undefined
  if (place.format !== 'dotenv') {
    const setting = isSettable(slot) ? asSetting(slot, given) : undefined
    return setting && [[...variablePaths(leaf, scope.paths)[0], leaf.name], setting]
  }
  const name = namesInDotenv(slot).find((one) => DOTENV_NAME.test(one))
  const text = asVariable(slot, given)
  return name === undefined || text === undefined || inProfile ? undefined : [[name], scalar(text, undefined)]
}

/** Whether a value can be written in its location. The file of a secret loses its last line endings. */
export function canBeHeld({ slot, location, given }: Overridden): boolean {
  if (location._tag === 'File') return entryFor(location, slot, given) !== undefined
  const text = asVariable(slot, given)
  return text !== undefined && !(location._tag === 'SecretFile' && /[\r\n]$/.test(text))
}

/** Gives false if another entry for the same file is written there. */
function storeInFile({ files }: Contents, place: FileSpot, [keys, setting]: KeyedSetting): boolean {
  const file = files.get(identityOf(place)) ?? { place, table: EMPTY_TABLE }
  files.set(identityOf(place), { place, table: withEntry(file.table, keys, setting) })
  return equal(place, file.place)
}

/** Adds a value to the sources. Gives false if its location cannot hold it. `profile` leads to the line's profile. */
function store(contents: Contents, value: Overridden, profile: ReadonlyArray<string> | undefined): boolean {
  const { slot, location, given } = value
  if (location._tag === 'File') {
    const [keys, setting] = entryFor(location, slot, given) ?? []
    const tables = location.inProfile ? profile : []
    if (keys === undefined || setting === undefined || tables === undefined) return false
    return storeInFile(contents, location.place, [[...tables, ...keys], setting])
  }
  const isTaken =
    contents.variables.has(location.name) || (needsFolders(slot.scope) && FOLDER_VARIABLES.includes(location.name))
  if (isTaken || !canBeHeld(value)) return false
  contents.variables.set(location.name, asVariable(slot, given) as string)
  if (location._tag === 'SecretFile') contents.secretFiles.add(location.name)
  return true
}

/** Undefined if a source cannot hold its value. */
export function contentsOf(
  root: Scope,
  { line, moved, overridden, profileAt }: Spread,
  searches: ReadonlyArray<SpotSearch>,
): Contents | undefined {
  const contents: Contents = { variables: new Map(), secretFiles: new Set(), files: new Map() }
  for (const { places, isRequired } of searches) {
    const [place] = places
    if (!isRequired) continue
    if (place === undefined || contents.files.has(identityOf(place))) return undefined
    contents.files.set(identityOf(place), { place, table: EMPTY_TABLE })
  }
  const choice = chosenProfile(inputsOf(root, line.items))
  const profile = choice && [root.program.config?.profiles?.key ?? '', choice.name]
  // The default profile need not be there.
  if (profile && choice.entry && !(profileAt && storeInFile(contents, profileAt, [profile, EMPTY_TABLE])))
    return undefined
  const given = allGiven(line.items)
  const winners = moved.map((one) => ({ ...one, given: given.filter(({ slot }) => slot === one.slot) }))
  return [...overridden, ...winners].every((value) => store(contents, value, profile)) ? contents : undefined
}

/** The files that the searches find. Undefined if one of them would be read in a way that it was not written for. */
export function filesFound(contents: Contents, searches: ReadonlyArray<SpotSearch>): Array<ParsedFile> | undefined {
  const found: Array<ParsedFile> = []
  for (const { places } of searches) {
    const place = places.find((one) => contents.files.has(identityOf(one)))
    const file = place && contents.files.get(identityOf(place))
    if (place === undefined || file === undefined) continue
    // Two entries for one file may differ in their key, and then the other one passes over it or reads all of it.
    const written = places.find((one) => equal(one, file.place))
    const isReadAsWritten = written !== undefined && (written === place || place.key !== undefined)
    if (!isReadAsWritten && place.key !== undefined && place.key !== file.place.key) continue
    if (!isReadAsWritten) return undefined
    found.push({ name: written.name, content: file.table, variables: written.format === 'dotenv' })
  }
  return found
}

/** The variables and the texts of the files, for `capture`. */
export function worldOf(root: Scope, { variables, secretFiles, files }: Contents): InvocationWorld {
  const env = new Map<string, string>(needsFolders(root) ? Object.entries(WHEREABOUTS.env) : [])
  const texts = new Map<string, string>()
  for (const { place, table } of files.values()) {
    const whole = place.key === undefined ? table : withEntry(EMPTY_TABLE, place.key.split('.'), table)
    texts.set(place.name, fileText(place.format, whole))
  }
  for (const [name, text] of variables) {
    if (!secretFiles.has(name)) {
      env.set(name, text)
      continue
    }
    const path = `/run/secrets/${name}`
    env.set(fileVariable(name), path)
    texts.set(path, `${text}\n`)
  }
  const cwd = needsFolders(root) && { cwd: WHEREABOUTS.cwd }
  return { env: Object.fromEntries(env), files: Object.fromEntries(texts), ...cwd }
}
