// The start-up of a tool with many commands, nearly all of which is the time to define it.
import { FROM_DATA } from './large-from-data.mjs'
import { IN_LOOPS } from './large-in-loops.mjs'
import { figure, table, verdict } from './measure.mjs'
import { sources, timed } from './whole-runs.mjs'

const ROUNDS = 31
const MODULE_SYSTEMS = ['ESM', 'CommonJS']

/** Numbers of commands, each with the largest share of commander's time that meets the target. */
const SIZES = [
  [30, 1.15],
  [300, 0.8],
  [3000, 0.8],
]

const OTHER_LINES = {
  '`--help`': { args: ['--help'], expected: /group29 +Group 29/ },
  '`group2 command3 --help`': { args: ['group2', 'command3', '--help'], expected: /--option-16/ },
  'One Tab': { args: ['--completion', 'v2', 'bash', 'tool group2 command3 --verb', ' '], expected: /^--verbose $/m },
}
const OTHER_LINES_TARGET = 1.3

const share = (time, other, most) =>
  `${figure(time / other)}×` + (most === undefined ? '' : ` (${most}×: ${verdict(time <= most * other)})`)

/** The targets are those of the tool in plain loops. In the other, the program's own work weighs far more. */
function againstPeers({ name: way, goodLine, programs }, hasTargets) {
  const rows = SIZES.flatMap(([count, most]) => {
    const paths = Object.entries(programs(count)).map(([name, program]) => sources(`${name} ${way} ${count}`, program))
    return MODULE_SYSTEMS.map((system, at) => {
      const runs = paths.map((forms) => ({ path: forms[at], ...goodLine }))
      const [own, commander, stricli] = timed(runs, ROUNDS)
      return [
        figure(count),
        system,
        ...[own, commander, stricli].map(figure),
        share(own, commander, hasTargets ? most : undefined),
      ]
    })
  })
  table(
    `A tool with 17 flags to a command, built ${way}, in ms from load to exit`,
    ['Commands', 'Modules', 'flag-codec', 'commander', 'stricli', "Share of commander's time (target)"],
    rows,
  )
}

function againstGoodLine() {
  const paths = sources('other lines', IN_LOOPS.programs(300)['flag-codec'])
  const lines = [IN_LOOPS.goodLine, ...Object.values(OTHER_LINES)]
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
  againstPeers(IN_LOOPS, true)
  againstPeers(FROM_DATA, false)
  againstGoodLine()
}
