// The one exit for what users gave. Where a secret is likely to be on the line, an error repeats only a name, and the
// value of a flag that is no secret and holds no secret's name. Where one could only have been meant, it also repeats
// each plain word. All else is masked.
import { unique } from '../../base/data'
import { word } from '../../base/display'
import { memo } from '../../base/memo'
import { maskPasswords } from '../../base/passwords'
import type { Problem } from '../../base/result'
import { leadingDashes, nameIn } from '../../base/typography'
import { isRequired } from '../../schema/members'
import { variablePrefix } from '../../schema/names'
import type { Leaf } from '../../schema/tree'
import { occurrencesOf, wordsIn, type Occurrence, type Records } from '../scan/records'
import { allSlots, isForArgv } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'
import { textOf } from '../sources/setting'
import {
  hasSecretArgumentBelow,
  hasSecrets,
  hasSecretsAround,
  holdsSecretName,
  isOrdinaryName,
  isPlainText,
  isSecret,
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
export const unlessSecret = <A>(leaf: Leaf, about: A): A | undefined => (leaf.secret ? undefined : about)

/** A value of the schema, such as a default, as help and the manuals may show it. */
export const publicText = (leaf: Leaf, text: string | undefined): string | undefined =>
  unlessSecret(leaf, text && maskPasswords(text))

/** Why an error or a warning shows the mask. */
export const WHY_MASKED = `Text that could be a secret is shown as ${MASK}.`

/** What a codec or a function of the schema said, unless it saw a secret, which it may repeat in any form. */
export const safeReason = (slots: ReadonlyArray<Slot>, reason: string): string | undefined =>
  slots.some(({ leaf }) => leaf.secret) ? undefined : reason

/** The name that a word or key starts with, and a mask for the rest. */
function nameOnly(scope: Scope, text: string, kind: 'word' | 'key', searches: boolean): string {
  const end = leadingDashes(text).length + leadingName(scope, text, kind, searches).length
  const kept = text.slice(0, /[=:\s]/.test(text.charAt(end)) ? end + 1 : end)
  return kept === text ? text : kept + MASK
}

/** The required secrets that the entered command lacks on the line. A global one is not its own. */
export const lackedSecrets = ({ scope, found }: Records): Array<Slot> =>
  scope.flags.filter(
    (slot) =>
      isSecret(slot) &&
      isForArgv(slot) &&
      isRequired(slot.member) &&
      found[slot.id] === undefined &&
      (scope.commands.size === 0 || slot.leaf.local),
  )

/** The first word from which a secret is likely to be on the line. */
function likelyFrom(records: Records): number {
  const { argv, scope, defaultedScopes, faults, typed } = records
  if (typed !== undefined && verdictOn(typed).likelyFrom < Infinity) return 0
  const isCommand = (text: string): boolean => scope.chain.some(({ commands }) => commands.has(text))
  const clusters = faults.flatMap((fault) =>
    fault._tag === 'UnknownFlag' && fault.rest !== undefined ? fault.flag + fault.rest : [],
  )
  const isNamed =
    argv.some((one) => setsSecret(scope, one) || (isSecretName(scope, one) && !isCommand(one))) ||
    clusters.some((unread) => unique(unread.toLowerCase()).some((letter) => isSecretName(scope, letter)))
  const takesSecret = scope.chain.some((one) => one.arguments.some(isSecret))
  if (isNamed || takesSecret || (!records.hasSecretsElsewhere && lackedSecrets(records).length > 0)) return 0
  if (![scope, ...defaultedScopes].some(hasSecretArgumentBelow)) return Infinity
  // The word in the place of a command is no argument of it.
  return (faults.find(({ _tag }) => _tag === 'UnknownCommand')?.at ?? -1) + 1
}

const verdictOn = memo((records: Records) => {
  const { argv, scope, defaultedScopes, faults } = records
  const places = new Set([scope, ...defaultedScopes, ...faults.map((fault) => fault.scope)])
  return {
    couldMeanSecret: [...places].some(hasSecretsAround) || argv.some((one) => setsSecret(scope, one)),
    likelyFrom: likelyFrom(records),
    unknownFlags: new Set(faults.flatMap(({ _tag, at }) => (_tag === 'UnknownFlag' ? at : []))),
  }
})

/** Whether a word is an unknown flag whose whole name an error shows in every case. One dash may start a cluster. */
export function hasOrdinaryName(scope: Scope, word: string): boolean {
  const isLong = word.startsWith('--') || scope.dialect.sequential
  return isLong && isOrdinaryName(scope, nameIn(word))
}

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
    const { likelyFrom, unknownFlags } = verdictOn(records)
    if (faulty && index < likelyFrom && isPlainText(whole.slice(start))) return whole
    if (unknownFlags.has(index) && hasOrdinaryName(records.scope, whole)) return whole.replace(/=.+/s, `=${MASK}`)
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
  // The plain form of a variable is in upper case.
  const name =
    key.startsWith(variablePrefix(scope.program) ?? '=') && key === key.toUpperCase() ? key.toLowerCase() : key
  return mayBeSecret && !isOrdinaryName(scope, name) ? nameOnly(scope, key, 'key', searches) : maskPasswords(key)
}

/** The name of a config file, unless it sets a secret, as a text that was meant for a file does. */
export const safeFileName = ({ scope }: Records, name: string): string =>
  hasSecrets(scope) && setsSecret(scope, name) ? nameOnly(scope, name, 'key', false) : maskPasswords(name)

/** Whether a word of a faulty line is masked for another reason than that it holds a secret's own value. */
export function isMaskedInDoubt(records: Records, index: number): boolean {
  const isOwnValue = couldMeanSecret(records) && lineOf(records).values.get(index)?.slot.leaf.secret === true
  return !isOwnValue && safeWord(records, index) !== records.argv[index]
}

/** Whether some of the values that one source gave a slot are to be masked. */
export function isRedacted(records: Records, slot: Slot, entries: ReadonlyArray<Entry>, faulty: boolean): boolean {
  const { argv, scope } = records
  if (!hasSecrets(scope)) return false
  const isInDoubt = (text: string): boolean =>
    faulty && couldMeanSecret(records) && (verdictOn(records).likelyFrom === 0 || !isPlainText(text))
  const namesSecret = (text: string): boolean => (isInDoubt(text) ? holdsSecretName : setsSecret)(scope, text)
  const isMasked = ({ index }: Occurrence): boolean => redactedWord(records, index, faulty) !== argv[index]
  const mayBeSecret = (entry: Entry): boolean =>
    isSetting(entry) ? namesSecret(textOf(entry)) : wordsIn(entry).some(isMasked)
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
