// A line that asks for help or the version.
import type { ParseError } from '../../base/result'
import type { Preset } from '../../schema/forms'
import type { Member } from '../../schema/members'
import type { BuiltIn } from '../../schema/names'
import type { Scope, Slot, Spelling } from '../scope/scope'

/** One time that a flag, argument or command was given. */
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
  /** The further words of a tuple or a `rest`, which follow word `index`. */
  readonly rest?: ReadonlyArray<string>
  /** Set if the bare flag is a preset. */
  readonly preset?: Preset
}

/**
 * An occurrence, or in the usual cases just a number, so that a huge line costs no object for each word. An index is a
 * word that is all value: an argument, or the word after a whole flag. A negative number, from `packFlagWord`, is a word
 * that is a whole flag: `--name` or `--name=value`.
 */
export type PackedOccurrence = number | Occurrence

/** A flag that cannot be read, so that the word after it may or may not be its value. */
export type FlagFault = { readonly scope: Scope; readonly at: number } & (
  | {
      readonly _tag: 'UnknownFlag'
      readonly flag: string
      /** What follows an unknown short in its cluster. */
      readonly rest: string | undefined
    }
  | { readonly _tag: 'BadDashes' | 'LongDash' }
)

/** Word `at` breaks the grammar of `scope`. */
export type ScanFault =
  | FlagFault
  | ({ readonly scope: Scope; readonly at: number } & (
      | { readonly _tag: 'UnwantedValue'; readonly spelling: Spelling }
      /** The key after a keyed flag is empty, or holds the separator of its pair. */
      | { readonly _tag: 'BadKey'; readonly spelling: Spelling }
      | { readonly _tag: 'MissingValue'; readonly spelling: Spelling }
      | { readonly _tag: 'UnknownCommand' | 'SurplusWord' }
      /** A flag comes before its command, and the commands that know it take different words for it. */
      | { readonly _tag: 'UnclearFlag' }
      /** A flag of a command is given, and no command. */
      | { readonly _tag: 'FlagWithoutCommand' }
      /** The word names a command, but a flag before it has entered the default one. */
      | { readonly _tag: 'LateCommand'; readonly flagAt: number }
    ))

export type ScanFaultOf<Tag extends ScanFault['_tag']> = Extract<ScanFault, { readonly _tag: Tag }>

/** A flag before the word of its command, with its values. It is recorded once that command is entered. */
export interface EarlyFlag {
  /** The scope that the line had reached. */
  readonly scope: Scope
  readonly at: number
  readonly last: number
}

export interface Records {
  readonly argv: ReadonlyArray<string>
  /** The innermost command entered. */
  readonly scope: Scope
  /** What was given, by slot id. */
  readonly found: ReadonlyArray<ReadonlyArray<PackedOccurrence> | undefined>
  /** The scopes above it whose default command was entered with no word, innermost first. */
  readonly defaultedScopes: ReadonlyArray<Scope>
  /** The indexes of the words that are no flag, no value and no command. Those of `scope` start at `ownFrom`. */
  readonly positionals: ReadonlyArray<number>
  readonly ownFrom: number
  /** How many of those are surely arguments, and not `possibleValues`. */
  readonly argumentCount: number
  readonly faults: ReadonlyArray<ScanFault>
  /** Those that no command entered so far knows. */
  readonly earlyFlags: ReadonlyArray<EarlyFlag>
  /** `HelpCommand` is the word `help`, which the names of commands follow. */
  readonly request: BuiltIn | 'HelpCommand' | undefined
  readonly flagsEnded: boolean
  /** The index of the `--` that ended them. */
  readonly dashesAt: number | undefined
  /** A command was unknown, so nothing is known of the words after it. */
  readonly hasUnknownCommand: boolean
  /** The indexes of the words that may be the value of a faulty flag. */
  readonly possibleValues: ReadonlySet<number> | undefined
  /** The line comes from a snapshot and not from a user, so no secret has strayed in it. */
  readonly isRecorded?: boolean
}

