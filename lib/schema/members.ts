import type { Leaf, Node, Of, Wrapper } from './tree'

export type Step =
  Wrapper | { readonly _tag: 'Field'; readonly key: string } | { readonly _tag: 'Branch'; readonly key: string }

/** A leaf, or the command word, with what its place in the tree says about it. */
export interface Member<Target = Leaf | Of<'Commands'>> {
  readonly target: Target
  /** The way to it from the root. */
  readonly trail: ReadonlyArray<Step>
  /** It stands under `withDefault` or `optional`. */
  readonly optional: boolean
  /** It stands in a branch of `oneOf`. */
  readonly inChoice: boolean
  readonly section: string | undefined
}

export function childrenOf(node: Of<'Struct' | 'Merge' | 'OneOf'>): ReadonlyArray<Node> {
  if (node._tag === 'Merge') return node.parts
  return (node._tag === 'Struct' ? node.fields : node.branches).map(([, child]) => child)
}

/** Every use of a leaf in one scope, in order. The walk stops at the command word. */
export function membersOf(root: Node): Array<Member> {
  const found: Array<Member> = []
  const walk = (node: Node, trail: ReadonlyArray<Step>): void => {
    if (node._tag === 'Leaf' || node._tag === 'Commands') {
      found.push({
        target: node,
        trail,
        optional: trail.some(({ _tag }) => _tag === 'Default' || _tag === 'Optional'),
        inChoice: trail.some(({ _tag }) => _tag === 'Branch'),
        section: trail.findLast((step) => step._tag === 'Section')?.title,
      })
    } else if ('node' in node) walk(node.node, [...trail, node])
    else if (node._tag === 'Struct')
      for (const [key, field] of node.fields) walk(field, [...trail, { _tag: 'Field', key }])
    else if (node._tag === 'OneOf')
      for (const [key, branch] of node.branches) walk(branch, [...trail, { _tag: 'Branch', key }])
    else if (node._tag === 'Merge') for (const part of node.parts) walk(part, trail)
  }
  walk(root, [])
  return found
}

export const isLeaf = (member: Member): member is Member<Leaf> => member.target._tag === 'Leaf'

export const isArgument = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind === 'argument'

export const isFlag = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind !== 'argument'

export const commandsIn = (members: ReadonlyArray<Member>): Of<'Commands'> | undefined =>
  members.map(({ target }) => target).find((target) => target._tag === 'Commands')

export const manyOf = (member: Member): Of<'Many'> | undefined => member.trail.find((step) => step._tag === 'Many')

/** Whether a parse fails without it, whatever else is given. */
export function isRequired(member: Member): boolean {
  const { target } = member
  if (target._tag === 'Leaf' && (target.kind === 'toggle' || target.kind === 'counter')) return false
  return !member.optional && !member.inChoice && manyOf(member)?.min !== 0
}

/** What tells a member from the others of its scope. Branches that share a descriptor share its key. */
export function keyOf(target: Member['target']): string | object {
  if (target._tag === 'Commands') return 'the command'
  return target.kind === 'argument' ? target : target.name
}

export const isOneLetter = (name: string): boolean => name.length <= 2 && [...name].length === 1

/** The names of a flag that take two dashes, without its negations. */
export const longNames = (leaf: Leaf): Array<string> => [leaf.name, ...(leaf.aliases ?? [])]

export const negations = (leaf: Leaf): Array<string> =>
  leaf.negatable ? longNames(leaf).map((name) => `no-${name}`) : []

export const allNames = (leaf: Leaf): Array<string> => [
  ...longNames(leaf),
  ...negations(leaf),
  ...(leaf.short === undefined || leaf.short === leaf.name ? [] : [leaf.short]),
]

export const dashed = (name: string): string => (isOneLetter(name) ? `-${name}` : `--${name}`)

/** `log-file`, `log.file` and `logFile` as `LOG_FILE`. */
export const screaming = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:/+]/g, '_')
    .toUpperCase()

export function variableOf(leaf: Leaf, envPrefix: string | undefined): string | undefined {
  if (leaf.env !== undefined || envPrefix === undefined || leaf.kind === 'argument') return leaf.env
  return `${envPrefix.replace(/_$/, '')}_${screaming(leaf.name)}`
}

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
