// The time to generate 100 cases for one command of a large tool, in a process that has generated nothing before.
import { execFileSync } from 'node:child_process'
import { figure, median, script, table, verdict } from './measure.mjs'

const COMMANDS = 300
const ROUNDS = 5
const TARGET_MS = 1000

/** Groups of ten commands, each with 17 flags and arguments. It runs in the child, so it names nothing outside itself. */
function toolOf(F, commandCount) {
  const recordOf = (prefix, count, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${prefix}${at}`, make(`${prefix}${at}`, at)]))
  const codecs = [F.string, F.path, F.between(1, 64)(F.int), F.duration, F.date, F.literal('a', 'b'), F.list(F.int)]
  const command = () =>
    F.command(
      F.struct({
        ...recordOf('option', 10, (name, at) => F.orUndefined(F.flag(name, codecs[at % codecs.length]))),
        ...recordOf('toggle', 5, (name) => F.toggle(name)),
        tags: F.many(F.flag('tag', F.string)),
        name: F.argument('NAME', F.string),
      }),
    )
  const groups = recordOf('group', commandCount / 10, () => F.command(F.commands(recordOf('verb', 10, command))))
  const schema = F.struct({ debug: F.toggle('debug'), group: F.commands(groups) })
  return F.program(schema, { name: 'cloud', envPrefix: 'CLOUD', config: { files: ['cloud.toml', '.env'] } })
}

const CHILD = `
import * as fc from 'fast-check'
import * as F from 'flag-codec'
import * as T from 'flag-codec/testing'
const [name, ...path] = process.argv.slice(2)
const app = (${toolOf})(F, ${COMMANDS})
const start = performance.now()
if (name === 'checkLaws') T.checkLaws(app, { path, seed: 1 })
else fc.sample(T[name](app, { path }), { seed: 1, numRuns: 100 })
console.log(performance.now() - start)
`

export function generating() {
  const child = script('generating.mjs', CHILD)
  const once = (args) => Number(execFileSync(process.execPath, [child, ...args], { encoding: 'utf8' }))
  const time = (...args) => median(Array.from({ length: ROUNDS }, () => once(args)))
  const names = ['arbitraryArgv', 'arbitraryConfig', 'arbitraryInvalidArgv', 'arbitraryInvocation', 'checkLaws']
  const rows = names.map((name) => {
    const aimed = time(name, 'group7', 'verb3')
    return [`\`${name}\``, `${figure(aimed)} (${verdict(aimed < TARGET_MS)})`, figure(time(name))]
  })
  table(
    `100 cases for a tool of ${COMMANDS} commands, in ms`,
    ['Function', `With \`path\` (target: under ${figure(TARGET_MS)})`, 'For all commands'],
    rows,
  )
}
