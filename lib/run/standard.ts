// The parts that `runner` has. The code behind each is loaded when a run needs it.
import { ENDINGS } from '../config/endings'
import { checkFormats, type Format } from '../config/formats'
import type { Io } from '../io'
import type { Root } from '../schema/tree'
import { isDeclared } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import type { FpHandler } from './handler'
import { partOf, type Call, type Hooks, type Part } from './part'
import { runnerWith } from './runner'

export const FILES: NonNullable<Hooks['files']> = {
  check: checkFormats,
  load: async (formats, records, io) => (await import('../config/load')).loadFiles(formats, records, io),
}

// @__NO_SIDE_EFFECTS__
function builtInFormat(name: keyof typeof ENDINGS, reader: Format['reader']): Format {
  return { name, endings: ENDINGS[name], reader }
}

const JSON_FORMAT = builtInFormat('json', () => import('../config/json'))
const TOML_FORMAT = builtInFormat('toml', () => import('../config/toml/read'))
const YAML_FORMAT = builtInFormat('yaml', () => import('../config/yaml/read'))
const DOTENV_FORMAT = builtInFormat('dotenv', () => import('../config/dotenv'))

function answer({ root, argv, io }: Call): Promise<number> | undefined {
  if (!/^--completion(?:=|$)/.test(argv[0] ?? '') || isDeclared(root, '--completion')) return undefined
  return import('../complete/completion').then((module) => module.completion(root, argv, io))
}

function helpNote(root: Scope): string | undefined {
  return isDeclared(root, '--completion')
    ? undefined
    : `Run '${root.program.name} --completion' to set up Tab completion.`
}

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

/** All that `runner` has: the four formats and completion. */
export const standard: Part = partOf({
  files: FILES,
  formats: [JSON_FORMAT, TOML_FORMAT, YAML_FORMAT, DOTENV_FORMAT],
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
