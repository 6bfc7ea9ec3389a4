import { right } from 'fp-ts/lib/Either.js'
import { SchemaError } from '../base/error'
import { checkKind, isText, TEXT, type Kind } from '../base/kinds'
import { builtIn, expecting, expectingOneOf, type Decoded, type ValueCodec } from './codec'
import { endingsNotes } from './kind-notes'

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
  shape: { kind: 'string', nonEmpty: true, notes: () => ({ rules: ['not empty'] }) },
})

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
  return builtIn({
    decode: asItIs,
    encode: toText,
    metavar: 'FILE',
    shape: { ...shape, notes: () => endingsNotes(endings) },
  })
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
