// What a line is read with, besides argv and the variables. The code that only config files need comes along with
// them, so a program that reads none holds none of it.
import type { Env } from '../base/io'
import { inputFindings } from './diagnose/file-problems'
import type { InputFindings } from './diagnose/wording'
import type { Scope } from './scope/scope'
import { decodeFor } from './sources/decode'
import { fileOfData } from './sources/file'
import { expandingHome } from './sources/home-paths'
import { amending, type Layers, type LoadedFile } from './sources/inputs'
import { withSecretFiles } from './sources/secret-files'
import { FileFault } from './sources/setting'

/** Config files and further steps of layering, with the wording of their faults. */
export interface Gathered extends Layers {
  readonly findings: InputFindings
  readonly warnings?: ReadonlyArray<string>
}

export const gatheredFiles = (files: ReadonlyArray<LoadedFile>): Gathered => ({
  files,
  decode: decodeFor,
  findings: inputFindings,
})

/** What `parse` has in place of a disk. It can expand `~` by `env`, but must refuse a secret's file. */
export function gatheredFrom(
  { program }: Scope,
  env: Env | undefined,
  config: ReadonlyArray<{ readonly name: string; readonly data: unknown }> = [],
): Gathered {
  const files = gatheredFiles(config.map(fileOfData))
  const refuse = (): FileFault => new FileFault('parse reads no files; use load or runner')
  const withSecrets = program.secretFiles
    ? amending(files, (inputs) => withSecretFiles(inputs, env ?? {}, config.length, refuse))
    : files
  return program.expandHome ? expandingHome(withSecrets, env && { env }) : withSecrets
}
