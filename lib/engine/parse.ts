// The engine: scan, layer, resolve and, for a faulty line only, diagnose.
import { isLeft, left, right, type Either } from 'fp-ts/lib/Either.js'
import type { Env } from '../base/io'
import type { ParseError, Problem } from '../base/result'
import type { Root } from '../schema/tree'
import { diagnose } from './diagnose/diagnose'
import { guesses } from './diagnose/guesses'
import type { Reparse } from './diagnose/reparse'
import type { FailedParse } from './diagnose/wording'
import { hasLost } from './resolve/branches'
import type { Resolution } from './resolve/resolution'
import { resolve } from './resolve/resolve'
import { isRequestFinal, requested, type Records } from './scan/records'
import { scan } from './scan/scan'
import { rootScope } from './scope/build'
import { rootOf } from './scope/navigate'
import type { Slot } from './scope/scope'
import { fileOfData } from './sources/file'
import type { Gathered, Inputs } from './sources/inputs'
import { layer } from './sources/layer'
import { FileFault } from './sources/setting'

/** What `parse` reads besides argv. Precedence is argv, `env`, `config` (a later one wins), default. */
export interface Sources {
  readonly env?: Env
  readonly config?: ReadonlyArray<{ readonly name: string; readonly data: unknown }>
}

/** What each stage made of a good line. */
export interface Reading {
  readonly records: Records
  readonly inputs: Inputs
  readonly resolution: Resolution
}

/** The flags and arguments that a config was read from. */
export function usedSlots({ inputs, resolution }: Reading): Array<Slot> {
  const unused = new Set(resolution.unused)
  return inputs.scope.chain.flatMap((scope) => [...scope.flags, ...scope.arguments]).filter(({ id }) => !unused.has(id))
}

const problemsIn = (result: Either<ParseError, unknown>): ReadonlyArray<Problem> =>
  isLeft(result) && result.left._tag === 'Invalid' ? result.left.problems : []

function readInputs(at: FailedParse, reparse?: Reparse): Either<ParseError, Reading> {
  const { records, inputs } = at
  if (isRequestFinal(records)) return left(requested(records))
  const resolution = resolve(inputs)
  const mistakes = records.faults.length + inputs.faults.length + resolution.faults.length
  if (mistakes === 0 && records.request === undefined) return right({ records, inputs, resolution })
  return left(diagnose(at, resolution.faults, reparse))
}

/** The stages after the scan. They are apart from it because the records say which config files to read. */
export function readRecords(
  records: Records,
  env: Env | undefined,
  gathered: Gathered | undefined,
  inputs = layer(records, env, gathered),
): Either<ParseError, Reading> {
  const hasFiles = records.scope.program.config !== undefined || (gathered?.files?.length ?? 0) > 0
  return readInputs({ records, inputs, hasFiles }, (words, typed) => {
    const other = { ...scan(rootOf(records.scope), words, guesses), typed }
    return problemsIn(readInputs({ records: other, inputs: layer(other, env, gathered), hasFiles }))
  })
}

/** What `parse` has in place of a disk. It can expand `~` by `env`, but must refuse a secret's file. */
const gatheredFrom = ({ env, config }: Sources = {}): Gathered => ({
  files: config?.map(fileOfData),
  readSecret: (_, slot, inputs) =>
    hasLost(inputs, slot) ? '' : new FileFault('parse reads no files; use load or runner'),
  home: env && { env },
})

/** All four stages, for the sources that `parse` takes. */
export function readSources(
  schema: Root<unknown>,
  argv: ReadonlyArray<string>,
  sources?: Sources,
): Either<ParseError, Reading> {
  const root = rootScope(schema)
  const isArgvAlone = sources === undefined && !root.program.expandHome
  const gathered = isArgvAlone ? undefined : gatheredFrom(sources)
  return readRecords(scan(root, argv, guesses), sources?.env, gathered)
}

/**
 * Reads argv, without the program's own name. It never throws, prints, exits or changes its inputs.
 *
 * @example
 * const result = F.parse(F.struct({ jobs: F.flag('jobs', F.int) }), ['--jobs', '4']) // Right({ jobs: 4 })
 */
export function parse<A>(
  // The second type is there for the compiler's error, which quotes it.
  schema: Root<A> | { readonly 'wrap a record of schemas in struct(...)': never },
  argv: ReadonlyArray<string>,
  sources?: Sources,
): Either<ParseError, A> {
  const result = readSources(schema as Root<A>, argv, sources)
  return isLeft(result) ? result : right(result.right.resolution.value as A)
}
