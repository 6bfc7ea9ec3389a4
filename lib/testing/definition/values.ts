// The values and words of a definition that their own codec refuses.
import { isRight } from 'fp-ts/lib/Either.js'
import { copy } from '../../base/data'
import { quoted, shown } from '../../base/display'
import { messageOf } from '../../base/error'
import { attempt, derivationOf, type AnyCodec } from '../../codec/codec'
import { reasonOf } from '../../codec/reason'
import { defaultValues } from '../../schema/defaults'
import { factsOf, presetsOf, wordCodec } from '../../schema/forms'
import type { Member } from '../../schema/members'
import { dashed } from '../../schema/names'
import type { Leaf } from '../../schema/tree'

/** Why a codec refuses a word. */
function whyRefused(codec: AnyCodec, text: string): string | undefined {
  const result = attempt(codec, text)
  return isRight(result) ? undefined : reasonOf(result.left, codec)
}

/** Why a codec refuses a value, with the word for it.  */
function whyValueRefused(codec: AnyCodec, value: unknown): string | undefined {
  try {
    const text = String(codec.encode(copy(value)))
    const reason = whyRefused(codec, text)
    return reason && `${quoted(text)}: ${reason}`
  } catch (thrown) {
    return `it cannot be written as a word: ${shown(messageOf(thrown), 200)}`
  }
}

/** As `whyValueRefused`. Each part of a `tuple` or a `rest` is a word of its own. */
function whyLeafRefuses(leaf: Leaf, value: unknown): string | undefined {
  const parts: ReadonlyArray<unknown> = factsOf(leaf).isMultiWord && Array.isArray(value) ? value : [value]
  return parts.map((part, at) => whyValueRefused(wordCodec(leaf, at), part)).find(Boolean)
}

function innerCodecs(codec: AnyCodec): ReadonlyArray<AnyCodec> {
  const { shape } = codec
  switch (shape?.kind) {
    case 'list':
      return [shape.item]
    case 'pair':
      return [shape.key, shape.value]
    case 'union':
      return shape.members
    case 'tuple':
      return shape.parts
    case 'fields':
      return shape.fields.map((field) => field.codec)
    default: {
      const derivation = derivationOf(codec)
      return derivation === undefined ? [] : [derivation.of]
    }
  }
}

/** The choices and examples of a codec, and of those inside it, that it refuses. */
function wordFaults(label: string, codec: AnyCodec): Array<string> {
  const listed = Object.entries({ choice: codec.choices ?? [], example: codec.examples ?? [] })
  const own = listed.flatMap(([noun, words]) =>
    words.flatMap((word) => {
      const reason = whyRefused({ ...codec, examples: [] }, word)
      return reason === undefined ? [] : [`the codec of ${label} refuses its own ${noun} ${quoted(word)}: ${reason}`]
    }),
  )
  return [...own, ...innerCodecs(codec).flatMap((inner) => wordFaults(label, inner))]
}

export function valueFaults(label: string, member: Member<Leaf>): Array<string> {
  const { target: leaf, trail } = member
  const fault = (noun: string, reason: string | undefined): Array<string> =>
    reason === undefined ? [] : [`the codec of ${label} refuses ${noun}${leaf.secret ? '' : `, ${reason}`}`]
  // A default with a text of its own, as `Infinity` has for "no limit", need have no word.
  const checked = leaf.defaultText === undefined ? trail : []
  const defaults = checked.flatMap((step) => defaultValues(member, (one) => one === step) ?? [])
  const implicit = factsOf(leaf).implicit
  const bare =
    implicit && ('text' in implicit ? whyRefused(leaf.codec, implicit.text) : whyLeafRefuses(leaf, implicit.value))
  return [
    ...defaults.flatMap((value) => fault('its default', whyLeafRefuses(leaf, value))),
    ...fault('its implicit value', bare),
    ...presetsOf(leaf).flatMap(({ name, value }) =>
      fault(`the value of its preset ${dashed(name)}`, whyLeafRefuses(leaf, value)),
    ),
    ...wordFaults(label, leaf.codec),
  ]
}
