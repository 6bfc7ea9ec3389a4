// The start-up of a tool with many commands, nearly all of which is the time to define it.
import { GOOD_LINE, programs } from './large-tool.mjs'
import { figure, table, verdict } from './measure.mjs'
import { sources, timed } from './whole-runs.mjs'

const ROUNDS = 31
const MODULE_SYSTEMS = ['ESM', 'CommonJS']
const COMMAND_COUNTS = [30, 300, 3000]

const LINES = {
  'A good line': GOOD_LINE,
  '`--help`': { args: ['--help'], expected: /service29 +Manage each service29/ },
  '`service2 create --help`': { args: ['service2', 'create', '--help'], expected: /--create-children/ },
  'One Tab': { args: ['--completion', 'v3', 'zsh', 'service2', 'create', '--dry'], expected: /--dry-run/ },
}

function againstPeers() {
  const rows = COMMAND_COUNTS.flatMap((count) => {
    const paths = Object.entries(programs(count)).map(([name, program]) => sources(`${name} ${count}`, program))
    return MODULE_SYSTEMS.map((system, at) => {
      const runs = paths.map((forms) => ({ path: forms[at], ...GOOD_LINE }))
      const [own, commander, stricli] = timed(runs, ROUNDS)
      const target = count >= 300 ? verdict(own < commander) : ''
      return [figure(count), system, ...[own, commander, stricli].map(figure), target]
    })
  })
  table(
    'A tool with 17 flags to a command, in ms from load to exit',
    ['Commands', 'Modules', 'flag-codec', 'commander', 'stricli', 'Ahead of commander'],
    rows,
  )
}

function otherLines() {
  const paths = sources('other lines', programs(300)['flag-codec'])
  const runsOf = (path) => Object.values(LINES).map((line) => ({ path, ...line }))
  const columns = paths.map((path) => timed(runsOf(path), ROUNDS))
  table(
    'Help and completion at 300 commands, in ms',
    ['Line', ...MODULE_SYSTEMS],
    Object.keys(LINES).map((name, at) => [name, ...columns.map((times) => figure(times[at]))]),
  )
}

export function large() {
  againstPeers()
  otherLines()
}
