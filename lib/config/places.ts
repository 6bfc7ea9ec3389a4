// Where a config file may be. These are only names: nothing here reads a file.
import { canonicalPath, isAbsolute, joinPaths, parentOf } from '../base/paths'
import { onWindows, withHome, type Whereabouts } from '../engine/sources/home'

/** The file in the user's folder of settings. A variable that is no absolute path counts as unset, as XDG says. */
export function inUserFolder(world: Whereabouts, path: string): string | undefined {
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
