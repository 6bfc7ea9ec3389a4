// Calls the case that a result of `commands` or `oneOf` names.
import { quoted } from '../base/display'
import { checkType, FUNCTION, RECORD } from '../base/type-checks'
import type { Tagged } from '../schema/tree'
import { withCommandPath } from './lazy'

type Inputs = ReadonlyArray<unknown>

/** One case for each member of `T`. */
type Cases<T extends Tagged, Context extends Inputs> = {
  readonly [Tag in T['_tag']]: (value: Extract<T, { readonly _tag: Tag }>['value'], ...context: Context) => unknown
}

/** The given cases that are for no member of `T`. */
type UnknownTags<T extends Tagged, Given> = [T] extends [never] ? never : Exclude<keyof Given, T['_tag']>

/** Makes the compiler's error point at each of these cases, and say what is wrong. */
type Refused<Tags extends PropertyKey> = [Tags] extends [never]
  ? unknown
  : { readonly [Tag in Tags]: 'there is no such command' }

/** What any of the cases gives. */
type Outcome<Given> = Given[keyof Given] extends (...inputs: never) => infer Result ? Result : never

/** After an error in the cases their outcome is unknown, which must not give a second error that hides the first. */
type KnownOr<Result, Expected> = unknown extends Result ? Expected : Result

// Where a route stands alone, as in `const handle = route({ ... })`, its cases say what it takes.

type TaggedFor<Given> = {
  [Tag in keyof Given]: {
    readonly _tag: Tag
    readonly value: Given[Tag] extends (value: infer Value, ...context: never) => unknown ? Value : never
  }
}[keyof Given]

/** The inputs that follow the value, as a union with one list for each case. */
type ContextsOf<Case> = Case extends (value: never, ...context: infer Context) => unknown ? Context : never

type TakesFirst<Lists> = Lists extends readonly [] ? never : (first: Lists[0 & keyof Lists]) => void
type First<Lists> = [TakesFirst<Lists>] extends [(first: infer All) => void] ? All : never
type Rest<Lists> = Lists extends readonly [unknown?, ...infer Others] ? Others : []
type WithNamedFirst<Lists> = Lists extends unknown ? ('0' extends keyof Lists ? Lists : never) : never
type WithRequiredFirst<Lists> = Extract<Lists, readonly [unknown, ...Inputs]>

/** The one list of inputs that suits each of several: `[A]` and `[B, C?]` give `[A & B, C?]`. */
type Common<Lists> = [Lists] extends [readonly []]
  ? []
  : [WithNamedFirst<Lists>] extends [never]
    ? Array<First<Lists>>
    : [WithRequiredFirst<Lists>] extends [never]
      ? [First<Lists>?, ...Common<Rest<Lists>>]
      : [First<Lists>, ...Common<Rest<Lists>>]

/**
 * A function that calls the case named by a result's `_tag`, with its `value` and whatever else it is given. So it is
 * a handler, and a case of another route. Every case is needed.
 *
 * @example
 * const app = F.commands({ add: F.command(F.argument('NAME', F.string)), list: F.command(F.toggle('all')) })
 * const run = F.runner(app, F.route({ add: (name, io) => io.out(name), list: (all) => (all ? 0 : 1) }))
 */
export function route<
  T extends Tagged = never,
  Context extends Inputs = [],
  Given extends Cases<T, Context> = Cases<T, Context>,
  Expected = unknown,
>(
  cases: Given & Cases<T, Context> & Refused<UnknownTags<T, Given>>,
): (
  tagged: [T] extends [never] ? TaggedFor<Given> : T,
  ...context: [T] extends [never] ? Common<ContextsOf<Given[keyof Given]>> : Context
) => KnownOr<Outcome<Given>, Expected>
export function route(cases: Readonly<Record<string, (...inputs: Inputs) => unknown>>): unknown {
  checkType('the input of route', cases, RECORD)
  const byTag = new Map(Object.entries(cases))
  for (const [tag, one] of byTag) checkType(() => `the case ${quoted(tag)} of route`, one, FUNCTION)
  return ({ _tag, value }: Tagged, ...context: Inputs): unknown => {
    const chosen = byTag.get(_tag)
    if (chosen === undefined) throw new TypeError(`route has no case for ${quoted(String(_tag))}`)
    return withTagInLoadErrors(_tag, chosen(value, ...context))
  }
}

/** Only this route knows which command a `lazy` below it is for. */
function withTagInLoadErrors(tag: string, result: unknown): unknown {
  // A promise with members of its own, as for a child process, would lose them.
  const isPlainPromise = result instanceof Promise && result.constructor === Promise && Object.keys(result).length === 0
  if (!isPlainPromise) return result
  return result.catch((thrown: unknown) => {
    throw withCommandPath(thrown, (path) => [tag, ...path])
  })
}
