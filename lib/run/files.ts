// The file system that `capture` makes of a record of files.

export type Content = string | Uint8Array

const WINDOWS_ROOT = /^(?:[a-z]:(?=\/)|\/\/[^/]+\/[^/]+)/

/** Windows takes either slash, and any case. */
const folded = (path: string): string => path.replaceAll('\\', '/').toLowerCase()

const isWindows = (cwd: string): boolean => !cwd.startsWith('/') && WINDOWS_ROOT.test(folded(cwd))

export const isAbsolute = (cwd: string): boolean => cwd.startsWith('/') || isWindows(cwd)

/** The names from the root down to a path, with `.` and `..` worked out. */
function steps(path: string, cwd: string): Array<string> {
  const names: Array<string> = []
  for (const name of (path.startsWith('/') ? path : `${cwd}/${path}`).split('/')) {
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names
}

/** The one spelling that all names of a file share. */
function canonical(path: string, cwd: string | undefined): string {
  if (cwd === undefined) return path.replace(/^(?:\.\/)+|(?<=.)\/+$/g, '')
  if (!isWindows(cwd)) return ['', ...steps(path, cwd)].join('/')
  const [name, folder] = [folded(path), folded(cwd)]
  const root = (WINDOWS_ROOT.exec(name) ?? WINDOWS_ROOT.exec(folder))?.[0]
  const below = (whole: string): string => whole.replace(WINDOWS_ROOT, '/')
  return [root, ...steps(below(name), below(folder))].join('/')
}

const holds = (folder: string, path: string): boolean => path.startsWith(`${folder}/`)

/** Why there is no file at `wanted`, as the system would say it. */
function errorCode(wanted: string, names: ReadonlyArray<string>, cwd: string | undefined): string {
  const isWorkingFolder = wanted === canonical('.', cwd) || holds(wanted, canonical('.', cwd))
  if (isWorkingFolder || names.some((name) => holds(wanted, name))) return 'EISDIR'
  return names.some((name) => holds(name, wanted)) ? 'ENOTDIR' : 'ENOENT'
}

/** The content of the file at `path`. If there is none, it throws an error with the system's `code`. */
export function contentAt(path: string, files: Readonly<Record<string, Content>>, cwd: string | undefined): Content {
  const wanted = canonical(path, cwd)
  const names = Object.keys(files).map((name) => canonical(name, cwd))
  const content = Object.values(files)[names.indexOf(wanted)]
  if (content !== undefined) return content
  if (wanted === canonical('/dev/null', cwd)) return ''
  const code = path === '' ? 'ENOENT' : errorCode(wanted, names, cwd)
  throw Object.assign(new Error(`${code}: cannot read ${path}`), { code })
}
