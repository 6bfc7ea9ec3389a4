import type { Env } from '../sources/variables'
import type { Style } from '../text/terminal'
import { exitCodeOf, type Io, type Run } from './io'

/** The world that `capture` shows a program. */
export interface World extends Style {
  readonly env?: Env
  /** By path, as the program names them. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>
  readonly stdin?: string | Uint8Array
}

/** What a program did. */
export interface Captured {
  readonly code: number
  readonly out: string
  readonly err: string
}

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content)

const plain = (path: string): string => path.replace(/^(?:\.\/)+|(?<=.)\/+$/g, '')

/** Runs a program in this process, as `main` would, against a world made of data. */
export async function capture(run: Run, argv: ReadonlyArray<string>, world: World = {}): Promise<Captured> {
  const { env = {}, files = {}, stdin = '', width, color } = world
  let out = ''
  let err = ''
  const io: Io = {
    out: (text) => void (out += text),
    err: (text) => void (err += text),
    env,
    readFile: async (path, limit) => {
      const all = Object.entries(files)
      const content = all.find(([name]) => plain(name) === plain(path))?.[1]
      if (content !== undefined) return bytesOf(content).subarray(0, limit)
      const code = all.some(([name]) => plain(name).startsWith(`${plain(path)}/`)) ? 'EISDIR' : 'ENOENT'
      throw Object.assign(new Error(`${code}: cannot read ${path}`), { code })
    },
    readStdin: async () => bytesOf(stdin),
    style: { out: { width, color }, err: { width, color } },
  }
  const code = await exitCodeOf(run, argv, io)
  return { code, out, err }
}
