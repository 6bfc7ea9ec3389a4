// Sources of random words.
import type * as fc from 'fast-check'
import { happens, pickFrom } from '../random/decisions'
import type { Draw } from '../random/draw'
import { wordOf, type Notation, type Word } from './word'

/** Draws words. */
export type Words = Draw<Word>

/** Whether a codec accepts a text. */
export type Accepts = (text: string) => boolean

/** The words for random values. */
export const wordsOfValues =
  <A>(notation: Notation<A>, values: Draw<A>): Words =>
  (drawing) =>
    wordOf(notation, values(drawing))

/** One of these texts, which shrinks to an earlier one. */
export function choiceWords(texts: ReadonlyArray<string>): Words {
  const notation: Notation<string> = {
    kind: JSON.stringify(texts),
    write: (text) => text,
    simpler: (text) => texts.slice(0, texts.indexOf(text)),
  }
  return wordsOfValues(notation, ({ choose }) => pickFrom(choose, texts))
}

/** The words of a user's arbitrary, which shrink only as it says. */
export function arbitraryWords(arbitrary: fc.Arbitrary<string>): Words {
  const notation: Notation<fc.Value<string>> = {
    kind: arbitrary,
    write: ({ value }) => value,
    simpler: ({ value, context }) => arbitrary.shrink(value, context),
  }
  return wordsOfValues(notation, ({ random, bias }) => arbitrary.generate(random, bias))
}

/** Enough for the items of a list to pass together. What is still refused, the caller draws again. */
const TRIES_FOR_A_WORD = 30

/** These words, drawn again a few times if they are not accepted. */
export function mostly(words: Words, accepts: Accepts): Words {
  return (drawing) => {
    let word = words(drawing)
    for (let tries = 1; tries < TRIES_FOR_A_WORD && !accepts(word.text); tries++) word = words(drawing)
    return word
  }
}

/** What a value may repeat. */
export interface Repeatable {
  readonly kind: unknown
  /** Codecs of one kind may differ in their edges, as two ranges do. Those that do not have the same set. */
  readonly set: unknown
  readonly accepts: Accepts
  /** A value that is close to an earlier one, without being the same. */
  readonly near?: ((earlier: Word) => Words) | undefined
}

/** These words, or one that the case already has, as often as it tends to repeats. */
export function withRepeats(words: Words, { kind, set, accepts, near }: Repeatable): Words {
  const repeat: Draw<Word | undefined> = (drawing) => {
    const { choose, earlier, repeats, edges } = drawing
    const sameKind = earlier.filter((one) => one.word.kind === kind)
    const sameSet = sameKind.filter((one) => one.set === set)
    // A value from another set takes the place of an edge of this one, so it is taken less often.
    const [options, share] = sameSet.length > 0 ? [sameSet, 1] : [sameKind, 0.5]
    if (options.length === 0) return undefined
    const { word } = pickFrom(choose, options)
    if (happens(choose, repeats * share)) return word
    return near !== undefined && sameSet.length > 0 && happens(choose, edges / 6) ? near(word)(drawing) : undefined
  }
  return (drawing) => {
    const repeated = repeat(drawing)
    const word = repeated !== undefined && accepts(repeated.text) ? repeated : words(drawing)
    drawing.earlier.push({ word, set })
    return word
  }
}
