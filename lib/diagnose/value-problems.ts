// Wording for values that a codec, a rule or a function of the schema refused.
import { inWords, quoted, shown } from '../base/display'
import type { Subject } from '../resolve/resolution'
import type { Problem } from '../result'
import { indexOf, isDoubtful, occurrenceOf } from '../scan/records'
import { isLeaf, manyOf } from '../schema/members'
import type { Leaf } from '../schema/tree'
import { slotOf, slotsOf } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { isBare, isSetting, keyOfEntry, sourceOf, type Entry } from '../sources/inputs'
import { equalsHint } from './argv-problems'
import { misreadName } from './guesses'
import { didYouMean, NOTHING_MEANT, suggest, type Meant } from './suggest'
import { safeReason, safeValue } from './veil'
import { expectation, located, nameOf, type Case } from './wording'

function hintFor({ records }: Case, slot: Slot, entry: Entry, text: string): Pick<Meant, 'hint' | 'suggestion'> {
  const { leaf } = slot
  const stood = isSetting(entry) ? undefined : occurrenceOf(records, leaf, entry)
  const suggestion = suggest(text, leaf.codec.choices ?? []) ?? (stood && misreadName(records, stood))
  if (suggestion !== undefined) return { hint: didYouMean(suggestion), suggestion }
  return { hint: stood && leaf.kind === 'argument' ? equalsHint(records, slot.scope, stood.index) : '' }
}

function secretReason(leaf: Leaf): string {
  const expected = expectation(leaf)
  return expected === undefined ? 'it is secret, so the reason is not shown' : `expected ${expected}`
}

/** Nothing if the word may belong to a faulty flag before it. */
export function invalidValue(at: Case, slot: Slot, entry: Entry, why: string, hints: boolean): Array<Problem> {
  const { records, inputs } = at
  if (!isSetting(entry) && isDoubtful(records, indexOf(entry))) return []
  const { name, kind } = slot.leaf
  const flag = keyOfEntry(inputs, slot.id, slot.leaf, entry) || slot.label
  const source = sourceOf(inputs, slot.id, entry)
  const value = safeValue(records, slot, entry)
  const reason = value === undefined ? secretReason(slot.leaf) : why
  const { hint, suggestion } = hints && value !== undefined ? hintFor(at, slot, entry, value) : NOTHING_MEANT
  const shownValue = value === undefined || isBare(entry) ? '' : ` ${quoted(value)}`
  const message = located(source, `invalid value${shownValue} for ${shown(flag)}: ${reason}${hint}`)
  const extras = { ...(value !== undefined && { value }), reason, ...(suggestion !== undefined && { suggestion }) }
  return [{ _tag: 'InvalidValue', message, source, name, flag, kind, ...extras }]
}

/** The one value that a subject was made from, if it was made from one. */
function soleEntry({ inputs }: Case, { scope, members, item }: Subject): { slot: Slot; entry: Entry } | undefined {
  const [member, other] = members
  if (member === undefined || other !== undefined || !isLeaf(member)) return undefined
  const slot = slotOf(scope, member.target)
  const entries = item === undefined ? (inputs.given[slot.id] ?? []) : [item]
  const entry = entries.at(-1)
  return entry === undefined || (manyOf(member) && entries.length > 1) ? undefined : { slot, entry }
}

export function refinement(at: Case, subject: Subject, rule: string): Problem {
  const sole = soleEntry(at, subject)
  const source = sole && sourceOf(at.inputs, sole.slot.id, sole.entry)
  const names = [...new Set(subject.members.map(nameOf))]
  const message = located(source, (source?._tag === 'Env' ? `${source.name}: ` : '') + shown(rule, 300))
  return { _tag: 'Refinement', message, ...(source !== undefined && { source }), names }
}

/** A subject could not be turned into a value. */
export function unconverted(at: Case, subject: Subject, why: string, hints: boolean): Array<Problem> {
  const sole = soleEntry(at, subject)
  if (sole !== undefined) return invalidValue(at, sole.slot, sole.entry, shown(why, 300), hints)
  const slots = slotsOf(subject.scope, subject.members)
  const below = at.inputs.scope.chain.slice(subject.scope.chain.length).flatMap((inner) => [...inner.slots.values()])
  const reason = safeReason([...slots, ...below], shown(why, 300)) ?? 'it holds a secret, so the reason is not shown'
  const flag = inWords([...new Set(slots.map(({ label }) => label))], 'and')
  const message = `invalid value${flag && ` for ${flag}`}: ${reason}`
  return [{ _tag: 'InvalidValue', message, name: slots[0]?.leaf.name ?? '', flag, kind: 'group', reason }]
}
