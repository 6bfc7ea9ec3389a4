// How many planted bugs fast-check's default 100 cases find, under each of 20 seeds.
import * as fc from 'fast-check'
import * as F from 'flag-codec'
import { arbitraryArgv, arbitraryConfig, arbitraryInvocation } from 'flag-codec/testing'
import { table, verdict } from './measure.mjs'
import { HELD_OUT } from './planted/held-out.mjs'
import { REPORTED_HELD_OUT } from './planted/reported-held-out.mjs'
import { REPORTED_TUNED } from './planted/reported-tuned.mjs'
import { TUNED } from './planted/tuned.mjs'

const SEEDS = Array.from({ length: 20 }, (_, at) => at + 1)
const CASES = 100
const ENOUGH_SEEDS = 18

/** For each generator, the configs that a handler gets from the cases of one seed. */
const GENERATORS = {
  arbitraryArgv: (app, run) => fc.sample(arbitraryArgv(app), run).map((argv) => F.parse(app, argv).right),
  arbitraryConfig: (app, run) => fc.sample(arbitraryConfig(app), run),
  arbitraryInvocation: (app, run) => fc.sample(arbitraryInvocation(app), run).map(({ config }) => config),
}

/** For each bug of a tool, and each generator, the number of seeds that find it. */
function findsIn(name, { schema, bugs }) {
  const app = F.program(schema, { name, envPrefix: 'APP', config: { files: ['app.toml', '.env'] } })
  const runs = Object.values(GENERATORS).map((configsOf) =>
    SEEDS.map((seed) => configsOf(app, { seed, numRuns: CASES })),
  )
  return Object.entries(bugs).map(([bug, isHit]) => ({
    bug: `${name}: ${bug}`,
    counts: runs.map((bySeed) => bySeed.filter((configs) => configs.some(isHit)).length),
  }))
}

/** `aim` is the share of the bugs that should be found. */
function report(title, tools, aim = 1) {
  const finds = Object.entries(tools).flatMap(([name, tool]) => findsIn(name, tool))
  const names = Object.keys(GENERATORS)
  const totals = names.map((_, at) => {
    const found = finds.filter(({ counts }) => counts[at] >= ENOUGH_SEEDS).length
    return `${found} of ${finds.length} (${verdict(found >= aim * finds.length)})`
  })
  table(
    `${title}: the seeds of ${SEEDS.length} that find each within ${CASES} cases`,
    ['Bug', ...names.map((name) => `\`${name}\``)],
    [...finds.map(({ bug, counts }) => [bug, ...counts]), [`Found under ${ENOUGH_SEEDS} seeds or more`, ...totals]],
  )
}

export function planted() {
  report('Planted bugs', TUNED)
  report('Planted bugs that were held out of tuning', HELD_OUT)
  report('Bugs from public reports', REPORTED_TUNED, 5 / 6)
  report('Bugs from public reports that were held out of tuning', REPORTED_HELD_OUT, 5 / 6)
}
