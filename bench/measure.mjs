import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** Writes a file for a benchmark to run or read, and gives its path. */
export function script(name, text) {
  mkdirSync(new URL('generated', import.meta.url), { recursive: true })
  const path = fileURLToPath(new URL(`generated/${name}`, import.meta.url))
  writeFileSync(path, text)
  return path
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

const now = () => Number(process.hrtime.bigint()) / 1000

/** Results go here, so that the compiler cannot drop the work. */
export let sink

async function batch(work, times) {
  const start = now()
  for (let done = 0; done < times; done++) {
    sink = work()
    if (sink instanceof Promise) sink = await sink
  }
  return (now() - start) / times
}

/** The median microseconds of each piece of work. They take turns, so that noise falls on all alike. */
export async function race(works, rounds = 21) {
  const entrants = []
  for (const work of works) {
    let times = 1
    while ((await batch(work, times)) * times < 30_000) times *= 2
    entrants.push({ work, times, samples: [] })
  }
  for (let round = 0; round < rounds; round++) {
    for (const { work, times, samples } of entrants) {
      // Work that takes over half a second is far behind, and is timed three times only.
      if (round < 3 || samples[0] < 500_000) samples.push(await batch(work, times))
    }
  }
  return entrants.map(({ samples }) => median(samples))
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 })

export function table(title, head, rows) {
  console.log(`\n### ${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}

export const verdict = (met) => (met ? 'met' : 'MISSED')
