// Telling a paste from typing. A line break in a paste would end the answer, and leave the rest for the shell to run.

/** A terminal in bracketed paste mode puts these around a paste. */
const PASTE_START = '\x1b[200~'
const PASTE_END = '\x1b[201~'

const CTRL_C = '\x03'

/** Where a paste is not marked, what follows a line break within this many milliseconds is part of one. */
const UNMARKED_WAIT = 50
/** A marked paste may come slowly, but a lost end must not lock the keyboard. */
const MARKED_WAIT = 5000

/** Keys to pass on, or why they cannot be part of an answer. */
export type Burst = { readonly keys: string } | { readonly refusal: string }

/** For how many milliseconds to wait for more input, before this is taken as all that came at once. */
export function waitAfter(input: string): number {
  if (input.lastIndexOf(PASTE_START) > input.lastIndexOf(PASTE_END)) return MARKED_WAIT
  return /[\r\n]/.test(input) ? UNMARKED_WAIT : 0
}

/** What to make of input that came at once. Line breaks at its end are one Enter. */
export function burstOf(input: string): Burst {
  const isMarked = input.includes(PASTE_START)
  if (!isMarked && input.includes(CTRL_C)) return { keys: CTRL_C }
  const text = input.replaceAll(PASTE_START, '').replaceAll(PASTE_END, '')
  const [line = '', ...later] = text.split(/[\r\n]/)
  if (later.some((one) => one !== '')) return { refusal: 'the pasted text has several lines; an answer is one line' }
  // Outside a marked paste, control characters are editing keys. A tab edits nothing, and would be dropped.
  const hasControls = isMarked ? /\p{Cc}/u.test(line) : line.length > 1 && line.includes('\t')
  if (hasControls) return { refusal: 'the pasted text has a tab or another control character' }
  return { keys: later.length > 0 ? `${line}\r` : line }
}
