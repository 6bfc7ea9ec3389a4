import { quoted } from '../base/display'
import type { Env, Io, Run, Style } from '../base/io'
import { canonicalPath, isAbsolute } from '../base/paths'
import { codeOfRun, endingOf } from './ending'

type Content = string | Uint8Array

const canonical = (path: string, cwd: string | undefined): string => canonicalPath(cwd ?? '', path)

const holds = (folder: string, path: string): boolean => path.startsWith(folder.replace(/\/?$/, '/'))

/** Why there is no file at `wanted`, as the system would say it. */
function errorCode(wanted: string, names: ReadonlyArray<string>, cwd: string | undefined): string {
  const isWorkingFolder = wanted === canonical('.', cwd) || holds(wanted, canonical('.', cwd))
  if (isWorkingFolder || names.some((name) => holds(wanted, name))) return 'EISDIR'
  return names.some((name) => holds(name, wanted)) ? 'ENOTDIR' : 'ENOENT'
}

/** The content of the file at `path`. If there is none, it throws an error with the system's `code`. */
function contentAt(path: string, files: Readonly<Record<string, Content>>, cwd: string | undefined): Content {
  const wanted = canonical(path, cwd)
  const names = Object.keys(files).map((name) => canonical(name, cwd))
  const content = Object.values(files)[names.indexOf(wanted)]
  if (content !== undefined) return content
  if (wanted === canonical('/dev/null', cwd)) return ''
  const code = path === '' ? 'ENOENT' : errorCode(wanted, names, cwd)
  throw Object.assign(new Error(`${code}: cannot read ${path}`), { code })
}

/** The world that `capture` shows a program. */
export interface World extends Style {
  readonly env?: Env
  /** The working folder: an absolute path, in POSIX or Windows form. */
  readonly cwd?: string | undefined
  /** By path. With no `cwd` to resolve it against, a path must be written as the program names it. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>
  readonly stdin?: string | Uint8Array
  /**
   * `capture` rejects with what the program throws, but for an `ExitError`. Otherwise that goes to `err`, with code 1,
   * as under `main`.
   */
  readonly rethrow?: boolean
}

/** What a program did. */
export interface Captured {
  readonly code: number
  readonly out: string
  readonly err: string
}

interface Host {
  readonly Buffer?: { readonly from: (memory: ArrayBuffer) => Uint8Array }
}

/** A copy, which is a `Buffer` wherever there are any: `main` gives one, and its `toString` and `slice` differ. */
function bytesOf(content: Content, limit?: number): Uint8Array {
  const all = typeof content === 'string' ? new TextEncoder().encode(content) : content
  const copy = new Uint8Array(all.subarray(0, limit))
  return (globalThis as Host).Buffer?.from(copy.buffer) ?? copy
}

/** Runs a program, so that what it throws is not caught, and gives one that only repeats its code. */
async function finished(run: Run, argv: ReadonlyArray<string>, io: Io): Promise<Run> {
  const code = await codeOfRun(run, argv, io)
  return () => code
}

/**
 * Runs a program in this process, as `main` would, against a world made of data.
 *
 * @example
 * const run = F.runner(F.flag('jobs', F.int, { env: 'JOBS' }), (jobs, io) => io.out(`${jobs}`))
 * const { code, out, err } = await F.capture(run, [], { env: { JOBS: '4' } })
 */
export async function capture(run: Run, argv: ReadonlyArray<string>, world: World = {}): Promise<Captured> {
  const { env = {}, cwd, files = {}, width, color } = world
  if (cwd !== undefined && !isAbsolute(cwd)) throw new TypeError(`cwd must be an absolute path, not ${quoted(cwd)}`)
  let unread = world.stdin ?? ''
  let out = ''
  let err = ''
  const io: Io = {
    out: (text) => {
      out += text
    },
    err: (text) => {
      err += text
    },
    drain: () => Promise.resolve(),
    env,
    cwd,
    readFile: (path, limit) => new Promise((resolve) => resolve(bytesOf(contentAt(path, files, cwd), limit))),
    readStdin: () => {
      const bytes = bytesOf(unread)
      unread = ''
      return Promise.resolve(bytes)
    },
    style: { out: { width, color }, err: { width, color } },
  }
  const { code } = await endingOf(world.rethrow ? await finished(run, argv, io) : run, argv, io)
  return { code, out, err }
}
