// Defaults as text. Only help and its kin ask for this, so a plain parse never encodes.
import { copy } from '../base/data'
import { quietly } from '../base/error'
import { factsOf, type Preset } from './forms'
import type { Member, Step } from './members'
import type { Leaf, Of, Tagged } from './tree'

/** Carries a value down the tree to the values of one member. Undefined if it holds none, or there is no way back. */
function descend(value: unknown, [step, ...rest]: ReadonlyArray<Step>): Array<unknown> | undefined {
  switch (step?._tag) {
    case undefined:
      return [value]
    case 'Field':
      return descend(Reflect.get(value as object, step.key), rest)
    case 'Branch':
    case 'Optional': {
      const { _tag, value: inner } = value as Tagged
      return _tag === (step._tag === 'Branch' ? step.key : 'Some') ? descend(inner, rest) : undefined
    }
    case 'Map':
    case 'Compose':
      return step.from && descend(step.from(value), rest)
    case 'Item': {
      const own = (value as ReadonlyArray<Tagged>).filter(({ _tag }) => _tag === step.key)
      return own.flatMap((item) => descend(item.value, rest) ?? [])
    }
    case 'Many': {
      const items = (value as ReadonlyArray<unknown>).map((item) => descend(item, rest))
      return items.every((item) => item !== undefined) ? items.flat() : undefined
    }
    default:
      return descend(value, rest)
  }
}

/** What the outermost default that applies gives a member. */
export function defaultValues(
  { trail }: Member,
  applies?: (step: Of<'Default'>) => boolean,
): Array<unknown> | undefined {
  for (const [at, step] of trail.entries()) {
    if (step._tag !== 'Default' || applies?.(step) === false) continue
    const values = quietly(() => descend(copy(step.value), trail.slice(at + 1)))
    if (values !== undefined) return values
  }
  return undefined
}

/** A default that cannot be written is left out, since it still works as a value. */
const encoded = (leaf: Leaf, values: Array<unknown> | undefined): Array<string> | undefined =>
  quietly(() => values?.map((value) => String(leaf.codec.encode(value))))

/** The words that would give a leaf its default: several for a list. */
export const defaultTexts = (
  member: Member<Leaf>,
  applies?: (step: Of<'Default'>) => boolean,
): Array<string> | undefined => encoded(member.target, defaultValues(member, applies))

/** Undefined if the codec cannot write it. */
export const presetText = (leaf: Leaf, { value }: Preset): string | undefined => encoded(leaf, [copy(value)])?.[0]

export function implicitText(leaf: Leaf): string | undefined {
  const implicit = factsOf(leaf).implicit
  if (implicit === undefined || 'text' in implicit) return implicit?.text
  return encoded(leaf, [copy(implicit.value)])?.[0]
}

/** The text that a bare flag or a preset stands for. */
export const bareText = (leaf: Leaf, preset: Preset | undefined): string | undefined =>
  preset === undefined ? implicitText(leaf) : presetText(leaf, preset)
