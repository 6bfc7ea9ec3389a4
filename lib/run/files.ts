// The file system that `capture` makes of a record of files.
import { canonicalPath } from '../base/paths'

export type Content = string | Uint8Array

const canonical = (path: string, cwd: string | undefined): string => canonicalPath(cwd ?? '', path)

const holds = (folder: string, path: string): boolean => path.startsWith(folder.replace(/\/?$/, '/'))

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
