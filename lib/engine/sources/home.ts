// The home folder, as the variables name it, and paths that start from it.
import type { Env } from '../../base/io'
import { isAbsolute, isWindowsPath, joinPaths } from '../../base/paths'

/** What tells where a user's files are. */
export interface Whereabouts {
  readonly env: Env
  readonly cwd?: string | undefined
}

/** Whether paths are in the form of Windows. */
export const onWindows = ({ cwd, env }: Whereabouts): boolean => isWindowsPath(cwd ?? env.APPDATA ?? '')

/** Why a path that starts with `~` cannot be used. */
export const noHome = (world: Whereabouts): string =>
  `${onWindows(world) ? 'USERPROFILE' : 'HOME'} is not set, so ~ has no meaning`

/** The home folder. Git's shell for Windows sets `HOME` too, in a form that only it can read. */
export function homeOf(world: Whereabouts): string | undefined {
  const fits = onWindows(world) ? isWindowsPath : isAbsolute
  const names = ['HOME', 'USERPROFILE']
  return names.map((name) => world.env[name]).find((folder) => folder !== undefined && fits(folder))
}

/** A path with its leading `~` replaced. Undefined if it has one, and the home folder is not known. */
export function withHome(world: Whereabouts, path: string): string | undefined {
  const startsAtHome = path === '~' || path.startsWith('~/') || (path.startsWith('~\\') && onWindows(world))
  if (!startsAtHome) return path
  const home = homeOf(world)
  return home && joinPaths(home, `.${path.slice(1)}`)
}
