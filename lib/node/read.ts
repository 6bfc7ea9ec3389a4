// Reading files and standard input. Callbacks stand in for `fs.promises` and streams, which take milliseconds to load.
import type { Stats } from 'node:fs'
import { codeOf, messageOf, quietly } from '../base/error'
import type { FileStatus } from '../base/io'

const FIRST_SIZE = 16 * 1024
// One call of `fs.read` takes less than 2 GiB.
const LONGEST_READ = 2 ** 30

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')

type Callback<A> = (error: Error | null, value: A) => void

const called = <A>(start: (callback: Callback<A>) => void): Promise<A> =>
  new Promise((resolve, reject) => start((error, value) => (error ? reject(error) : resolve(value))))

/** The parts in a buffer of `size` that shares no memory, so that its `.buffer` holds nothing else. */
function joined(parts: ReadonlyArray<Buffer>, size: number): Buffer {
  const whole = Buffer.alloc(size)
  let at = 0
  for (const part of parts) at += part.copy(whole, at)
  return whole
}

/** A secret manager closes its pipe for some 10 ms between two copies, so a reader must look more often to see the end. */
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1))

async function readSome(fd: number, bytes: Buffer, at: number, room: number): Promise<number> {
  for (;;) {
    try {
      return await called<number>((done) => fs().read(fd, bytes, at, room, null, done))
    } catch (thrown) {
      if (codeOf(thrown) !== 'EAGAIN') throw thrown
      await pause()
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

/** How long a pipe is held open for a writer that only now and then looks for a reader. */
const WAIT_FOR_WRITER_MS = 250

/** The pipe is opened once, since its writer may count the reads, and without waiting, since it may have none. */
export async function readPipe(path: string, limit: number): Promise<Uint8Array | undefined> {
  const { constants, open, stat, closeSync } = fs()
  if (!(await called<Stats>((done) => stat(path, done))).isFIFO()) return undefined
  const fd = await called<number>((done) => open(path, constants.O_RDONLY | constants.O_NONBLOCK, done))
  try {
    for (const end = Date.now() + WAIT_FOR_WRITER_MS; Date.now() < end; await pause()) {
      // With no writer, a pipe is at its end at once.
      const bytes = await readAll(fd, limit)
      if (bytes.length > 0) return bytes
    }
    return undefined
  } finally {
    closeSync(fd)
  }
}

/** Node's and Deno's own permissions close a folder as the system's do. */
function asClosedFolder(thrown: unknown): never {
  const isRefused = codeOf(thrown) === 'ERR_ACCESS_DENIED' || (thrown as Error | undefined)?.name === 'NotCapable'
  throw isRefused ? Object.assign(new Error(messageOf(thrown), { cause: thrown }), { code: 'EACCES' }) : thrown
}

function kindOf(stats: Stats): FileStatus['kind'] {
  if (stats.isSymbolicLink()) return 'link'
  if (stats.isDirectory()) return 'folder'
  return stats.isFile() ? 'file' : 'other'
}

/** What is at a path, without following a last link. */
export async function fileStatus(path: string): Promise<FileStatus> {
  const stats = await called<Stats>((done) => fs().lstat(path, done)).catch(asClosedFolder)
  return { kind: kindOf(stats), owner: stats.uid ?? 0, isWritableByAll: (stats.mode & 0o002) !== 0 }
}

/** A path with all its links followed. */
export const realPath = (path: string): Promise<string> => called((done) => fs().realpath(path, done))

/** Windows has none, and Deno may refuse to tell. */
export const userId = (): number | undefined => quietly(() => process.geteuid?.())

export async function readStdin(): Promise<Uint8Array> {
  const parts: Array<Buffer> = []
  let size = 0
  for await (const part of process.stdin as AsyncIterable<Buffer | string>) {
    // After `setEncoding`, the stream gives text.
    const bytes = typeof part === 'string' ? Buffer.from(part, process.stdin.readableEncoding ?? undefined) : part
    parts.push(bytes)
    size += bytes.length
  }
  return joined(parts, size)
}
