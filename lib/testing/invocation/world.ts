// The variables and config files that hold the values which were moved out of a line.
import { equal } from '../../base/equal'
import { canonicalPath } from '../../base/paths'
import { holdsPath } from '../../codec/shapes'
import type { Scope, Slot } from '../../engine/scope/scope'
import { asLoadedFile } from '../../engine/sources/file'
import type { LoadedFile } from '../../engine/sources/inputs'
import { isSettable } from '../../engine/sources/keys'
import { scalar, type Setting } from '../../engine/sources/setting'
import type { Table } from '../../engine/sources/tables'
import { namesInDotenv } from '../../engine/sources/variable-names'
import { fileVariable } from '../../schema/names'
import type { Given } from '../../unparse/items'
import { allGiven } from '../lines/given'
import type { Line } from '../lines/lines'
import type { DrawnGiven } from '../lines/occurrences'
import type { Word } from '../words/word'
import { WHEREABOUTS, type FileSpot, type SpotSearch } from './files'
import { asSetting, asVariable } from './values'
import { EMPTY_TABLE, fileText, withEntry } from './write'

/** Where a value is, other than in argv. */
export type Location =
  | { readonly _tag: 'Variable'; readonly name: string }
  /** The variable `name` is not set, and its `X_FILE` names a file that holds the value. */
  | { readonly _tag: 'SecretFile'; readonly name: string }
  | { readonly _tag: 'File'; readonly place: FileSpot }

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

/** A flag such as `--db:host` goes by a name that no `.env` file can hold. */
const DOTENV_NAME = /^[\p{L}\p{N}_.-]+$/u

/** Whether a program needs a home folder and a working folder. */
export const needsFolders = ({ program }: Scope): boolean => program.config !== undefined || program.expandHome === true

/** The keys that lead to a flag in a file, and its value there. Undefined if this file cannot hold it. */
function entryFor({ format }: FileSpot, slot: Slot, given: ReadonlyArray<Given>): [Array<string>, Setting] | undefined {
  const words = given.flatMap(({ text = '', rest = [] }) => [text, ...rest])
  if (slot.leaf.config === false || words.some((word) => /\p{Surrogate}/u.test(word))) return undefined
  if (format !== 'dotenv') {
    const setting = isSettable(slot) ? asSetting(slot, given) : undefined
    return setting && [[...slot.scope.path, slot.leaf.name], setting]
  }
  const name = namesInDotenv(slot).find((one) => DOTENV_NAME.test(one))
  const text = asVariable(slot, given)
  // In a path, a line break in double quotes is taken for a mistaken `C:\new`.
  if (name === undefined || text === undefined || (holdsPath(slot.codec) && /[\n\r]/.test(text))) return undefined
  return [[name], scalar(text, undefined)]
}

/** Whether a value can be written in its location. */
export function canBeHeld({ slot, location, given }: Overridden): boolean {
  return (location._tag === 'File' ? entryFor(location.place, slot, given) : asVariable(slot, given)) !== undefined
}

/** Adds a value to the sources. Gives false if its location cannot hold it. */
function store(contents: Contents, { slot, location, given }: Overridden): boolean {
  if (location._tag === 'File') {
    const entry = entryFor(location.place, slot, given)
    const { place, table } = contents.files.get(identityOf(location.place)) ?? {
      place: location.place,
      table: EMPTY_TABLE,
    }
    if (entry === undefined || !equal(place, location.place)) return false
    contents.files.set(identityOf(place), { place, table: withEntry(table, ...entry) })
    return true
  }
  const text = asVariable(slot, given)
  const isTaken =
    contents.variables.has(location.name) || (needsFolders(slot.scope) && FOLDER_VARIABLES.includes(location.name))
  if (text === undefined || isTaken) return false
  contents.variables.set(location.name, text)
  if (location._tag === 'SecretFile') contents.secretFiles.add(location.name)
  return true
}

/** Undefined if a source cannot hold its value. */
export function contentsOf(
  { line, moved, overridden }: Spread,
  searches: ReadonlyArray<SpotSearch>,
): Contents | undefined {
  const contents: Contents = { variables: new Map(), secretFiles: new Set(), files: new Map() }
  for (const { places, isRequired } of searches) {
    const [place] = places
    if (!isRequired) continue
    if (place === undefined || contents.files.has(identityOf(place))) return undefined
    contents.files.set(identityOf(place), { place, table: EMPTY_TABLE })
  }
  const given = allGiven(line.items)
  const winners = moved.map((one) => ({ ...one, given: given.filter(({ slot }) => slot === one.slot) }))
  return [...overridden, ...winners].every((value) => store(contents, value)) ? contents : undefined
}

/** The files that the searches find. Undefined if one of them would be read in a way that it was not written for. */
export function filesFound(contents: Contents, searches: ReadonlyArray<SpotSearch>): Array<LoadedFile> | undefined {
  const found: Array<LoadedFile> = []
  for (const { places } of searches) {
    const place = places.find((one) => contents.files.has(identityOf(one)))
    const file = place && contents.files.get(identityOf(place))
    if (place === undefined || file === undefined) continue
    // Two entries for one file may differ in their key, and then the other one passes over it or reads all of it.
    const written = places.find((one) => equal(one, file.place))
    const isReadAsWritten = written !== undefined && (written === place || place.key !== undefined)
    if (!isReadAsWritten && place.key !== undefined && place.key !== file.place.key) continue
    if (!isReadAsWritten) return undefined
    found.push(asLoadedFile({ name: written.name, content: file.table, variables: written.format === 'dotenv' }))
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
    // One line ending is dropped, and that must not take the text's own carriage return with it.
    texts.set(path, text + (text.endsWith('\r') ? '\r\n' : '\n'))
  }
  const cwd = needsFolders(root) && { cwd: WHEREABOUTS.cwd }
  return { env: Object.fromEntries(env), files: Object.fromEntries(texts), ...cwd }
}
