// A large tool defines thousands of flags at each start, and most have a usual name and at most three options. Such a
// flag can break no rule, so it is made here in one step.
import { frozenCopy } from '../../base/data'
import { quoted } from '../../base/display'
import { checkedCodec } from '../../codec/codec'
import { EDITION } from '../casts'
import { USUAL_NAME } from '../checks/names'
import type { LeafOptions } from '../leaf-options'
import type { Schema } from '../tree'
import { TOGGLE, VALUE } from './make-leaf'

/** Undefined for any other flag, which takes the long way through `leaf`. */
export function usualFlag<A>(
  kind: 'flag' | 'toggle',
  name: string,
  codec: unknown,
  options: LeafOptions,
): Schema<A> | undefined {
  if (typeof name !== 'string' || !USUAL_NAME.test(name) || options?.constructor !== Object) return undefined
  for (const key in options) if (key !== 'description' && key !== 'short' && key !== 'default') return undefined
  const { short, description, default: value } = options
  if (description !== undefined && typeof description !== 'string') return undefined
  if (short !== undefined && (typeof short !== 'string' || short.length > 1 || !USUAL_NAME.test(short)))
    return undefined
  if (kind === 'flag') checkedCodec(() => `flag ${quoted(name)}`, codec)
  else if (value !== undefined) return undefined
  const form = kind === 'flag' ? VALUE : TOGGLE
  const node = Object.freeze({ _tag: 'Leaf', edition: EDITION, kind, form, name, codec, short, description })
  const schema =
    value === undefined ? node : Object.freeze({ _tag: 'Default', edition: EDITION, node, value: frozenCopy(value) })
  return schema as unknown as Schema<A>
}
