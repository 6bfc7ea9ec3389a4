import type { Either } from 'fp-ts/lib/Either.js'
import type { Io } from '../base/io'
import type { Explanation } from '../engine/explain'
import { isExitError } from './exit-error'
import { formatLeft } from './failure'

/** Does the program's work. It gives the exit code, or nothing for 0. `explain()` says where each value came from. */
export type Handler<A> = (config: A, io: Io, explain: () => Explanation<A>) => number | void | Promise<number | void>

type Outcome = number | void | Either<unknown, number | void>

// These are the shapes of fp-ts's `TaskEither` and `ReaderTaskEither`, and of their simpler kin.
type Task = () => Outcome | Promise<Outcome>
type Reader = (io: Io) => Outcome | Promise<Outcome> | Task

type ExitCodeOrNothing = Outcome | Reader | Promise<Outcome | Reader>

/**
 * A `Handler` that may also give an fp-ts `Either`, `Task`, `TaskEither` or `ReaderTaskEither<Io, ...>` of its exit
 * code. A `Left` is an expected failure: its message goes to `err` with no stack, and the code is 1, or that of an
 * `ExitError`.
 */
export type FpHandler<A> = (config: A, io: Io, explain: () => Explanation<A>) => ExitCodeOrNothing

/** Runs what a handler gave, to its exit code. */
export async function exitCodeOf(result: ExitCodeOrNothing, io: Io): Promise<number> {
  const given = await result
  // A task cannot be told from a reader, but it ignores its argument.
  const read = typeof given === 'function' ? await given(io) : given
  const outcome = typeof read === 'function' ? await read() : read
  if (typeof outcome !== 'object' || outcome === null) return outcome ?? 0
  if (outcome._tag === 'Right') return outcome.right ?? 0
  // Untyped code can give any object. It is passed on, to be refused like any other wrong exit code.
  if (outcome._tag !== 'Left') return outcome
  io.err(formatLeft(outcome.left))
  return [outcome.left].flat().find(isExitError)?.exitCode ?? 1
}
