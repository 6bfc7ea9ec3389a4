// The advice that ends a message.
import { didYouMean } from '../../base/suggest'
import type { Slot } from '../scope/scope'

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
