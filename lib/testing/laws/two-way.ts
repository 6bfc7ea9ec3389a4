// `map` has no way back, so the laws of `unparse` cannot hold for a schema with one. They are checked on a copy that
// reads the same lines, in which `map` and all that depends on its result pass their values on unchanged.
import { unchanged } from '../../base/data'
import { memo } from '../../base/memo'
import type { Scope } from '../../engine/scope/scope'
import { EDITION, typed } from '../../schema/casts'
import type { Entries, Node, Root } from '../../schema/tree'

/** Stands for a default that is of the type that `map` gives. */
const DEFAULT = Symbol('default')

/** The same node if all of it is two-way, as far as the commands of `path` go. */
function twoWayNode(node: Node, path: ReadonlyArray<string>): Node {
  const ofEntries = (entries: Entries<Node>): Entries<Node> | undefined => {
    const copies = entries.map(([key, child]) => [key, twoWayNode(child, path)] as const)
    return copies.every(([, copy], at) => copy === entries[at]?.[1]) ? undefined : copies
  }
  switch (node._tag) {
    case 'Leaf':
    case 'Constant':
      return node
    case 'Struct': {
      const fields = ofEntries(node.fields)
      return fields === undefined ? node : { ...node, fields }
    }
    case 'Merge': {
      const fields = ofEntries(node.parts.map((part, at) => [`part${at + 1}`, part]))
      return fields === undefined ? node : { _tag: 'Struct', fields }
    }
    case 'OneOf': {
      const branches = ofEntries(node.branches)
      return branches === undefined ? node : { ...node, branches }
    }
    case 'Sequence': {
      const items = ofEntries(node.items)
      return items === undefined ? node : { ...node, items }
    }
    case 'Commands': {
      const at = node.commands.findIndex(([name]) => name === path[0])
      const [name, command] = node.commands[at] ?? []
      if (name === undefined || command === undefined) return node
      const inner = twoWayNode(command.node, path.slice(1))
      if (inner === command.node) return node
      return { ...node, commands: node.commands.with(at, [name, { ...command, node: inner }]) }
    }
    case 'Map':
    case 'Compose':
    case 'Refine': {
      const inner = twoWayNode(node.node, path)
      const isTwoWay = inner === node.node && (node._tag !== 'Map' || node.from !== undefined)
      return isTwoWay ? node : { _tag: 'Map', node: inner, to: unchanged, from: unchanged }
    }
    case 'Default': {
      const inner = twoWayNode(node.node, path)
      return inner === node.node ? node : { ...node, node: inner, value: DEFAULT }
    }
    case 'Optional':
    case 'Many':
    case 'Section': {
      const inner = twoWayNode(node.node, path)
      return inner === node.node ? node : { ...node, node: inner }
    }
  }
}

/** The program of a scope, in a form that is two-way for the lines that end in that scope. */
export const twoWayProgram: (scope: Scope) => Root<unknown, 'two-way'> = memo(({ program, path }) =>
  typed({ ...program, edition: EDITION, node: twoWayNode(program.node, path) }),
)
