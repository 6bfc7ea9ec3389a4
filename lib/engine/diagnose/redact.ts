// The one exit for what users gave. Where a secret could have been meant, an error repeats only a declared name, a near
// miss of one, and the value of a flag that is no secret and holds no secret's name. All else is masked.
import { word } from '../../base/display'
import { memo } from '../../base/memo'
import { maskPasswords } from '../../base/passwords'
import type { Problem } from '../../base/result'
import { leadingDashes, nameIn } from '../../base/typography'
import type { Leaf } from '../../schema/tree'
import { occurrencesOf, wordsIn, type Occurrence, type Records } from '../scan/records'
import { allSlots } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'
import { textOf } from '../sources/setting'
import {
  hasSecrets,
  hasSecretsAround,
  holdsSecretName,
  isSecretName,
  leadingName,
  readsAsSecretFlag,
  setsSecret,
} from './secret-words'

/** What stands for text that is not shown. */
export const MASK = '***'

/** How many words of one line are searched for a near miss. */
const MOST_SEARCHES = 200

/** What the schema says of a leaf's values, such as its default or its choices, unless they are secret. */
export const unlessSecret = <A,>(leaf: Leaf, about: A): A | undefined => (leaf.secret ? undefined : about)

/** What a codec or a function of the schema said, unless it saw a secret, which it may repeat in any form. */
export const safeReason = (slots: ReadonlyArray<Slot>, reason: string): string | undefined =>
  slots.some(({ leaf }) => leaf.secret) ? undefined : reason

/** The name that a word or key starts with, and a mask for the rest. */
function nameOnly(scope: Scope, text: string, kind: 'word' | 'key', searches: boolean): string {
  const end = leadingDashes(text).length + leadingName(scope, text, kind, searches).length
  const kept = text.slice(0, /[=:\s]/.test(text.charAt(end)) ? end + 1 : end)
  return kept === text ? text : kept + MASK
}

const verdictOn = memo(({ argv, scope, defaultedScopes, faults }: Records) => {
  const places = new Set([scope, ...defaultedScopes, ...faults.map((fault) => fault.scope)])
  return { couldMeanSecret: [...places].some(hasSecretsAround) || argv.some((one) => setsSecret(scope, one)) }
})

/** Whether a secret could have been meant: in a command entered, below where the line went wrong, or by its name. */
const couldMeanSecret = (records: Records): boolean =>
  !records.isRecorded && hasSecrets(records.scope) && verdictOn(records).couldMeanSecret

/** Whether a secret argument may lack its word, which a flag whose value was forgotten would have taken. */
function mayLackSecretArgument({ scope, found }: Records): boolean {
  const hasRoom = ({ id, repeated }: Slot): boolean => repeated || found[id] === undefined
  return scope.chain.some((one) => one.arguments.some(({ leaf }) => leaf.secret) && one.arguments.some(hasRoom))
}

/** A word that holds a value, from `start` on. */
interface ValueWord {
  readonly slot: Slot
  readonly start: number
  /** An error may repeat it even where a secret could have been meant. */
  readonly isHarmless: boolean
}

function valueWords(records: Records): Map<number, ValueWord> {
  const { argv, scope } = records
  const values = new Map<number, ValueWord>()
  const lacksArgument = mayLackSecretArgument(records)
  const mayBeSecret = ({ flag, index, start }: Occurrence): boolean => {
    const whole = argv[index] ?? ''
    const mayBeArgument = lacksArgument && whole[start - 1] !== '='
    const namesSecret = isSecretName(scope, nameIn(flag)) || readsAsSecretFlag(scope, whole)
    return mayBeArgument || namesSecret || holdsSecretName(scope, whole.slice(start))
  }
  for (const slot of allSlots(scope.chain)) {
    // In `--size --token x`, the secret is a later word of the flag that took its name.
    let doubtfulAt = -1
    for (const occurrence of occurrencesOf(records, slot).flatMap(wordsIn)) {
      const { text, at, index, start } = occurrence
      if (text === undefined || values.has(index)) continue
      if (slot.kind === 'argument' || mayBeSecret(occurrence)) doubtfulAt = at
      values.set(index, { slot, start, isHarmless: at !== doubtfulAt })
    }
  }
  return values
}

