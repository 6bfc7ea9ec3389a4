// How time and memory grow with ten times the input. Each size runs in a process of its own: this file, with arguments.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { performance } from 'node:perf_hooks'
import { fileURLToPath } from 'node:url'
import * as F from 'flag-codec'
import { figure, race, table, verdict } from './measure.mjs'

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
const tags = F.many(F.flag('tag', F.string))

/** Each gives work whose result holds its memory. */
const CASES = {
  'Valid words': [
    1e6,
    (size) => {
      const argv = times(size, (at) => (at % 2 ? `v${at}` : '--tag'))
      strictEqual(F.parse(tags, argv).right.length, size / 2)
      return () => F.parse(tags, argv)
    },
  ],
  'No parser: only the result array': [
    1e6,
    (size) => {
      const values = times(size / 2, (at) => `v${at}`)
      return () => values.slice()
    },
  ],
  'Unknown words': [
    1e6,
    (size) => {
      const argv = times(size, (at) => `--x${at}`)
      strictEqual(F.parse(tags, argv).left.problems.length, size)
      return () => F.parse(tags, argv)
    },
  ],
  'Flags: define, and parse all': [
    1e4,
    (size) => {
      const argv = times(size, (at) => `--f${at}=1`)
      return () => {
        const schema = F.struct(Object.fromEntries(times(size, (at) => [`f${at}`, F.flag(`f${at}`, F.int)])))
        strictEqual(F.parse(schema, argv)._tag, 'Right')
        return schema
      }
    },
  ],
  'Commands: define, and parse one': [
    1e3,
    (size) => () => {
      const command = F.commands(
        Object.fromEntries(times(size, (at) => [`c${at}`, F.command(F.struct({ n: F.flag('n', F.int) }))])),
      )
      const schema = F.struct({ v: F.toggle('v'), command })
      strictEqual(F.parse(schema, [`c${size - 1}`, '-vn1'])._tag, 'Right')
      return schema
    },
  ],
}

async function measure(name, size) {
  const work = CASES[name][1](size)
  // Until the compiler has finished and the heap has grown, a run takes several times as long at any size.
  for (const end = performance.now() + 1500; performance.now() < end;) work()
  const [time] = await race([work], 15)
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = heap()
  const kept = times(Math.ceil((CASES[name][0] * 3) / size), work)
  return [time / 1000, (heap() - before) / kept.length / 1e6]
}

const self = fileURLToPath(import.meta.url)

export function growth() {
  const rows = Object.entries(CASES).flatMap(([name, [most]]) => {
    const sizes = [most / 100, most / 10, most]
    const results = sizes.map((size) =>
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', self, name, size], { encoding: 'utf8' })),
    )
    return [1, 2].map((step) => {
      const [[timeBefore, memoryBefore], [time, memory]] = results.slice(step - 1)
      const ratios = [time / timeBefore, memory / memoryBefore]
      return [
        name,
        figure(sizes[step]),
        figure(time),
        figure(memory),
        ...ratios.map((ratio) => `${figure(ratio)}×`),
        verdict(Math.max(...ratios) <= 15),
      ]
    })
  })
  table('Growth from a tenth of the size', ['Input', 'Size', 'ms', 'MB kept', 'Time', 'Memory', 'Target 15×'], rows)
}

if (process.argv[1] === self) console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))))
