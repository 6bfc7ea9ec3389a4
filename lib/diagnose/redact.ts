// The one exit for what users gave: words, values, keys and reasons become text only through here, with secrets masked.
import { word } from '../base/display'
import { memo } from '../base/memo'
import { curlySpans, leadingDashes, nameIn } from '../base/typography'
import {
  isPossibleValue,
  isPositional,
  occurrenceOf,
  occurrencesOf,
  wordsIn,
  type Occurrence,
  type Records,
  type ScanFault,
  type ScanFaultOf,
} from '../scan/records'
import type { Leaf } from '../schema/tree'
import { allSlots } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { isSetting, textIn, type Entry, type Inputs } from '../sources/inputs'
import { textOf } from '../sources/setting'
import { nameMeant, positionOf } from './guess-flag'
import { hasSecrets, mayContinueSecret, mentionsSecret, secretStart } from './secret-words'
import { wantsHints } from './hints'

export const MASK = '***'

/** What the schema says of a leaf's values, such as its default or its choices, unless they are secret. */
export const unlessSecret = <A>(leaf: Leaf, about: A): A | undefined => (leaf.secret ? undefined : about)

/** What a codec or a function of the schema said, unless it saw a secret, which it may repeat in any form. */
export const safeReason = (slots: ReadonlyArray<Slot>, reason: string): string | undefined =>
  slots.some(({ leaf }) => leaf.secret) ? undefined : reason

/** An unknown key. `token:s3cret`, with its space forgotten, is all key. */
export const safeKey = (scope: Scope, key: string): string => (hasSecrets(scope) ? key.replace(/[:=\s].*/s, '') : key)

const withoutValue = (word: string): string => word.replace(/(?<=[=\s]).+/s, MASK)

/** A word that starts like a flag and breaks the grammar. */
export function safeFaultyFlag({ argv, scope }: Records, index: number): string {
  const word = argv[index] ?? ''
  return hasSecrets(scope) ? withoutValue(word) : word
}

/** Masks what stands in or after a word that reads like a secret flag, however the scan took that word. */
function byLooks({ argv, scope }: Records, index: number): string {
  const [before = '', word = ''] = [argv[index - 1], argv[index]]
  const flag = before === '=' ? (argv[index - 2] ?? '') : before
  if (secretStart(scope, flag) === flag.length) return MASK
  const start = secretStart(scope, word)
  return start === undefined || start === word.length ? word : word.slice(0, start) + MASK
}

/** A mistake shifts arguments, so if one of them is secret, any could be. */
function mayBeSecretArgument(records: Records, index: number): boolean {
  const holdsOne = (scope: Scope): boolean => scope.arguments.some(({ leaf }) => leaf.secret)
  if (!records.scope.chain.some(holdsOne)) return false
  const unknown = records.hasUnknownCommand ? records.faults.filter(({ _tag }) => _tag === 'UnknownCommand') : []
  return isPositional(records, index) || unknown.some(({ at }) => at === index)
}

/** The words that curly quotes were meant to join to the one before, which may be a secret. */
const quotedWords = memo(
  ({ argv }: Records) =>
    new Set(
      curlySpans(argv).flatMap(([first, last]) => Array.from({ length: last - first }, (_, at) => first + 1 + at)),
    ),
)

const secretWords = (records: Records): Array<Occurrence> =>
  allSlots(records.scope.chain).flatMap((slot) =>
    slot.leaf.secret ? occurrencesOf(records, slot).flatMap(wordsIn) : [],
  )

/** If there are words too many, those right after a secret may be the rest of it, with its quotes forgotten. */
const unquotedWords = memo((records: Records) => {
  const indexes = new Set<number>()
  for (const { index } of secretWords(records)) {
    for (let next = index + 1; isPositional(records, next) && !indexes.has(next); next++) indexes.add(next)
  }
  return indexes
})

/** Words too many are found last. */
const hasSurplus = ({ faults }: Records): boolean => faults.at(-1)?._tag === 'SurplusWord'

/** A word of a faulty command line that was not read as a secret. */
export function safeWord(records: Records, index: number): string {
  if (!hasSecrets(records.scope)) return records.argv[index] ?? ''
  const risky =
    isPossibleValue(records, index) ||
    mayBeSecretArgument(records, index) ||
    mayContinueSecret(records.scope, records.argv, index) ||
    quotedWords(records).has(index) ||
    (hasSurplus(records) && unquotedWords(records).has(index))
  return risky ? MASK : byLooks(records, index)
}

