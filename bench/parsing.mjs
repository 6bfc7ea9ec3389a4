import { deepStrictEqual } from 'node:assert'
import { figure, race, table, verdict } from './measure.mjs'
import { PARSERS, SPEC, WORDS } from './parsers.mjs'

const CONFIG = {
  addr: ':9090',
  log: 'app.log',
  user: 'ada',
  region: 'eu',
  mode: 'fast',
  workers: 8,
  retries: 3,
  depth: 12,
  quiet: true,
  force: true,
  dry: true,
  trace: true,
}

export async function parsing() {
  const columns = []
  const sizes = [16, 100, 1000, 10_000]
  for (const size of sizes) {
    const tags = Array.from({ length: (size - WORDS.length) / 2 }, (_, at) => `tag${at}`)
    const argv = [...WORDS, ...tags.flatMap((tag) => ['--tag', tag])]
    const expected = size === 16 ? CONFIG : { ...CONFIG, tag: tags }
    const works = []
    for (const [name, { modules, define, key = (flag) => flag }] of Object.entries(PARSERS)) {
      const parse = define(await Promise.all(modules.map((id) => import(id))), {
        ...SPEC,
        lists: size === 16 ? [] : ['tag'],
      })
      const result = await parse(argv)
      deepStrictEqual(
        Object.fromEntries(Object.keys(expected).map((flag) => [flag, result[key(flag)]])),
        expected,
        name,
      )
      works.push(() => parse(argv))
    }
    columns.push(await race(works))
  }
  const lead = ([own, ...peers]) => {
    const ratio = Math.min(...peers) / own
    return `${figure(ratio)}× (${verdict(ratio > 1)})`
  }
  table(
    'Parsing with a reused schema, in µs',
    ['Parser', ...sizes.map((size) => `${figure(size)} words`)],
    [
      ...Object.keys(PARSERS).map((name, at) => [name, ...columns.map((times) => figure(times[at]))]),
      ['Lead over the fastest peer', ...columns.map(lead)],
    ],
  )
}
