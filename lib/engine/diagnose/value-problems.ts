// Wording for values that a codec, a rule or a function of the schema refused.
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { unique } from '../../base/data'
import { inWords, quoted, shown } from '../../base/display'
import type { Problem } from '../../base/result'
import { didYouMean, suggest } from '../../base/suggest'
import { reasonOf, refusedWord } from '../../codec/reason'
import { isCommands, isLeaf, isRepeated } from '../../schema/members'
import type { Subject } from '../resolve/resolution'
import { isPossibleValue } from '../scan/records'
import { allSlots, isForArgv, slotOf, slotsOf } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { isSetting, keyOfEntry, sourceOf, textIn, type Entry } from '../sources/inputs'
import { equalsHint } from './argv-problems'
import { misreadName } from './guesses'
import { anyMayHoldSecret, refusedValue, showsPassword } from './secret-values'
import { isSecret } from './secret-words'
import { expectation, located, nameOf, NO_GUESS, type FailedParse, type Guess } from './wording'

/** A codec's error, or the message of a function that threw. */
type Cause = DecodeError | string

function hintFor(
  { records }: FailedParse,
  slot: Slot,
  entry: Entry,
  text: string,
  why: Cause,
): Pick<Guess, 'hint' | 'suggestion'> {
  const { leaf } = slot
  const occurrence = isSetting(entry) ? undefined : entry
  const nearWord = typeof why === 'string' ? undefined : suggest(...refusedWord(why, leaf.codec, text))
  const suggestion = nearWord ?? (occurrence && misreadName(records, occurrence))
  if (suggestion !== undefined) return { hint: didYouMean(suggestion), suggestion }
  return { hint: occurrence && leaf.kind === 'argument' ? equalsHint(records, slot.scope, occurrence.index) : '' }
}

/** What stands for a reason that may repeat a secret. */
function withheldReason(slots: ReadonlyArray<Slot>): string {
  const isCertain = slots.some(isSecret)
  return `it ${isCertain ? 'holds' : 'may hold'} a secret, so the reason is not shown`
}

function secretReason(slot: Slot): string {
  const expected = expectation(slot.leaf)
  return expected === undefined ? withheldReason([slot]) : `expected ${expected}`
}

/** Nothing if the word belongs, or may belong, to a faulty flag. */
export function invalidValue(at: FailedParse, slot: Slot, entry: Entry, why: Cause, hints: boolean): Array<Problem> {
  const { records, inputs } = at
  if (!isSetting(entry) && (isPossibleValue(records, entry.index) || !isForArgv(slot))) return []
  const { name } = slot.leaf
  const implicit = slot.implicit
  // Go counts a flag whose bare form stands for text as a boolean one.
  const isBareText = implicit !== undefined && 'text' in implicit
  const kind = isBareText ? 'toggle' : slot.leaf.kind
  const flag = keyOfEntry(inputs, slot.id, entry) || slot.label
  const source = sourceOf(inputs, slot.id, entry)
  const value = refusedValue(at, slot, entry)
  const ownReason = typeof why === 'string' ? why : reasonOf(why, slot.codec)
  const reason = value === undefined || showsPassword(at, [slot], ownReason) ? secretReason(slot) : ownReason
  const { hint, suggestion } = hints && value !== undefined ? hintFor(at, slot, entry, value, why) : NO_GUESS
  const isBare = textIn(entry) === undefined
  const shownValue = value === undefined || isBare ? '' : ` ${quoted(value)}`
  const message = located(source, `invalid value${shownValue} for ${shown(flag)}: ${reason}${hint}`)
  const hasValue = value !== undefined && !(isBareText && isBare)
  const extras = { ...(hasValue && { value }), reason, ...(suggestion !== undefined && { suggestion }) }
  return [{ _tag: 'InvalidValue', message, source, name, flag, kind, ...extras }]
}

/** The one value that a subject was made from, if it was made from one. */
function soleEntry(
  { inputs }: FailedParse,
  { scope, members, item }: Subject,
): { slot: Slot; entry: Entry } | undefined {
  const [member, other] = members
  if (member === undefined || other !== undefined || !isLeaf(member)) return undefined
  const slot = slotOf(scope, member.target)
  const entries = item === undefined ? (inputs.given[slot.id] ?? []) : [item]
  const entry = entries.at(-1)
  return entry === undefined || (isRepeated(member) && entries.length > 1) ? undefined : { slot, entry }
}

/** The slots that a subject was made from, those of the commands below it included. */
function slotsIn({ inputs }: FailedParse, { scope, members }: Subject): Array<Slot> {
  const below = members.some(isCommands) ? inputs.scope.chain.slice(scope.chain.length) : []
  return [...slotsOf(scope, members), ...allSlots(below)]
}

/** A subject's own words for what is wrong, unless they may repeat a secret. */
function reasonFor(at: FailedParse, subject: Subject, why: string): string {
  const slots = slotsIn(at, subject)
  return anyMayHoldSecret(at, slots) || showsPassword(at, slots, why) ? withheldReason(slots) : why
}

const labelsOf = ({ scope, members }: Subject): string =>
  inWords(unique(slotsOf(scope, members).map(({ label }) => label)), 'and')

/** The message of `refine` is fixed text. That of `compose` may repeat the value. */
function ruleText(at: FailedParse, subject: Subject, rule: string | DecodeError): string {
  if (typeof rule === 'string') return shown(rule, 300)
  const why = reasonOf(rule)
  const reason = reasonFor(at, subject, why)
  const namesNothing = reason !== why || reason.startsWith('expected ')
  return namesNothing && labelsOf(subject) !== '' ? `${labelsOf(subject)}: ${reason}` : reason
}

export function refinement(at: FailedParse, subject: Subject, rule: string | DecodeError): Problem {
  const sole = soleEntry(at, subject)
  const source = sole && sourceOf(at.inputs, sole.slot.id, sole.entry)
  const names = unique(subject.members.map(nameOf))
  const message = located(source, (source?._tag === 'Env' ? `${source.name}: ` : '') + ruleText(at, subject, rule))
  return { _tag: 'Refinement', message, ...(source !== undefined && { source }), names }
}

/** A subject could not be turned into a value. */
export function unconverted(at: FailedParse, subject: Subject, why: string, hints: boolean): Array<Problem> {
  const sole = soleEntry(at, subject)
  if (sole !== undefined) return invalidValue(at, sole.slot, sole.entry, shown(why, 300), hints)
  const reason = reasonFor(at, subject, shown(why, 300))
  const flag = labelsOf(subject)
  const message = `invalid value${flag && ` for ${flag}`}: ${reason}`
  return [
    {
      _tag: 'InvalidValue',
      message,
      name: subject.members.find(isLeaf)?.target.name ?? '',
      flag,
      kind: 'group',
      reason,
    },
  ]
}
