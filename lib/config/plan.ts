// Which config files a line asks for, and where each may be. These are only names: nothing here reads a file.
import { canonicalPath, isAbsolute, joinPaths, parentOf } from '../base/paths'
import { isText } from '../base/type-checks'
import { hasLost } from '../engine/resolve/branches'
import { resolveNode } from '../engine/resolve/resolve'
import { byPlace, type Occurrence } from '../engine/scan/records'
import { allSlots, rootOf } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { onWindows, withHome, type Whereabouts } from '../engine/sources/home'
import { isSetting, occurrencesIn, textIn, type Inputs } from '../engine/sources/inputs'
import { isConfigFlag, skipsFiles } from '../engine/sources/keys'
import { searchesOf, usualFiles } from '../schema/config'
import { defaultTexts, implicitText } from '../schema/defaults'
import { longNames } from '../schema/names'
import type { ConfigFile } from '../schema/program-options'
import type { ProgramNode } from '../schema/tree'

/** The file in the user's folder of settings. A variable that is no absolute path counts as unset, as XDG says. */
function inUserFolder(world: Whereabouts, path: string): string | undefined {
  const [variable, usual] = onWindows(world) ? ['APPDATA', '~/AppData/Roaming'] : ['XDG_CONFIG_HOME', '~/.config']
  const given = world.env[variable] ?? ''
  const folder = isAbsolute(given) ? given : withHome(world, usual)
  return folder && joinPaths(folder, path)
}

/** Whether two names of folders differ only in how they are written. */
export const isSameFolder = (a: string, b: string): boolean => canonicalPath(a, '.') === canonicalPath(b, '.')

/** A folder and those above it, as far as `last` or the root. */
export function foldersUp(first: string, last?: string): Array<string> {
  const folders = [joinPaths(first, '.')]
  for (const folder of folders) {
    const isLast = last !== undefined && isSameFolder(folder, last)
    if (!isLast && isAbsolute(folder) && parentOf(folder) !== folder) folders.push(parentOf(folder))
  }
  return folders
}

/** The one place of a file that is not searched for upward. Undefined if it needs a home folder, and there is none. */
export const fixedPlace = (
  world: Whereabouts,
  { path, search }: { readonly path: string; readonly search?: string },
): string | undefined => (search === 'user' ? inUserFolder(world, path) : withHome(world, path))

/** A file with the name of a usual one is read as that is, so `--config package.json` keeps to its key. */
export function waysToRead(program: ProgramNode, path: string): Array<ConfigFile> {
  const tail = (one: string): string => `/${one.replaceAll('\\', '/').replace(/^[.~]?\//, '')}`
  const alike = usualFiles(program).filter((file) => tail(path).endsWith(tail(file.path)))
  const ways = [...new Map(alike.map((file) => [file.key, { ...file, path }])).values()]
  return ways.length > 0 ? ways : [{ path }]
}

/** The files of one line, the lowest in precedence first. */
export interface FilePlan {
  /** For each entry of `files`, the files to try. */
  readonly usual: ReadonlyArray<ReadonlyArray<ConfigFile>>
  /** The default of the config flag, which is looked for as a usual file is. */
  readonly defaults: ReadonlyArray<string>
  /** What the config flag names. Each must be read or reported. */
  readonly named: ReadonlyArray<string>
  /** The folder in the flag that `searchFrom` names, if it is given. */
  readonly searchFrom: string | undefined
}

/** Whether a flag names the folder where a search up starts. */
export const startsSearch = ({ leaf, scope }: Slot): boolean =>
  leaf.kind === 'flag' && longNames(leaf).includes(scope.program.config?.searchFrom ?? '')

const lastInArgv = (inputs: Inputs, slot: Slot | undefined): Occurrence | undefined =>
  slot && occurrencesIn(inputs, slot.id).at(-1)

/**
 * The name in each value of a flag whose branch has not lost. A preset whose value is no text, such as `false`, names
 * nothing.
 */
function namesIn(inputs: Inputs, slot: Slot): Array<string | undefined> | undefined {
  const { id, leaf } = slot
  if (hasLost(inputs, slot)) return undefined
  return inputs.given[id]?.map((entry) => {
    if (isSetting(entry) || entry.preset === undefined) return textIn(entry) ?? implicitText(leaf)
    return isText(entry.preset.value) ? entry.preset.value : undefined
  })
}

/** The last `--no-config` on the command line, if it is on. */
function skipping(inputs: Inputs, root: Scope): Occurrence | undefined {
  const slot = root.flags.find(skipsFiles)
  return slot && resolveNode(root, slot.leaf)(inputs).value === true ? lastInArgv(inputs, slot) : undefined
}

/** The files that the config flag names on the command line, or else in its variable. */
function namedFiles(inputs: Inputs, flag: Slot, skip: Occurrence | undefined): Array<string> | undefined {
  const names = namesIn(inputs, flag)
  const own = lastInArgv(inputs, flag)
  if (names === undefined || (own === undefined && !names.some(Boolean))) return undefined
  // Where the two flags are under `lastWins`, a later `--no-config` undoes this one.
  const isUndone = flag.member.ordered && skip !== undefined && (own === undefined || byPlace(own, skip) < 0)
  return isUndone ? [] : names.filter(isText)
}

function givenFolder(inputs: Inputs, world: Whereabouts): string | undefined {
  const { chain, program } = inputs.scope
  const slots = allSlots(chain).filter(startsSearch)
  const folder = slots.flatMap((slot) => namesIn(inputs, slot) ?? []).at(-1)
  if (folder === undefined || folder === '') return undefined
  return program.expandHome ? withHome(world, folder) : folder
}

/** `inputs` hold argv and the variables. */
export function planFiles(inputs: Inputs, world: Whereabouts): FilePlan {
  const root = rootOf(inputs.scope)
  const flag = root.flags.find(isConfigFlag)
  const isTurnedOff = lastInArgv(inputs, flag)?.preset?.name === `no-${root.program.config?.flag}`
  if (isTurnedOff) return { usual: [], defaults: [], named: [], searchFrom: undefined }
  const skip = skipping(inputs, root)
  const named = flag && namedFiles(inputs, flag, skip)
  const usesDefault = flag !== undefined && named === undefined && skip === undefined
  return {
    usual: skip === undefined ? searchesOf(root.program) : [],
    defaults: usesDefault ? (defaultTexts(flag.member) ?? []) : [],
    named: named ?? [],
    searchFrom: givenFolder(inputs, world),
  }
}
