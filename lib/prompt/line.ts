// The finished command line, to be read and pasted.
import { escape } from '../base/display'
import { safeArgv } from '../diagnose/redact'
import type { Records } from '../scan/records'
import { quoteWord } from '../unparse/quote'

/** A character that would drive the terminal is left for the shell to make. It stands within single quotes. */
function inert(char: string): string {
  if (char === '\n' || escape(char) === char) return char
  const bytes = Array.from(new TextEncoder().encode(char), (byte) => `\\${byte.toString(8).padStart(3, '0')}`)
  return `'"$(printf '${bytes.join('')}')"'`
}

/** For a POSIX shell, with secrets masked. */
export function lineOf(records: Records): string {
  const words = safeArgv(records, false).map((word) => Array.from(quoteWord(word), inert).join(''))
  return [escape(records.scope.program.name), ...words].join(' ')
}
