import { among, checkType } from '../base/type-checks'
import { guesses } from '../engine/diagnose/guesses'
import { argvWithoutSecrets } from '../engine/diagnose/secret-line'
import { scan } from '../engine/scan/scan'
import { rootScope } from '../engine/scope/build'
import type { Root } from '../schema/tree'

/**
 * A word that needs no quotes in PowerShell, as a pattern that .NET reads too. PowerShell cuts a word with one dash at a `.` or `:`,
 * and a shim drops a bare `--`.
 */
export const PLAIN_WORD = '^(?:-\\w[\\w-]*|(?:--\\w|[\\w./\\\\])[\\w./\\\\:=+@-]*)$'

/** PowerShell takes each of these for a single quote. As a pattern that .NET reads too. */
export const SINGLE_QUOTE = "['\\u2018-\\u201b]"

/** Text in PowerShell's single quotes. */
export const powershellString = (text: string): string => `'${text.replace(new RegExp(SINGLE_QUOTE, 'g'), '$&$&')}'`

/** A word as PowerShell 7.3 and later read it, for a program or for one of npm's `.ps1` shims. */
function powershellWord(word: string): string {
  // Even in quotes this word ends PowerShell's parsing, but not as the item of an array.
  if (word === '--%') return `@('--%')`
  return new RegExp(PLAIN_WORD).test(word) ? word : powershellString(word)
}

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
  checkType('the shell of shellQuote', shell, among(...Object.keys(QUOTERS)))
  const quote = QUOTERS[shell]
  if (revealSecrets) return argv.map(quote).join(' ')
  const records = scan(rootScope(schema), argv, guesses)
  return argvWithoutSecrets(records).map(quote).join(' ')
}
