// The start-up of a tool with many commands, nearly all of which is the time to define it.
import { GOOD_LINE, largePrograms } from './large-programs.mjs'
import { figure, table, verdict } from './measure.mjs'
import { sources, timed } from './whole-runs.mjs'

const ROUNDS = 21
const MODULE_SYSTEMS = ['ESM', 'CommonJS']

/** Numbers of commands, each with the largest share of commander's time that meets the target. */
const SIZES = [
  [30, 1.15],
  [300, 0.8],
  [3000, 0.8],
]

const OTHER_LINES = {
  '`--help`': { args: ['--help'], expected: /service29 +Manage each service29/ },
  '`service2 create --help`': { args: ['service2', 'create', '--help'], expected: /--create-children/ },
  'One Tab': { args: ['--completion', 'v2', 'bash', 'cloud service2 create --dr', ' '], expected: /^--dry-run $/m },
}
const OTHER_LINES_TARGET = 1.3

const share = (time, other, most) => `${figure(time / other)}× (${most}×: ${verdict(time <= most * other)})`

function againstPeers() {
  const rows = SIZES.flatMap(([count, most]) => {
    const paths = Object.entries(largePrograms(count)).map(([name, program]) => sources(`${name}${count}`, program))
    return MODULE_SYSTEMS.map((system, at) => {
      const runs = paths.map((forms) => ({ path: forms[at], ...GOOD_LINE }))
      const [own, commander, stricli] = timed(runs, ROUNDS)
      return [figure(count), system, ...[own, commander, stricli].map(figure), share(own, commander, most)]
    })
  })
  table(
    'A tool with 17 flags to a command, in ms from load to exit',
    ['Commands', 'Modules', 'flag-codec', 'commander', 'stricli', "Share of commander's time (target)"],
    rows,
  )
}

function againstGoodLine() {
  const paths = sources('flag-codec300', largePrograms(300)['flag-codec'])
  const lines = [GOOD_LINE, ...Object.values(OTHER_LINES)]
  const columns = paths.map((path) => {
    const runs = lines.map((line) => ({ path, ...line }))
    const [good, ...others] = timed(runs, ROUNDS)
    return [figure(good), ...others.map((time) => `${figure(time)}, ${share(time, good, OTHER_LINES_TARGET)}`)]
  })
  table(
    "Help and completion at 300 commands, in ms, with their share of a good line's time (target)",
    ['Line', ...MODULE_SYSTEMS],
    ['A good line', ...Object.keys(OTHER_LINES)].map((name, at) => [name, ...columns.map((cells) => cells[at])]),
  )
}

export function large() {
  againstPeers()
  againstGoodLine()
}
