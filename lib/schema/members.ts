import { factsOf } from './forms'
import type { Entries, Leaf, Node, Of, Wrapper } from './tree'

type KeyedStep = { readonly _tag: 'Field' | 'Branch' | 'Item'; readonly key: string; readonly of: Node }

/** One step from a node down to its child. */
export type Step = Wrapper | KeyedStep

/** A leaf, or the command word, with what its place in the tree says about it. */
export interface Member<Target = Leaf | Of<'Commands'>> {
  readonly target: Target
  /** The way to it from the root. */
  readonly trail: ReadonlyArray<Step>
  /** It is under `withDefault` or `optional`. */
  readonly optional: boolean
  /** It is in a branch of `oneOf`. */
  readonly inChoice: boolean
  /** Its place among other flags has a meaning: it is in a sequence, or under `lastWins`. */
  readonly ordered: boolean
  readonly section: string | undefined
}

/** The nodes right below one. The command word has none. */
export function childrenOf(node: Node): ReadonlyArray<Node> {
  switch (node._tag) {
    case 'Leaf':
    case 'Constant':
    case 'Commands':
      return []
    case 'Struct':
      return node.fields.map((field) => field[1])
    case 'OneOf':
      return node.branches.map(([, child]) => child)
    case 'Sequence':
      return node.items.map(([, child]) => child)
    case 'Merge':
      return node.parts
    default:
      return [node.node]
  }
}

/** A frozen node with each of `childrenOf` it changed, or the node itself if none is. */
export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  const before = childrenOf(node)
  const after = Object.freeze(before.map(change))
  if (after.every((child, at) => child === before[at])) return node
  const renewed = (entries: Entries<Node>): Entries<Node> =>
    Object.freeze(entries.map(([key], at) => Object.freeze([key, after[at] as Node] as const)))
  switch (node._tag) {
    case 'Leaf':
    case 'Constant':
    case 'Commands':
      return node
    case 'Struct':
      return Object.freeze({ ...node, fields: renewed(node.fields) })
    case 'OneOf':
      return Object.freeze({ ...node, branches: renewed(node.branches) })
    case 'Sequence':
      return Object.freeze({ ...node, items: renewed(node.items) })
    case 'Merge':
      return Object.freeze({ ...node, parts: after })
    default:
      return Object.freeze({ ...node, node: after[0] as Node })
  }
}

/** As `mapChildren`, for the schemas of commands. */
export function mapCommands(node: Of<'Commands'>, change: (child: Node, name: string) => Node): Node {
  const commands = node.commands.map(([name, command]) =>
    Object.freeze([name, Object.freeze({ ...command, node: change(command.node, name) })] as const),
  )
  const isSame = commands.every(([, command], at) => command.node === node.commands[at]?.[1].node)
  return isSame ? node : Object.freeze({ ...node, commands: Object.freeze(commands) })
}

export const isFallback = (step: Step | Node): step is Of<'Default' | 'Optional'> =>
  step._tag === 'Default' || step._tag === 'Optional'

/** What the way to a node says about every member in it. */
type Place = Omit<Member, 'target'>

const TOP: Place = { trail: [], optional: false, inChoice: false, ordered: false, section: undefined }

const goesByOrder = (step: Step): boolean =>
  step._tag === 'Item' || (step._tag === 'Branch' && step.of._tag === 'OneOf' && step.of.lastWins === true)

const after = (place: Place, step: Step): Place => ({
  trail: [...place.trail, step],
  optional: place.optional || isFallback(step),
  inChoice: place.inChoice || step._tag === 'Branch',
  ordered: place.ordered || goesByOrder(step),
  section: step._tag === 'Section' ? step.title : place.section,
})

function collectKeyed(_tag: KeyedStep['_tag'], of: Node, all: Entries<Node>, place: Place, found: Array<Member>): void {
  for (const [key, child] of all) collect(child, after(place, { _tag, key, of }), found)
}

