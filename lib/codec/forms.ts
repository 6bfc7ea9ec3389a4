// What can be said of the words that a codec reads, for errors and completion.
import { isRight } from 'fp-ts/lib/Either.js'
import { attempt, baseOf, derivationOf, type AnyCodec } from './codec'

/** The fixed words among those that a codec accepts. */
export function wordsOf({ choices, shape }: Pick<AnyCodec, 'choices' | 'shape'>): ReadonlyArray<string> {
  if (choices !== undefined) return choices
  const derived = derivationOf({ shape })
  if (derived !== undefined) {
    return wordsOf(derived.of).filter((text) => isRight(derived.convert(attempt(derived.of, text), text)))
  }
  if (shape?.kind === 'union') return shape.members.flatMap(wordsOf)
  if (shape?.kind === 'tuple') return shape.parts.flatMap(wordsOf)
  return shape?.kind === 'boolean' ? ['true', 'false'] : []
}

/** The example that an error shows. */
export function exampleOf({ examples, shape }: Pick<AnyCodec, 'examples' | 'shape'>): string | undefined {
  const members = shape?.kind === 'union' ? shape.members : []
  return examples?.[0] ?? members.map(exampleOf).find((example) => example !== undefined)
}

/** Whether a derived codec refuses one of the fixed words of the codec beneath. */
export const dropsWord = (codec: AnyCodec, text: string): boolean =>
  wordsOf(baseOf(codec)).includes(text) && !wordsOf(codec).includes(text)
