import { guesses } from '../diagnose/guesses'
import { argvWithoutSecrets } from '../diagnose/secret-line'
import { scan } from '../scan/scan'
import type { Root } from '../schema/tree'
import { rootScope } from '../scope/build'

/** zsh expands a leading `=`, and any shell would take a leading `NAME=` for an assignment. */
export const quoteWord = (word: string): string =>
  /^(?!\w*\+?=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/** An argv as one line for a POSIX shell, to follow the program's name. Secrets are masked unless revealed. */
export function shellQuote(
  schema: Root<unknown>,
  argv: ReadonlyArray<string>,
  options: { readonly revealSecrets?: boolean } = {},
): string {
  if (options.revealSecrets) return argv.map(quoteWord).join(' ')
  const records = scan(rootScope(schema), argv, guesses)
  return argvWithoutSecrets(records).map(quoteWord).join(' ')
}