function collect(node: Node, place: Place, found: Array<Member>): void {
  switch (node._tag) {
    case 'Leaf':
    case 'Commands':
      return void found.push({ ...place, target: node })
    case 'Constant':
      return
    case 'Struct':
      return collectKeyed('Field', node, node.fields, place, found)
    case 'OneOf':
      return collectKeyed('Branch', node, node.branches, place, found)
    case 'Sequence':
      return collectKeyed('Item', node, node.items, place, found)
    case 'Merge':
      return node.parts.forEach((part) => collect(part, place, found))
    default:
      return collect(node.node, after(place, node), found)
  }
}

/** Every use of a leaf in one scope, in order. The walk stops at the command word. */
export function membersOf(root: Node): Array<Member> {
  const found: Array<Member> = []
  collect(root, TOP, found)
  return found
}

export const isLeaf = (member: Member): member is Member<Leaf> => member.target._tag === 'Leaf'

export const isArgument = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind === 'argument'

export const isFlag = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind !== 'argument'

export const isCommands = (member: Member): member is Member<Of<'Commands'>> => member.target._tag === 'Commands'

export const targetsOf = (members: ReadonlyArray<Member>): Array<Member['target']> =>
  members.map(({ target }) => target)

export const commandsIn = (members: ReadonlyArray<Member>): Of<'Commands'> | undefined =>
  members.find(isCommands)?.target

export function sequenceOf({ trail }: Member): Node | undefined {
  const step = trail.find(({ _tag }) => _tag === 'Item')
  return step?._tag === 'Item' ? step.of : undefined
}

export const inSequence = (member: Member): boolean => sequenceOf(member) !== undefined

export const isRepeated = ({ trail }: Member): boolean => trail.some(({ _tag }) => _tag === 'Many' || _tag === 'Item')

/** Whether a parse fails without it, whatever else is given. */
export function isRequired({ target, trail, optional, inChoice }: Member): boolean {
  const mayBeEmpty = trail.some((step) => step._tag === 'Item' || (step._tag === 'Many' && step.min === 0))
  if (optional || inChoice || mayBeEmpty) return false
  if (target._tag === 'Commands') return target.default === undefined
  return target.kind === 'flag' || target.kind === 'argument' || factsOf(target).required
}

/** Whether an argument gets its word before others do. One that a variable can fill waits. */
export const isReserved = (member: Member<Leaf>): boolean => isRequired(member) && !member.target.env

/** The outermost default that is the member's own value, and not that of a group or a changed value. */
export function ownDefault({ trail }: Member): Of<'Default'> | undefined {
  const start = trail.findLastIndex(({ _tag }) => _tag !== 'Default' && _tag !== 'Refine' && _tag !== 'Section') + 1
  return trail.slice(start).find((step) => step._tag === 'Default')
}

/** What tells a member from the others of its scope. Branches that share a descriptor share its key. */
export function keyOf(target: Member['target']): string | object {
  if (target._tag === 'Commands') return 'the command'
  return target.kind === 'argument' ? target : target.name
}

const originOf = (target: Member['target']): object => (target._tag === 'Leaf' && target.mounted?.origin) || target

/** The members of a node, with a descriptor that branches share counted once. */
export function distinctMembers(node: Node): Array<Member> {
  const members = membersOf(node)
  if (members.length < 2) return members
  const first = new Map<string | object, Member>()
  return members.filter((member) => {
    const key = keyOf(member.target)
    const twin = first.get(key)
    if (twin === undefined) first.set(key, member)
    return twin === undefined || originOf(twin.target) !== originOf(member.target)
  })
}

/** For each branch, the members that no other branch has. */
export function ownMembers(node: Of<'OneOf'>): Array<Array<Member>> {
  const branches = node.branches.map(([, branch]) => membersOf(branch))
  const owner = new Map<string | object, number>()
  branches.forEach((members, index) => {
    for (const { target } of members)
      owner.set(keyOf(target), (owner.get(keyOf(target)) ?? index) === index ? index : -1)
  })
  return branches.map((members, index) => members.filter(({ target }) => owner.get(keyOf(target)) === index))
}

/** The keys of the record that a node gives, if they can be known without parsing. */
export function recordKeys(node: Node): ReadonlyArray<string> | undefined {
  switch (node._tag) {
    case 'Struct':
      return node.fields.map(([key]) => key)
    case 'Merge': {
      const parts = node.parts.map(recordKeys)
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
      return recordKeys(node.node)
    default:
      return undefined
  }
}
