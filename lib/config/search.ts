// Looks for the config files that a program lists.
import { shown } from '../base/display'
import type { Io } from '../base/io'
import { isAbsolute, joinPaths } from '../base/paths'
import { homeOf } from '../engine/sources/home'
import type { ParsedFile } from '../engine/sources/setting'
import { usualFiles } from '../schema/config'
import { formatNames } from '../schema/file-formats'
import type { ConfigFile } from '../schema/program-options'
import { isInSharedFolder, isRepository, realPathOf, verdictOn } from './disk'
import { IS_FOLDER, MAX_BYTES, readConfigFile, type Reader } from './file'
import { fixedPlace, foldersUp, isSameFolder } from './plan'

/** A file that was found, if any, and a warning for each one that was passed over. */
export interface Search {
  readonly file: ParsedFile | undefined
  readonly warnings: ReadonlyArray<string>
}

const NOTHING: Search = { file: undefined, warnings: [] }

const passedOver = (name: string, why: string): Search => ({
  file: undefined,
  warnings: [`${shown(name, 200)} is passed over: ${why}`],
})

/** A folder named `.env` is a Python virtual environment, and one that holds another listed file is meant too. */
function folderFound({ formats, root: { program } }: Reader, file: ConfigFile, name: string): Search {
  const isDotenv = formatNames(formats, program, file)[0] === 'dotenv'
  const holdsAnother = usualFiles(program).some(({ path }) => path.startsWith(`${file.path}/`))
  return isDotenv || holdsAnother ? NOTHING : passedOver(name, IS_FOLDER)
}

export const NO_WRITER = 'it is not a regular file, nor a pipe that is being written'

/** Reads a pipe, as a secret manager serves one, and never waits long for a writer. */
export async function readIfServed(reader: Reader, file: ConfigFile, name: string): Promise<ParsedFile | undefined> {
  const bytes = await reader.io.readPipe?.(name, MAX_BYTES + 1).catch(() => undefined)
  return (
    bytes &&
    readConfigFile({ ...reader, io: { ...reader.io, readFile: () => Promise.resolve(bytes) } }, file, name, false)
  )
}

/** Only a pipe of the user's own is read, and none that a search up comes upon. One that is named too is read as that. */
async function specialFound(reader: Reader, file: ConfigFile, name: string, isOwn: boolean): Promise<Search> {
  if (reader.isNamed(name)) return NOTHING
  if (!isOwn || file.search === 'up') return passedOver(name, 'it is not a regular file')
  const found = await readIfServed(reader, file, name)
  return found === undefined ? passedOver(name, NO_WRITER) : { file: found, warnings: [] }
}

/** Reads the file at `name` if it is there and can be trusted. `base` is the folder that the search has reached. */
export async function lookAt(reader: Reader, file: ConfigFile, name: string, base?: string): Promise<Search> {
  const verdict = await verdictOn(reader.io, name, base)
  if (verdict._tag === 'Skip') return verdict.why === undefined ? NOTHING : passedOver(name, verdict.why)
  if (verdict._tag === 'Folder') return folderFound(reader, file, name)
  if (verdict._tag === 'Special') return specialFound(reader, file, name, verdict.isOwn)
  const found = await readConfigFile(reader, file, name, false)
  // An `Io` with no `fileStatus` tells of a folder only now.
  if (found !== undefined && 'fault' in found && found.fault.about.code === 'EISDIR')
    return folderFound(reader, file, name)
  // Its owner was not seen, since it was not there a moment ago.
  const hasAppeared = found !== undefined && verdict._tag === 'Absent'
  return hasAppeared && (await isInSharedFolder(reader.io, name)) ? NOTHING : { file: found, warnings: [] }
}

/** The folders of a search up. The working folder is known by its real name, and `HOME` may be a link to it. */
async function foldersFrom(io: Io, start: string): Promise<Array<string>> {
  const home = homeOf(io)
  const folders = foldersUp(start, home)
  if (home === undefined || folders.some((folder) => isSameFolder(folder, home))) return folders
  return foldersUp(start, await realPathOf(io, home))
}

async function findUp(reader: Reader, files: ReadonlyArray<ConfigFile>, start: string): Promise<Search> {
  const warnings: Array<string> = []
  for (const folder of await foldersFrom(reader.io, start)) {
    for (const file of files) {
      const search = await lookAt(reader, file, joinPaths(folder, file.path), folder)
      warnings.push(...search.warnings)
      if (search.file !== undefined) return { file: search.file, warnings }
    }
    if (await isRepository(reader.io, folder)) break
  }
  return { file: undefined, warnings }
}

/** Where a search up starts: in `given`, as if the user had gone there, or else in the working folder. */
export async function startOfSearch(io: Io, given: string | undefined): Promise<string> {
  const cwd = io.cwd ?? ''
  if (given === undefined) return cwd
  const folder = joinPaths(cwd, given)
  return isAbsolute(folder) ? realPathOf(io, folder) : folder
}

/** Looks for one entry of `files`: one file, or those of a `nearest`. */
export async function find(reader: Reader, files: ReadonlyArray<ConfigFile>, start: string): Promise<Search> {
  const [file] = files
  if (file === undefined || file.search === 'up') return findUp(reader, files, start)
  const name = fixedPlace(reader.io, file)
  return name === undefined ? NOTHING : lookAt(reader, file, name)
}
