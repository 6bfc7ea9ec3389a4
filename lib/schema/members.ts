import { isRequiredToggle } from './forms'
import type { Entries, Leaf, Node, Of, Wrapper } from './tree'

export type Step = Wrapper | { readonly _tag: 'Field' | 'Branch' | 'Item'; readonly key: string; readonly of: Node }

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

/** The nodes right below one, each with the step that leads to it. The command word has none. */
function stepsFrom(node: Node): ReadonlyArray<readonly [Step | undefined, Node]> {
  const keyed = (_tag: 'Field' | 'Branch' | 'Item', all: Entries<Node>): Array<[Step, Node]> =>
    all.map(([key, child]) => [{ _tag, key, of: node }, child])
  switch (node._tag) {
    case 'Leaf':
    case 'Constant':
    case 'Commands':
      return []
    case 'Struct':
      return keyed('Field', node.fields)
    case 'OneOf':
      return keyed('Branch', node.branches)
    case 'Sequence':
      return keyed('Item', node.items)
    case 'Merge':
      return node.parts.map((part) => [undefined, part])
    default:
      return [[node, node.node]]
  }
}

export const childrenOf = (node: Node): Array<Node> => stepsFrom(node).map(([, child]) => child)

export const isFallback = (step: Step): step is Of<'Default' | 'Optional'> =>
  step._tag === 'Default' || step._tag === 'Optional'

const goesByOrder = (step: Step): boolean =>
  step._tag === 'Item' || (step._tag === 'Branch' && step.of._tag === 'OneOf' && step.of.lastWins === true)

/** Every use of a leaf in one scope, in order. The walk stops at the command word. */
export function membersOf(root: Node): Array<Member> {
  const found: Array<Member> = []
  const walk = (node: Node, trail: ReadonlyArray<Step>): void => {
    if (node._tag === 'Leaf' || node._tag === 'Commands') {
      found.push({
        target: node,
        trail,
        optional: trail.some(isFallback),
        inChoice: trail.some(({ _tag }) => _tag === 'Branch'),
        ordered: trail.some(goesByOrder),
        section: trail.findLast((step) => step._tag === 'Section')?.title,
      })
    } else for (const [step, child] of stepsFrom(node)) walk(child, step === undefined ? trail : [...trail, step])
  }
  walk(root, [])
  return found
}

export const isLeaf = (member: Member): member is Member<Leaf> => member.target._tag === 'Leaf'

export const isArgument = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind === 'argument'

export const isFlag = (member: Member): member is Member<Leaf> =>
  member.target._tag === 'Leaf' && member.target.kind !== 'argument'

export const isCommands = (member: Member): member is Member<Of<'Commands'>> => member.target._tag === 'Commands'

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
  return target.kind === 'flag' || target.kind === 'argument' || isRequiredToggle(target)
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
  const first = new Map<string | object, Member>()
  return membersOf(node).filter((member) => {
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