/** How to read on after a mistake. The scanner asks only then, and passes the records so far. */
export interface Guesses {
  /** How many words after a faulty flag are its values, or whether the next one may be. */
  readonly valuesAfter: (records: Records, fault: FlagFault) => number | 'perhaps'
  /** Whether a word too many was meant for the bare flag before it, as in `--force false`. */
  readonly isMeantForFlag: (records: Records, scope: Scope, index: number) => boolean
  /** Whether a word too many follows a long name that was misread as a short, as in `-wrokers 8`. */
  readonly followsMisreadName: (records: Records, index: number) => boolean
}

/** A negative number holds the index of its word, and in its low part the place where the value starts. */
export const MAX_START = 128

/** `start` is 0 for a bare flag. */
export const packFlagWord = (index: number, start: number): number => -1 - index * MAX_START - start

/** The word that holds the value, or the bare flag. */
export function indexOf(packed: PackedOccurrence): number {
  if (typeof packed !== 'number') return packed.index
  return packed >= 0 ? packed : Math.floor((-1 - packed) / MAX_START)
}

function startOf(packed: PackedOccurrence): number {
  if (typeof packed !== 'number') return packed.start
  return packed >= 0 ? 0 : (-1 - packed) % MAX_START
}

/** The value of a packed occurrence; undefined for a bare flag. */
export function textAt(argv: ReadonlyArray<string>, packed: number): string | undefined {
  if (packed >= 0) return argv[packed]
  const start = startOf(packed)
  return start === 0 ? undefined : argv[indexOf(packed)]?.slice(start)
}

export function occurrenceOf(
  { argv }: Pick<Records, 'argv'>,
  target: Member['target'],
  packed: PackedOccurrence,
): Occurrence {
  if (typeof packed !== 'number') return packed
  const text = textAt(argv, packed)
  if (packed < 0) {
    const index = indexOf(packed)
    const word = argv[index] ?? ''
    const start = startOf(packed) || word.length
    return { flag: text === undefined ? word : word.slice(0, start - 1), text, at: index, index, start }
  }
  if (target._tag === 'Leaf' && target.kind === 'argument')
    return { flag: '', text, at: packed, index: packed, start: 0 }
  return { flag: argv[packed - 1] ?? '', text, at: packed - 1, index: packed, start: 0 }
}

/** An occurrence for each word of a value: several for a tuple. */
export const wordsIn = ({ rest = [], ...first }: Occurrence): Array<Occurrence> => [
  first,
  ...rest.map((text, place) => ({ ...first, text, index: first.index + 1 + place, start: 0 })),
]

export const occurrencesOf = (records: Records, { id, leaf }: Slot): Array<Occurrence> =>
  (records.found[id] ?? []).map((packed) => occurrenceOf(records, leaf, packed))

/** Negative if `a` comes before `b`, in argv or in one cluster. */
export const byPlace = (a: PackedOccurrence, b: PackedOccurrence): number =>
  indexOf(a) - indexOf(b) || startOf(a) - startOf(b)

export const isPossibleValue = ({ possibleValues }: Records, index: number): boolean =>
  possibleValues?.has(index) === true

/** The first of some occurrences that is at word `index`. They are in order, and may be very many. */
export function occurrenceAt(
  occurrences: ReadonlyArray<PackedOccurrence>,
  index: number,
): PackedOccurrence | undefined {
  let low = 0
  let high = occurrences.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (indexOf(occurrences[middle] ?? 0) < index) low = middle + 1
    else high = middle
  }
  const packed = occurrences[low]
  return packed !== undefined && indexOf(packed) === index ? packed : undefined
}

/** A request outranks every problem, except an unknown command after `help`, and in Go's grammar one before it. */
export function isRequestFinal({ request, scope, hasUnknownCommand }: Records): boolean {
  return request !== undefined && !scope.dialect.sequential && !(request === 'HelpCommand' && hasUnknownCommand)
}

/** The answer to a line that asks for help or the version. */
export const requested = ({ request, scope }: Records): ParseError =>
  request === 'Version' ? { _tag: 'Version' } : { _tag: 'Help', path: [...scope.path] }
