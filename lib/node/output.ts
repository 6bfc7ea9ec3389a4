// Standard output and error, through the streams of `process`.

/** One of the two streams. */
export type Name = 'stdout' | 'stderr'

/** Bun does not count what a stream has yet to write. It only gives `false` from `write`, and later a `drain` event. */
const uncounted: Partial<Record<Name, Promise<void>>> = {}

/** Writes the text, or queues it if the reader is slow. */
export function write(name: Name, text: string): void {
  const stream = process[name]
  const hasRoom = stream.write(text)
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

/** Calls back when all that was written so far has left the process, or never can. */
export function afterFlush(name: Name, done: () => void): void {
  const backlog = uncounted[name]
  if (backlog !== undefined) return void backlog.then(done)
  const stream = process[name]
  if (stream.writableLength === 0) return done()
  while (stream.writableCorked > 0) stream.uncork()
  // A stream that has been ended takes no more writes.
  if (stream.writableEnded) stream.once('close', done)
  else stream.write('', () => done())
}

function mustWait(name: Name): boolean {
  const { writableNeedDrain, errored } = process[name]
  return writableNeedDrain || Boolean(errored) || uncounted[name] !== undefined
}

/** Resolves when both streams have room. */
export async function drain(): Promise<void> {
  for (const name of ['stdout', 'stderr'] as const) {
    // The turn of the event loop lets a failed write be reported, even to a program that waits for nothing else.
    if (mustWait(name)) await new Promise((resolve) => afterFlush(name, () => setImmediate(resolve)))
  }
}
