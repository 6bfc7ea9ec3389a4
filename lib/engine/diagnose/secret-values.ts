// What an error may say of a refused value. A reason may repeat any piece of the value, so it goes where the value does.
import { unique } from '../../base/data'
import { memo } from '../../base/memo'
import { maskPasswords, passwordsIn } from '../../base/passwords'
import { wordsIn } from '../scan/records'
import type { Slot } from '../scope/scope'
import { isSetting, textIn, type Entry } from '../sources/inputs'
import { textOf } from '../sources/setting'
import { isRedacted } from './redact'
import type { FailedParse } from './wording'

/** What is to be kept back of all that one slot was given. */
interface Given {
  readonly isRedacted: boolean
  /** The passwords of its URLs. */
  readonly passwords: ReadonlySet<string>
  readonly passwordPieces: ReadonlySet<string>
}

/** The runs of letters and digits in a text. One that was clipped keeps its ellipsis. */
const piecesOf = (text: string): Array<string> => text.toLowerCase().match(new RegExp('[\\p{L}\\p{N}]+…?', 'gu')) ?? []

/** The text of a slot as it was before it was cut into items, which may have cut a password. */
function uncutText({ records }: FailedParse, slot: Slot, entries: ReadonlyArray<Entry>): string {
  const settings = entries.filter(isSetting)
  const isVariable = settings.some((setting) => setting.kind === 'scalar' && setting.untyped)
  if (settings.length > 0) return settings.map(textOf).join(slot.separator ?? (isVariable ? ',' : ' '))
  const words = entries.flatMap((entry) => (isSetting(entry) ? [] : wordsIn(entry)))
  return unique(words.map(({ index }) => index))
    .map((index) => records.argv[index])
    .join(' ')
}

const knownSlots = memo<FailedParse, Map<Slot, Given>>(() => new Map())

function givenTo(at: FailedParse, slot: Slot): Given {
  const known = knownSlots(at).get(slot)
  if (known !== undefined) return known
  const entries = at.inputs.given[slot.id] ?? []
  const passwords = passwordsIn(uncutText(at, slot, entries))
  const given = {
    isRedacted: isRedacted(at.records, slot, entries, true),
    passwords: new Set(passwords),
    passwordPieces: new Set(passwords.flatMap(piecesOf)),
  }
  knownSlots(at).set(slot, given)
  return given
}

function repeatsPassword({ passwordPieces }: Given, text: string): boolean {
  const isClippedFrom = (start: string): boolean => [...passwordPieces].some((piece) => piece.startsWith(start))
  const isRepeated = (piece: string): boolean =>
    piece.endsWith('…') ? isClippedFrom(piece.slice(0, -1)) : passwordPieces.has(piece)
  return passwordPieces.size > 0 && piecesOf(text).some(isRepeated)
}

/** One item of a slot with its passwords masked. Undefined if it was cut in the middle of one. */
export function withoutPasswords(at: FailedParse, slot: Slot, text: string): string | undefined {
  const given = givenTo(at, slot)
  const own = passwordsIn(text)
  const isCut = own.length === 0 ? repeatsPassword(given, text) : own.some((one) => !given.passwords.has(one))
  return isCut && given.passwords.size > 0 ? undefined : maskPasswords(text)
}

/** Whether an entry may hold a secret. The items of a variable or a key were one text, so they go together. */
const mayHoldSecret = (at: FailedParse, slot: Slot, entry: Entry): boolean =>
  isSetting(entry) ? givenTo(at, slot).isRedacted : isRedacted(at.records, slot, [entry], true)

/** The text of a refused entry, unless it is to be kept back. */
export const refusedValue = (at: FailedParse, slot: Slot, entry: Entry): string | undefined =>
  mayHoldSecret(at, slot, entry) ? undefined : withoutPasswords(at, slot, textIn(entry) ?? '')

/** Whether a reason repeats some of a password that one of these slots was given. */
export const showsPassword = (at: FailedParse, slots: ReadonlyArray<Slot>, reason: string): boolean =>
  slots.some((slot) => repeatsPassword(givenTo(at, slot), reason))

/** Whether any value of these slots may hold a secret. */
export const anyMayHoldSecret = (at: FailedParse, slots: ReadonlyArray<Slot>): boolean =>
  slots.some((slot) => givenTo(at, slot).isRedacted)
