// Gathers a program's config files: the usual ones, then those that its flag names.
import { unique } from '../base/data'
import type { Io } from '../base/io'
import { canonicalPath } from '../base/paths'
import type { Records } from '../engine/scan/records'
import { rootOf } from '../engine/scope/navigate'
import { noHome, withHome } from '../engine/sources/home'
import type { Gathered } from '../engine/sources/inputs'
import { layer } from '../engine/sources/layer'
import { FileFault, type ParsedFile } from '../engine/sources/setting'
import { usualFiles } from '../schema/config'
import type { ConfigFile } from '../schema/program-options'
import { verdictOn } from './disk'
import { readConfigFile, type Reader } from './file'
import type { Format } from './formats/formats'
import { fixedPlace, planFiles, waysToRead } from './plan'
import { find, lookAt, NO_WRITER, readIfServed, startOfSearch, type Search } from './search'

const filesIn = (searches: ReadonlyArray<Search>): Array<ParsedFile> => searches.flatMap(({ file }) => file ?? [])

const isSameFile = ({ cwd = '' }: Io, a: string, b: string): boolean => canonicalPath(cwd, a) === canonicalPath(cwd, b)

/** A file that the user names must be read or reported. */
async function readNamed(reader: Reader, path: string): Promise<Array<ParsedFile>> {
  const name = withHome(reader.io, path)
  if (name === undefined) return [{ name: path, fault: new FileFault(noHome(reader.io)) }]
  const readAs = async (ways: ReadonlyArray<ConfigFile>, required: boolean): Promise<Array<ParsedFile>> => {
    const files = await Promise.all(ways.map((file) => readConfigFile(reader, file, name, required)))
    return files.filter((one) => one !== undefined)
  }
  const ways = waysToRead(reader.root.program, path)
  // A usual name may be a pipe that nothing serves any more. For any other, the user means to wait.
  const usual = usualFiles(reader.root.program).find((file) =>
    isSameFile(reader.io, fixedPlace(reader.io, file) ?? '', name),
  )
  if (usual !== undefined && (await verdictOn(reader.io, name))._tag === 'Special') {
    return [(await readIfServed(reader, usual, name)) ?? { name, fault: new FileFault(NO_WRITER) }]
  }
  const found = ways.length > 1 ? await readAs(ways, false) : []
  return found.length > 0 ? found : readAs(ways.slice(-1), true)
}

/** The default of the config flag is looked for, as a usual file is. */
function findDefault(reader: Reader, path: string): Array<Promise<Search>> {
  const name = withHome(reader.io, path)
  return name === undefined ? [] : waysToRead(reader.root.program, path).map((file) => lookAt(reader, file, name))
}

/** Finds and reads the config files of a line, the lowest in precedence first. */
export async function loadFiles(formats: ReadonlyArray<Format>, records: Records, io: Io): Promise<Gathered> {
  const root = rootOf(records.scope)
  const { usual, defaults, named, searchFrom } = planFiles(layer(records, io.env), io)
  const isNamed = (name: string): boolean => named.some((path) => isSameFile(io, withHome(io, path) ?? path, name))
  const reader = { io, root, formats, isNamed }
  const start = await startOfSearch(io, searchFrom)
  const [listed, byDefault, byName] = await Promise.all([
    Promise.all(usual.map((files) => find(reader, files, start))),
    Promise.all(defaults.flatMap((path) => findDefault(reader, path))),
    Promise.all(named.map((path) => readNamed(reader, path))),
  ])
  const chosen = [...filesIn(byDefault).map((one) => ({ ...one, usual: true })), ...byName.flat()]
  // A usual file that the flag names too counts once, in the later place.
  const others = filesIn(listed).filter((one) => !chosen.some(({ name }) => isSameFile(io, name, one.name)))
  const warnings = unique([...listed, ...byDefault].flatMap((search) => search.warnings))
  return { files: [...others.map((one) => ({ ...one, usual: true })), ...chosen], warnings }
}
