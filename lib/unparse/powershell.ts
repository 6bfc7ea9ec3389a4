// Words as PowerShell 7.3 and later read them, for a program or for one of npm's `.ps1` shims.

/**
 * A word that needs no quotes, as a pattern that .NET reads too. PowerShell cuts a word with one dash at a `.` or `:`,
 * and a shim drops a bare `--`.
 */
export const PLAIN_WORD = '^(?:-\\w[\\w-]*|(?:--\\w|[\\w./\\\\])[\\w./\\\\:=+@-]*)$'

/** PowerShell takes each of these for a single quote. As a pattern that .NET reads too. */
export const SINGLE_QUOTE = "['\\u2018-\\u201b]"

/** Text in single quotes. */
export const powershellString = (text: string): string => `'${text.replace(new RegExp(SINGLE_QUOTE, 'g'), '$&$&')}'`

/** A word of a command line. */
export function powershellWord(word: string): string {
  // Even in quotes this word ends PowerShell's parsing, but not as the item of an array.
  if (word === '--%') return `@('--%')`
  return new RegExp(PLAIN_WORD).test(word) ? word : powershellString(word)
}
