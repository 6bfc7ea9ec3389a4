// Reads a line with the outside world: scan, gather from `io`, run the pure stages, print the warnings.
import { isRight, type Either } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import { deprecations } from '../diagnose/deprecations'
import { guesses } from '../diagnose/guesses'
import type { Io } from '../io'
import { readRecords, usedSlots, type Reading } from '../parse'
import type { ParseError } from '../result'
import type { Records } from '../scan/records'
import { scan } from '../scan/scan'
import type { ProgramNode } from '../schema/tree'
import type { LoadedFile } from '../sources/inputs'
import type { Env } from '../sources/variables'
import { formatWarning } from '../text/errors'
import type { Call, FileLoader, Hooks } from './part'

/** All that the pure stages need from the outside for one line. */
interface Gathered {
  readonly env: Env
  readonly files: ReadonlyArray<LoadedFile> | undefined
}

/** What a line came to, and what was gathered for it. */
export interface Loaded extends Gathered {
  readonly result: Either<ParseError, Reading>
}

/** How the parts read a program's config files, if it has any. It throws if they lack a format that it needs. */
export function fileLoaderOf(program: ProgramNode, parts: ReadonlyArray<Hooks>): FileLoader | undefined {
  const { flag, files = [] } = program.config ?? {}
  if (flag === undefined && files.length === 0) return undefined
  const hooks = parts.find((part) => part.files !== undefined)?.files
  if (hooks === undefined) {
    throw new SchemaError('no part reads config files: give runnerWith a format from flag-codec/parts')
  }
  // A later part wins.
  const formats = [...parts].reverse().flatMap((part) => part.formats ?? [])
  hooks.check(formats, program)
  return (records, io) => hooks.load(formats, records, io)
}

/** The one place where a run reads variables and files. */
async function gather(records: Records, io: Io, loadFiles: FileLoader | undefined): Promise<Gathered> {
  // Help reads no file, so it works when one is broken.
  if (records.request !== undefined) return { env: io.env, files: undefined }
  return { env: io.env, files: await loadFiles?.(records, io) }
}

const warningsOf = ({ result }: Loaded): ReadonlyArray<string> =>
  isRight(result) ? deprecations(result.right.inputs, usedSlots(result.right)) : []

/** What `load` and every runner do with a line. Warnings go to `err`. */
export async function loadLine({ root, argv, io }: Call, loadFiles: FileLoader | undefined): Promise<Loaded> {
  const records = scan(root, argv, guesses)
  const gathered = await gather(records, io, loadFiles)
  const loaded = { ...gathered, result: readRecords(records, gathered.env, gathered.files) }
  for (const text of warningsOf(loaded)) io.err(formatWarning(text, io.style.err))
  return loaded
}
