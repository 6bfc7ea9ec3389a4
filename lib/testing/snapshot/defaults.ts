// Defaults that the schema does not declare as a value of the flag, such as the 4 in `map((jobs) => jobs ?? 4)`.

import { allSlots } from '../../scope/navigate'
import type { Slot } from '../../scope/scope'
import type { UnwrittenDefault } from './format'
import { difference, print } from './meaning'
import { isAccepted, type Outcome } from './replay'
import { encoded, type Value } from './values'

/** The part of the config that a flag changes, without it and with it. A `map` may have mixed a secret into that. */
function changedPart(absent: Outcome, given: Outcome): readonly [unknown, unknown] | undefined {
  if (!isAccepted(absent) || !isAccepted(given)) return undefined
  const slots = allSlots(absent.inputs.scope.chain)
  const isConverted = ({ member }: Slot): boolean =>
    member.trail.some(({ _tag }) => _tag === 'Map' || _tag === 'Compose')
  const mayBeSecret = slots.some(({ leaf }) => leaf.secret) && slots.some(isConverted)
  return mayBeSecret ? undefined : difference(absent.resolution.value, given.resolution.value)
}

const isScalar = (value: unknown): boolean => ['string', 'number', 'bigint', 'boolean'].includes(typeof value)

/** Values that may give what the absent flag gives. */
export function guessedDefaults(slot: Slot, absent: Outcome, given: Outcome): Array<Value> {
  const [part] = changedPart(absent, given) ?? []
  if (part === undefined || part === null) return []
  return [...encoded(slot, part), ...(isScalar(part) ? [[print(part)]] : [])]
}

/** For a default that no word gives, such as -1 for a count. */
export function unwrittenDefault(absent: Outcome, given: Outcome): UnwrittenDefault | undefined {
  const parts = changedPart(absent, given)
  return parts?.every(isScalar) ? [print(parts[0]), print(parts[1])] : undefined
}
