// A break, before the repeats are taken out.
import { inWords } from '../../base/display'
import type { Scope } from '../../engine/scope/scope'
import type { Mismatch } from './compare'
import type { Lines } from './lines'
import { isNone, type GapLine, type Input } from './notation'
import { causesOf, problemsOf, type Cause, type Replay } from './replay'
import { describeInput } from './wording'

/** What checking one command of a snapshot needs. */
export interface Checker {
  readonly root: Scope
  readonly replay: Replay
  /** Those of the new schema. */
  readonly lines: Lines
  /** The command in the snapshot. */
  readonly path: ReadonlyArray<string>
  /** The same command in the new schema. */
  readonly scope: Scope
}

export interface Break {
  readonly path: ReadonlyArray<string>
  readonly line: GapLine
  readonly input: Input
  /** Made on demand, since the wording of a refusal is costly, and most are repeats. */
  readonly message: () => string
  /** Why the input is refused, if it is. */
  readonly causes: ReadonlyArray<Cause>
  /** The fault may be in the words around the input, so another break may explain it. */
  readonly isIndirect?: boolean
  /** The input is a word for the command, or `(none)` for a default command. */
  readonly isName?: boolean
}

/** `tried` is the line that the mismatch was made on, where the recorded one is refused for another reason. */
export function breakOf({ root, replay, path }: Checker, line: GapLine, mismatch: Mismatch, tried = line): Break {
  const { input, change, others = [] } = mismatch
  if (change !== undefined) return { path, line, input, message: () => change, causes: [] }
  const message = (): string => {
    const subject = isNone(input) ? 'a line that was valid' : describeInput(input)
    const verb = others.length === 1 ? 'is' : 'are'
    const more = others.length === 0 ? '' : ` (so ${verb} ${inWords(others.map(describeInput), 'and')})`
    return `${subject} is refused${more}: ${problemsOf(root, tried, input)}`
  }
  return { path, line, input, message, causes: causesOf(replay(tried, input)) }
}

export const indirect = (one: Break): Break => ({ ...one, isIndirect: true })
