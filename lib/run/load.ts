// Reads a line with the outside world: scan, gather from `io`, run the pure stages, print the warnings.
import { isRight, left, type Either } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import type { ParseError } from '../base/result'
import { inputWarnings } from '../engine/diagnose/file-problems'
import { guesses } from '../engine/diagnose/guesses'
import { deprecations, hiddenClusters, namesAsValues } from '../engine/diagnose/warnings'
import { quoteInPathError } from '../engine/diagnose/windows-quotes'
import { readRecords, usedSlots, type Reading } from '../engine/parse'
import { scan } from '../engine/scan/scan'
import type { Gathered } from '../engine/sources/inputs'
import { layer } from '../engine/sources/layer'
import { formatWarning } from '../help/errors'
import type { ProgramNode } from '../schema/tree'
import { firstHook, type Call, type FileLoader, type Gatherer, type Hooks } from './part'

/** What a line came to, and what was gathered for it. */
export interface Loaded {
  readonly result: Either<ParseError, Reading>
  readonly files: Gathered | undefined
  readonly warnings: ReadonlyArray<string>
}

/** How the parts read a program's config files, if it has any. It throws if they lack a format that it needs. */
function configLoaderOf(program: ProgramNode, parts: ReadonlyArray<Hooks>): FileLoader | undefined {
  const { flag, files = [] } = program.config ?? {}
  if (flag === undefined && files.length === 0) return undefined
  const hooks = firstHook(parts, 'files')
  if (hooks === undefined) {
    throw new SchemaError('no part reads config files: give runnerWith a format from flag-codec/parts')
  }
  // A later part wins.
  const formats = [...parts].reverse().flatMap((part) => part.formats ?? [])
  hooks.check(formats, program)
  return (records, io) => hooks.load(formats, records, io)
}

const OPTIONS = ['secretFiles', 'expandHome'] as const

function gathererOf(option: (typeof OPTIONS)[number], parts: ReadonlyArray<Hooks>): Gatherer {
  const gatherer = firstHook(parts, option)
  if (gatherer !== undefined) return gatherer
  throw new SchemaError(`the option ${option} needs its part: give runnerWith ${option} from flag-codec/parts`)
}

/** The one place where a run reads files. It throws if the parts lack what the program needs. */
export function fileLoaderOf(program: ProgramNode, parts: ReadonlyArray<Hooks>): FileLoader | undefined {
  const loadConfig = configLoaderOf(program, parts)
  const gatherers = OPTIONS.filter((option) => program[option]).map((option) => gathererOf(option, parts))
  if (gatherers.length === 0) return loadConfig
  return async (records, io) => {
    let gathered = (await loadConfig?.(records, io)) ?? { files: undefined }
    for (const gather of gatherers) gathered = await gather(records, io, gathered)
    return gathered
  }
}

/** What `load` and every runner do with a line. Warnings go to `err`. */
export async function loadLine({ root, argv, io, load, warned }: Call): Promise<Loaded> {
  const records = scan(root, argv, guesses)
  const mayHaveLostWords = io.platform === 'win32' && argv.some((word) => word.includes('"'))
  const refusal = mayHaveLostWords && records.request === undefined ? quoteInPathError(records) : undefined
  if (refusal !== undefined) return { result: left(refusal), files: undefined, warnings: [] }
  // Help reads no file, so it works when one is broken.
  const files = records.request === undefined ? await load?.(records, io) : undefined
  const inputs = layer(records, io.env, files)
  const result = readRecords(records, io.env, files, inputs)
  const warnings = [
    ...(records.request === undefined ? [...hiddenClusters(records), ...namesAsValues(records)] : []),
    ...(files?.warnings ?? []),
    ...inputWarnings(records, inputs),
    ...(isRight(result) ? deprecations(inputs, usedSlots(result.right)) : []),
  ]
  for (const text of warnings) if (!warned?.includes(text)) io.err(formatWarning(text, io.style.err))
  return { result, files, warnings }
}
