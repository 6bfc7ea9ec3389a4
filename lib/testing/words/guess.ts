// Words for a codec that tells nothing of itself. Each built-in kind of word is tried on it, and so are common forms.
import { isLeft } from 'fp-ts/lib/Either.js'
import { address } from '../../codec/built-in/address'
import { boolean } from '../../codec/built-in/boolean'
import { bytes } from '../../codec/built-in/bytes'
import { date } from '../../codec/built-in/date'
import { duration } from '../../codec/built-in/duration'
import { json } from '../../codec/built-in/json'
import { list } from '../../codec/built-in/list'
import { int, number } from '../../codec/built-in/numbers'
import { pair } from '../../codec/built-in/pair'
import { path } from '../../codec/built-in/path'
import { string } from '../../codec/built-in/string'
import { url } from '../../codec/built-in/url'
import { attempt, erase, type AnyCodec } from '../../codec/codec'
import { reasonOf } from '../../codec/reason'
import { mixOf, sampleOf } from '../random/draw'
import { wordsOfValues, type Accepts, type Words } from './draw-words'
import { anyText, TEXT_NOTATION, withoutLongRuns } from './text'
import { variantsOf } from './variants'

const SAMPLE_SIZE = 100

/** How many of the words a codec accepts, from 0 to 1. */
export const shareAccepted = (words: Words, accepts: Accepts): number =>
  sampleOf(words, SAMPLE_SIZE).filter(({ text }) => accepts(text)).length / SAMPLE_SIZE

/** Of two kinds that a codec accepts equally well, the earlier is the likelier to be meant. */
const builtInKinds = (): Array<AnyCodec> => [
  erase(string),
  erase(number),
  erase(int),
  erase(duration),
  erase(bytes),
  erase(date),
  erase(boolean),
  erase(url),
  erase(address),
  erase(path),
  erase(list(int)),
  erase(pair(string, string)),
  erase(json({ decode: (data: unknown) => ({ _tag: 'Right', right: data }), encode: (data: unknown) => data })),
]

// prettier-ignore
const COMMON_FORMS = [
  '1.2.3', 'v1.2.3', '1.0.0-beta.1', '^1.2.3', '1.2', 'user@example.com', 'example.com', '192.0.2.1', '192.0.2.0/24', '::1',
  'c0ffee12', '#ff8800', 'aGVsbG8=',
  '00:00:5e:00:53:01', '09:30', '09:30:15', '2030-01', '2030-01-31', '2030-01-31T09:30:00Z', '2030-01-31T09:30:00.000Z',
  'PT1H30M', '0 9 * * 1', 'UTC', 'Europe/Paris', 'en', 'en-US', 'US', 'USD', '50%', '12px', '800x600', '16:9', '1-10',
  '1..10', 'owner/name', '@scope/name', 'name:tag', 'text/plain', '*.txt', 'a.json', 'a.yaml', 'a.csv', 'MY_NAME',
]

/** These are tried last, since a regular expression may take for ever to refuse them. */
const LONG_FORMS = ['123e4567-e89b-42d3-a456-426614174000', '0123456789abcdef0123456789abcdef01234567']

/** The words in what a codec says when it refuses, which often lists its choices. */
function mentionedWords(codec: AnyCodec): Array<string> {
  const refusal = attempt(codec, '\u0001')
  const said = `${codec.expected ?? ''} ${isLeft(refusal) ? reasonOf(refusal.left) : ''}`
  return said.match(/\w(?:[\w.:/+-]*\w)?/g) ?? []
}

/** From this share on, a codec is taken for one of free text. */
const SHARE_OF_FREE_TEXT = 0.5

/** Undefined if the codec accepts none of them. `byShape` gives the words of a built-in codec. */
export function guessedWords(
  codec: AnyCodec,
  accepts: Accepts,
  defaults: ReadonlyArray<string>,
  byShape: (codec: AnyCodec, known: ReadonlyArray<string>) => { readonly words: Words } | undefined,
): Words | undefined {
  const mentioned = mentionedWords(codec).filter(accepts)
  const given = [...defaults, ...(codec.examples ?? [])]
  const known = given.length > 0 ? given : mentioned.slice(0, 2)
  const kinds = builtInKinds().flatMap(({ shape, encode }) => {
    // With the codec's own `decode`, the search for the ends of a range finds those of the codec.
    const shaped = byShape({ shape, encode, decode: codec.decode }, known)
    const words = shaped && withoutLongRuns(shaped.words)
    return words === undefined ? [] : [{ words, kind: shape?.kind, share: shareAccepted(words, accepts) }]
  })
  const shareOf = (kind: string): number => kinds.find((one) => one.kind === kind)?.share ?? 0
  const [text] = kinds
  if (text !== undefined && text.share >= SHARE_OF_FREE_TEXT) {
    return mixOf([
      [2, text.words],
      [1, variantsOf(text.words, accepts)],
    ])
  }
  // Some decimals and lists are integers, which have better edges of their own.
  const isWhole = shareOf('int') > 0 && !['0.5', '1.5', '10.5', '1,2'].some(accepts)
  const fitting = kinds.filter(({ kind, share }) => (isWhole ? kind === 'int' : share > 0))
  const sources = fitting.map(({ share, words }) => [share ** 2, words] as const)
  const forms = [...COMMON_FORMS.filter(accepts), ...mentioned]
  if (forms.length + given.length + sources.length === 0) forms.push(...LONG_FORMS.filter(accepts))
  if (forms.length > 0) {
    const words = wordsOfValues(TEXT_NOTATION, anyText(...forms))
    sources.push([0.05, words], [0.1, variantsOf(words, accepts)])
  }
  return sources.length > 0 ? mixOf(sources) : undefined
}
