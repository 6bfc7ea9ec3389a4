import { right } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import { checkKind, isText, TEXT, type Kind } from '../base/kinds'
import { builtIn, expecting, expectingOneOf, type Decoded, type ValueCodec } from './codec'

const asItIs = (text: string): Decoded<string> => right(text)
const toText = (text: string): string => text

/** Any text, unchanged. */
export const string: ValueCodec<string> = builtIn({
  decode: asItIs,
  encode: toText,
  shape: { kind: 'string' },
})

const NOT_EMPTY = 'text that is not empty'

/** Any text but the empty word, which is what a shell passes for `"$UNSET"`. */
export const nonEmpty: ValueCodec<string> = builtIn({
  decode: (text: string): Decoded<string> => (text === '' ? expecting(text, NOT_EMPTY) : right(text)),
  encode: toText,
  expected: NOT_EMPTY,
  shape: { kind: 'string', nonEmpty: true },
})

const REGEX: Kind = [(value) => Object.prototype.toString.call(value) === '[object RegExp]', 'a regular expression']

/**
 * Text that `regex` matches whole. `expected` says what that is, for errors.
 *
 * @example
 * const tag = F.pattern(/v\d+/, 'a tag such as v2')
 */
export function pattern(regex: RegExp, expected: string): ValueCodec<string> {
  checkKind('the first input of pattern', regex, REGEX)
  checkKind('the second input of pattern', expected, TEXT)
  // With g or y, an expression remembers where it last matched.
  const flags = regex.flags.replace(/[gy]/g, '')
  // With m, ^ and $ would match at each line.
  const whole = new RegExp(`(?<![\\s\\S])(?:${regex.source})(?![\\s\\S])`, `${flags}y`)
  const decode = (text: string): Decoded<string> => {
    whole.lastIndex = 0
    return whole.test(text) ? right(text) : expecting(text, expected)
  }
  const shape = { kind: 'pattern', regex: new RegExp(regex.source, flags) } as const
  return builtIn({ decode, encode: toText, expected, shape })
}

/** Any text, unchanged, that completes as a file name. */
export const path: ValueCodec<string> = builtIn({
  decode: asItIs,
  encode: toText,
  metavar: 'PATH',
  shape: { kind: 'path' },
})

const ENDING: Kind = [
  (value) => isText(value) && new RegExp('^[^/\\\\*?\\p{Cc}]+$', 'u').test(value),
  'the end of a file name, such as ".json"',
]

/** As `path`, but completion offers only folders and the files with one of these endings. It accepts any text. */
export function file(...endings: ReadonlyArray<string>): ValueCodec<string> {
  for (const ending of endings) checkKind('each input of file', ending, ENDING)
  const shape = { kind: 'path', ...(endings.length > 0 && { endings: Object.freeze(endings) }) } as const
  return builtIn({ decode: asItIs, encode: toText, metavar: 'FILE', shape })
}

/** As `path`, but completion offers only folders. It accepts any text. */
export const folder: ValueCodec<string> = builtIn({
  decode: asItIs,
  encode: toText,
  metavar: 'DIR',
  shape: { kind: 'path', foldersOnly: true },
})

/** `true`/`false`, `t`/`f`, `1`/`0`, `yes`/`no` or `on`/`off`, in any case. */
export const boolean: ValueCodec<boolean> = builtIn({
  decode: (text: string): Decoded<boolean> => {
    if (/^(?:true|t|1|yes|on)$/i.test(text)) return right(true)
    return /^(?:false|f|0|no|off)$/i.test(text) ? right(false) : expectingOneOf(text, ['true', 'false'])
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
  words.forEach((one) => checkKind('each word of literal', one, TEXT))
  // A large tool has thousands of these, and reads a word with few of them.
  let known: ReadonlySet<string> | undefined
  function decode(text: string): Decoded<Words[number]> {
    known ??= new Set(words)
    return known.has(text) ? right(text) : expectingOneOf(text, words)
  }
  return builtIn({ decode, encode: toText, choices: Object.freeze(words) })
}

const ABSOLUTE_URL = 'a URL such as https://example.com'

/** The URL parser takes quadratic time over an international host name. No real one is near this long. */
function hasHugeHost(text: string): boolean {
  const [, authority = ''] = /^[^:]*(?:https?|wss?|ftp|file):[\\/]*([^\\/?#]*)/i.exec(text) ?? []
  const host = authority.slice(authority.lastIndexOf('@') + 1)
  return host.length > 4096 && /[^ -~]|%|xn--/i.test(host)
}

function decodeUrl(text: string): Decoded<URL> {
  // The URL parser would drop tabs and line breaks, and find a scheme in `localhost:8080` and `C:\dir`.
  const misread = /[\t\n\r]/.test(text) || /^[a-z]:|^(?!tel:)[^:/]+:(?:\d{1,5}(?:\/|$)|$)/i.test(text)
  return !misread && !hasHugeHost(text) && URL.canParse(text) ? right(new URL(text)) : expecting(text, ABSOLUTE_URL)
}

/** An absolute URL. */
export const url: ValueCodec<URL> = builtIn({
  decode: decodeUrl,
  encode: (value: URL): string => value.href,
  metavar: 'URL',
  expected: ABSOLUTE_URL,
  shape: { kind: 'url' },
})
