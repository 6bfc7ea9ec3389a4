// Guesses at what a faulty line meant. The scanner follows them, so that one mistake gives one problem.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { shown } from '../../base/display'
import { suggest } from '../../base/suggest'
import { nameIn } from '../../base/typography'
import { attempt, baseOf } from '../../codec/codec'
import { knownWords } from '../../codec/shapes'
import { dashed } from '../../schema/names'
import { endOfValue } from '../scan/flags'
import { isPlainWord, parentWithCommand, wouldTake } from '../scan/lookup'
import {
  hasOccurrenceAt,
  occurrencesOf,
  type FlagFault,
  type Guesses,
  type Occurrence,
  type Records,
} from '../scan/records'
import { arityOf, leadsTo } from '../scope/navigate'
import type { Scope, Slot, Spelling } from '../scope/scope'
import { flagElsewhere, flagMeant, nameMeant, positionOf, slotSpelt } from './guess-flag'
import { hasOrdinaryName } from './redact'
import { hasSecrets, leadingName } from './secret-words'
import { NO_GUESS, suggesting, wantsHints, type Guess } from './wording'

/** The name in an unknown flag, without a value that is run together with it after a space, or may be a secret. */
export function unknownName({ argv }: Records, { scope, at }: FlagFault, hints: boolean): string {
  const word = argv[at] ?? ''
  const [beforeSpace = ''] = nameIn(word).split(/\s/, 1)
  if (scope.spellings.has(dashed(beforeSpace))) return beforeSpace
  const name = hasSecrets(scope) && !hasOrdinaryName(scope, word) ? leadingName(scope, word, 'word', hints) : ''
  return name.length > 1 ? name : nameIn(word)
}

/** `--token:s3cret`, or `--port 81` as one word. */
function isRunTogether(records: Records, fault: FlagFault): boolean {
  if (fault._tag !== 'UnknownFlag') return false
  const name = unknownName(records, fault, false)
  return fault.scope.spellings.has(dashed(name)) && name !== nameIn(records.argv[fault.at] ?? '')
}

/** `--define:K=V`, for a flag of pairs that is not keyed. */
function pairMeant(scope: Scope, word: string): Guess | undefined {
  const [head = ''] = word.split('=', 1)
  const spelling = [...scope.spellings.values()].find(
    ({ flag }) => head.startsWith(flag) && /^[:.]./.test(head.slice(flag.length)),
  )
  const shape = spelling && baseOf(spelling.slot.codec).shape
  if (spelling === undefined || shape?.kind !== 'pair') return undefined
  const key = head.slice(spelling.flag.length + 1)
  const value = head === word ? 'VALUE' : word.slice(head.length + 1)
  const pair = hasSecrets(scope) ? `KEY${shape.separator}VALUE` : key + shape.separator + value
  return { hint: `; write ${spelling.flag} ${shown(pair)}`, slots: [spelling.slot] }
}

/** What a faulty flag was meant to be. `whole` is false if that concerns just one letter of a cluster. */
export function guessFlag(records: Records, fault: FlagFault, hints: boolean): Guess & { readonly whole: boolean } {
  const { scope } = fault
  const word = records.argv[fault.at] ?? ''
  if (fault._tag !== 'UnknownFlag') {
    const suggestion = hints || fault._tag === 'LongDash' ? flagMeant(scope, word) : undefined
    return { ...NO_GUESS, ...suggesting(suggestion, slotSpelt(scope, suggestion)), whole: true }
  }
  const position = positionOf(records, fault)
  const name = unknownName(records, fault, hints)
  const asPair = hints ? pairMeant(scope, word) : undefined
  if (asPair !== undefined) return { ...asPair, whole: true }
  if (isRunTogether(records, fault)) {
    const hint = /^\S+\s/.test(word)
      ? '; give it and its value as two words, or put = between them'
      : '; put = between it and its value'
    return { hint, slots: slotSpelt(scope, dashed(name)), whole: true }
  }
  const later = hints ? records.argv.slice(fault.at + 1) : []
  const byName = hints ? nameMeant(position, name, later) : undefined
  if (byName !== undefined || fault.rest === undefined) return { ...NO_GUESS, ...byName, whole: true }
  return { ...NO_GUESS, ...(hints && flagElsewhere(position, nameIn(fault.flag), later)), whole: false }
}

/** How many words the flag that was meant would have taken. */
function wordsTaken(records: Records, meant: Slot, at: number): number {
  // A `rest` ends at its `until`, which is taken too.
  const last = meant.item !== undefined ? endOfValue(records, meant, at) : at + arityOf(meant)
  let count = Math.min(last, records.argv.length - 1) - at
  while (meant.takes === 'several' && isPlainWord(records, at + count + 1)) count++
  return count
}

