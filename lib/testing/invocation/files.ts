// The config files that a program would look for on one line, in a made-up home folder.
import { unique } from '../../base/data'
import { joinPaths } from '../../base/paths'
import { isText } from '../../base/type-checks'
import { ENDINGS, formatNames } from '../../config/formats/formats'
import { foldersUp, inUserFolder } from '../../config/places'
import { resolveNode } from '../../engine/resolve/resolve'
import type { Scope, Slot } from '../../engine/scope/scope'
import { withHome } from '../../engine/sources/home'
import { isConfigFlag, skipsFiles } from '../../engine/sources/keys'
import { searchesOf, usualFiles, type ConfigFile } from '../../schema/config'
import { bareText, defaultTexts } from '../../schema/defaults'
import { longNames } from '../../schema/names'
import { inputsOf, type Given, type Item } from '../../unparse/items'
import { allGiven } from '../lines/given'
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

/** Whether a flag names the folder where a search up starts. */
export const startsSearch = ({ leaf, scope }: Slot): boolean =>
  leaf.kind === 'flag' && longNames(leaf).includes(scope.program.config?.searchFrom ?? '')

const textsOf = (given: ReadonlyArray<Given>): Array<string> =>
  given.map(({ slot, text, preset }) => text ?? bareText(slot.leaf, preset)).filter(isText)

function startOfSearch({ program }: Scope, given: ReadonlyArray<Given>): string {
  const folder = textsOf(given.filter(({ slot }) => startsSearch(slot))).at(-1)
  if (folder === undefined || folder === '') return WHEREABOUTS.cwd
  return joinPaths(WHEREABOUTS.cwd, (program.expandHome ? withHome(WHEREABOUTS, folder) : folder) ?? folder)
}

function usualPlaces(root: Scope, files: ReadonlyArray<ConfigFile>, start: string): Array<FileSpot> {
  const [file] = files
  if (file === undefined || file.search === 'up') {
    return foldersUp(start, HOME).flatMap((folder) =>
      files.flatMap((one) => placeOf(root, one, joinPaths(folder, one.path))),
    )
  }
  const locate = file.search === 'user' ? inUserFolder : withHome
  return placeOf(root, file, locate(WHEREABOUTS, file.path))
}

/** A file with the name of a usual one is read as that is. */
function namedPlaces(root: Scope, path: string): Array<FileSpot> {
  const usual = usualFiles(root.program).findLast((file) =>
    `/${path}`.endsWith(`/${file.path.replace(/^[.~]?\//, '')}`),
  )
  return placeOf(root, { ...usual, path }, withHome(WHEREABOUTS, path))
}

/** The searches of a line, the lowest in precedence first. */
export function searchesFor(root: Scope, items: ReadonlyArray<Item>): Array<SpotSearch> {
  const given = allGiven<Given>(items)
  const flag = root.flags.find(isConfigFlag)
  const skip = root.flags.find(skipsFiles)
  const skipsUsual = skip !== undefined && resolveNode(root, skip.leaf)(inputsOf(root, items)).value === true
  const last = given.findLast(({ slot }) => slot === flag || slot === skip)
  // Under `lastWins`, a later `--no-config` undoes the flag.
  const isUndone = skipsUsual && flag?.member.ordered === true && last?.slot === skip
  const named = isUndone ? [] : textsOf(given.filter(({ slot }) => slot === flag))
  const start = startOfSearch(root, given)
  const defaults = flag === undefined || named.length > 0 ? [] : (defaultTexts(flag.member) ?? [])
  const usual = [
    ...searchesOf(root.program).map((files) => usualPlaces(root, files, start)),
    // A default such as `true` is not meant for the name of a file.
    ...defaults.filter((path) => path.includes('.')).map((path) => namedPlaces(root, path)),
  ]
  return [
    ...(skipsUsual ? [] : usual).map((places) => ({ places, isRequired: false })),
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
