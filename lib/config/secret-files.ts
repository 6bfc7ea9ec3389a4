// Reads the files that the `X_FILE` variables of secrets name.
import type { Io } from '../base/io'
import type { Gathered } from '../engine/gather'
import type { Records } from '../engine/scan/records'
import { noHome, withHome } from '../engine/sources/home'
import { amending } from '../engine/sources/inputs'
import { layer } from '../engine/sources/layer'
import { secretFilesIn, withSecretFiles } from '../engine/sources/secret-files'
import { FileFault } from '../engine/sources/setting'
import { decodeExactly } from './encoding'
import { checkSize, MAX_BYTES, unreadFault } from './file'

/** The value in a file, less one last line ending. No reason repeats the name, which may be the secret by mistake. */
async function readSecret(io: Io, path: string): Promise<string | FileFault> {
  const name = withHome(io, path)
  if (name === undefined) return new FileFault(noHome(io))
  try {
    const bytes = await io.readFile(name, MAX_BYTES + 1)
    checkSize(bytes)
    return decodeExactly(bytes).replace(/(?:\r\n|\n|\r)$/, '')
  } catch (thrown) {
    return thrown instanceof FileFault ? thrown : unreadFault(thrown)
  }
}

/** Adds the secrets of a line that are in files. Only a file whose variable has won is read. */
export async function gatherSecrets(records: Records, io: Io, gathered: Gathered): Promise<Gathered> {
  const rank = gathered.files.length
  const paths = new Set(secretFilesIn(layer(records, io.env, gathered), io.env, rank))
  const contents = new Map(
    await Promise.all([...paths].map(async (path) => [path, await readSecret(io, path)] as const)),
  )
  const read = (path: string): string | FileFault => contents.get(path) ?? new FileFault('it was not read')
  return amending(gathered, (inputs) => withSecretFiles(inputs, io.env, rank, read))
}
