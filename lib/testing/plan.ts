// What the options of a generator ask for, checked against the schema.
import type * as fc from 'fast-check'
import { inWords, quoted } from '../base/display'
import { isListOf, isRecord, isText } from '../base/type-checks'
import { rootScope } from '../engine/scope/build'
import { allScopes, allSlots, childScopes, titleOf } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import type { Root } from '../schema/tree'

/** Words by the name of a flag or argument. */
export type Values = Readonly<Record<string, fc.Arbitrary<string>>>

/** What to draw. */
export interface Plan {
  readonly root: Scope
  /** Every line is for this command, or for one below it. */
  readonly target: Scope
  readonly values: Values
  readonly largest: number | undefined
  /** The texts of the files that paths name. */
  readonly fileContents?: fc.Arbitrary<string> | undefined
  /** Words for the flags that name a config file or a profile, unless `values` has some. */
  readonly names?: ReadonlyMap<Slot, fc.Arbitrary<string>>
  /** The lines will be read with `HOME` set. */
  readonly hasHome?: true
}

function commandOf(scope: Scope, word: string): Scope {
  const command = scope.commands.get(word)?.()
  if (command !== undefined) return command
  const names = [...scope.commands.keys()].map(quoted)
  const known = names.length === 0 ? 'It has no commands.' : `It has ${inWords(names, 'and')}.`
  throw new Error(`path has ${quoted(word)}, which is no command of ${titleOf(scope)}. ${known}`)
}

/** One set of values may serve several paths, so a name may be of any command. The others are built only to look for it. */
function checkValues({ root, target, values }: Plan): void {
  const isIn = (scopes: ReadonlyArray<Scope>, name: string): boolean =>
    allSlots(scopes).some(({ leaf }) => leaf.name === name)
  for (const [name, arbitrary] of Object.entries(values)) {
    if (!isIn([...target.chain, ...allScopes(target)], name) && !isIn(allScopes(root), name)) {
      throw new Error(`values has ${quoted(name)}, which is no flag or argument of this schema.`)
    }
    if (arbitrary !== undefined && typeof arbitrary?.generate !== 'function') {
      throw new TypeError(`values needs a fast-check arbitrary of words for ${quoted(name)}, such as fc.constant('a').`)
    }
  }
}

/** Throws for a path or a name that the schema does not have. */
export function planOf(
  schema: Root<unknown>,
  options: { readonly path?: ReadonlyArray<string>; readonly values?: Values; readonly largest?: number },
): Plan {
  const { path = [], values = {}, largest } = options
  if (!isListOf(path, isText)) throw new TypeError("path must be an array of command names, such as ['remote', 'add'].")
  if (!isRecord(values)) throw new TypeError('values must be an object of fast-check arbitraries.')
  if (largest !== undefined && !(Number.isInteger(largest) && largest >= 0)) {
    throw new TypeError('largest must be a whole number that is not negative, such as 10_000.')
  }
  const root = rootScope(schema)
  const plan = { root, target: path.reduce(commandOf, root), values, largest }
  checkValues(plan)
  return plan
}

/** The command that every line must enter from this scope, if the path goes on. */
export const requiredCommand = ({ target }: Plan, scope: Scope): Scope | undefined => target.chain[scope.chain.length]

/** The commands that a line may enter from this scope. */
export function commandsToEnter(plan: Plan, scope: Scope): Array<Scope> {
  const required = requiredCommand(plan, scope)
  return required === undefined ? childScopes(scope) : [required]
}
