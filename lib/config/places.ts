// Where a config file may be. These are only names: nothing here reads a file.
import { canonicalPath, isAbsolute, isWindowsPath, joinPaths, parentOf } from '../base/paths'
import type { Io } from '../io'

type Whereabouts = Pick<Io, 'env' | 'cwd'>

const onWindows = ({ cwd, env }: Whereabouts): boolean => isWindowsPath(cwd ?? env.APPDATA ?? '')

/** Git's shell for Windows sets `HOME` too, in a form that only it can read. */
function homeOf(world: Whereabouts): string | undefined {
  const fits = onWindows(world) ? isWindowsPath : isAbsolute
  const names = ['HOME', 'USERPROFILE']
  return names.map((name) => world.env[name]).find((folder) => folder !== undefined && fits(folder))
}

/** Undefined if it starts from a home folder that is not known. */
export function withHome(world: Whereabouts, path: string): string | undefined {
  if (!path.startsWith('~/') && !(path.startsWith('~\\') && onWindows(world))) return path
  const home = homeOf(world)
  return home && joinPaths(home, `.${path.slice(1)}`)
}

/** The file in the user's folder of settings. A variable that is no absolute path counts as unset, as XDG says. */
export function inUserFolder(world: Whereabouts, path: string): string | undefined {
  const [variable, usual] = onWindows(world) ? ['APPDATA', '~/AppData/Roaming'] : ['XDG_CONFIG_HOME', '~/.config']
  const given = world.env[variable] ?? ''
  const folder = isAbsolute(given) ? given : withHome(world, usual)
  return folder && joinPaths(folder, path)
}

/** The working folder and those above it, as far as the home folder or the root. */
export function foldersUp(world: Whereabouts): Array<string> {
  const home = homeOf(world)
  const folders = [joinPaths(world.cwd ?? '', '.')]
  for (const folder of folders) {
    const isHome = home !== undefined && canonicalPath(folder, '.') === canonicalPath(home, '.')
    if (!isHome && isAbsolute(folder) && parentOf(folder) !== folder) folders.push(parentOf(folder))
  }
  return folders
}
