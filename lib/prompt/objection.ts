// Why an answer will not do.
import { isLeft } from 'fp-ts/lib/Either.js'
import { shown } from '../base/display'
import { attempt, type AnyCodec } from '../codec/codec'
import { messageOf, reasonOf } from '../codec/reason'
import { safeReason } from '../diagnose/veil'
import { expectedClause } from '../diagnose/wording'
import type { Failure } from '../resolve/resolution'
import { isLeaf } from '../schema/members'
import { slotOf } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { giving, type Draft } from './draft'
import { canFinish, padded, statusOf, type Sources } from './needs'

const safely = (slot: Slot, reason: string): string =>
  safeReason([slot], reason) ?? `invalid value${shown(expectedClause(slot.leaf), 300)}`

/** What a failure says, if it is about one value of this slot alone. Another answer might not mend any other. */
function reasonAgainst(slot: Slot, failure: Failure): string | undefined {
  if (failure._tag === 'BadValue') return failure.slot === slot ? safely(slot, reasonOf(failure.error)) : undefined
  if (failure._tag !== 'Refused' && failure._tag !== 'Threw') return undefined
  const { scope, members, item } = failure.subject
  const isOwn = members.length > 0 && members.every((one) => isLeaf(one) && slotOf(scope, one.target) === slot)
  const isAboutList = slot.repeated && item === undefined
  if (!isOwn || isAboutList) return undefined
  if (failure._tag === 'Threw') return safely(slot, shown(messageOf(failure.thrown), 300))
  return typeof failure.rule === 'string' ? shown(failure.rule, 300) : safely(slot, reasonOf(failure.rule))
}

function codecReason(slot: Slot, codec: AnyCodec, text: string): string | undefined {
  const result = attempt(codec, text)
  return isLeft(result) ? safely(slot, reasonOf(result.left)) : undefined
}

/** What speaks against the last of `words`, which are a value so far. Only a tuple has several, and none is a bare flag. */
export function objectionTo(
  draft: Draft,
  slot: Slot,
  words: ReadonlyArray<string>,
  sources: Sources,
): string | undefined {
  const next = giving(draft, slot, words.length === 0 ? [] : padded(slot, words))
  const part = slot.parts?.[words.length - 1]
  const reasons =
    part === undefined
      ? statusOf(next, sources).others.map((failure) => reasonAgainst(slot, failure))
      : [codecReason(slot, part, words.at(-1) ?? '')]
  const reason = reasons.find((one) => one !== undefined)
  // An empty reason would pass for none.
  if (reason !== undefined) return reason || 'invalid value'
  return canFinish(next, sources) ? undefined : 'a command line would read this as something else'
}
