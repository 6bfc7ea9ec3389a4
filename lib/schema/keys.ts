import type { Node } from './tree'

/** The keys of the record that a node gives, if they can be known without parsing. */
export function keysOf(node: Node): ReadonlyArray<string> | undefined {
  switch (node._tag) {
    case 'Struct':
      return node.fields.map(([key]) => key)
    case 'Merge': {
      const parts = node.parts.map(keysOf)
      return parts.every((keys) => keys !== undefined) ? parts.flat() : undefined
    }
    case 'Constant':
      return Object.keys(node.value ?? {})
    case 'OneOf':
    case 'Commands':
    case 'Optional':
      return ['_tag', 'value']
    case 'Default':
    case 'Refine':
    case 'Section':
      return keysOf(node.node)
    default:
      return undefined
  }
}
