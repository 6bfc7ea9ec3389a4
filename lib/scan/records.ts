// What a scan gives: which word is what. It holds no value and no message.
import type { Member } from '../schema/members'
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
}

/**
 * An occurrence, or in the usual case just the index of a word: an argument, or a value that follows its whole flag.
 * A huge line then costs no object for each word.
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
    ))

export type SlipOf<Tag extends Slip['_tag']> = Extract<Slip, { readonly _tag: Tag }>

export interface Records {
  readonly argv: ReadonlyArray<string>
  /** The innermost command entered. */
  readonly scope: Scope
  /** What was given, by slot id. */
  readonly found: ReadonlyArray<ReadonlyArray<Mark> | undefined>
  /** The indexes of the words that are no flag, no value and no command. */
  readonly positionals: ReadonlyArray<number>
  readonly slips: ReadonlyArray<Slip>
  readonly request: 'Help' | 'Version' | undefined
  readonly flagsEnded: boolean
  /** A command was unknown, so nothing is known of the words after it. */
  readonly lost: boolean
  /** The indexes of the words that may be the value of a faulty flag. */
  readonly doubtful: ReadonlySet<number> | undefined
}

/** How to read on after a mistake. The scanner asks only then, and passes the records so far. */
export interface Guesses {
  /** What the word after a faulty flag is: its value, perhaps its value, or something else. */
  readonly wordAfter: (records: Records, slip: FlagSlip) => 'value' | 'doubtful' | 'unrelated'
  /** Whether a word too many was meant for the bare flag before it, as in `--force false`. */
  readonly isMeantForFlag: (records: Records, scope: Scope, index: number) => boolean
  /** Whether a word too many follows a long name that was misread as a short, as in `-wrokers 8`. */
  readonly followsMisreadName: (records: Records, index: number) => boolean
}

export function occurrenceOf({ argv }: Pick<Records, 'argv'>, target: Member['target'], mark: Mark): Occurrence {
  if (typeof mark !== 'number') return mark
  const text = argv[mark]
  if (target._tag === 'Leaf' && target.kind === 'argument') return { flag: '', text, at: mark, index: mark }
  return { flag: argv[mark - 1] ?? '', text, at: mark - 1, index: mark }
}

export const occurrencesOf = (records: Records, { id, leaf }: Slot): Array<Occurrence> =>
  (records.found[id] ?? []).map((mark) => occurrenceOf(records, leaf, mark))

/** The word that holds the value, or the bare flag. */
export const indexOf = (mark: Mark): number => (typeof mark === 'number' ? mark : mark.index)

export const isDoubtful = ({ doubtful }: Records, index: number): boolean => doubtful?.has(index) === true

/** `positionals` is in order, and may be huge. */
export function isPositional({ positionals }: Records, index: number): boolean {
  let low = 0
  let high = positionals.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((positionals[middle] ?? 0) < index) low = middle + 1
    else high = middle
  }
  return positionals[low] === index
}
