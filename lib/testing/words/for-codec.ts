// Words for any codec: by its shape, by its examples, or else by trying every kind of word on it.
import { isRight } from 'fp-ts/lib/Either.js'
import { memo } from '../../base/memo'
import { attempt, baseOf, derivationOf, type AnyCodec } from '../../codec/codec'
import { pickFrom, type Weighted } from '../random/decisions'
import { mixOf } from '../random/draw'
import { fieldsWords, joinedWords, listWords } from './compound'
import {
  choiceWords,
  mostly,
  withRepeats,
  wordsOfValues,
  type Accepts,
  type Repeatable,
  type Words,
} from './draw-words'
import { guessedWords, shareAccepted } from './guess'
import { stringWords } from './hints'
import { jsonWords } from './json'
import { addressWords, urlWords } from './network'
import { orderedWords } from './ordered'
import { fileWords, nearPath, pathWords } from './paths'
import { patternWords } from './pattern'
import { anyText, hasLongRun, nearText, TEXT_NOTATION, textWords, withoutLongRuns } from './text'
import { variantsOf } from './variants'

/** Words that are likely to decode, and which earlier ones they may repeat. */
type Likely = { readonly words: Words } & Omit<Repeatable, 'accepts'>

const BOOLEANS = ['true', 'false', 'true', 'false', '1', '0', 'T', 'F', 'yes', 'off']

/** Whether a codec accepts a text. */
export const acceptedBy =
  (codec: AnyCodec): Accepts =>
  (text) =>
    isRight(attempt(codec, text))

const allKnown = <A>(all: ReadonlyArray<A | undefined>): all is ReadonlyArray<A> => !all.includes(undefined)

/** The words of a codec that is made of others. Undefined if there are none for a part that it needs. */
function compoundWords({ shape }: AnyCodec): Words | undefined {
  switch (shape?.kind) {
    case 'list': {
      const item = wordsFor(shape.item)
      return item && listWords(item, shape.separator)
    }
    case 'pair': {
      const parts = [wordsFor(shape.key), wordsFor(shape.value)]
      return allKnown(parts) ? joinedWords(parts, shape.separator) : undefined
    }
    case 'fields': {
      const fields = shape.fields.map((field) => {
        const words = wordsFor(field.codec)
        return words && ([field, words] as const)
      })
      return allKnown(fields) ? fieldsWords(fields) : undefined
    }
    case 'union': {
      const members = shape.members.flatMap((member) => wordsFor(member) ?? [])
      return members.length === 0 ? undefined : (drawing) => pickFrom(drawing.choose, members)(drawing)
    }
    default:
      return undefined
  }
}

/** Undefined if the codec tells nothing of the form of its words. */
function byShape(codec: AnyCodec, known: ReadonlyArray<string>): Likely | undefined {
  const ordered = orderedWords(codec, acceptedBy(codec), known)
  if (ordered !== undefined) return ordered
  const base = baseOf(codec)
  const { shape } = base
  const likely = (words: Words | undefined, kind: unknown = shape?.kind): Likely | undefined =>
    words && { words, kind, set: shape?.original ?? base }
  switch (shape?.kind) {
    case 'string':
      return { words: stringWords, kind: TEXT_NOTATION.kind, set: 'text', near: nearText }
    case 'path':
      return {
        words: shape.foldersOnly ? pathWords(['']) : fileWords(shape.endings),
        kind: TEXT_NOTATION.kind,
        set: 'path',
        near: nearPath,
      }
    case 'pattern':
      return likely(patternWords(shape.regex), TEXT_NOTATION.kind)
    case 'boolean':
      return likely(choiceWords(BOOLEANS))
    case 'url':
      return likely(urlWords)
    case 'address':
      return likely(addressWords)
    case 'json':
      return likely(jsonWords(base))
    default:
      return likely(compoundWords(base))
  }
}

/** Whether a function of the user's has a say in which words are accepted. */
function hasOwnRule(codec: AnyCodec): boolean {
  const { shape } = codec
  if (shape?.original?.decode !== codec.decode || shape.kind === 'derived' || shape.kind === 'pattern') return true
  const derivation = derivationOf(codec)
  return derivation !== undefined && hasOwnRule(derivation.of)
}

