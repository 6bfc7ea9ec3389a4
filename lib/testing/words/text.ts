// Free text. A flag gets only some 70 values in a run, so one awkward text has many awkward traits at once.
import { happens, pickFrom, weighted, type Choose, type Weighted } from '../random/decisions'
import { mixOf, ordinaryOrEdge, withExtremes, type Draw } from '../random/draw'
import { distinct, lazyMap, shorterLists } from '../random/lazy'
import { mostly, wordsOfValues, type Words } from './draw-words'
import { smallerNumbers } from './integers'
import { wordOf, type Notation, type Word } from './word'

/** What a character shrinks to, the simplest first. */
const SIMPLE_CHARACTERS = ['a', '0', '1', 'A']

/** A regular expression such as `(\w+-?)+@` takes for ever to refuse a text with a long run of one letter. */
export const hasLongRun = (text: string): boolean => /(\D)\1{7}/su.test(text)

/** Those of the words that are safe to try on a rule of the user's. */
export const withoutLongRuns = (words: Words): Words => mostly(words, (text) => !hasLongRun(text))

function* simplerCandidates(text: string): Generator<string> {
  const characters = [...text]
  if (text !== '') yield ''
  // A handler may read it as a number, and a digit fewer would still be a huge one.
  if (/^-?[1-9]\d{6,}$/.test(text)) {
    yield* lazyMap(smallerNumbers(BigInt(text)), String)
    return
  }
  if (characters.length > 1) yield 'a'
  if (hasLongRun(text)) yield text.replace(/(\D)\1{7,}/gsu, '$1')
  for (const shorter of shorterLists(characters)) yield shorter.join('')
  if (/[^a]/.test(text)) yield* ['a'.repeat(characters.length), 'a'.repeat(text.length)]
  for (const [at, character] of characters.entries()) {
    const rank = SIMPLE_CHARACTERS.indexOf(character)
    for (const simpler of rank < 0 ? SIMPLE_CHARACTERS : SIMPLE_CHARACTERS.slice(0, rank)) {
      yield characters.with(at, simpler).join('')
    }
  }
}

/** Text shrinks to fewer characters, and then to plainer ones. */
export const TEXT_NOTATION: Notation<string> = {
  kind: 'text',
  write: (text) => text,
  simpler: (text) => distinct(simplerCandidates(text)),
}

/** The word for a text. */
export const textWord = (text: string): Word => wordOf(TEXT_NOTATION, text)

/** Any of these texts. */
export const anyText =
  (...texts: ReadonlyArray<string>): Draw<string> =>
  ({ choose }) =>
    pickFrom(choose, texts)

const NAMES = ['alpha', 'build', 'main', 'demo', 'web', 'test', 'prod', 'data', 'notes', 'user', 'db', 'report']

/** A plain name, such as `build`, `web42` or `user-data`. */
export function plainName(choose: Choose): string {
  const ending = pickFrom(choose, ['', '', String(choose(100)), pickFrom(choose, ['-', '_']) + pickFrom(choose, NAMES)])
  return pickFrom(choose, NAMES) + ending
}

const ordinaryText: Draw<string> = mixOf([
  [3, ({ choose }) => plainName(choose)],
  [1, ({ choose }) => `${pickFrom(choose, ['Hello', 'My', 'The'])} ${plainName(choose)}`],
])

/** Letters outside ASCII: with an accent, of two code points, of another length in upper case, and right to left. */
export const NON_LATIN = ['é日本', 'Жe\u0301', 'ßİ한', 'üשלום']
export const EMOJI = ['😀', '👩‍💻', '🇳🇴']

/** Each trait of awkward text, with the pieces that have it. */
const TRAITS: ReadonlyArray<ReadonlyArray<string>> = [
  [' ', '  '],
  ['\n', '\r\n', '\n\n'],
  ['\t', '\t\u00a0'],
  [`'"`, `'"`, "'", '"'],
  ['\\', '\\n'],
  ['$&`;|', '${x};'],
  ['(*[+?^', '.*)'],
  ['%', '%s%20'],
  ['<&>', '<b>&amp;'],
  [',', ',,'],
  ['=', '=:'],
  [':#@!', '#@!a: b'],
  ['/', '/../'],
  ['.', '-_.'],
  ['Z9'],
  ['{0}~', '{{x}}]'],
  ['\u001b[1m', '\u200b“x’'],
  NON_LATIN,
  EMOJI,
]

// prettier-ignore
const STARTS: Weighted<string> = [[30, ''], [25, ' '], [12, '-'], [5, '--'], [10, '1'], [8, '😀'], [4, '.'], [3, '#'], [3, '\u2014']]
// prettier-ignore
const ENDS: Weighted<string> = [[28, ''], [25, ' '], [17, '.'], [10, '\n'], [8, '\\'], [6, '😀'], [6, '/']]

/** Enough to pass the usual limits on a length: 255, 1,024 and 4,096. Some have more bytes than characters. */
export const longRun = (choose: Choose): string =>
  pickFrom(choose, ['a', 'a', 'é', '日']).repeat(pickFrom(choose, [300, 1100, 4200, 4200]))

const awkwardText: Draw<string> = ({ choose }) => {
  // A program may refuse one trait, and must still meet the others.
  const share = pickFrom(choose, [0.1, 0.6, 0.7, 0.8])
  const pieces = TRAITS.filter(() => happens(choose, share)).map((trait) => pickFrom(choose, trait))
  if (happens(choose, 0.25)) pieces.push(longRun(choose))
  const turn = choose(pieces.length + 1)
  const middle = [...pieces.slice(turn), ...pieces.slice(0, turn)].map((piece) => piece + pickFrom(choose, ['', 'x']))
  return [weighted(choose, STARTS), pickFrom(choose, ['', plainName(choose)]), ...middle, weighted(choose, ENDS)].join(
    '',
  )
}

const edgeText: Draw<string> = mixOf([
  [38, awkwardText],
  [9, anyText('')],
  [12, anyText(' ', ' ', '  ', ' \t')],
  [9, anyText('__proto__', 'constructor')],
  [8, anyText('0', '0', '007', '-7', '1e3', '42')],
  [4, anyText('x', 'X', '*', 'é', '😀')],
  [4, anyText('false', 'null', 'undefined', 'true')],
  [4, anyText('-', '--', '-x', '--help', 'help', '=')],
])

/** Any text that a process can be given, so none with a NUL character. */
export const texts: Draw<string> = ordinaryOrEdge(
  ordinaryText,
  withExtremes(edgeText, { least: () => '', greatest: (drawing) => awkwardText(drawing) + longRun(drawing.choose) }),
)

export const textWords: Words = wordsOfValues(TEXT_NOTATION, texts)

/** The same text in another case, or one that starts with it. */
export const nearText = ({ text }: Word): Words => wordsOfValues(TEXT_NOTATION, anyText(text.toUpperCase(), `${text}2`))
