// Reads the files that the `X_FILE` variables of secrets name.
import { unique } from '../base/data'
import type { Io } from '../base/io'
import { hasLost } from '../engine/resolve/branches'
import type { Records } from '../engine/scan/records'
import { noHome, withHome } from '../engine/sources/home'
import type { Gathered } from '../engine/sources/inputs'
import { layer } from '../engine/sources/layer'
import { FileFault } from '../engine/sources/setting'
import { secretFilesIn } from '../engine/sources/variables'
import { decodeExactly } from './encoding'
import { checkSize, MAX_BYTES, unreadFault } from './file'

/** The value in a file, less its last line endings. No reason repeats the name, which may be the secret by mistake. */
async function readSecret(io: Io, path: string): Promise<string | FileFault> {
  const name = withHome(io, path)
  if (name === undefined) return new FileFault(noHome(io))
  try {
    const bytes = await io.readFile(name, MAX_BYTES + 1)
    checkSize(bytes)
    return decodeExactly(bytes).replace(/(?<![\r\n])[\r\n]+$/, '')
  } catch (thrown) {
    return thrown instanceof FileFault ? thrown : unreadFault(thrown)
  }
}

/**
 * Adds the secrets of a line that are in files. Only a file whose variable has won, in a branch that has not lost, is
 * read.
 */
export async function gatherSecrets(records: Records, io: Io, gathered: Gathered): Promise<Gathered> {
  const inputs = layer(records, io.env, { files: gathered.files })
  const paths = unique(secretFilesIn(inputs).flatMap(([slot, , path]) => (hasLost(inputs, slot) ? [] : path)))
  const contents = new Map(await Promise.all(paths.map(async (path) => [path, await readSecret(io, path)] as const)))
  return {
    ...gathered,
    readSecret: (path, slot, now) =>
      hasLost(now, slot) ? '' : (contents.get(path) ?? new FileFault('it was not read')),
  }
}