/** The flag in a word, without its value. */
export const safeFlagName = (records: Records, index: number): string =>
  safeWord(records, index).split(/=|\*{3}/)[0] || MASK

/** The name of a config file, which is a secret's flag if `--config` lacked its value. */
export function safeFileName(records: Records, name: string): string {
  const index = records.argv.lastIndexOf(name)
  return index < 0 ? name : safeWord(records, index)
}

/** The word of an unknown flag. */
export interface UnknownWord {
  /** The name in it, without dashes or value. */
  readonly name: string
  /** That name as a flag. */
  readonly flag: string
  /** All of it, if that is safe. */
  readonly whole: string | undefined
}

export function safeUnknownFlag(records: Records, { at, flag, rest }: ScanFaultOf<'UnknownFlag'>): UnknownWord {
  const word = records.argv[at] ?? ''
  const dashes = leadingDashes(flag)
  if (!hasSecrets(records.scope)) {
    const name = nameIn(word)
    return { name, flag: rest === undefined ? flag : dashes + name, whole: word }
  }
  // `--tokens3cret` and `'--token s3cret'` hold a value with no `=` before it.
  const [head = ''] = safeWord(records, at).split(MASK)
  const name = nameIn(head.replace(/:$|\s.*/s, ''))
  return { name, flag: dashes + (name || MASK), whole: undefined }
}

const maskedWords = memo<Records, Map<number, boolean>>(() => new Map())

/** One word may hold any number of entries, and is looked at once. */
function isMasked(records: Records, index: number): boolean {
  const known = maskedWords(records)
  if (!known.has(index)) known.set(index, safeWord(records, index) !== records.argv[index])
  return known.get(index) === true
}

/** Whether an entry may hold a secret: its own, or another's, through a forgotten value, an indent or a quote. */
function isRedacted(records: Records, { leaf, scope }: Slot, entry: Entry): boolean {
  if (!hasSecrets(scope)) return false
  if (leaf.secret) return true
  if (isSetting(entry)) return mentionsSecret(scope, textOf(entry))
  return wordsIn(occurrenceOf(records, leaf, entry)).some(({ index }) => isMasked(records, index))
}

/** The text of an entry, unless it is to be kept secret. */
export const safeValue = (records: Records, slot: Slot, entry: Entry): string | undefined =>
  isRedacted(records, slot, entry) ? undefined : (textIn(records, entry) ?? '')

/** The values of a slot as one line. */
export function safeValues(records: Records, inputs: Inputs, slot: Slot, texts: ReadonlyArray<string>): string {
  const redacted = slot.leaf.secret || inputs.given[slot.id]?.some((entry) => isRedacted(records, slot, entry))
  return redacted ? MASK : texts.map(word).join(', ')
}

/** The word of a fault, from what is left of it so far. */
function safeFaultyWord(records: Records, fault: ScanFault, word: string, hints: boolean): string {
  if (['UnknownCommand', 'LateCommand', 'SurplusWord', 'MissingValue'].includes(fault._tag)) return word
  const flag = withoutValue(word)
  if (fault._tag !== 'UnknownFlag' || fault.rest === undefined) return flag
  // The rest of the cluster may be the value of a mistyped short, unless all of it is a mistyped long name.
  const end = (records.argv[fault.at] ?? '').length - fault.rest.length
  const isName = hints && nameMeant(positionOf(records, fault), safeUnknownFlag(records, fault).name) !== undefined
  return isName || end + 2 >= flag.length ? flag : flag.slice(0, end) + MASK
}

/** Argv without its secrets. If it is `faulty`, also without anything that a mistake may have made of one. */
export function safeArgv(records: Records, faulty: boolean): ReadonlyArray<string> {
  const { argv, scope } = records
  if (!hasSecrets(scope)) return argv
  const words = argv.map((_, index) => (faulty ? safeWord(records, index) : byLooks(records, index)))
  for (const { index, text, start } of secretWords(records)) {
    if (text !== undefined) words[index] = (argv[index] ?? '').slice(0, start) + MASK
  }
  records.faults.forEach((fault, earlier) => {
    words[fault.at] = safeFaultyWord(records, fault, words[fault.at] ?? '', wantsHints({ length: earlier }))
    // Nothing is known of the words after an unknown command.
    if (fault._tag === 'UnknownCommand' || fault._tag === 'LateCommand') words.fill(MASK, fault.at + 1)
  })
  return words
}
