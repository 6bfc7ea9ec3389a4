// Reading files and standard input. Callbacks stand in for `fs.promises` and streams, which take milliseconds to load.

const FIRST_SIZE = 16 * 1024
// One call of `fs.read` takes less than 2 GiB.
const LONGEST_READ = 2 ** 30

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

/** Reads until the end or the limit, since a pipe or a device has no size to ask for. */
export async function readFile(path: string, limit = Infinity): Promise<Uint8Array> {
  const fs = process.getBuiltinModule('node:fs')
  const fd = await called<number>((done) => fs.open(path, 'r', done))
  try {
    let bytes = joined([], FIRST_SIZE)
    let size = 0
    while (size < limit) {
      if (size === bytes.length) bytes = joined([bytes], size + Math.min(size, LONGEST_READ))
      const room = Math.min(bytes.length, limit) - size
      const count = await called<number>((done) => fs.read(fd, bytes, size, room, null, done))
      if (count === 0) break
      size += count
    }
    return joined([bytes], size)
  } finally {
    fs.closeSync(fd)
  }
}

export async function readStdin(): Promise<Uint8Array> {
  const parts: Array<Buffer> = []
  let size = 0
  for await (const part of process.stdin as AsyncIterable<Buffer>) {
    parts.push(part)
    size += part.length
  }
  return joined(parts, size)
}
