// Defaults that the schema does not declare as a value of the flag, such as the 4 in `map((jobs) => jobs ?? 4)`.
import { allSlots } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { isCommands, type Step } from '../../schema/members'
import type { UnwrittenDefault } from './format'
import { difference, print } from './meaning'
import { isAccepted, type Outcome } from './replay'
import { encoded, hasPassword, type Value } from './values'

/** The steps around a slot that make a value from all that is in them, in its own command and above. */
function mixersOf({ member, scope }: Slot): Array<Step> {
  const above = scope.chain.slice(0, -1).flatMap(({ members }) => members.filter(isCommands))
  const steps = [...above, member].flatMap(({ trail }) => trail)
  return steps.filter(({ _tag }) => _tag === 'Map' || _tag === 'Compose' || _tag === 'Default')
}

/** The part of the config that a flag changes, without it and with it, unless a secret may be in that. */
function changedPart(slot: Slot, absent: Outcome, given: Outcome): readonly [unknown, unknown] | undefined {
  if (!isAccepted(absent) || !isAccepted(given)) return undefined
  const secrets = allSlots(absent.inputs.scope.chain).filter(({ leaf }) => leaf.secret)
  const mayHoldSecret = secrets.flatMap(mixersOf).some((step) => mixersOf(slot).includes(step))
  const parts = difference(absent.resolution.value, given.resolution.value)
  return mayHoldSecret || hasPassword(parts.map((part) => print(part))) ? undefined : parts
}

const isScalar = (value: unknown): boolean => ['string', 'number', 'bigint', 'boolean'].includes(typeof value)

/** Values that may give what the absent flag gives. */
export function guessedDefaults(slot: Slot, absent: Outcome, given: Outcome): Array<Value> {
  const [part] = changedPart(slot, absent, given) ?? []
  if (part === undefined || part === null) return []
  return [...encoded(slot, part), ...(isScalar(part) ? [[print(part)]] : [])]
}

/** For a default that no word gives, such as -1 for a count. */
export function unwrittenDefault(slot: Slot, absent: Outcome, given: Outcome): UnwrittenDefault | undefined {
  const parts = changedPart(slot, absent, given)
  return parts?.every(isScalar) ? [print(parts[0]), print(parts[1])] : undefined
}
