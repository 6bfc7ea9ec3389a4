// What a part can add to `runnerWith`. Each hook is optional, and what no part brings is not in the program.
import type { Io } from '../base/io'
import type { ParseError } from '../base/result'
import { checkType } from '../base/type-checks'
import type { Format } from '../config/formats/formats'
import type { Records } from '../engine/scan/records'
import type { Scope } from '../engine/scope/scope'
import type { Gathered } from '../engine/sources/inputs'
import type { ProgramNode } from '../schema/tree'

/** Something that `runnerWith` can do besides parsing: a file format, completion, a report, prompts. */
export interface Part {
  readonly _tag: 'Part'
}

/** One call of a program. */
export interface Call {
  readonly root: Scope
  readonly argv: ReadonlyArray<string>
  readonly io: Io
  /** Reads the files of a line, if the program has any. */
  readonly load?: FileLoader | undefined
  /** The warnings that were printed for the line before a part amended it. */
  readonly warned?: ReadonlyArray<string>
}

/** Finds and reads the config files of a line. */
export type FileLoader = (records: Records, io: Io) => Promise<Gathered | undefined>

/** Adds what an option of the program needs to what has been gathered for a line. */
export type Gatherer = (records: Records, io: Io, gathered: Gathered) => Promise<Gathered>

/** A call whose line is faulty. */
export interface FaultyCall extends Call {
  readonly error: Extract<ParseError, { readonly _tag: 'Invalid' }>
  /** The config files that were read for it. */
  readonly files: Gathered | undefined
}

export interface Hooks {
  readonly formats?: ReadonlyArray<Format>
  /** Checks a program against all formats, and finds its files. Each format brings this along. */
  readonly files?: {
    readonly check: (formats: ReadonlyArray<Format>, program: ProgramNode) => void
    readonly load: (formats: ReadonlyArray<Format>, records: Records, io: Io) => Promise<Gathered>
  }
  /** These carry out the options of `program` that have their names. */
  readonly secretFiles?: Gatherer
  readonly expandHome?: Gatherer
  /** Answers a line that is not meant for the schema, with an exit code. Undefined for any other line. */
  readonly answer?: (call: Call) => Promise<number> | undefined
  /** A sentence for the end of the root's help, that tells of what `answer` takes. */
  readonly helpNote?: (root: Scope) => string | undefined
  /** Gives a better line to run, or an exit code to end with, or undefined to leave the error as it is. */
  readonly recover?: (call: FaultyCall) => Promise<ReadonlyArray<string> | number | undefined>
  /** Gives what is printed for an error, in place of `text`. */
  readonly render?: (error: ParseError, call: Call, text: string) => string
}

// @__NO_SIDE_EFFECTS__
export const partOf = (hooks: Hooks): Part => Object.freeze({ _tag: 'Part', ...hooks })

export function hooksOf(part: Part): Hooks {
  checkType('each input of runnerWith', part, [() => part?._tag === 'Part', 'a part from flag-codec/parts'])
  return part as Hooks
}

/** The hook of this name, from the first part that has one. */
export const firstHook = <Name extends keyof Hooks>(parts: ReadonlyArray<Hooks>, name: Name): Hooks[Name] | undefined =>
  parts.find((part) => part[name] !== undefined)?.[name]
