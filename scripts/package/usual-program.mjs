// A program that reads all four formats of config file, and the lines that it must answer wherever it runs.
import { deepStrictEqual, match } from 'node:assert'
import { attempt } from './projects.mjs'

export const CONFIGS = {
  'app.json': '{"alpha": 1}',
  'app.toml': 'beta = 2',
  'app.yaml': 'gamma: 3',
  '.env': 'APP_DELTA=4',
}

/** Each line, and how it must end. */
export const LINES = [
  { argv: [], code: 0, out: '^1 2 3 4\n$', err: '^$' },
  { argv: ['--help'], code: 0, out: '^Usage: app[^]*--alpha', err: '^$' },
  { argv: ['--completion', 'v3', 'zsh', '--al'], code: 0, out: '--alpha', err: '^$' },
  { argv: ['--alpah=1'], code: 2, out: '^$', err: '^error: .*--alpah[^]*--alpha' },
]

export const ESM = `import * as F from 'flag-codec'
import { io, main } from 'flag-codec/node'`

export const COMMONJS = `const F = require('flag-codec')
const { io, main } = require('flag-codec/node')`

export const RUNNER = `
const schema = F.struct({ a: F.flag('alpha', F.int), b: F.flag('beta', F.int), c: F.flag('gamma', F.int), d: F.flag('delta', F.int) })
const app = F.program(schema, { name: 'app', envPrefix: 'APP', config: { files: ['app.json', 'app.toml', 'app.yaml', '.env'] } })
const run = F.runner(app, ({ a, b, c, d }, { out }) => out([a, b, c, d].join(' ') + '\\n'))
`

export const programWith = (imports) => `${imports}${RUNNER}main(run)\n`

export async function tryLines(dir, command) {
  for (const line of LINES) {
    const { code, out, err } = await attempt(dir, [...command, ...line.argv])
    match(err, new RegExp(line.err))
    match(out, new RegExp(line.out))
    deepStrictEqual(code, line.code)
  }
}
