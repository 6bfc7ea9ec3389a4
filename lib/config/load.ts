// Gathers a program's config files: the usual ones, then those that its flag names.
import type { Io } from '../base/io'
import { canonicalPath } from '../base/paths'
import { isText } from '../base/type-checks'
import { unknownKeyWarnings } from '../engine/diagnose/file-problems'
import { gatheredFiles, type Gathered } from '../engine/gather'
import { resolveNode } from '../engine/resolve/resolve'
import { byPlace, occurrencesOf, type Occurrence, type Records } from '../engine/scan/records'
import { rootOf } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { asLoadedFile } from '../engine/sources/file'
import { noHome, withHome } from '../engine/sources/home'
import { isSetting, textIn, type Inputs } from '../engine/sources/inputs'
import { isConfigFlag, skipsFiles } from '../engine/sources/keys'
import { layer } from '../engine/sources/layer'
import { FileFault, type ParsedFile } from '../engine/sources/setting'
import { searchesOf, usualFiles, type ConfigFile } from '../schema/config'
import { defaultTexts, implicitText } from '../schema/defaults'
import { longNames } from '../schema/names'
import { readConfigFile, type Reader } from './file'
import type { Format } from './formats/formats'
import { find, lookAt, startOfSearch, type Search } from './search'

const filesIn = (searches: ReadonlyArray<Search>): Array<ParsedFile> => searches.flatMap(({ file }) => file ?? [])

/** A file with the name of a usual one is read as that is, so `--config package.json` keeps to its key. */
function waysToRead(root: Scope, path: string): Array<ConfigFile> {
  const tail = (one: string): string => `/${one.replaceAll('\\', '/').replace(/^[.~]?\//, '')}`
  const alike = usualFiles(root.program).filter((file) => tail(path).endsWith(tail(file.path)))
  const ways = [...new Map(alike.map((file) => [file.key, { ...file, path }])).values()]
  return ways.length > 0 ? ways : [{ path }]
}

/** A file that the user names must be read or reported. */
async function readNamed(reader: Reader, path: string): Promise<Array<ParsedFile>> {
  const name = withHome(reader.io, path)
  if (name === undefined) return [{ name: path, fault: new FileFault(noHome(reader.io)) }]
  const readAs = async (ways: ReadonlyArray<ConfigFile>, required: boolean): Promise<Array<ParsedFile>> => {
    const files = await Promise.all(ways.map((file) => readConfigFile(reader, file, name, required)))
    return files.filter((one) => one !== undefined)
  }
  const ways = waysToRead(reader.root, path)
  const found = ways.length > 1 ? await readAs(ways, false) : []
  return found.length > 0 ? found : readAs(ways.slice(-1), true)
}

/** The default of the config flag is looked for, as a usual file is. */
function findDefault(reader: Reader, path: string): Array<Promise<Search>> {
  const name = withHome(reader.io, path)
  return name === undefined ? [] : waysToRead(reader.root, path).map((file) => lookAt(reader, file, name))
}

/** The last `--no-config`, if it is on. */
function skipping(records: Records): Occurrence | undefined {
  const root = rootOf(records.scope)
  const slot = root.flags.find(skipsFiles)
  if (slot === undefined || resolveNode(root, slot.leaf)(layer(records, undefined)).value !== true) return undefined
  return occurrencesOf(records, slot).at(-1)
}

/** The name in each value of a flag. A preset whose value is no text, such as `false`, names nothing. */
function textsOf(inputs: Inputs, { id, leaf }: Slot): Array<string | undefined> | undefined {
  return inputs.given[id]?.map((entry) => {
    const preset = isSetting(entry) ? undefined : entry.preset
    if (preset === undefined) return textIn(entry) ?? implicitText(leaf)
    return isText(preset.value) ? preset.value : undefined
  })
}

/** Whether the config flag was last given as its preset `--no-config`. */
const isTurnedOff = (records: Records, slot: Slot): boolean =>
  occurrencesOf(records, slot).at(-1)?.preset?.name === `no-${slot.scope.program.config?.flag}`

/** The files that the config flag names on the command line, or else in its variable. */
function namedFiles(records: Records, io: Io, slot: Slot, skip: Occurrence | undefined): Array<string> | undefined {
  const inputs = layer(records, io.env)
  const texts = textsOf(inputs, slot)
  const isBlankVariable = inputs.origins[slot.id] !== undefined && !texts?.some(Boolean)
  if (texts === undefined || isBlankVariable) return undefined
  // Where the schema puts the two flags under `lastWins`, a later `--no-config` undoes this one.
  const own = occurrencesOf(records, slot).at(-1)
  const undone = slot.member.ordered && skip !== undefined && (own === undefined || byPlace(own, skip) < 0)
  return undone ? [] : texts.filter(isText)
}

/** The folder in the flag that `searchFrom` names, on the command line or else in its variable. */
function givenFolder(records: Records, io: Io): string | undefined {
  const { chain, program } = records.scope
  const name = program.config?.searchFrom
  if (name === undefined) return undefined
  const inputs = layer(records, io.env)
  const slots = chain.flatMap(({ flags }) => flags).filter(({ leaf }) => longNames(leaf).includes(name))
  const text = slots.flatMap((slot) => textsOf(inputs, slot) ?? []).at(-1)
  if (text === undefined || text === '') return undefined
  return program.expandHome ? withHome(io, text) : text
}

/** Finds and reads the config files of a line, the lowest in precedence first. */
export async function loadFiles(formats: ReadonlyArray<Format>, records: Records, io: Io): Promise<Gathered> {
  const root = rootOf(records.scope)
  const reader = { io, root, formats }
  const slot = root.flags.find(isConfigFlag)
  if (slot !== undefined && isTurnedOff(records, slot)) return gatheredFiles([])
  const skip = skipping(records)
  const named = slot && namedFiles(records, io, slot, skip)
  const skips = skip !== undefined
  const defaults = slot === undefined || named !== undefined || skips ? [] : (defaultTexts(slot.member) ?? [])
  const start = await startOfSearch(io, givenFolder(records, io))
  const [listed, byDefault, byName] = await Promise.all([
    Promise.all(skips ? [] : searchesOf(root.program).map((files) => find(reader, files, start))),
    Promise.all(defaults.flatMap((path) => findDefault(reader, path))),
    Promise.all((named ?? []).map((path) => readNamed(reader, path))),
  ])
  const chosen = [...filesIn(byDefault).map((one) => ({ ...one, usual: true })), ...byName.flat()]
  // A usual file that the flag names too counts once, in the later place.
  const identity = ({ name }: ParsedFile): string => canonicalPath(io.cwd ?? '', name)
  const taken = new Set(chosen.map(identity))
  const others = filesIn(listed).filter((one) => !taken.has(identity(one)))
  const files = [...others.map((one) => ({ ...one, usual: true })), ...chosen].map(asLoadedFile)
  const gathered = gatheredFiles(files)
  const passedOver = new Set([...listed, ...byDefault].flatMap(({ warnings }) => warnings))
  const unknown = root.program.config?.unknownKeys === 'warn' ? unknownKeyWarnings(records, io.env, gathered) : []
  return { ...gathered, warnings: [...passedOver, ...unknown] }
}
