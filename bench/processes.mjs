// What is measured in new processes: spawning against `capture`, and the compiler.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as F from 'flag-codec'
import { figure, race, script, table, verdict } from './measure.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' })

export async function others() {
  const define = (F) => F.program(F.struct({ n: F.flag('n', F.int, { description: 'A number' }) }), { name: 'app' })
  const handler = ({ n }, io) => io.out(`${n}\n`)
  const app = define(F)
  const run = F.runner(app, handler)
  const path = script(
    'app.cjs',
    `const F = require('flag-codec'); require('flag-codec/node').main(F.runner((${define})(F), ${handler}))`,
  )
  strictEqual((await F.capture(run, ['-n1'])).out, node(path, '-n1'))
  const [captured, spawned, fresh, again] = await race([
    () => F.capture(run, ['-n1']),
    () => node(path, '-n1'),
    () => F.help(define(F)),
    () => F.help(app),
  ])

  const list = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(',\n')
  const big = `import * as F from 'flag-codec'
    export const schema = F.struct({
      ${list(200, (at) => `f${at}: F.pipe(F.flag('f${at}', ${at % 2 ? `F.literal('a${at}', 'b')), F.withDefault('b')` : 'F.int), F.withDefault(1)'})`)},
      command: F.commands({ ${list(30, (at) => `c${at}: F.command(F.struct({ on${at}: F.toggle('on') }))`)} }),
    })
    export const result = F.parse(schema, [])`
  const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --declaration --noEmit'.split(' ')
  const files = [script('empty.ts', 'export {}'), script('big.ts', big)]
  const [empty, full] = await race(
    files.map((file) => () => node(here('../node_modules/typescript/bin/tsc'), ...options, file)),
    7,
  )

  table(
    'Other costs',
    ['Work', 'Time', 'Against', 'Target'],
    [
      [
        '`capture`',
        `${figure(captured)} µs`,
        `${figure(spawned / 1000)} ms to spawn`,
        `100×: ${verdict(spawned / captured >= 100)}`,
      ],
      [
        'Help asked for again',
        `${figure(again)} µs`,
        `${figure(fresh)} µs with a new schema`,
        `cached: ${verdict(again * 10 < fresh)}`,
      ],
      [
        '`tsc`, 200 flags and 30 commands',
        `${figure(full / 1e6)} s`,
        `${figure(empty / 1e6)} s for an empty file`,
        `under 1 s more: ${verdict(full - empty < 1e6)}`,
      ],
    ],
  )
}
