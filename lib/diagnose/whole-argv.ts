// `parse(app, process.argv)`: the paths of the runtime and of the script are read as words of the line.
import { isAbsolute } from '../base/paths'
import type { Problem } from '../result'
import type { Records } from '../scan/records'

const RUNTIME = /[\\/](?:node|nodejs|bun|deno)[\d.-]*(?:\.exe)?$/i

const HINT = '; if this line is process.argv, leave out the first two words: pass process.argv.slice(2)'

function startsAsProcessArgv({ argv: [runtime = '', script = ''] }: Records): boolean {
  return RUNTIME.test(runtime) && isAbsolute(runtime) && isAbsolute(script)
}

/** One of the two paths is refused, or they took the place of a later argument. */
const mayComeOfPaths = ({ _tag, source }: Problem): boolean =>
  source?._tag === 'Argv' && (source.index < 2 || _tag === 'UnexpectedArgument')

/** Adds a hint to the first problem that those two paths may have caused. */
export function withProcessArgvHint(records: Records, problems: Array<Problem>): Array<Problem> {
  if (!startsAsProcessArgv(records)) return problems
  const first = problems.find(mayComeOfPaths)
  return problems.map((problem) => (problem === first ? { ...problem, message: problem.message + HINT } : problem))
}
