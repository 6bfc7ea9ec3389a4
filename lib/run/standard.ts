// `runner`, its parts, and its three steps for a run of one's own. A part's code is loaded when a run needs it.
import { isLeft, right } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Io, Run } from '../base/io'
import type { ParseError } from '../base/result'
import { checkType, FUNCTION } from '../base/type-checks'
import { checkFormats, type Format } from '../config/formats/formats'
import { rootScope } from '../engine/scope/build'
import { asksForCompletion, isDeclared } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { usageCodeOf } from '../help/page'
import { ENDINGS } from '../schema/file-formats'
import type { Root } from '../schema/tree'
import { tellOutcome } from './ending'
import type { FpHandler } from './handler'
import { fileLoaderOf, loadLine } from './load'
import { hooksOf, partOf, type Call, type Gatherer, type Hooks, type Part } from './part'
import { answerOr, respondWith, runnerWith } from './runner'

export const FILES: NonNullable<Hooks['files']> = {
  check: checkFormats,
  load: async (formats, records, io) => (await import('../config/load')).loadFiles(formats, records, io),
}

// @__NO_SIDE_EFFECTS__
function builtInFormat(name: keyof typeof ENDINGS, reader: Format['reader']): Format {
  return { name, endings: ENDINGS[name], reader }
}

const JSON_FORMAT = builtInFormat('json', () => import('../config/formats/json'))
const TOML_FORMAT = builtInFormat('toml', () => import('../config/formats/toml/read'))
const YAML_FORMAT = builtInFormat('yaml', () => import('../config/formats/yaml/read'))
const DOTENV_FORMAT = builtInFormat('dotenv', () => import('../config/formats/dotenv'))

async function complete({ root, argv, io, load: loadFiles }: Call): Promise<number> {
  const module = await import('../complete/completion')
  const code = await module.answerCompletion({ root, load: (records) => loadFiles?.(records, io) }, argv, io)
  return code === 0 ? 0 : usageCodeOf(root.program)
}

function answer(call: Call): Promise<number> | undefined {
  return asksForCompletion(call.root, call.argv) ? complete(call) : undefined
}

function helpNote(root: Scope): string | undefined {
  return isDeclared(root, '--completion')
    ? undefined
    : `Run '${root.program.name} --completion' to set up Tab completion.`
}

const gatherSecrets: Gatherer = async (records, io, gathered) =>
  (await import('../config/secret-files')).gatherSecrets(records, io, gathered)

const gatherHome: Gatherer = (_, io, gathered) => Promise.resolve({ ...gathered, home: io })

/** Reads config files in JSON, with comments and trailing commas. */
export const json: Part = partOf({ files: FILES, formats: [JSON_FORMAT] })

/** Reads config files in TOML. */
export const toml: Part = partOf({ files: FILES, formats: [TOML_FORMAT] })

/** Reads config files in YAML. */
export const yaml: Part = partOf({ files: FILES, formats: [YAML_FORMAT] })

/** Reads `.env` files. */
export const dotenv: Part = partOf({ files: FILES, formats: [DOTENV_FORMAT] })

/** Answers `--completion`, for Tab in a shell. */
export const completion: Part = partOf({ answer, helpNote })

/** Reads the files of secrets, for a program with `secretFiles: true`. */
export const secretFiles: Part = partOf({ secretFiles: gatherSecrets })

/** Expands `~` in paths, for a program with `expandHome: true`. */
export const expandHome: Part = partOf({ expandHome: gatherHome })

/** All that `runner` has: the four formats, `secretFiles`, `expandHome` and completion. */
export const standard: Part = partOf({
  files: FILES,
  formats: [JSON_FORMAT, TOML_FORMAT, YAML_FORMAT, DOTENV_FORMAT],
  secretFiles: gatherSecrets,
  expandHome: gatherHome,
  answer,
  helpNote,
})

/**
 * Makes `run(argv, io)`: it reads argv, the environment and config files, and calls the handler. Help and the version
 * go to `out` with code 0, problems to `err` with code 2. It is `runnerWith(standard)`.
 *
 * @example
 * const app = F.program(F.argument('NAME', F.string), { name: 'greet' })
 * const run = F.runner(app, (name, io) => io.out(`Hello, ${name}\n`))
 */
export function runner<A>(
  program: Root<A>,
  handler: FpHandler<A>,
): (argv: ReadonlyArray<string>, io: Io) => Promise<number> {
  return runnerWith(standard)(program, handler)
}

/**
 * As `parse`, with the variables and config files of `io`. Warnings, such as for a deprecated flag, go to `err`.
 *
 * @example
 * const app = F.program(F.argument('NAME', F.string), { name: 'greet' })
 * const run: F.Run = async (argv, io) => {
 *   const result = await F.load(app, argv, io)()
 *   if (result._tag === 'Left') return F.respond(app, result.left, argv, io)
 *   io.out(`Hello, ${result.right}\n`)
 *   return 0
 * }
 */
export function load<A>(program: Root<A>, argv: ReadonlyArray<string>, io: Io): TaskEither<ParseError, A> {
  const root = rootScope(program)
  const loadFiles = fileLoaderOf(root.program, [hooksOf(standard)])
  return async () => {
    const { result } = await loadLine({ root, argv, io, load: loadFiles })
    if (isLeft(result)) return result
    tellOutcome(io, 'accepted')
    return right(result.right.resolution.value as A)
  }
}

/** The programs that `withCompletion` answers for. The help of any other must not tell of `--completion`. */
const COMPLETED = /* @__PURE__ */ new WeakSet<Scope>()

/**
 * Prints a `ParseError` as `runner` does, and gives the exit code: help and the version on `out` with 0, and problems
 * on `err` with the program's `usageExitCode`.
 */
export function respond(program: Root<unknown>, error: ParseError, argv: ReadonlyArray<string>, io: Io): number {
  const root = rootScope(program)
  const parts = COMPLETED.has(root) ? [hooksOf(completion)] : []
  return respondWith(parts, program, error, { root, argv, io })
}

/**
 * Gives a run of your own Tab completion: `--completion` is answered as by `runner`, and any other line goes to `run`.
 * The help that `respond` prints for this program then tells of it.
 */
export function withCompletion(
  program: Root<unknown>,
  run: Run,
): (argv: ReadonlyArray<string>, io: Io) => Promise<number> {
  checkType('the run of withCompletion', run, FUNCTION)
  const root = rootScope(program)
  COMPLETED.add(root)
  const loadFiles = root.program.config?.profiles && fileLoaderOf(root.program, [hooksOf(standard)])
  return (argv, io) => answerOr([hooksOf(completion)], { root, argv, io, load: loadFiles }, run)
}
