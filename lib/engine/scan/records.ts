// What a scan gives: which word is what. It holds no value and no message.
import type { ParseError } from '../../base/result'
import type { Preset } from '../../schema/forms'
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
      /** A setting with no flag is written as one. */
      | { readonly _tag: 'NotAFlag'; readonly spelling: Spelling }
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
  readonly found: ReadonlyArray<ReadonlyArray<Occurrence> | undefined>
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
  /** Variables or files give the required secrets that the line lacks. */
  readonly hasSecretsElsewhere?: boolean
  /** If this is a line with a likely mistake corrected, the one that was typed. */
  readonly typed?: Records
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

/** An occurrence for each word of a value: several for a tuple. */
export const wordsIn = ({ rest = [], ...first }: Occurrence): Array<Occurrence> => [
  first,
  ...rest.map((text, place) => ({ ...first, text, index: first.index + 1 + place, start: 0 })),
]

export const occurrencesOf = ({ found }: Records, { id }: Slot): ReadonlyArray<Occurrence> => found[id] ?? []

/** Negative if `a` comes before `b`, in argv or in one cluster. */
export const byPlace = (a: Occurrence, b: Occurrence): number => a.index - b.index || a.start - b.start

export const isPossibleValue = ({ possibleValues }: Records, index: number): boolean =>
  possibleValues?.has(index) === true

/** A request outranks every problem, except an unknown command after `help`, and in Go's grammar one before it. */
export function isRequestFinal({ request, scope, hasUnknownCommand }: Records): boolean {
  return request !== undefined && !scope.dialect.sequential && !(request === 'HelpCommand' && hasUnknownCommand)
}

/** The answer to a line that asks for help or the version. */
export const requested = ({ request, scope }: Records): ParseError =>
  request === 'Version' ? { _tag: 'Version' } : { _tag: 'Help', path: [...scope.path] }

/** Whether one of some occurrences is at word `index`. They are in order, and may be very many. */
export function hasOccurrenceAt(occurrences: ReadonlyArray<Occurrence>, index: number): boolean {
  let low = 0
  let high = occurrences.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((occurrences[middle]?.index ?? 0) < index) low = middle + 1
    else high = middle
  }
  return occurrences[low]?.index === index
}
