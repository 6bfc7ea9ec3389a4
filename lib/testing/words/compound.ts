// Words that are made of other words: lists, pairs and fields.
import { joinEntries, mayStandAlone, type FieldEntry } from '../../codec/built-in/fields'
import type { Field } from '../../codec/codec'
import { happens } from '../random/decisions'
import { lazyMap, shorterLists } from '../random/lazy'
import { listOf } from '../random/lists'
import type { Words } from './draw-words'
import type { Word } from './word'

const textsOf = (words: ReadonlyArray<Word>): Array<string> => words.map(({ text }) => text)

function listWord(items: ReadonlyArray<Word>, separator: string): Word {
  const join = (words: ReadonlyArray<Word>): Word => listWord(words, separator)
  return {
    text: textsOf(items).join(separator),
    kind: 'list',
    simpler: () => lazyMap(shorterLists(items), join),
    parts: { words: items, join },
  }
}

/** Lists in one word, such as `a,b`. */
export function listWords(item: Words, separator: string): Words {
  const items = listOf(item, 0)
  // A flag is given more often in a case that gives much, and its list must still be empty at times.
  return (drawing) => listWord(items({ ...drawing, presence: 1 - drawing.edges / 4 }), separator)
}

const joinedWord = (words: ReadonlyArray<Word>, separator: string): Word => ({
  text: textsOf(words).join(separator),
  kind: 'pair',
  simpler: () => [],
  parts: { words, join: (others) => joinedWord(others, separator) },
})

/** One word of each of the parts, such as `key=value`. */
export const joinedWords =
  (parts: ReadonlyArray<Words>, separator: string): Words =>
  (drawing) =>
    joinedWord(
      parts.map((part) => part(drawing)),
      separator,
    )

type FieldWord = readonly [field: Field, value: Word]

function fieldsWord(given: ReadonlyArray<FieldWord>): Word {
  const entryOf = ([{ key, codec }, { text }]: FieldWord): FieldEntry<string> => [
    key,
    text === 'true' && mayStandAlone(codec) ? undefined : text,
  ]
  return {
    text: joinEntries(given.map(entryOf)),
    kind: 'fields',
    simpler: () => lazyMap(shorterLists(given), fieldsWord),
    parts: {
      words: given.map(([, word]) => word),
      join: (words) => fieldsWord(given.map(([field], at) => [field, words[at] as Word])),
    },
  }
}

/** Records in one word, such as `src=/a,ro`, with their fields in any order. */
export function fieldsWords(fields: ReadonlyArray<readonly [Field, Words]>): Words {
  return (drawing) => {
    const given: Array<FieldWord> = []
    for (const [field, words] of fields) {
      if (field.optional && !happens(drawing.choose, 0.65)) continue
      given.splice(drawing.choose(given.length + 1), 0, [field, words(drawing)])
    }
    return fieldsWord(given)
  }
}
