import type { ParseError } from './result'
import type { Scan } from './scan'
import type { Scope } from './scope'

/** A grammar, with the text that goes with it. */
export interface Dialect {
  /** Reads words from `start` until argv ends or a command is entered, and gives the index of the next one. */
  readonly scan: (scan: Scan, start: number) => number
  /** A name as it is written on the command line. */
  readonly dashed: (name: string) => string
  /** Each command reads only its own flags, which end at its first argument; a problem before `-h` outranks it. */
  readonly sequential: boolean
  /** Replaces the standard text of help and errors. Such help goes to `err`. */
  readonly report?: (scope: Scope, error: Exclude<ParseError, { _tag: 'Version' }>) => string
}
