import type { Io } from '../run/io'
import type { Style } from '../text/terminal'

function styleOf(stream: NodeJS.WriteStream): Style {
  const { FORCE_COLOR, NO_COLOR, TERM, COLUMNS } = process.env
  const wanted = stream.isTTY === true && !NO_COLOR && TERM !== 'dumb'
  const color = FORCE_COLOR ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false' : wanted
  return { color, width: (stream.isTTY && stream.columns) || Number(COLUMNS) || undefined }
}

async function readAll(chunks: AsyncIterable<Uint8Array>, limit = Infinity): Promise<Uint8Array> {
  const parts: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of chunks) {
    parts.push(chunk)
    size += chunk.length
    if (size >= limit) break
  }
  return Buffer.concat(parts, Math.min(size, limit))
}

/** The real `Io`. Opening a standard stream takes time, so each is opened when first used. */
export const io: Io = Object.freeze({
  out: (text: string): void => void process.stdout.write(text),
  err: (text: string): void => void process.stderr.write(text),
  env: process.env,
  readFile: async (path: string, limit?: number): Promise<Uint8Array> => {
    const { createReadStream } = process.getBuiltinModule('node:fs')
    return readAll(createReadStream(path), limit)
  },
  readStdin: (): Promise<Uint8Array> => readAll(process.stdin),
  style: Object.freeze({
    get out(): Style {
      return styleOf(process.stdout)
    },
    get err(): Style {
      return styleOf(process.stderr)
    },
  }),
})
