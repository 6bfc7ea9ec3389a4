import { isRight } from 'fp-ts/lib/Either.js'
import { explanationOf, usedFlags, type Explanation } from '../parse/explain'
import { conclude } from '../parse/parse'
import { scanArgv, type Scan } from '../parse/scan'
import { rootScope } from '../parse/scope'
import type { Root } from '../schema/tree'
import { formatError } from '../text/errors'
import { paint, prose } from '../text/terminal'
import type { Io } from './io'

/** Does the program's work. It gives the exit code, or nothing for 0. `explain()` says where each value came from. */
export type Handler<A> = (config: A, io: Io, explain: () => Explanation<A>) => number | void | Promise<number | void>

function warnOfDeprecated(scan: Scan, io: Io): void {
  const warn = (label: string, note: boolean | string | undefined): void => {
    if (note === undefined || note === false) return
    const text = prose(`${label} is deprecated${note === true ? '' : `: ${note}`}`)
    io.err(`${paint(io.style.err, 'yellow', 'warning:')} ${text}\n`)
  }
  for (const { path, command } of scan.scope.chain) warn(`command ${path.join(' ')}`, command?.deprecated)
  for (const { id, label, leaf } of [...usedFlags(scan), ...scan.scope.arguments]) {
    if (scan.found[id] !== undefined) warn(label, leaf.deprecated)
  }
}

/**
 * Makes `run(argv, io)`: it reads argv, the environment and config files, and calls the handler. Help and the version
 * go to `out` with code 0, problems to `err` with code 2.
 */
export function runner<A>(
  program: Root<A>,
  handler: Handler<A>,
): (argv: ReadonlyArray<string>, io: Io) => Promise<number> {
  return async (argv, io) => {
    const root = rootScope(program)
    if (/^--completion(?:=|$)/.test(argv[0] ?? '') && !root.spellings.has('--completion')) {
      const { completion } = await import('../complete/completion')
      return completion(root, argv, io)
    }
    const scan = scanArgv(root, argv)
    const readsFiles = root.program.config !== undefined && scan.request === undefined
    const layers = readsFiles ? await (await import('../config/load')).loadLayers(scan, io) : undefined
    const result = conclude<A>(scan, io.env, layers)
    if (isRight(result)) {
      warnOfDeprecated(scan, io)
      return (await handler(result.right, io, () => explanationOf(scan, result.right))) ?? 0
    }
    const { _tag } = result.left
    const stream = _tag === 'Invalid' || (_tag === 'Help' && scan.scope.dialect.report !== undefined) ? 'err' : 'out'
    io[stream](formatError(program, result.left, { ...io.style[stream], argv }))
    return _tag === 'Invalid' ? 2 : 0
  }
}
