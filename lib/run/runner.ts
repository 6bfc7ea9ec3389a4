import { isRight } from 'fp-ts/lib/Either.js'
import { explanationOf, usedFlags } from '../parse/explain'
import { conclude } from '../parse/parse'
import { placeOf } from '../parse/problems'
import { scanArgv, type Scan } from '../parse/scan'
import { rootScope, type Slot } from '../parse/scope'
import type { Root } from '../schema/tree'
import { exitCodeOf, type FpHandler } from './handler'
import type { Io } from './io'

export type { Handler } from './handler'

/** A flag, with the variable or file that set it. */
function setAs(scan: Scan, { id, label }: Slot): string {
  const source = scan.layers?.get(id)?.source
  const place = source?._tag === 'File' ? placeOf(source) : source?._tag === 'Env' ? source.name : undefined
  return place === undefined ? label : `${label} (set in ${place})`
}

const isNote = (note: boolean | string | undefined): note is true | string => note !== undefined && note !== false

const warning = (what: string, note: true | string): string =>
  `${what} is deprecated${note === true ? '' : `: ${note}`}`

function deprecations(scan: Scan): Array<string> {
  const given = [...usedFlags(scan), ...scan.scope.arguments].filter(({ id }) => scan.found[id] !== undefined)
  return [
    ...scan.scope.chain.flatMap(({ path, command }) =>
      isNote(command?.deprecated) ? warning(`command ${path.join(' ')}`, command.deprecated) : [],
    ),
    ...given.flatMap((slot) => (isNote(slot.leaf.deprecated) ? warning(setAs(scan, slot), slot.leaf.deprecated) : [])),
  ]
}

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
    const scan = scanArgv(root, argv)
    const readsFiles = root.program.config !== undefined && scan.request === undefined
    const layers = readsFiles ? await (await import('../config/load')).loadLayers(scan, io) : undefined
    const result = conclude<A>(scan, io.env, layers)
    if (isRight(result)) {
      for (const text of deprecations(scan)) io.err((await import('../text/errors')).formatWarning(text, io.style.err))
      return exitCodeOf(
        handler(result.right, io, () => explanationOf(scan, result.right)),
        io,
      )
    }
    const { formatError } = await import('../text/errors')
    const { _tag } = result.left
    const stream = _tag === 'Invalid' || (_tag === 'Help' && scan.scope.dialect.report !== undefined) ? 'err' : 'out'
    io[stream](formatError(program, result.left, { ...io.style[stream], argv }))
    return _tag === 'Invalid' ? 2 : 0
  }
}
