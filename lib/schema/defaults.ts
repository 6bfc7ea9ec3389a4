// Defaults as text. Only help and its kin ask for this, so a plain parse never encodes.
import { copy } from './data'
import type { Member } from './members'
import type { Leaf, Wrapper } from './tree'

/** Carries a value down through wrappers to the values of the leaf. Undefined if there is no way back. */
function unwrap(value: unknown, [wrapper, ...inner]: ReadonlyArray<Wrapper>): Array<unknown> | undefined {
  switch (wrapper?._tag) {
    case undefined:
      return [value]
    case 'Map':
      return wrapper.from && unwrap(wrapper.from(value), inner)
    case 'Many': {
      const items = (value as ReadonlyArray<unknown>).map((item) => unwrap(item, inner))
      return items.every((item) => item !== undefined) ? items.flat() : undefined
    }
    case 'Optional': {
      const option = value as { readonly _tag: string; readonly value?: unknown }
      return option._tag === 'Some' ? unwrap(option.value, inner) : undefined
    }
    default:
      return unwrap(value, inner)
  }
}

/** A default that its own codec cannot write is left out, since it still works as a value. */
function encoded(leaf: Leaf, values: () => Array<unknown> | undefined): Array<string> | undefined {
  try {
    return values()?.map((value) => String(leaf.codec.encode(value)))
  } catch {
    return undefined
  }
}

/** The words that would give a leaf its default: several for a list. */
export function defaultTexts({ target, wrappers }: Member<Leaf>): Array<string> | undefined {
  const at = wrappers.findIndex(({ _tag }) => _tag === 'Default' || _tag === 'Optional')
  const outermost = wrappers[at]
  return outermost?._tag === 'Default'
    ? encoded(target, () => unwrap(copy(outermost.value), wrappers.slice(at + 1)))
    : undefined
}

export const implicitText = (leaf: Leaf): string | undefined =>
  encoded(leaf, () => leaf.implicit && [copy(leaf.implicit.value)])?.[0]
