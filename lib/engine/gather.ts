// What a line is read with, besides argv and the variables.
import type { Env } from '../base/io'
import type { ProgramNode } from '../schema/tree'
import type { Whereabouts } from './sources/home'
import { expandingHome } from './sources/home-paths'
import { amending, type Layers, type LoadedFile } from './sources/inputs'
import { withSecretFiles } from './sources/secret-files'
import { FileFault } from './sources/setting'

/** Config files and further steps of layering, with the warnings of the search for them. */
export interface Gathered extends Layers {
  readonly warnings?: ReadonlyArray<string>
}

export const gatheredFiles = (files: ReadonlyArray<LoadedFile>): Gathered => ({ files })

/** What stands in for a disk. */
interface Surroundings {
  readonly env: Env
  readonly files: ReadonlyArray<LoadedFile>
  readonly readSecret: (path: string) => string | FileFault
  /** Where `~` is, if that is known. */
  readonly home: Whereabouts | undefined
}

/** What a runner would gather from these surroundings. */
export function gatheredIn(program: ProgramNode, { env, files, readSecret, home }: Surroundings): Gathered {
  const plain = gatheredFiles(files)
  const withSecrets = program.secretFiles
    ? amending(plain, (inputs) => withSecretFiles(inputs, env, files.length, readSecret))
    : plain
  return program.expandHome ? expandingHome(withSecrets, home) : withSecrets
}
