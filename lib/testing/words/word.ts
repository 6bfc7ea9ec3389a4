// A random word for a codec, which knows what it can shrink to.
import { lazyMap } from '../random/lazy'

export interface Word {
  readonly text: string
  /** Words of one kind may stand in for each other, and equal ones shrink together. */
  readonly kind: unknown
  /** The simplest first. A codec need not accept them: the whole line is checked. */
  readonly simpler: () => Iterable<Word>
  /** The words that it is made of, such as the items of a list. */
  readonly parts?: { readonly words: ReadonlyArray<Word>; readonly join: (words: ReadonlyArray<Word>) => Word }
}

/** How the values of one kind are written, and how they shrink. */
export interface Notation<A> {
  readonly kind: unknown
  readonly write: (value: A) => string
  readonly simpler: (value: A) => Iterable<A>
}

/** The word for a value. */
export const wordOf = <A>(notation: Notation<A>, value: A): Word => ({
  text: notation.write(value),
  kind: notation.kind,
  simpler: () => lazyMap(notation.simpler(value), (other) => wordOf(notation, other)),
})

/** A word and all that it is made of. */
export const withParts = (word: Word): Array<Word> => [word, ...(word.parts?.words.flatMap(withParts) ?? [])]

/** A word with `next` wherever `isReplaced` holds: for the word itself, or for a part of it. */
export function replaced(word: Word, isReplaced: (part: Word) => boolean, next: Word): Word {
  if (isReplaced(word)) return next
  return word.parts?.join(word.parts.words.map((part) => replaced(part, isReplaced, next))) ?? word
}