/** Below this share of accepted words, the shape of a codec says too little of it. */
const LEAST_SHARE = 0.1

/** Where the words of a codec come from. There is no source if nothing is known of what it accepts. */
function sourcesFor(codec: AnyCodec, shaped: Likely | undefined, defaults: ReadonlyArray<string>): Weighted<Words> {
  const accepts = acceptedBy(codec)
  const sources: Array<readonly [number, Words]> = []
  const isRuled = hasOwnRule(codec)
  const isPattern = baseOf(codec).shape?.kind === 'pattern'
  // A ruled codec gets its long words as variants of those that it accepts.
  const words = shaped && (isRuled && !isPattern ? withoutLongRuns(shaped.words) : shaped.words)
  const isWellKnown = words !== undefined && (!isRuled || shareAccepted(words, accepts) >= LEAST_SHARE)
  if (words !== undefined) sources.push([60, words])
  if (words !== undefined && isRuled && shaped?.kind === TEXT_NOTATION.kind)
    sources.push([30, variantsOf(words, accepts)])
  if (isPattern) sources.push([20, withoutLongRuns(textWords)])
  const guessed = isWellKnown ? undefined : guessedWords(codec, accepts, defaults, byShape)
  if (guessed !== undefined) sources.push([60, guessed])
  const addTexts = (weight: number, texts: ReadonlyArray<string>): void => {
    const accepted = texts.filter(accepts)
    if (accepted.length === 0) return
    const known = wordsOfValues(TEXT_NOTATION, anyText(...accepted))
    sources.push([weight, known])
    if (isRuled) sources.push([weight, variantsOf(known, accepts)])
  }
  addTexts(15, codec.examples ?? [])
  addTexts(2, defaults)
  return sources
}

/** Draws again a word whose number is beyond `largest`, as an example or a repeat may be. A codec that has no other is let off. */
function withinLargest(words: Words, codec: AnyCodec): Words {
  return (drawing) => {
    const { largest } = drawing
    if (largest === undefined) return words(drawing)
    const fits: Accepts = (text) => acceptedBy(codec)(text) && !isBeyond(largest, codec, text)
    const first = words(drawing)
    const word = fits(first.text) ? first : mostly(words, fits)({ ...drawing, repeats: 0 })
    return acceptedBy(codec)(word.text) ? word : words({ ...drawing, largest: undefined })
  }
}

function isBeyond(largest: number, codec: AnyCodec, text: string): boolean {
  const result = attempt(baseOf(codec), text)
  const value = isRight(result) && result.right
  return (typeof value === 'number' || typeof value === 'bigint') && (value > largest || value < -largest)
}

function newWords(codec: AnyCodec, defaults: ReadonlyArray<string>): Words | undefined {
  const accepts = acceptedBy(codec)
  const { choices = [] } = codec
  if (choices.length > 0) {
    const kind = JSON.stringify(choices)
    return withRepeats(choiceWords(choices), { kind, set: kind, accepts })
  }
  const shaped = byShape(codec, [...defaults, ...(codec.examples ?? [])])
  const sources = sourcesFor(codec, shaped, defaults)
  if (sources.length === 0) return undefined
  const mayRepeat: Accepts = hasOwnRule(codec) ? (text) => !hasLongRun(text) && accepts(text) : accepts
  const repeatable = { kind: TEXT_NOTATION.kind, set: codec, ...shaped, accepts: mayRepeat }
  return withinLargest(withRepeats(mostly(mixOf(sources), accepts), repeatable), codec)
}

const wordsByDefaults = memo<AnyCodec, Map<string, Words | undefined>>(() => new Map())

/** Words that a codec is likely to accept. Undefined if none was found. `defaults` are the words for its default. */
export function wordsFor(codec: AnyCodec, defaults: ReadonlyArray<string> = []): Words | undefined {
  const made = wordsByDefaults(codec)
  const key = JSON.stringify(defaults)
  if (!made.has(key)) made.set(key, newWords(codec, defaults))
  return made.get(key)
}
