import { left, right, type Either } from 'fp-ts/lib/Either.js'
import { messageOf } from '../codec/reason'
import type { Root } from '../schema/tree'
import { applyConfig } from './config'
import { applyEnv, type Env } from './env'
import { assignPositionals } from './positionals'
import { resolverOf } from './resolve'
import type { ParseError, Problem } from './result'
import { scanArgv, type Scan } from './scan'
import { rootScope } from './scope'
import { Fault, fromData, type Layer } from './setting'

/** What `parse` reads besides argv. Precedence is argv, `env`, `config` (a later one wins), default. */
export interface Sources {
  readonly env?: Env
  readonly config?: ReadonlyArray<{ readonly name: string; readonly data: unknown }>
}

export function layersOf(sources: Sources | undefined): Array<Layer> | undefined {
  return sources?.config?.map(({ name, data }) => {
    try {
      return { name, content: fromData(data), variables: false }
    } catch (thrown) {
      return { name, fault: thrown instanceof Fault ? thrown : new Fault(messageOf(thrown)) }
    }
  })
}

const position = ({ source }: Problem): number => (source?._tag === 'Argv' ? source.index : Number.MAX_SAFE_INTEGER)

/** The second step: adds the other sources to a scan, and resolves it. */
export function conclude<A>(scan: Scan, env?: Env, layers?: ReadonlyArray<Layer>): Either<ParseError, A> {
  const { request, scope } = scan
  let value: unknown
  if (request === undefined || scope.dialect.sequential) {
    assignPositionals(scan)
    if (request === undefined && env !== undefined) applyEnv(scan, env, layers?.length ?? 0)
    if (request === undefined && layers !== undefined && layers.length > 0) applyConfig(scan, layers)
    value = resolverOf(scan.root)(scan)
  }
  if (request === undefined && scan.problems.length === 0) return right(value as A)
  const outranks = (problem: Problem): boolean => scope.dialect.sequential && problem.source?._tag === 'Argv'
  const problems = request === undefined ? scan.problems : scan.problems.filter(outranks)
  if (problems.length === 0)
    return left(request === 'Version' ? { _tag: 'Version' } : { _tag: 'Help', path: [...scope.path] })
  problems.sort((a, b) => position(a) - position(b))
  const sorted = problems as [Problem, ...Array<Problem>]
  // A sequential grammar enters no command after its first problem.
  const end = scope.dialect.sequential ? position(sorted[0]) : Infinity
  const path = scope.path.filter((_, depth) => (scan.found[scope.chain[depth]?.commandId ?? 0]?.[0]?.index ?? 0) < end)
  return left({ _tag: 'Invalid', path, problems: sorted })
}

/** Reads argv, without the program's own name. It never throws, prints, exits or changes its inputs. */
export const parse = <A>(schema: Root<A>, argv: ReadonlyArray<string>, sources?: Sources): Either<ParseError, A> =>
  conclude(scanArgv(rootScope(schema), argv), sources?.env, layersOf(sources))
