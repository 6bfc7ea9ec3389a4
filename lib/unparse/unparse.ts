import { isLeft, left, right, type Either } from 'fp-ts/lib/Either.js'
import { equal } from '../base/equal'
import type { ParseError } from '../base/result'
import { rootScope } from '../engine/scope/build'
import type { Root } from '../schema/tree'
import { scopeItems } from './emit'
import { parseWithSettings } from './items'
import { Refusal, refuse, type UnparseError } from './refusal'
import { canonicalWords } from './words'

/**
 * The short, canonical argv that parses to `config`, with defaults left out. Law: if it gives an argv, `parse` of that
 * argv gives the config back; and it succeeds on every config that `parse` can give from argv alone. A setting with
 * `argv: false` is left out, so the argv is for where that is set.
 *
 * @example
 * const argv = F.unparse(F.struct({ jobs: F.flag('jobs', F.int) }), { jobs: 4 }) // Right(['--jobs=4'])
 */
export function unparse<A, Config extends A = A>(
  // The second type is there for the compiler's error, which quotes it.
  root: Root<A, 'two-way'> | { readonly 'unparse needs a way back: use imap or compose in place of map': never },
  config: Config,
): Either<UnparseError, ReadonlyArray<string>> {
  const scope = rootScope(root as Root<A>)
  const givesConfig = (result: Either<ParseError, unknown>): boolean => !isLeft(result) && equal(result.right, config)
  try {
    const items = scopeItems(scope, config)
    const brief = canonicalWords(scope, items, true)
    if (givesConfig(parseWithSettings(scope, brief, items))) return right(brief)
    // Without its name, the words of a default command may mean something to its parent.
    const argv = canonicalWords(scope, items, false)
    const back = parseWithSettings(scope, argv, items)
    if (givesConfig(back)) return right(argv)
    const problem = isLeft(back) && back.left._tag === 'Invalid' ? back.left.problems[0].message : undefined
    return refuse(scope, scope.node, problem ?? 'the config holds something that the schema does not give')
  } catch (thrown) {
    if (thrown instanceof Refusal) return left(thrown.error)
    throw thrown
  }
}
