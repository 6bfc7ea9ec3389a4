// What is measured in new processes: spawning against `capture`, and the compiler.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as F from 'flag-codec'
import { figure, race, script, table, verdict } from './measure.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' })

const list = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(',\n')

/** A tool of 300 commands in groups of `size`. In its route, inline cases and lazy ones take turns. */
function routed(size) {
  const flags = (at) =>
    `F.struct({ name: F.argument('NAME', F.string), n${at}: F.flag('n', F.int), all: F.toggle('all') })`
  const inline = (at) => `({ name, n${at} }, io) => io.out(name.repeat(n${at}))`
  const lazy = `F.lazy(() => import('./handler.js'))`
  const inGroups = (group, command) =>
    list(300 / size, (outer) => `g${outer}: ${group(list(size, (at) => `c${at}: ${command(outer * size + at)}`))}`)
  const commands = inGroups(
    (inner) => `F.command(F.commands({ ${inner} }))`,
    (at) => `F.command(${flags(at)})`,
  )
  const cases = inGroups(
    (inner) => `F.route({ ${inner} })`,
    (at) => (at % 2 ? lazy : inline(at)),
  )
  return `import * as F from 'flag-codec'
    export const app = F.program(F.commands({ ${commands} }), { name: 'app' })
    export const run = F.runner(app, F.route({ ${cases} }))`
}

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

  const big = `import * as F from 'flag-codec'
    export const schema = F.struct({
      ${list(200, (at) => `f${at}: F.pipe(F.flag('f${at}', ${at % 2 ? `F.literal('a${at}', 'b')), F.withDefault('b')` : 'F.int), F.withDefault(1)'})`)},
      command: F.commands({ ${list(30, (at) => `c${at}: F.command(F.struct({ on${at}: F.toggle('on') }))`)} }),
    })
    export const result = F.parse(schema, [])`
  const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --declaration --noEmit'.split(' ')
  script('handler.ts', 'export default ({ name }: { name: string }) => name.length')
  const sources = { 'empty.ts': 'export {}', 'big.ts': big, 'grouped.ts': routed(10), 'flat.ts': routed(300) }
  const files = Object.entries(sources).map(([name, source]) => script(name, source))
  const [empty, full, grouped, flat] = await race(
    files.map((file) => () => node(here('../node_modules/typescript/bin/tsc'), ...options, file)),
    7,
  )

  const compiled = (what, time, seconds) => [
    `\`tsc\`, ${what}`,
    `${figure(time / 1e6)} s`,
    `${figure(empty / 1e6)} s for an empty file`,
    `under ${seconds} s more: ${verdict(time - empty < seconds * 1e6)}`,
  ]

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
      compiled('200 flags and 30 commands', full, 1),
      compiled('300 routed commands, in groups of ten', grouped, 3),
      compiled('300 routed commands, in one list', flat, 3),
    ],
  )
}
