// Standard output and error. Node takes milliseconds to open their streams, so under `main` a short output goes
// straight to the descriptor. Once anyone opens a stream everything goes through it, which keeps the order.

export type Name = 'stdout' | 'stderr'

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const

// A direct write would block on a full pipe, so all of them together must fit in the smallest that is usual.
const DIRECT_BYTES = 16 * 1024
// A socket counts each write as larger than it is.
const LEAST_COST = 256

/** For each stream that is known to be unopened, how many more bytes may be written directly. */
const directRoom: Partial<Record<Name, number>> = {}

const isUnopened = (name: Name): boolean => directRoom[name] !== undefined

/** Node needs one of these for a standard stream: to a pipe or a terminal, to a file, or from a worker. */
const STREAM_MODULES = ['net', 'internal/fs/sync_write_stream', 'internal/worker/io']

/**
 * Only Node's list of what it has loaded tells that no stream is open, without opening one. Deno and Bun keep no such
 * list, and the console of Windows needs its stream to show Unicode.
 */
function canWriteDirectly(): boolean {
  const { platform, moduleLoadList = [] } = process as { platform: string; moduleLoadList?: ReadonlyArray<string> }
  const isLoaded = (module: string): boolean => moduleLoadList.includes(`NativeModule ${module}`)
  return platform !== 'win32' && isLoaded('fs') && !STREAM_MODULES.some(isLoaded)
}

/** Listens for a stream's errors from the moment that anyone opens it, and allows direct writes until then. */
export function watch(name: Name, onError: (error: NodeJS.ErrnoException) => void): void {
  const open = Object.getOwnPropertyDescriptor(process, name)?.get?.bind(process)
  if (open === undefined || !canWriteDirectly()) {
    process[name].on('error', onError)
    return
  }
  directRoom[name] = DIRECT_BYTES
  let stream: NodeJS.WriteStream | undefined
  Object.defineProperty(process, name, {
    get: () => {
      directRoom[name] = undefined
      stream ??= (open() as NodeJS.WriteStream).on('error', onError)
      return stream
    },
  })
}

/** How many bytes were written. After a failure the stream tries again, and reports it. */
function writeDirectly(name: Name, bytes: Uint8Array): number {
  try {
    return process.getBuiltinModule('node:fs').writeSync(DESCRIPTORS[name], bytes)
  } catch {
    return 0
  }
}

/** Bun does not count what a stream has yet to write. It only gives `false` from `write`, and later a `drain` event. */
const uncounted: Partial<Record<Name, Promise<void>>> = {}

function writeToStream(name: Name, content: string | Uint8Array): void {
  const stream = process[name]
  const hasRoom = stream.write(content)
  if (hasRoom !== false || process.versions.bun === undefined) return
  uncounted[name] ??= new Promise((resolve) => {
    const done = (): void => {
      stream.off('drain', done).off('error', done)
      uncounted[name] = undefined
      resolve()
    }
    stream.on('drain', done).on('error', done)
  })
}

export function write(name: Name, text: string): void {
  const room = directRoom[name] ?? 0
  if (room < LEAST_COST || Buffer.byteLength(text) > room) {
    writeToStream(name, text)
    return
  }
  const bytes = Buffer.from(text)
  directRoom[name] = room - Math.max(bytes.length, LEAST_COST)
  const written = writeDirectly(name, bytes)
  if (written < bytes.length) writeToStream(name, bytes.subarray(written))
}

/** The stream, if it is a terminal. Only a device can be one, so a pipe or a file stays unopened. */
export function terminalOf(name: Name): NodeJS.WriteStream | undefined {
  const isDevice = (): boolean => process.getBuiltinModule('node:fs').fstatSync(DESCRIPTORS[name]).isCharacterDevice()
  if (isUnopened(name) && !isDevice()) return undefined
  return process[name].isTTY ? process[name] : undefined
}

/** Calls back when all that was written so far has left the process, or never can. */
export function afterFlush(name: Name, done: () => void): void {
  const backlog = uncounted[name]
  if (backlog !== undefined) return void backlog.then(done)
  if (isUnopened(name) || process[name].writableLength === 0) return done()
  const stream = process[name]
  while (stream.writableCorked > 0) stream.uncork()
  // A stream that has been ended takes no more writes.
  if (stream.writableEnded) stream.once('close', done)
  else stream.write('', () => done())
}

function mustWait(name: Name): boolean {
  if (isUnopened(name)) return false
  const { writableNeedDrain, errored } = process[name]
  return writableNeedDrain || Boolean(errored) || uncounted[name] !== undefined
}

export async function drain(): Promise<void> {
  for (const name of ['stdout', 'stderr'] as const) {
    // The turn of the event loop lets a failed write be reported, even to a program that waits for nothing else.
    if (mustWait(name)) await new Promise((resolve) => afterFlush(name, () => setImmediate(resolve)))
  }
}
