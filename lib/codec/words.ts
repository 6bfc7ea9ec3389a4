import { right } from 'fp-ts/lib/Either.js'
import { inWords, word } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, TEXT } from '../base/kinds'
import { builtIn, expecting, type Decoded, type ValueCodec } from './codec'

const asItIs = (text: string): Decoded<string> => right(text)
const toText = (text: string): string => text

/** Any text, unchanged. */
export const string: ValueCodec<string> = builtIn({
  decode: asItIs,
  encode: toText,
  shape: { kind: 'string' },
})

/** Any text, unchanged, that completes as a file name. */
export const path: ValueCodec<string> = builtIn({
  decode: asItIs,
  encode: toText,
  metavar: 'PATH',
  shape: { kind: 'path' },
})

/** `true`/`false`, `t`/`f`, `1`/`0`, `yes`/`no` or `on`/`off`, in any case. */
export const boolean: ValueCodec<boolean> = builtIn({
  decode: (text: string): Decoded<boolean> => {
    if (/^(?:true|t|1|yes|on)$/i.test(text)) return right(true)
    return /^(?:false|f|0|no|off)$/i.test(text) ? right(false) : expecting(text, 'true or false')
  },
  encode: String,
  metavar: 'BOOL',
  expected: 'true or false',
  shape: { kind: 'boolean' },
})

/** One of the given words, exactly. */
export function literal<const Words extends readonly [string, ...Array<string>]>(
  ...words: Words
): ValueCodec<Words[number]> {
  if (words.length === 0) throw new SchemaError('literal needs at least one word')
  for (const one of words) checkKind('each word of literal', one, TEXT)
  const known = new Set<string>(words)
  const expected = inWords(words.map(word), 'or')
  return builtIn({
    decode: (text: string): Decoded<Words[number]> => (known.has(text) ? right(text) : expecting(text, expected)),
    encode: (text: string): string => text,
    choices: Object.freeze(words),
  })
}

const ABSOLUTE_URL = 'a URL such as https://example.com'

function decodeUrl(text: string): Decoded<URL> {
  // The URL parser would drop tabs and line breaks, and find a scheme in `localhost:8080` and `C:\dir`.
  const misread = /[\t\n\r]/.test(text) || /^[a-z]:|^(?!tel:)[^:/]+:(?:\d{1,5}(?:\/|$)|$)/i.test(text)
  return !misread && URL.canParse(text) ? right(new URL(text)) : expecting(text, ABSOLUTE_URL)
}

/** An absolute URL. */
export const url: ValueCodec<URL> = builtIn({
  decode: decodeUrl,
  encode: (value: URL): string => value.href,
  metavar: 'URL',
  expected: ABSOLUTE_URL,
  shape: { kind: 'url' },
})
