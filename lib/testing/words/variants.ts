// Words that are made by changing one that a codec accepts. So one example leads to the edges of its form.
import { pickFrom, type Choose } from '../random/decisions'
import type { Accepts, Words } from './draw-words'
import { lastPassing } from './integers'
import { textWord } from './text'

type Change = (text: string, choose: Choose, accepts: Accepts) => string

const EDGE_DIGITS = ['0', '0', '1', '9', '10', '99', '255', '2147483648']

/** Past the usual limits of 255 and 1,024 characters. */
const MOST_ADDED = 2047n

const withOtherNumbers: Change = (text, choose) =>
  text.replace(/\d+/g, (digits) => pickFrom(choose, [digits, String(choose(100)), pickFrom(choose, EDGE_DIGITS)]))

/** With 0 for each number, or 1 where that is the least, as in `0.0.0` and `1x1`. */
const withLeastNumbers: Change = (text, _, accepts) => {
  const parts = text.split(/(\d+)/)
  for (let at = 1; at < parts.length; at += 2) {
    const digits = parts[at] as string
    const least = ['0', '0'.repeat(digits.length), '1', '1'.padStart(digits.length, '0')]
    parts[at] = least.find((number) => accepts(parts.with(at, number).join(''))) ?? digits
  }
  return parts.join('')
}

const withOtherDigits: Change = (text, choose) => text.replace(/\d/g, () => String(choose(10)))

const inOtherCase: Change = (text) => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase())

/** With one character repeated as often as the codec allows. */
const longest: Change = (text, choose, accepts) => {
  const characters = [...(text || 'a')]
  const at = choose(characters.length)
  const stretched = (added: bigint): string =>
    characters.with(at, `${characters[at]}`.repeat(1 + Number(added))).join('')
  const passes = (added: bigint): boolean => accepts(stretched(added))
  // It grows by steps, since a regular expression may take for ever to refuse a long run.
  let added = 0n
  while (added < MOST_ADDED && passes(2n * added + 1n)) added = 2n * added + 1n
  return stretched(added < MOST_ADDED ? lastPassing(passes, added, 2n * added + 1n) : added)
}

/** With as much cut from its end as the codec allows. */
const shortest: Change = (text, _, accepts) => {
  const characters = [...text].slice(0, 100)
  return characters.map((_, length) => characters.slice(0, length).join('')).find(accepts) ?? text
}

const CHANGES = [
  withOtherNumbers,
  withOtherNumbers,
  withLeastNumbers,
  withLeastNumbers,
  withOtherDigits,
  inOtherCase,
  longest,
  longest,
  shortest,
]

/** Each of these words with one change, unless the codec refuses that. */
export function variantsOf(words: Words, accepts: Accepts): Words {
  return (drawing) => {
    const word = words(drawing)
    if (!accepts(word.text)) return word
    const text = pickFrom(drawing.choose, CHANGES)(word.text, drawing.choose, accepts)
    return accepts(text) ? textWord(text) : word
  }
}
