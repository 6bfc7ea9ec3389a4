// A line with some of its values moved to variables and config files: the world that holds them, and the config it gives.
import { isLeft } from 'fp-ts/lib/Either.js'
import { equal } from '../../base/equal'
import { canonicalPath } from '../../base/paths'
import { holdsPath } from '../../codec/compound'
import { guesses } from '../../diagnose/guesses'
import { readRecords, type Reading } from '../../parse'
import { resolve } from '../../resolve/resolve'
import { scan } from '../../scan/scan'
import { fileVariable } from '../../schema/names'
import { allSlots } from '../../scope/navigate'
import type { Scope, Slot } from '../../scope/scope'
import { asLoadedFile } from '../../sources/file'
import { expandingHome } from '../../sources/home-paths'
import type { LoadedFile } from '../../sources/inputs'
import { isSettable } from '../../sources/keys'
import { scalar, type Setting } from '../../sources/setting'
import type { Table } from '../../sources/tables'
import { namesInDotenv } from '../../sources/variables-of'
import { inputsOf, type Given } from '../../unparse/items'
import { allGiven, flatMapGiven } from '../given'
import { argvOf, type Line } from '../lines'
import type { DrawnGiven } from '../occurrences'
import type { Plan } from '../plan'
import { searchesFor, WHEREABOUTS, type Place, type Search } from './files'
import { asSetting, asVariable } from './values'
import { EMPTY_TABLE, fileText, withEntry } from './write'

/** Where a value is, other than in argv. */
export type Location =
  | { readonly _tag: 'Variable'; readonly name: string }
  /** The variable `name` is not set, and its `X_FILE` names a file that holds the value. */
  | { readonly _tag: 'SecretFile'; readonly name: string }
  | { readonly _tag: 'File'; readonly place: Place }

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
}

/** What is run, and what the handler gets. */
export interface Outcome {
  readonly argv: Array<string>
  readonly world: {
    readonly env: Record<string, string>
    readonly files: Record<string, string>
    readonly cwd?: string
  }
  readonly config: unknown
}

/** What the sources hold. A secret in a file of its own counts as its variable. */
interface Contents {
  readonly variables: Map<string, string>
  /** The variables whose values are in files of their own. */
  readonly secretFiles: Set<string>
  /** By the canonical path. */
  readonly files: Map<string, { readonly place: Place; readonly table: Table }>
}

const identityOf = ({ name }: Place): string => canonicalPath(WHEREABOUTS.cwd, name)

/** These would move the folders that config files are looked for in. */
const FOLDER_VARIABLES = ['HOME', 'USERPROFILE', 'XDG_CONFIG_HOME', 'APPDATA']

const needsFolders = ({ program }: Scope): boolean => program.config !== undefined || program.expandHome === true

/** The keys that lead to a flag in a file, and its value there. Undefined if this file cannot hold it. */
function entryFor({ format }: Place, slot: Slot, given: ReadonlyArray<Given>): [Array<string>, Setting] | undefined {
  const words = given.flatMap(({ text = '', rest = [] }) => [text, ...rest])
  if (slot.leaf.config === false || words.some((word) => /\p{Surrogate}/u.test(word))) return undefined
  if (format !== 'dotenv') {
    const setting = isSettable(slot) ? asSetting(slot, given) : undefined
    return setting && [[...slot.scope.path, slot.leaf.name], setting]
  }
  const [name] = namesInDotenv(slot)
  const text = asVariable(slot, given)
  // In a path, a line break in double quotes is taken for a mistaken `C:\new`.
  if (name === undefined || text === undefined || (holdsPath(slot.codec) && /[\n\r]/.test(text))) return undefined
  return [[name], scalar(text, undefined)]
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

function contentsOf({ line, moved, overridden }: Spread, searches: ReadonlyArray<Search>): Contents | undefined {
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
function filesFound(contents: Contents, searches: ReadonlyArray<Search>): Array<LoadedFile> | undefined {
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

/** Whether each flag has its values from where they were put, and the same branches are taken as by the line alone. */
function isReadAsMeant(root: Scope, { line, moved }: Spread, { inputs, resolution }: Reading): boolean {
  const meant = inputsOf(root, line.items)
  const isAsMeant = (slot: Slot): boolean => {
    const location = moved.find((one) => one.slot === slot)?.location
    const source = inputs.origins[slot.id]?.source
    const [count, meantCount] = [inputs, meant].map(({ given }) => given[slot.id]?.length ?? 0)
    // A flag may read `HOME` itself.
    if (source?._tag === 'Env' && FOLDER_VARIABLES.includes(source.name) && location === undefined) return true
    if (location === undefined) return source === undefined && count === meantCount
    const name = location._tag === 'File' ? location.place.name : location.name
    return source !== undefined && 'name' in source && source.name === name && (!slot.repeated || count === meantCount)
  }
  const hasSameBranches = equal(resolution.unused, resolve(meant).unused)
  return inputs.scope === meant.scope && hasSameBranches && allSlots(meant.scope.chain).every(isAsMeant)
}

function worldOf(root: Scope, { variables, secretFiles, files }: Contents): Outcome['world'] {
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

interface Run {
  readonly argv: Array<string>
  readonly contents: Contents
  readonly config: unknown
}

/** Undefined if the sources cannot hold the values, or would not give what the line means. */
function run(plan: Plan, spread: Spread): Run | undefined {
  const { root } = plan
  const { line, moved } = spread
  const searches = searchesFor(root, line.items)
  const contents = contentsOf(spread, searches)
  const files = contents && filesFound(contents, searches)
  if (contents === undefined || files === undefined) return undefined
  const items = flatMapGiven(line.items, (given) => (moved.some(({ slot }) => slot === given.slot) ? [] : [given]))
  const argv = argvOf(plan, { ...line, items })
  const env = { ...(needsFolders(root) && WHEREABOUTS.env), ...Object.fromEntries(contents.variables) }
  const gathered = root.program.expandHome ? expandingHome({ files }, WHEREABOUTS) : { files }
  const result = readRecords(scan(root, argv, guesses), env, gathered)
  if (isLeft(result) || !isReadAsMeant(root, spread, result.right)) return undefined
  return { argv, contents, config: result.right.resolution.value }
}

/** Whether the sources can hold the values, and give what the line means. */
export const isSound = (plan: Plan, spread: Spread): boolean => run(plan, spread) !== undefined

/** The outcome of a spread that is sound. */
export function outcomeOf(plan: Plan, spread: Spread): Outcome {
  const { argv, contents, config } = run(plan, spread) as Run
  return { argv, world: worldOf(plan.root, contents), config }
}
