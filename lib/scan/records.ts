// What a scan gives: which word is what. It holds no value and no message.
import type { Member } from '../schema/members'
import type { BuiltIn } from '../schema/program'
import type { Scope, Slot, Spelling } from '../scope/scope'

/** One time that a flag, argument or command stood. */
export interface Occurrence {
  /** The flag as it was written; empty for an argument. */
  readonly flag: string
  /** Undefined for a bare flag. */
  readonly text: string | undefined
  /** The words of argv that hold the flag and its value. */
  readonly at: number
  readonly index: number
  /** Where in word `index` the value starts, or the bare flag ends. */
  readonly start: number
  /** The further words of a tuple, which follow word `index`. */
  readonly rest?: ReadonlyArray<string>
}

/**
 * An occurrence, or in the usual cases just a number, so that a huge line costs no object for each word. An index is a
 * word that is all value: an argument, or the word after a whole flag. A negative number, from `wordMark`, is a word
 * that is a whole flag: `--name` or `--name=value`.
 */
export type Mark = number | Occurrence

/** A flag that cannot be read, so that the word after it may or may not be its value. */
export type FlagSlip = { readonly scope: Scope; readonly at: number } & (
  | {
      readonly _tag: 'UnknownFlag'
      readonly flag: string
      /** What follows an unknown short in its cluster. */
      readonly rest: string | undefined
    }
  | { readonly _tag: 'BadDashes' | 'LongDash' }
)

/** Word `at` breaks the grammar of `scope`. */
export type Slip =
  | FlagSlip
  | ({ readonly scope: Scope; readonly at: number } & (
      | { readonly _tag: 'NegationWithValue'; readonly spelling: Spelling }
      | { readonly _tag: 'MissingValue'; readonly spelling: Spelling }
      | { readonly _tag: 'UnknownCommand' | 'SurplusWord' }
      /** The word names a command, but a flag before it has entered the default one. */
      | { readonly _tag: 'LateCommand'; readonly flagAt: number }
    ))

export type SlipOf<Tag extends Slip['_tag']> = Extract<Slip, { readonly _tag: Tag }>

export interface Records {
  readonly argv: ReadonlyArray<string>
  /** The innermost command entered. */
  readonly scope: Scope
  /** What was given, by slot id. */
  readonly found: ReadonlyArray<ReadonlyArray<Mark> | undefined>
  /** The scopes above it whose default command was entered with no word, innermost first. */
  readonly hosts: ReadonlyArray<Scope>
  /** The indexes of the words that are no flag, no value and no command. Those of `scope` start at `ownFrom`. */
  readonly positionals: ReadonlyArray<number>
  readonly ownFrom: number
  /** How many of those are not doubtful. */
  readonly sureWords: number
  readonly slips: ReadonlyArray<Slip>
  /** `HelpCommand` is the word `help`, which the names of commands follow. */
  readonly request: BuiltIn | 'HelpCommand' | undefined
  readonly flagsEnded: boolean
  /** The index of the `--` that ended them. */
  readonly dashesAt: number | undefined
  /** A command was unknown, so nothing is known of the words after it. */
  readonly lost: boolean
  /** The indexes of the words that may be the value of a faulty flag. */
  readonly doubtful: ReadonlySet<number> | undefined
}

/** How to read on after a mistake. The scanner asks only then, and passes the records so far. */
export interface Guesses {
  /** How many words after a faulty flag are its values, or whether the next one may be. */
  readonly valuesAfter: (records: Records, slip: FlagSlip) => number | 'perhaps'
  /** Whether a word too many was meant for the bare flag before it, as in `--force false`. */
  readonly isMeantForFlag: (records: Records, scope: Scope, index: number) => boolean
  /** Whether a word too many follows a long name that was misread as a short, as in `-wrokers 8`. */
  readonly followsMisreadName: (records: Records, index: number) => boolean
}

/** A negative mark holds the index of its word, and in its low part the place where the value starts. */
export const MAX_START = 128

/** `start` is 0 for a bare flag. */
export const wordMark = (index: number, start: number): number => -1 - index * MAX_START - start

/** The word that holds the value, or the bare flag. */
export function indexOf(mark: Mark): number {
  if (typeof mark !== 'number') return mark.index
  return mark >= 0 ? mark : Math.floor((-1 - mark) / MAX_START)
}

function startOf(mark: Mark): number {
  if (typeof mark !== 'number') return mark.start
  return mark >= 0 ? 0 : (-1 - mark) % MAX_START
}

/** The value that a number marks; undefined for a bare flag. */
export function textAt(argv: ReadonlyArray<string>, mark: number): string | undefined {
  if (mark >= 0) return argv[mark]
  const start = startOf(mark)
  return start === 0 ? undefined : argv[indexOf(mark)]?.slice(start)
}

export function occurrenceOf({ argv }: Pick<Records, 'argv'>, target: Member['target'], mark: Mark): Occurrence {
  if (typeof mark !== 'number') return mark
  const text = textAt(argv, mark)
  if (mark < 0) {
    const index = indexOf(mark)
    const word = argv[index] ?? ''
    const start = startOf(mark) || word.length
    return { flag: text === undefined ? word : word.slice(0, start - 1), text, at: index, index, start }
  }
  if (target._tag === 'Leaf' && target.kind === 'argument') return { flag: '', text, at: mark, index: mark, start: 0 }
  return { flag: argv[mark - 1] ?? '', text, at: mark - 1, index: mark, start: 0 }
}

/** An occurrence for each word of a value: several for a tuple. */
export const wordsIn = ({ rest = [], ...first }: Occurrence): Array<Occurrence> => [
  first,
  ...rest.map((text, place) => ({ ...first, text, index: first.index + 1 + place, start: 0 })),
]

export const occurrencesOf = (records: Records, { id, leaf }: Slot): Array<Occurrence> =>
  (records.found[id] ?? []).map((mark) => occurrenceOf(records, leaf, mark))

/** Negative if `a` stands before `b`, in argv or in one cluster. */
export const byPlace = (a: Mark, b: Mark): number => indexOf(a) - indexOf(b) || startOf(a) - startOf(b)

export const isDoubtful = ({ doubtful }: Records, index: number): boolean => doubtful?.has(index) === true

/** The first of some marks that is at word `index`. They are in order, and may be very many. */
export function markAt(marks: ReadonlyArray<Mark>, index: number): Mark | undefined {
  let low = 0
  let high = marks.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (indexOf(marks[middle] ?? 0) < index) low = middle + 1
    else high = middle
  }
  const mark = marks[low]
  return mark !== undefined && indexOf(mark) === index ? mark : undefined
}

export const isPositional = ({ positionals }: Records, index: number): boolean =>
  markAt(positionals, index) !== undefined
