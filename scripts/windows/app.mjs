// The program that the tests run. It prints its config, and the source of each value that is no default.
import * as F from 'flag-codec'
import { main, parseOrExit } from 'flag-codec/node'

const schema = F.struct({
  name: F.optional(F.flag('name', F.string, { description: 'Имя, 名前' })),
  out: F.optional(F.flag('out', F.path)),
  dirs: F.optional(F.flag('dirs', F.list(F.folder))),
  token: F.optional(F.flag('token', F.string, { secret: true, short: 't' })),
  force: F.toggle('force'),
  act: F.optional(F.flag('act', F.literal('throw', 'fail', 'echo', 'flood'))),
  cwd: F.optional(F.flag('cwd', F.folder)),
  config: F.optional(F.flag('config', F.path)),
  files: F.many(F.argument('FILE', F.file('.txt'))),
})

const app = F.program(schema, {
  name: 'app',
  version: '1.0.0',
  envPrefix: 'APP',
  expandHome: true,
  secretFiles: true,
  config: {
    flag: 'config',
    searchFrom: 'cwd',
    relativePaths: true,
    files: [
      '~/.app.toml',
      { path: 'app/config.toml', search: 'user' },
      { path: 'up.toml', search: 'up' },
      { nearest: ['near.yaml', { path: 'near.json', key: 'app' }] },
      '.env',
    ],
  },
})

const ACTS = {
  throw: () => Promise.reject(new Error('сбой')),
  fail: () => 42,
  echo: async (io) => io.out(String(await io.readStdin())),
  flood: async (io) => {
    for (let line = 0; line < 500; line++) {
      io.out(`строка ${line}\n`.repeat(100))
      await io.drain()
    }
  },
}

function handle(config, io, explain) {
  if (config.act._tag === 'Some') return ACTS[config.act.value](io)
  const given = [...explain().sources].filter(([, source]) => source._tag !== 'Default')
  const values = Object.fromEntries(Object.entries(config).map(([key, value]) => [key, value.value ?? value]))
  return io.out(JSON.stringify({ values, sources: Object.fromEntries(given) }))
}

if (process.env.AS_SCRIPT) console.log((await parseOrExit(app)).out.value)
else main(F.runner(app, handle))
