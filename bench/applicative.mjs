// Schemas that fp-ts builds one flag at a time. Each is built once, in a new process, as a program would.
import { execFileSync } from 'node:child_process'
import { figure, median, script, table, verdict } from './measure.mjs'

const BUILDERS = {
  traverse: `A.traverse(F.Applicative)(flagOf)(names)`,
  sequenceS: `sequenceS(F.Apply)(Object.fromEntries(names.map((name) => [name, flagOf(name)])))`,
}

const programOf = (build) => `import { strictEqual } from 'node:assert'
  import * as F from 'flag-codec'
  import { sequenceS } from 'fp-ts/lib/Apply.js'
  import * as A from 'fp-ts/lib/ReadonlyArray.js'
  const names = A.makeBy(Number(process.argv[2]), (at) => 'f' + at)
  const flagOf = (name) => F.flag(name, F.int, { default: 0 })
  const start = performance.now()
  const { right } = F.parse(${build}, ['--' + names.at(-1), '7'])
  console.log(performance.now() - start)
  strictEqual(Object.values(right).at(-1), 7)`

export function applicative() {
  const rows = Object.entries(BUILDERS).map(([name, build]) => {
    const path = script(`${name}.mjs`, programOf(build))
    const once = (count) => Number(execFileSync(process.execPath, [path, String(count)], { encoding: 'utf8' }))
    const times = [40, 400, 4000].map((count) => median(Array.from({ length: 5 }, () => once(count))))
    return [`\`${name}\``, ...times.map(figure), `400 in under 100: ${verdict(times[1] < 100)}`]
  })
  table('Building a schema with fp-ts and parsing a line, in ms', ['With', '40 flags', '400', '4,000', 'Target'], rows)
}
