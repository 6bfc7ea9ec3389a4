// Reads a line with the outside world: scan, gather from `io`, run the pure stages, print the warnings.
import { isRight, left, type Either } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import type { ParseError } from '../base/result'
import { deprecations } from '../engine/diagnose/deprecations'
import { guesses } from '../engine/diagnose/guesses'
import { quoteInPathError } from '../engine/diagnose/windows-quotes'
import type { Gathered } from '../engine/gather'
import { readRecords, usedSlots, type Reading } from '../engine/parse'
import { scan } from '../engine/scan/scan'
import { formatWarning } from '../help/errors'
import type { ProgramNode } from '../schema/tree'
import { firstHook, type Call, type FileLoader, type Gatherer, type Hooks } from './part'

/** What a line came to, and what was gathered for it. */
export interface Loaded {
  readonly result: Either<ParseError, Reading>
  readonly files: Gathered | undefined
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

/** In the order that they are applied: a secret's file may hold a path. */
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
    let gathered = await loadConfig?.(records, io)
    for (const gather of gatherers) gathered = await gather(records, io, gathered)
    return gathered
  }
}

function warningsOf({ result, files }: Loaded): ReadonlyArray<string> {
  const ofFiles = files?.warnings ?? []
  if (!isRight(result) || !result.right.records.scope.mayWarn) return ofFiles
  return [...ofFiles, ...deprecations(result.right.inputs, usedSlots(result.right))]
}

/** What `load` and every runner do with a line. Warnings go to `err`. */
export async function loadLine({ root, argv, io, warned }: Call, loadFiles: FileLoader | undefined): Promise<Loaded> {
  const records = scan(root, argv, guesses)
  const mayHaveLostWords = io.platform === 'win32' && argv.some((word) => word.includes('"'))
  const refusal = mayHaveLostWords && records.request === undefined ? quoteInPathError(records) : undefined
  if (refusal !== undefined) return { files: undefined, result: left(refusal) }
  // Help reads no file, so it works when one is broken.
  const files = records.request === undefined ? await loadFiles?.(records, io) : undefined
  const loaded = { files, result: readRecords(records, io.env, files) }
  for (const text of warningsOf(loaded)) if (!warned?.includes(text)) io.err(formatWarning(text, io.style.err))
  return loaded
}
