import { among, checkKind } from '../base/kinds'
import { guesses } from '../diagnose/guesses'
import { argvWithoutSecrets } from '../diagnose/secret-line'
import { scan } from '../scan/scan'
import type { Root } from '../schema/tree'
import { rootScope } from '../scope/build'
import { powershellWord } from './powershell'

/** zsh expands a leading `=`, and any shell would take a leading `NAME=` for an assignment. */
export const quoteWord = (word: string): string =>
  /^(?!\w*\+?=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

const QUOTERS = { posix: quoteWord, powershell: powershellWord }

/**
 * An argv as one line to follow the program's name, for a POSIX shell or for PowerShell 7.3 and later. Secrets are
 * masked unless revealed.
 */
export function shellQuote(
  schema: Root<unknown>,
  argv: ReadonlyArray<string>,
  options: { readonly revealSecrets?: boolean; readonly shell?: 'posix' | 'powershell' } = {},
): string {
  const { revealSecrets, shell = 'posix' } = options
  checkKind('the shell of shellQuote', shell, among(...Object.keys(QUOTERS)))
  const quote = QUOTERS[shell]
  if (revealSecrets) return argv.map(quote).join(' ')
  const records = scan(rootScope(schema), argv, guesses)
  return argvWithoutSecrets(records).map(quote).join(' ')
}
