// The config files that a program would look for on one line, in a made-up home folder.
import { unique } from '../../base/data'
import { joinPaths } from '../../base/paths'
import { fixedPlace, foldersUp, planFiles, waysToRead } from '../../config/plan'
import type { Scope } from '../../engine/scope/scope'
import { withHome } from '../../engine/sources/home'
import { usualFiles } from '../../schema/config'
import { ENDINGS, formatNames } from '../../schema/file-formats'
import type { ConfigFile } from '../../schema/program-options'
import { inputsOf, type Item } from '../../unparse/items'
import { isBuiltInFormat, type BuiltInFormat } from './write'

const HOME = '/home/user'

/** Where a program with config files or `expandHome` is run. */
export const WHEREABOUTS = { env: { HOME }, cwd: `${HOME}/project/app` } as const

/** One place where a config file may be. */
export interface FileSpot {
  /** The path, as the program would name it. */
  readonly name: string
  readonly format: BuiltInFormat
  readonly key: string | undefined
}

/** Of the places of one search, the first that has a file is read. */
export interface SpotSearch {
  readonly places: ReadonlyArray<FileSpot>
  /** The line names this file, so it must be there. */
  readonly isRequired: boolean
}

/** Undefined if it may be a format of the program's own. */
function formatOf({ program }: Scope, file: ConfigFile): BuiltInFormat | undefined {
  const [name, other] = formatNames([], program, file)
  const hasUnknownEnding = other !== undefined && /[^/\\]\.\w+$/.test(file.path)
  return isBuiltInFormat(name) && !hasUnknownEnding ? name : undefined
}

function placeOf(root: Scope, file: ConfigFile, name: string | undefined): Array<FileSpot> {
  const format = formatOf(root, file)
  return name === undefined || format === undefined ? [] : [{ name, format, key: file.key }]
}

function usualPlaces(root: Scope, files: ReadonlyArray<ConfigFile>, start: string): Array<FileSpot> {
  const [file] = files
  if (file === undefined || file.search === 'up') {
    return foldersUp(start, HOME).flatMap((folder) =>
      files.flatMap((one) => placeOf(root, one, joinPaths(folder, one.path))),
    )
  }
  return placeOf(root, file, fixedPlace(WHEREABOUTS, file))
}

const namedPlaces = (root: Scope, path: string): Array<FileSpot> =>
  waysToRead(root.program, path)
    .slice(-1)
    .flatMap((file) => placeOf(root, file, withHome(WHEREABOUTS, path)))

/** The searches of a line, the lowest in precedence first. */
export function searchesFor(root: Scope, items: ReadonlyArray<Item>): Array<SpotSearch> {
  const { usual, defaults, named, searchFrom = '.' } = planFiles(inputsOf(root, items), WHEREABOUTS)
  const optional = [
    ...usual.map((files) => usualPlaces(root, files, joinPaths(WHEREABOUTS.cwd, searchFrom))),
    // A default such as `true` is not meant for the name of a file.
    ...defaults.filter((path) => path.includes('.')).map((path) => namedPlaces(root, path)),
  ]
  return [
    ...optional.map((places) => ({ places, isRequired: false })),
    ...named.map((path) => ({ places: namedPlaces(root, path), isRequired: true })),
  ]
}

/** Names for the config flag, in the formats that the program lists, or else in JSON. */
export function namesForConfigFlag(root: Scope): Array<string> {
  const listed = [...usualFiles(root.program).map((file) => formatOf(root, file)), root.program.config?.format]
  const formats = unique(listed.filter(isBuiltInFormat))
  const endings = formats.length > 0 ? formats.map((format) => ENDINGS[format][0]) : ENDINGS.json.slice(0, 1)
  return ['named', 'conf/named'].flatMap((name) => endings.map((ending) => name + ending))
}
