// How users' text appears in a message: short, and never able to drive a terminal.
import { maskPasswords } from './passwords'

// Controls, line separators, bidirectional overrides and lone surrogates.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function escapeOne(char: string): string {
  const hex = char.charCodeAt(0).toString(16)
  return NAMED[char] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`)
}

export const escape = (text: string): string => text.replace(UNSAFE, escapeOne)

/** Whether `escape` would change it. */
export const holdsControl = (text: string): boolean => text.search(UNSAFE) >= 0

/** Escapes each line, and keeps the breaks between them. */
export const escapeLines = (text: string): string => text.split(/\r?\n/).map(escape).join('\n')

export const clip = (text: string, length = 60): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`

/** Passwords are masked first, since a clipped URL may lack the `@` that ends one. */
export const shown = (text: string, length?: number): string => escape(clip(maskPasswords(text), length))

export const quoted = (text: string): string => `"${shown(text)}"`

/** Text in full, quoted only if its ends would otherwise be hard to see. */
export const word = (text: string): string => (text === '' || /\s/.test(text) ? `"${escape(text)}"` : escape(text))

/** `a, b or c`, with a long list cut short. */
export function inWords(items: ReadonlyArray<string>, last: 'and' | 'or'): string {
  const kept = items.length > 12 ? [...items.slice(0, 10), `${items.length - 10} more`] : items
  return kept.length < 2 ? kept.join('') : `${kept.slice(0, -1).join(', ')} ${last} ${kept.at(-1)}`
}
