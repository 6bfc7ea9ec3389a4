// What the wording of every kind of problem shares.
import { inWords, shown, word } from '../../base/display'
import { maskPasswords } from '../../base/passwords'
import type { FileSource, Problem, Source } from '../../base/result'
import { didYouMean } from '../../base/suggest'
import type { Member } from '../../schema/members'
import type { Leaf } from '../../schema/tree'
import type { Records } from '../scan/records'
import type { Slot } from '../scope/scope'
import type { Inputs } from '../sources/inputs'
import { unlessSecret } from './redact'

/** What an unknown flag or key was meant to be. */
export interface Guess {
  /** The end of the message. */
  readonly hint: string
  readonly suggestion?: string
  /** The first decides whether a value follows. None of them is called missing. */
  readonly slots: ReadonlyArray<Slot>
}

export const NO_GUESS: Guess = { hint: '', slots: [] }

export const suggesting = (suggestion: string | undefined, slots: ReadonlyArray<Slot>): Guess | undefined =>
  suggestion === undefined ? undefined : { hint: didYouMean(suggestion), suggestion, slots }

/** Hints cost a search each, and a report shows only the first few problems. */
export const wantsHints = (problems: { readonly length: number }): boolean => problems.length < 20

/** All that is known of a faulty parse. */
export interface FailedParse {
  readonly records: Records
  readonly inputs: Inputs
  /** Whether the program reads config files. */
  readonly hasFiles: boolean
}

/** A problem, and the slots that it may be the reason for leaving empty. Those are not called missing as well. */
export interface Finding {
  readonly problem: Problem
  readonly explains?: ReadonlyArray<Slot>
}

export const placeOf = (source: FileSource): string =>
  (shown(source.name, 200) || '""') + (source.line === undefined ? '' : `:${source.line}`)

/** A message about a file starts with the place. */
export const located = (source: Source | undefined, message: string): string =>
  source?._tag === 'File' ? `${placeOf(source)}: ${message}` : message

const safeSource = (source: Source): Source =>
  source._tag === 'File' ? { ...source, name: maskPasswords(source.name) } : source

/** A problem with each of its sources changed. */
export function mapSources(problem: Problem, change: (source: Source) => Source): Problem {
  const changed = problem.source === undefined ? problem : { ...problem, source: change(problem.source) }
  return changed._tag === 'Conflict' ? { ...changed, sources: changed.sources.map(change) } : changed
}

/** Config data may be named by the URL that it came from, password and all. */
export const withSafeSources = (problem: Problem): Problem => mapSources(problem, safeSource)

export const inArgv = (index: number): Source => ({ _tag: 'Argv', index })

/** The word of argv that a source stands for, if it is one. */
export const indexIn = (source: Source | undefined): number | undefined =>
  source?._tag === 'Argv' ? source.index : undefined

/** What the `names` of a problem call the command word. */
export const COMMAND = 'COMMAND'

export const nameOf = ({ target }: Member): string => (target._tag === 'Leaf' ? target.name : COMMAND)

/** What a leaf accepts, as far as its codec says so without seeing a value. */
export function expectation(leaf: Leaf): string | undefined {
  const choices = unlessSecret(leaf, leaf.codec.choices)
  return leaf.codec.expected ?? (choices && inWords(choices.map(word), 'or'))
}

/** `: expected an integer`, or nothing. */
export function expectedClause(leaf: Leaf): string {
  const expected = expectation(leaf)
  return expected === undefined ? '' : `: expected ${expected}`
}
