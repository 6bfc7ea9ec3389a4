// Finds a program's config files: the usual ones, then those that its flag names.
import { isText } from '../base/kinds'
import { canonicalPath, joinPaths } from '../base/paths'
import type { Io } from '../io'
import { resolveNode } from '../resolve/resolve'
import { byPlace, occurrencesOf, type Occurrence, type Records } from '../scan/records'
import { usualFiles } from '../schema/config'
import { defaultTexts, implicitText } from '../schema/defaults'
import type { ConfigFile } from '../schema/tree'
import { rootOf } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { asLoadedFile } from '../sources/file'
import { textIn, type LoadedFile } from '../sources/inputs'
import { isConfigFlag, skipsFiles } from '../sources/keys'
import { layer } from '../sources/layer'
import { FileFault, type ParsedFile } from '../sources/setting'
import { codeOf, readConfigFile, type Reader } from './file'
import type { Format } from './formats'
import { foldersUp, inUserFolder, withHome } from './places'

/** `.git` is a folder, or in a worktree or submodule a file. */
const isRepository = (io: Io, folder: string): Promise<boolean> =>
  io.readFile(joinPaths(folder, '.git'), 1).then(
    () => true,
    (thrown) => codeOf(thrown) === 'EISDIR',
  )

async function findUp(reader: Reader, file: ConfigFile): Promise<ParsedFile | undefined> {
  for (const folder of foldersUp(reader.io)) {
    const found = await readConfigFile(reader, file, joinPaths(folder, file.path), false)
    if (found !== undefined || (await isRepository(reader.io, folder))) return found
  }
  return undefined
}

async function findUsual(reader: Reader, file: ConfigFile): Promise<ParsedFile | undefined> {
  if (file.search === 'up') return findUp(reader, file)
  const name = file.search === 'user' ? inUserFolder(reader.io, file.path) : withHome(reader.io, file.path)
  return name === undefined ? undefined : readConfigFile(reader, file, name, false)
}

/** A file with the name of a usual one is read as that is, so `--config package.json` keeps to its key. */
async function readNamed(reader: Reader, path: string, required: boolean): Promise<Array<ParsedFile>> {
  const name = withHome(reader.io, path)
  if (name === undefined)
    return required ? [{ name: path, fault: new FileFault('HOME is not set, so ~ has no meaning') }] : []
  const tail = (one: string): string => `/${one.replaceAll('\\', '/').replace(/^[.~]?\//, '')}`
  const alike = usualFiles(reader.root.program).filter((file) => tail(path).endsWith(tail(file.path)))
  const ways = [...new Map(alike.map((file) => [file.key, file])).values()]
  const found =
    ways.length > 1 ? await allFound(ways.map((file) => readConfigFile(reader, { ...file, path }, name, false))) : []
  return found.length > 0 ? found : allFound([readConfigFile(reader, { ...ways.at(-1), path }, name, required)])
}

/** The last `--no-config`, if it is on. */
function skipping(records: Records): Occurrence | undefined {
  const root = rootOf(records.scope)
  const slot = root.flags.find(skipsFiles)
  if (slot === undefined || resolveNode(root, slot.leaf)(layer(records, undefined)).value !== true) return undefined
  return occurrencesOf(records, slot).at(-1)
}

/** The files that the config flag names on the command line, or else in its variable. */
function namedFiles(records: Records, io: Io, slot: Slot, skip: Occurrence | undefined): Array<string> | undefined {
  const inputs = layer(records, io.env)
  const texts = inputs.given[slot.id]?.map((entry) => textIn(inputs, entry) ?? implicitText(slot.leaf))
  const isBlankVariable = inputs.origins[slot.id] !== undefined && !texts?.some(Boolean)
  if (texts === undefined || isBlankVariable) return undefined
  // Where the schema puts the two flags under `lastWins`, a later `--no-config` undoes this one.
  const own = occurrencesOf(records, slot).at(-1)
  const undone = slot.member.ordered && skip !== undefined && (own === undefined || byPlace(own, skip) < 0)
  return undone ? [] : texts.filter(isText)
}

const allFound = async (searches: ReadonlyArray<Promise<ParsedFile | undefined>>): Promise<Array<ParsedFile>> =>
  (await Promise.all(searches)).filter((one) => one !== undefined)

export async function loadFiles(formats: ReadonlyArray<Format>, records: Records, io: Io): Promise<Array<LoadedFile>> {
  const root = rootOf(records.scope)
  const reader = { io, root, formats }
  const slot = root.flags.find(isConfigFlag)
  const skip = skipping(records)
  const named = slot && namedFiles(records, io, slot, skip)
  const skips = skip !== undefined
  const defaults = slot === undefined || named !== undefined || skips ? [] : (defaultTexts(slot.member) ?? [])
  const listed = skips ? [] : usualFiles(root.program)
  const [usual, chosen] = await Promise.all([
    allFound(listed.map((file) => findUsual(reader, file))),
    Promise.all((named ?? defaults).map((path) => readNamed(reader, path, named !== undefined))).then((all) =>
      all.flat(),
    ),
  ])
  // A usual file that the flag names too counts once, in the later place.
  const identity = ({ name }: ParsedFile): string => canonicalPath(io.cwd ?? '', name)
  const taken = new Set(chosen.map(identity))
  const others = usual.filter((one) => !taken.has(identity(one)))
  return [
    ...others.map((one) => ({ ...one, usual: true })),
    ...chosen.map((one) => ({ ...one, usual: named === undefined })),
  ].map(asLoadedFile)
}