/** Whether the flag that was meant would have taken the word after it. */
function takesNext(meant: Slot, flag: string, next: string): boolean {
  if (meant.scope.spellings.get(flag)?.refusesValue) return false
  return meant.needsValue || wouldTake(meant, next)
}

/**
 * Whether a word after `index` names a command that leads to one of these flags, as `build` does in `--target test
 * build`.
 */
function ownerFollows({ argv, scope, defaultedScopes }: Records, owners: ReadonlyArray<Slot>, index: number): boolean {
  const targets = owners.map((slot) => slot.scope)
  const leadsToOwner = (word: string): boolean => [scope, ...defaultedScopes].some((one) => leadsTo(one, word, targets))
  return owners.length > 0 && argv.slice(index + 1).some(leadsToOwner)
}

function valuesAfter(records: Records, fault: FlagFault): number | 'perhaps' {
  const { scope, at } = fault
  const [word = '', next] = [records.argv[at], records.argv[at + 1]]
  if (next === undefined) return 0
  const { slots, suggestion } = guessFlag(records, fault, wantsHints(records.faults))
  const [meant] = slots
  if (meant?.item !== undefined) return wordsTaken(records, meant, at)
  if (next === '--') return 0
  if (word.includes('=')) return meant === undefined ? 0 : Math.min(arityOf(meant) - 1, records.argv.length - at - 1)
  if (meant !== undefined && !takesNext(meant, suggestion ?? dashed(nameIn(word)), next)) return 0
  // A word with a dash is most likely the next flag, but a secret may start with one too.
  if (/^-[^\d.]/.test(next)) return hasSecrets(scope) && flagMeant(scope, next) === undefined ? 1 : 0
  if (isRunTogether(records, fault)) return 'perhaps'
  const namesCommand = scope.commands.has(next) || parentWithCommand(records, next) !== undefined
  const isCommand = namesCommand && !(meant?.needsValue && ownerFollows(records, slots, at + 1))
  return meant === undefined || isCommand ? 'perhaps' : wordsTaken(records, meant, at)
}

/** The flag before word `index`, if it was given bare and could have had a value. */
export function bareSpellingBefore(records: Records, scope: Scope, index: number): Spelling | undefined {
  const spelling = scope.spellings.get(records.argv[index - 1] ?? '')
  if (spelling === undefined || spelling.form !== spelling.slot.form || spelling.slot.needsValue) return undefined
  return hasOccurrenceAt(occurrencesOf(records, spelling.slot), index - 1) ? spelling : undefined
}

/** The flag before word `index`, if it takes a value only through `=` and this word would do as one: `--force false`. */
export function bareFlagBefore(records: Records, scope: Scope, index: number): string | undefined {
  const spelling = bareSpellingBefore(records, scope, index)
  return spelling && isRight(attempt(spelling.slot.codec, records.argv[index] ?? '')) ? spelling.flag : undefined
}

/** Whether word `index` is a near miss of what the flag before it would have taken: `--dry-run sever`. */
function missesValue(records: Records, scope: Scope, index: number): boolean {
  const spelling = bareSpellingBefore(records, scope, index)
  if (spelling === undefined || spelling.takes !== 'valid') return false
  return suggest(records.argv[index] ?? '', knownWords(spelling.slot.codec)) !== undefined
}

/** `-wrokers` reads as `-w rokers`. If that value is bad, this is the flag that was meant. */
export function misreadName({ argv, scope }: Records, { flag, at, index }: Occurrence): string | undefined {
  const word = argv[at] ?? ''
  const attached = at === index && flag.length === 2 && /^-[a-z][a-z-]{2}/i.test(word)
  return attached ? flagMeant(scope, word) : undefined
}

function followsMisreadName(records: Records, index: number): boolean {
  const before = records.argv[index - 1] ?? ''
  const [slot] = slotSpelt(records.scope, before.slice(0, 2))
  const occurrence = records.found[slot?.id ?? -1]?.at(-1)
  if (slot === undefined || occurrence?.at !== index - 1 || before.includes('=')) return false
  return misreadName(records, occurrence) !== undefined && isLeft(attempt(slot.leaf.codec, occurrence.text ?? ''))
}

export const guesses: Guesses = {
  valuesAfter,
  isMeantForFlag: (records, scope, index) =>
    wantsHints(records.faults) &&
    (bareFlagBefore(records, scope, index) !== undefined || missesValue(records, scope, index)),
  followsMisreadName,
}
