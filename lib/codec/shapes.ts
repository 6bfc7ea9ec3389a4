// What the shape of a codec tells of its words.
import { isRight } from 'fp-ts/lib/Either.js'
import { attempt, baseOf, derivationOf, type AnyCodec } from './codec'

/** Whether one value has commas of its own, between the keys of `fields`, and so must not be split at them. */
export function hasFields(codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  if (shape?.kind === 'union') return shape.members.some(hasFields)
  if (shape?.kind === 'list') return hasFields(shape.item)
  if (shape?.kind === 'pair') return hasFields(shape.value)
  return shape?.kind === 'fields' && shape.fields.length > 1
}

/** Whether a config file may give a codec an array, or a table. */
export function takes(kind: 'list' | 'table', codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'union':
      return shape.members.some((member) => takes(kind, member))
    case 'list':
    case 'tuple':
      return kind === 'list'
    case 'fields':
      return kind === 'table'
    default:
      return shape?.kind === 'json'
  }
}

/** Whether a codec reads a path, alone or as a part. The key of a pair is taken for a name. */
export function holdsPath(codec: AnyCodec): boolean {
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'list':
      return holdsPath(shape.item)
    case 'pair':
      return holdsPath(shape.value)
    case 'tuple':
      return shape.parts.some(holdsPath)
    case 'union':
      return shape.members.some(holdsPath)
    case 'fields':
      return shape.fields.some((field) => holdsPath(field.codec))
    default:
      return shape?.kind === 'path'
  }
}

/** The fixed words among those that a codec accepts. */
export function knownWords({ choices, shape }: Pick<AnyCodec, 'choices' | 'shape'>): ReadonlyArray<string> {
  if (choices !== undefined) return choices
  const derived = derivationOf({ shape })
  if (derived !== undefined) {
    return knownWords(derived.of).filter((text) => isRight(derived.convert(attempt(derived.of, text), text)))
  }
  if (shape?.kind === 'union') return shape.members.flatMap(knownWords)
  if (shape?.kind === 'tuple') return shape.parts.flatMap(knownWords)
  return shape?.kind === 'boolean' ? ['true', 'false'] : []
}

/** The example that an error shows. */
export function exampleOf({ examples, shape }: Pick<AnyCodec, 'examples' | 'shape'>): string | undefined {
  const members = shape?.kind === 'union' ? shape.members : []
  return examples?.[0] ?? members.map(exampleOf).find((example) => example !== undefined)
}

/** Whether a derived codec refuses one of the fixed words of the codec beneath. */
export const dropsWord = (codec: AnyCodec, text: string): boolean =>
  knownWords(baseOf(codec)).includes(text) && !knownWords(codec).includes(text)
