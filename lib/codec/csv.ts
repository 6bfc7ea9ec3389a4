// The fields of one line of CSV.
import { right } from 'fp-ts/lib/Either.js'
import { needing, type Decoded } from './codec'

/** Where the quote that opens at `start` is closed, or -1. A doubled quote stands for one. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/** The empty text has no fields. A quote is special only where it opens a field. */
export function splitCsv(text: string): Decoded<Array<string>> {
  const found: Array<string> = []
  let start = 0
  while (text !== '' && start <= text.length) {
    if (text[start] === '"') {
      const quote = closingQuote(text, start)
      if (quote < 0) return needing(text, 'a closing quote')
      if ((text[quote + 1] ?? ',') !== ',') return needing(text, 'a comma after the closing quote')
      found.push(text.slice(start + 1, quote).replaceAll('""', '"'))
      start = quote + 2
    } else {
      const comma = text.indexOf(',', start)
      const field = text.slice(start, comma < 0 ? undefined : comma)
      // The quotes of `src="a,b"` would otherwise end up in the value.
      if (/^[^=]*="/.test(field)) return needing(text, 'the quotes around the whole field, as in "key=a,b"')
      found.push(field)
      start += field.length + 1
    }
  }
  return right(found)
}

export const joinCsv = (fields: ReadonlyArray<string>): string =>
  fields.map((field) => (/[,"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(',')
