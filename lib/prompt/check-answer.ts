// Why an answer will not do.
import { isLeft } from 'fp-ts/lib/Either.js'
import { shown } from '../base/display'
import { messageOf } from '../base/error'
import { attempt, type AnyCodec } from '../codec/codec'
import { reasonOf } from '../codec/reason'
import { safeReason } from '../engine/diagnose/redact'
import { expectedClause } from '../engine/diagnose/wording'
import type { ResolveFault } from '../engine/resolve/resolution'
import { slotOf } from '../engine/scope/navigate'
import type { Slot } from '../engine/scope/scope'
import { isLeaf } from '../schema/members'
import { giving, type Draft } from './draft'
import { canFinish, statusOf, withStandIns, type Fillers } from './needs'

const safely = (slot: Slot, reason: string): string =>
  safeReason([slot], reason) ?? `invalid value${shown(expectedClause(slot.leaf), 300)}`

/** What a fault says, if it is about one value of this slot alone. Another answer might not correct any other. */
function reasonAgainst(slot: Slot, fault: ResolveFault): string | undefined {
  if (fault._tag === 'BadValue')
    return fault.slot === slot ? safely(slot, reasonOf(fault.error, slot.codec)) : undefined
  if (fault._tag !== 'Refused' && fault._tag !== 'Threw') return undefined
  const { scope, members, item } = fault.subject
  const isOwn = members.length > 0 && members.every((one) => isLeaf(one) && slotOf(scope, one.target) === slot)
  const isAboutList = slot.repeated && item === undefined
  if (!isOwn || isAboutList) return undefined
  if (fault._tag === 'Threw') return safely(slot, shown(messageOf(fault.thrown), 300))
  return typeof fault.rule === 'string' ? shown(fault.rule, 300) : safely(slot, reasonOf(fault.rule))
}

function codecReason(slot: Slot, codec: AnyCodec, text: string): string | undefined {
  const result = attempt(codec, text)
  return isLeft(result) ? safely(slot, reasonOf(result.left)) : undefined
}

/** What speaks against the last of `words`, which are a value so far. Only a tuple has several, and none is a bare flag. */
export function whyRefused(
  draft: Draft,
  slot: Slot,
  words: ReadonlyArray<string>,
  sources: Fillers,
): string | undefined {
  const next = giving(draft, slot, words.length === 0 ? [] : withStandIns(slot, words))
  const part = slot.parts?.[words.length - 1]
  const reasons =
    part === undefined
      ? statusOf(next, sources).others.map((fault) => reasonAgainst(slot, fault))
      : [codecReason(slot, part, words.at(-1) ?? '')]
  const reason = reasons.find((one) => one !== undefined)
  // An empty reason would pass for none.
  if (reason !== undefined) return reason || 'invalid value'
  return canFinish(next, sources) ? undefined : 'a command line would read this as something else'
}
