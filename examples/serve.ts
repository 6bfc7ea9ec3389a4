// A static file server. Each setting comes from a flag, a SERVE_* variable, a config file or a default.
//   npx ts-node examples/serve.ts --addr :9090 --explain
import { timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { readFile, realpath, stat } from 'node:fs/promises'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join, relative, sep } from 'node:path'
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import * as E from 'fp-ts/lib/Either.js'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'

interface Address {
  readonly host: string
  readonly port: number
}

// An ordinary io-ts Codec. With no host, the server listens on loopback.
const address: F.ValueCodec<Address> = C.make(
  {
    decode: (text: string) => {
      const [, host = '', port] = /^\[?([^\]]*?)\]?:(\d+)$/.exec(text) ?? []
      if (port === undefined) return D.failure(text, 'HOST:PORT or :PORT')
      return F.pipe(
        F.port.decode(port),
        E.map((port) => ({ host: host || '127.0.0.1', port })),
      )
    },
  },
  { encode: ({ host, port }) => `${host.includes(':') ? `[${host}]` : host}:${port}` },
)

const settings = F.struct({
  addr: F.pipe(
    F.flag('addr', address, { short: 'a', description: 'Address to listen on' }),
    F.withDefault({ host: '127.0.0.1', port: 8080 }),
  ),
  maxAge: F.flag('max-age', F.duration, { default: 0, description: 'How long browsers may cache a file' }),
  token: F.orUndefined(F.flag('token', F.string, { secret: true, description: 'Require this bearer token' })),
  requests: F.orUndefined(
    F.flag('requests', F.between(1, Infinity)(F.int), { description: 'Stop after this many requests' }),
  ),
  quiet: F.toggle('quiet', { short: 'q', description: 'Do not log requests' }),
  explain: F.toggle('explain', { description: 'Show where each setting comes from, and stop' }),
  dir: F.argument('DIR', F.path, { default: '.', description: 'Folder to serve' }),
})

export const app = F.program(settings, {
  name: 'serve',
  version: '1.0.0',
  description: 'Serve the files of a folder over HTTP. Files whose names start with a dot stay private.',
  envPrefix: 'SERVE',
  config: { flag: 'config', files: ['.serve.toml', '.env'] },
  examples: [{ command: 'serve -q --addr :9090 public', description: 'Serve ./public on port 9090' }],
})

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html',
    '.css': 'text/css',
    '.js': 'text/javascript',
    '.json': 'application/json',
    '.txt': 'text/plain',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
  }),
)

function isAllowed(request: IncomingMessage, token: string | undefined): boolean {
  if (token === undefined) return true
  const [given, wanted] = [Buffer.from(request.headers.authorization ?? ''), Buffer.from(`Bearer ${token}`)]
  return given.length === wanted.length && timingSafeEqual(given, wanted)
}

/** The file that a URL names, unless it is outside the root or hidden. */
async function find(root: string, url: string): Promise<{ type: string; body: Buffer } | undefined> {
  try {
    const named = join(root, decodeURIComponent(url.replace(/[?#].*/, '')))
    const path = await realpath((await stat(named)).isDirectory() ? join(named, 'index.html') : named)
    if (
      relative(root, path)
        .split(sep)
        .some((part) => part.startsWith('.'))
    )
      return undefined
    return { type: TYPES.get(extname(path)) ?? 'application/octet-stream', body: await readFile(path) }
  } catch {
    return undefined
  }
}

async function serve(config: F.TypeOf<typeof app>, io: F.Io): Promise<void> {
  const root = await realpath(config.dir)
  let left = config.requests ?? Infinity
  const server = createServer(async (request, response) => {
    const allowed = isAllowed(request, config.token)
    const file = allowed ? await find(root, request.url ?? '/') : undefined
    const status = file !== undefined ? 200 : allowed ? 404 : 401
    if (--left === 0) response.setHeader('connection', 'close').once('close', () => server.close())
    const maxAge = `max-age=${Math.floor(config.maxAge / 1000)}`
    response.writeHead(status, file && { 'content-type': file.type, 'cache-control': maxAge }).end(file?.body)
    if (!config.quiet) io.out(`${status} ${JSON.stringify(request.url)}\n`)
  })
  await once(server.listen(config.addr), 'listening')
  io.err(`Serving on http://${address.encode({ ...config.addr, port: (server.address() as AddressInfo).port })}/\n`)
  await once(server, 'close')
}

export const run = F.runner(app, async (config, io, explain) => {
  if (config.explain) return io.out(F.formatExplanation(explain(), io.style.out))
  try {
    return await serve(config, io)
  } catch (error) {
    io.err(`serve: ${(error as Error).message}\n`)
    return 1
  }
})

if (require.main === module) main(run)
