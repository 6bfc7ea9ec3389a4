import { scanArgv } from '../parse/scan'
import { rootScope } from '../parse/scope'
import { maskedArgv } from '../parse/secrets'
import { assignPositionals } from '../parse/positionals'
import type { Root } from '../schema/tree'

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
  const scan = scanArgv(rootScope(schema), argv)
  assignPositionals(scan)
  return maskedArgv(scan, scan.problems.length > 0 || scan.request !== undefined)
    .map(quoteWord)
    .join(' ')
}
