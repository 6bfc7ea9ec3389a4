// Paths as text, in POSIX or Windows form. Nothing here touches a disk.

const WINDOWS_ROOT = /^(?:[a-z]:(?=[\\/])|\\\\[^\\/]+[\\/][^\\/]+)/i

/** `D:notes` starts from the working folder of its drive. */
const DRIVE_RELATIVE = /^[a-z]:(?![\\/])/i

/** Whether it starts with a drive, or with a server and a share. */
export const isWindowsPath = (path: string): boolean => WINDOWS_ROOT.test(path)

export const isAbsolute = (path: string): boolean => path.startsWith('/') || isWindowsPath(path)

/** `path` as seen from `folder`, with `.` and `..` worked out. It is relative if both are, and keeps a final slash. */
export function joinPaths(folder: string, path: string): string {
  const windows = isWindowsPath(folder) || (!folder.startsWith('/') && folder.includes('\\'))
  if (windows && DRIVE_RELATIVE.test(path)) {
    const isSameDrive = folder.slice(0, 2).toLowerCase() === path.slice(0, 2).toLowerCase()
    return isSameDrive ? joinPaths(folder, `.\\${path.slice(2) || '.'}`) : path
  }
  const [slash, slashes] = windows ? ['\\', /[\\/]/] : ['/', /\//]
  const drive = windows ? (WINDOWS_ROOT.exec(path) ?? WINDOWS_ROOT.exec(folder))?.[0] : undefined
  const [start = '', end = ''] = [folder, path].map((one) => (windows ? one.replace(WINDOWS_ROOT, '/') : one))
  const whole = slashes.test(end.charAt(0)) || start === '' ? end : `${start}/${end}`
  const root = slashes.test(whole.charAt(0)) ? (drive ?? '') + slash : ''
  const names: Array<string> = []
  for (const name of whole.split(slashes)) {
    const climbs = name === '..' && (root !== '' || (names.length > 0 && names.at(-1) !== '..'))
    if (climbs) names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  const last = names.length > 0 && slashes.test(path.slice(-1)) ? slash : ''
  return root + names.join(slash) + last || '.'
}

/** The folder that holds a file or folder. That of a root is itself. */
export const parentOf = (path: string): string => joinPaths(path, '..')

/** The one spelling that all names of a file share. Windows takes any case. */
export function canonicalPath(folder: string, path: string): string {
  const whole = joinPaths(joinPaths(folder, path), '.')
  return isWindowsPath(whole) ? whole.replaceAll('\\', '/').toLowerCase() : whole
}
