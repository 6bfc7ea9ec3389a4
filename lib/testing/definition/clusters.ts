// The long names that take over a cluster of shorts.
import { hidesCluster, positionIn, shortsIn } from '../../engine/scan/lookup'
import type { Scope } from '../../engine/scope/scope'

/** Whether a command has both the name and the shorts itself, and not only through its default command. */
const hasBoth = (scope: Scope, word: string): boolean =>
  scope.spellings.has(word) && hidesCluster(scope, word) && shortsIn(positionIn(scope), word).at(-1)?.rest !== 'unknown'

/** Words such as `-xz` beside `-x`, `-z` and `--xz`. Those that the parent has too are left out. */
export function clusterNames(scope: Scope): Array<string> {
  const parent = scope.chain.at(-2)
  return [...scope.spellings.keys()].filter((word) => hasBoth(scope, word) && !(parent && hasBoth(parent, word)))
}

export const clusterFaults = (scope: Scope): Array<string> =>
  clusterNames(scope).map(
    (word) =>
      `${word} is read as -${word}, though each of its letters is a short: give the program singleDashNames: false, or rename -${word}`,
  )
