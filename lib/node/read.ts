// Reading files and standard input. Callbacks stand in for `fs.promises` and streams, which take milliseconds to load.
import type { Stats } from 'node:fs'
import { codeOf, quietly } from '../base/error'
import type { FileStatus } from '../base/io'

const FIRST_SIZE = 16 * 1024
// One call of `fs.read` takes less than 2 GiB.
const LONGEST_READ = 2 ** 30

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')

type Callback<A> = (error: Error | null, value: A) => void

const called = <A,>(start: (callback: Callback<A>) => void): Promise<A> =>
  new Promise((resolve, reject) => start((error, value) => (error ? reject(error) : resolve(value))))

/** The parts in a buffer of `size` that shares no memory, so that its `.buffer` holds nothing else. */
function joined(parts: ReadonlyArray<Buffer>, size: number): Buffer {
  const whole = Buffer.alloc(size)
  let at = 0
  for (const part of parts) at += part.copy(whole, at)
  return whole
}

/** How long to wait for a descriptor that has nothing to read yet, and does not block. */
const PAUSE_MS = 5

async function readSome(fd: number, bytes: Buffer, at: number, room: number): Promise<number> {
  for (;;) {
    try {
      return await called<number>((done) => fs().read(fd, bytes, at, room, null, done))
    } catch (thrown) {
      if (codeOf(thrown) !== 'EAGAIN') throw thrown
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    }
  }
}

/** Reads until the end or the limit, since a pipe or a device has no size to ask for. */
async function readAll(fd: number, limit: number): Promise<Uint8Array> {
  let bytes = joined([], FIRST_SIZE)
  let size = 0
  while (size < limit) {
    if (size === bytes.length) bytes = joined([bytes], size + Math.min(size, LONGEST_READ))
    const count = await readSome(fd, bytes, size, Math.min(bytes.length, limit) - size)
    if (count === 0) break
    size += count
  }
  return joined([bytes], size)
}

/** The descriptor of this process that a path stands for. */
function descriptorOf(path: string): number | undefined {
  const digits = path === '/dev/stdin' ? '0' : /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

/** Node would look for a file named `NUL`, where all other Windows programs open the empty device. */
const isNulDevice = (path: string): boolean => process.platform === 'win32' && /^nul$/i.test(path)

/** A file's bytes, or only its first `limit`. */
export async function readFile(path: string, limit = Infinity): Promise<Uint8Array> {
  if (isNulDevice(path)) return joined([], 0)
  let fd: number
  try {
    fd = await called<number>((done) => fs().open(path, 'r', done))
  } catch (thrown) {
    // Linux opens no socket by name, nor the pipe of another user, though the process may read what it was handed.
    const handed = ['ENXIO', 'EACCES'].includes(codeOf(thrown)) ? descriptorOf(path) : undefined
    if (handed === undefined) throw thrown
    return readAll(handed, limit)
  }
  return readAll(fd, limit).finally(() => fs().closeSync(fd))
}

function kindOf(stats: Stats): FileStatus['kind'] {
  if (stats.isSymbolicLink()) return 'link'
  if (stats.isDirectory()) return 'folder'
  return stats.isFile() ? 'file' : 'other'
}

/** What is at a path, without following a last link. */
export async function fileStatus(path: string): Promise<FileStatus> {
  const stats = await called<Stats>((done) => fs().lstat(path, done))
  return { kind: kindOf(stats), owner: stats.uid ?? 0, isWritableByAll: (stats.mode & 0o002) !== 0 }
}

/** A path with all its links followed. */
export const realPath = (path: string): Promise<string> => called((done) => fs().realpath(path, done))

/** Windows has none, and Deno may refuse to tell. */
export const userId = (): number | undefined => quietly(() => process.geteuid?.())

export async function readStdin(): Promise<Uint8Array> {
  const parts: Array<Buffer> = []
  let size = 0
  for await (const part of process.stdin as AsyncIterable<Buffer>) {
    parts.push(part)
    size += part.length
  }
  return joined(parts, size)
}
