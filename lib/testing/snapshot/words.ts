// The words that a snapshot tries on a codec. Nothing here is random, and a change here changes users' snapshots.
import { isRight } from 'fp-ts/lib/Either.js'
import { unique } from '../../base/data'
import { quietly } from '../../base/error'
import { memo } from '../../base/memo'
import { joinEntries } from '../../codec/built-in/fields'
import { attempt, baseOf, type AnyCodec, type Field } from '../../codec/codec'
import { jsonSamples } from './json'
import { patternSamples } from './pattern'

type Words = ReadonlyArray<string>

/** A snapshot that has this in a word shows that the codec took any text, and one with `FREE_PATH` any path. */
export const FREE_TEXT = 'Two words/'
export const FREE_PATH = `/${FREE_TEXT}../1.x`

const TEXTS = ['abc', 'xyz', '', `-${FREE_TEXT}1.x`]
const PATHS = ['abc', 'xyz', '', '-', FREE_PATH]
const BOOLEANS = ['true', 'false', '1', 'no']
const URLS = ['https://example.com/', 'http://example.org:8080/a?b=c', 'file:///abc']
const DATES = ['2030-01-31', '2030-02-01T09:30:00Z', '1969-12-31', '9999-12-31']
const ADDRESSES = ['example.com:80', '127.0.0.1:65535', '[::1]:1', ':0']
const INTEGERS = ['1', '2', '0', '-1']
const SAFE = String(Number.MAX_SAFE_INTEGER)
const NUMBERS = [...INTEGERS, '0.5', '1e300', '-1e300']
const DURATIONS = ['1s', '1h', '1ms', '0s', '-1s', `${SAFE}ms`]
const SIZES = ['1kB', '1MiB', '1', '0', SAFE]

/** For a codec that refuses the words of its kind, or has no kind. */
const OTHER_WORDS = [
  ...[TEXTS, INTEGERS, ['3', '10', '16', '100', '1000', '1024', '8080', '0.5'], BOOLEANS, URLS, DATES, ADDRESSES],
  ['1s', '1h', '1kB', 'a', 'ab', 'ABC', 'abcdefghijkl', 'abc=xyz', 'abc,xyz', 'abc/xyz', 'abc:xyz', '/abc', 'abc.json'],
  ['1.2.3', 'v1.2.3', '127.0.0.1', 'abc@example.com', '#aabbcc', '09:30', '80:80', '1x2', '50%', '{}', '[]'],
  ['00000000-0000-4000-8000-000000000000'],
].flat()

const MOST_OTHER_WORDS = 6

/** The first word of every part, and then each other word of one part at a time. */
export function combinations(parts: ReadonlyArray<Words>): Array<Words> {
  if (parts.some((words) => words.length === 0)) return []
  const firsts = parts.map(([first = '']) => first)
  return [firsts, ...parts.flatMap((words, at) => words.slice(1).map((word) => firsts.with(at, word)))]
}

function fieldWords(fields: ReadonlyArray<Field>): Words {
  const known = fields.filter(({ codec, optional }) => !optional || samplesFor(codec).length > 0)
  const sorted = known.toSorted((a, b) => (a.key < b.key ? -1 : 1))
  const required = sorted.filter(({ optional }) => !optional)
  const written = (some: ReadonlyArray<Field>): Words =>
    combinations(some.map(({ codec }) => samplesFor(codec))).map((words) =>
      joinEntries(some.map(({ key }, at) => [key, words[at]])),
    )
  return [...written(required).slice(0, 1), ...written(sorted)]
}

function wordsOfShape(codec: AnyCodec): Words {
  const { shape } = codec
  const encoded = (of: AnyCodec, ...values: ReadonlyArray<unknown>): Words =>
    values.flatMap((value) => (value === undefined ? [] : (quietly(() => of.encode(value)) ?? [])))
  switch (shape?.kind) {
    case undefined:
      return []
    case 'string':
      return TEXTS
    case 'path':
      return PATHS
    case 'pattern':
      return quietly(() => patternSamples(shape.regex)) ?? []
    case 'boolean':
      return BOOLEANS
    case 'url':
      return URLS
    case 'date':
      return DATES
    case 'address':
      return ADDRESSES
    case 'number':
      return NUMBERS
    case 'duration':
      return DURATIONS
    case 'bytes':
      return SIZES
    case 'int':
      return [...INTEGERS, ...encoded(codec, shape.min, shape.max)]
    case 'bigint':
      return [...INTEGERS, ...encoded(codec, 1n, 2n, shape.min ?? -(2n ** 64n), shape.max ?? 2n ** 64n)]
    case 'between':
      return [...samplesFor(shape.of), ...encoded(shape.of, shape.min, shape.max)]
    case 'derived':
      return samplesFor(shape.of)
    case 'json':
      return jsonSamples(codec)
    case 'union':
      return shape.members.flatMap(samplesFor)
    case 'list': {
      const items = samplesFor(shape.item)
      return [...items, items.slice(0, 2).join(shape.separator), '']
    }
    case 'pair':
      return combinations([samplesFor(shape.key), samplesFor(shape.value)]).map((words) => words.join(shape.separator))
    case 'tuple':
      return combinations(shape.parts.map(samplesFor)).map((words) => words.join())
    case 'fields':
      return fieldWords(shape.fields)
  }
}

/** Sorted, so that their order in help has no say. Those that look like flags come last. */
const plainestFirst = (choices: Words): Words =>
  choices.toSorted().sort((a, b) => Number(a.startsWith('-')) - Number(b.startsWith('-')))

/** Words that a codec accepts, the most ordinary first. */
export const samplesFor: (codec: AnyCodec) => Words = memo((codec) => {
  const accepted = (words: Words): Words => unique(words).filter((word) => isRight(attempt(codec, word)))
  const own = accepted([
    ...(codec.choices ? plainestFirst(codec.choices) : wordsOfShape(codec)),
    ...(codec.examples ?? []),
  ])
  if (own.length > 1 || codec.choices !== undefined) return own
  return accepted([...own, ...OTHER_WORDS]).slice(0, MOST_OTHER_WORDS)
})

/** The integers among which a rule that cannot be read is searched for its limits. */
const LADDER = [-Number.MAX_SAFE_INTEGER, -1, 0, 1, 2, 10, 100, 1000, 8080, 65535, 1e6, 1e9, Number.MAX_SAFE_INTEGER]

/** For a codec of numbers, the words at the ends of each range that `accepts` allows. */
export function limitWords(codec: AnyCodec, accepts: (word: string) => boolean): Array<string> {
  const base = baseOf(codec)
  const kind = base.shape?.kind
  const isNumeric = ['int', 'number', 'duration', 'bytes', 'bigint', undefined].includes(kind)
  if (!isNumeric || codec.choices !== undefined) return []
  const wordOf = (value: number): string =>
    kind === 'duration' || kind === 'bytes' ? base.encode(value) : String(value)
  const lastAccepted = (inside: number, outside: number): number => {
    const middle = inside + Math.trunc(outside / 2 - inside / 2)
    if (middle === inside || middle === outside) return inside
    return accepts(wordOf(middle)) ? lastAccepted(middle, outside) : lastAccepted(inside, middle)
  }
  const verdicts = LADDER.map((value) => accepts(wordOf(value)))
  return LADDER.flatMap((value, at) => {
    const refused = [at - 1, at + 1].filter((next) => verdicts[at] === true && verdicts[next] === false)
    return refused.map((next) => wordOf(lastAccepted(value, LADDER[next] as number)))
  })
}