/** On a good line, whether a word sets a secret or follows its bare flag, however the scan took them. */
function looksSecret({ argv, scope }: Records, index: number, start: number): boolean {
  const [own = '', before = ''] = [argv[index], argv[argv[index - 1] === '=' ? index - 2 : index - 1]]
  const followsBareFlag =
    readsAsSecretFlag(scope, before) && leadingDashes(before) + leadingName(scope, before, 'word', true) === before
  return followsBareFlag || readsAsSecretFlag(scope, own) || setsSecret(scope, own.slice(start))
}

const lineOf = memo((records: Records) => ({
  values: valueWords(records),
  inErrors: new Map<number, string>(),
  onGoodLine: new Map<number, string>(),
}))

/** Word `index` without its secret. On a `faulty` line, without anything that a mistake may have made of one. */
function redactedWord(records: Records, index: number, faulty: boolean): string {
  const whole = records.argv[index] ?? ''
  if (!couldMeanSecret(records)) return whole
  const { values, inErrors, onGoodLine } = lineOf(records)
  // One word may hold any number of values, and is looked at once.
  const known = faulty ? inErrors : onGoodLine
  const { slot, start = 0, isHarmless = false } = values.get(index) ?? {}
  const redact = (): string => {
    if (slot?.leaf.secret) return whole.slice(0, start) + MASK
    if (faulty ? isHarmless : !looksSecret(records, index, start)) return whole
    return whole.slice(0, start) + nameOnly(records.scope, whole.slice(start), 'word', known.size < MOST_SEARCHES)
  }
  const redacted = known.get(index) ?? redact()
  known.set(index, redacted)
  return redacted
}

/** A word of a faulty line, as an error may repeat it. */
export const safeWord = (records: Records, index: number): string => maskPasswords(redactedWord(records, index, true))

/** Argv without its secrets. If it is `faulty`, as an error may repeat it. */
export const safeArgv = (records: Records, faulty: boolean): ReadonlyArray<string> =>
  records.argv.map((_, index) => (faulty ? safeWord(records, index) : redactedWord(records, index, false)))

/** A key or variable of a config file, as an error may repeat it. A file serves all commands, so any secret counts. */
export function safeKey(records: Records, key: string, searches: boolean): string {
  const { scope } = records
  const mayBeSecret = couldMeanSecret(records) || (hasSecrets(scope) && holdsSecretName(scope, key))
  return mayBeSecret ? nameOnly(scope, key, 'key', searches) : maskPasswords(key)
}

/** Whether some of the values that one source gave a slot are to be masked. */
export function isRedacted(records: Records, slot: Slot, entries: ReadonlyArray<Entry>, faulty: boolean): boolean {
  const { argv, scope } = records
  if (!hasSecrets(scope)) return false
  const namesSecret = faulty && couldMeanSecret(records) ? holdsSecretName : setsSecret
  const isMasked = ({ index }: Occurrence): boolean => redactedWord(records, index, faulty) !== argv[index]
  const mayBeSecret = (entry: Entry): boolean =>
    isSetting(entry) ? namesSecret(scope, textOf(entry)) : wordsIn(entry).some(isMasked)
  return slot.leaf.secret === true || entries.some(mayBeSecret)
}

/** The text of an entry on a good line, unless it is to be kept secret. */
export const safeValue = (records: Records, slot: Slot, entry: Entry): string | undefined =>
  isRedacted(records, slot, [entry], false) ? undefined : (textIn(entry) ?? '')

/** The values of a slot on a good line, as one line. */
export const safeValues = (records: Records, inputs: Inputs, slot: Slot, texts: ReadonlyArray<string>): string =>
  isRedacted(records, slot, inputs.given[slot.id] ?? [], false) ? MASK : texts.map(word).join(', ')

/** Whether a problem of another reading of the line may repeat a word that this reading masks. */
export function repeatsMaskedWord(records: Records, problem: Problem): boolean {
  if (problem.source?._tag !== 'Argv') return false
  const { index } = problem.source
  if (redactedWord(records, index, true) === records.argv[index]) return false
  if (problem._tag === 'InvalidValue') return problem.value !== undefined
  return problem._tag === 'Refinement' || ('word' in problem && !problem.word.endsWith(MASK))
}
