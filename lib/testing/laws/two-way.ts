// `map` has no way back, so the laws of `unparse` cannot hold for a schema with one. They are checked on a copy that
// reads the same lines, in which `map` and all that depends on its result pass their values on unchanged.
import { unchanged } from '../../base/data'
import { memo } from '../../base/memo'
import type { Scope } from '../../engine/scope/scope'
import { EDITION, typed } from '../../schema/casts'
import { mapChildren, mapCommands } from '../../schema/members'
import type { Node, Root } from '../../schema/tree'

/** Stands for a default that is of the type that `map` gives. */
const DEFAULT = Symbol('default')

/** The same node if all of it is two-way, as far as the commands of `path` go. */
function twoWayNode(node: Node, path: ReadonlyArray<string>): Node {
  if (node._tag === 'Commands') {
    return mapCommands(node, (child, name) => (name === path[0] ? twoWayNode(child, path.slice(1)) : child))
  }
  const changed = mapChildren(node, (child) => twoWayNode(child, path))
  if (changed === node && (node._tag !== 'Map' || node.from !== undefined)) return node
  switch (changed._tag) {
    case 'Merge':
      return { _tag: 'Struct', fields: changed.parts.map((part, at) => [`part${at + 1}`, part]) }
    case 'Map':
    case 'Compose':
    case 'Refine':
      return { _tag: 'Map', node: changed.node, to: unchanged, from: unchanged }
    case 'Default':
      return { ...changed, value: DEFAULT }
    default:
      return changed
  }
}

/** The program of a scope, in a form that is two-way for the lines that end in that scope. */
export const twoWayProgram: (scope: Scope) => Root<unknown, 'two-way'> = memo(({ program, path }) =>
  typed({ ...program, edition: EDITION, node: twoWayNode(program.node, path) }),
)
