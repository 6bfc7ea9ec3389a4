import { isRight } from 'fp-ts/lib/Either.js'
import { deprecations } from '../diagnose/deprecations'
import { guesses } from '../diagnose/guesses'
import { explanationOf, usedSlots } from '../explain'
import type { Io } from '../io'
import { runStages } from '../parse'
import { scan } from '../scan/scan'
import type { Root } from '../schema/tree'
import { rootScope } from '../scope/scope'
import { exitCodeOf, type FpHandler } from './handler'

/**
 * Makes `run(argv, io)`: it reads argv, the environment and config files, and calls the handler. Help and the version
 * go to `out` with code 0, problems to `err` with code 2.
 */
export function runner<A>(
  program: Root<A>,
  handler: FpHandler<A>,
): (argv: ReadonlyArray<string>, io: Io) => Promise<number> {
  return async (argv, io) => {
    const root = rootScope(program)
    if (/^--completion(?:=|$)/.test(argv[0] ?? '') && !root.spellings.has('--completion')) {
      const { completion } = await import('../complete/completion')
      return completion(root, argv, io)
    }
    const records = scan(root, argv, guesses)
    const readsFiles = root.program.config !== undefined && records.request === undefined
    const layers = readsFiles ? await (await import('../config/load')).loadLayers(records, io) : undefined
    const result = runStages(root, argv, io.env, layers)
    if (isRight(result)) {
      const reading = result.right
      const warnings = deprecations(reading.inputs, usedSlots(reading))
      for (const text of warnings) io.err((await import('../text/errors')).formatWarning(text, io.style.err))
      return exitCodeOf(
        handler(reading.resolution.value as A, io, () => explanationOf(reading)),
        io,
      )
    }
    const { formatError } = await import('../text/errors')
    const { _tag } = result.left
    const stream = _tag === 'Invalid' || (_tag === 'Help' && records.scope.dialect.report !== undefined) ? 'err' : 'out'
    io[stream](formatError(program, result.left, { ...io.style[stream], argv }))
    return _tag === 'Invalid' ? 2 : 0
  }
}
