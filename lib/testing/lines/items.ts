// Random valid command lines, as items: what is given, with which text. How they are spelt is decided afterwards.
import { inWords, quoted } from '../../base/display'
import { selectedBranches } from '../../engine/resolve/branches'
import { FAILED } from '../../engine/resolve/resolution'
import { resolveNode } from '../../engine/resolve/resolve'
import { branchesOf, type Branch } from '../../engine/scope/branches'
import { isForArgv, slotOf, slotsOf } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { factsOf } from '../../schema/forms'
import { childrenOf, commandsIn, membersOf } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import { inputsOf, misplaced } from '../../unparse/items'
import { commandsToEnter, requiredCommand, type Plan } from '../plan'
import { happens } from '../random/decisions'
import { mixOf, suchThat, type Draw } from '../random/draw'
import { listOf } from '../random/lists'
import type { ItemsOf } from './given'
import { drawOccurrence, drawOccurrences, type DrawnGiven } from './occurrences'
import { leaveRoomForEnding } from './spell'

/** Items whose words know how to shrink. */
export type Items = ItemsOf<DrawnGiven>

/** Where in the schema items are drawn. */
interface Place {
  readonly plan: Plan
  readonly scope: Scope
  /** In a list, each draw is one item of it. */
  readonly inList?: true
}

/** The flags and arguments of a node, with those of its commands. */
function sizeOf(node: Node): number {
  if (node._tag === 'Leaf') return node.kind === 'toggle' ? 0.5 : 1
  const children = node._tag === 'Commands' ? node.commands.map(([, command]) => command.node) : childrenOf(node)
  return children.reduce((sum, child) => sum + sizeOf(child), 0)
}

/** A branch or command with more to vary needs more of the cases, and one with nothing still needs some. */
const weightOf = (node: Node): number => 1.5 + sizeOf(node)

/** Whether the path of the plan leads through this node. */
const isOnPath = ({ plan, scope }: Place, node: Node): boolean =>
  requiredCommand(plan, scope) !== undefined && commandsIn(membersOf(node)) !== undefined

/** Keeps the items that give `node` a value. */
function resolving({ scope }: Place, node: Node, items: Draw<Items>, rule: string): Draw<Items> {
  const resolve = resolveNode(scope, node)
  const labels = slotsOf(scope, membersOf(node)).map(({ label }) => label)
  const givesValue = (some: Items): boolean => resolve(inputsOf(scope, some)).value !== FAILED
  return suchThat(items, givesValue, `Found no values of ${inWords(labels, 'and')} that ${rule}`)
}

/** Items that select one branch of a `oneOf`. */
export function branchItems(place: Place, branch: Branch): Draw<Items> {
  const selects = (items: Items): boolean =>
    branch.own.length === 0 || selectedBranches([branch], inputsOf(place.scope, items)).length > 0
  return suchThat(itemsFor(place, branch.node), selects, `Found no words that choose the branch ${quoted(branch.tag)}`)
}

function choiceItems(place: Place, node: Of<'OneOf'>): Draw<Items> {
  const isAimed = isOnPath(place, node)
  const branches = branchesOf(place.scope, node).filter((branch) => !isAimed || isOnPath(place, branch.node))
  const one = mixOf(branches.map((branch) => [weightOf(branch.node), branchItems(place, branch)]))
  const fallback = branches.find(({ own }) => own.length === 0)
  const unselected = fallback && branchItems(place, fallback)
  const chosen: Draw<Items> = (drawing) => (drawing.presence === 0 ? (unselected ?? one) : one)(drawing)
  // A setting with no flag has no place in the order of the line.
  if (!node.lastWins || isAimed || !slotsOf(place.scope, membersOf(node)).every(isForArgv)) return chosen
  const several: Draw<Items> = (drawing) =>
    happens(drawing.choose, drawing.presence / 2) ? [...chosen(drawing), ...several(drawing)] : chosen(drawing)
  return resolving(place, node, several, 'go together')
}

/** Whether the items of a node are often none, with no `optional` or default around it. */
function isOftenEmpty(node: Node): boolean {
  if (node._tag === 'Leaf') return node.kind === 'counter' || (node.kind === 'toggle' && !factsOf(node).required)
  return node._tag === 'Sequence' || (node._tag === 'Many' && node.min === 0)
}

function optionalItems(place: Place, group: Of<'Default' | 'Optional'>): Draw<Items> {
  const { node } = group
  const items = itemsFor(place, node)
  if (isOnPath(place, node) || isOftenEmpty(node)) return items
  // A default is one value among many, but a handler takes another way for what is absent. So that is absent more often.
  const hasValue = group._tag === 'Default'
  return (drawing) => {
    const { choose, presence } = drawing
    return happens(choose, hasValue ? Math.sqrt(presence) : presence) ? items(drawing) : []
  }
}

function listItems(item: Draw<Items>, least: number): Draw<Items> {
  const list = listOf(item, least)
  // Shrinking tells items apart by identity, and a list may hold one twice.
  return (drawing) => list(drawing).flatMap((items) => items.map((one) => ({ ...one })))
}

/** The item that enters a command, with the command's own items. */
export function commandItems(plan: Plan, command: Scope): Draw<Items> {
  const items = drawScopeItems(plan, command)
  return (drawing) => [{ command, items: items(drawing) }]
}

function itemsFor(place: Place, node: Node): Draw<Items> {
  const { plan, scope } = place
  switch (node._tag) {
    case 'Leaf': {
      const slot = slotOf(scope, node)
      if (!place.inList) return drawOccurrences(slot, plan)
      const one = drawOccurrence(slot, plan)
      return (drawing) => [one(drawing)]
    }
    case 'Constant':
      return () => []
    case 'Struct':
    case 'Merge': {
      const parts = childrenOf(node).map((child) => itemsFor(place, child))
      return (drawing) => parts.flatMap((part) => part(drawing))
    }
    case 'Default':
    case 'Optional':
      return optionalItems(place, node)
    case 'Many':
      return listItems(itemsFor({ ...place, inList: true }, node.node), node.min)
    case 'Sequence':
      return listItems(mixOf(childrenOf(node).map((child) => [1, itemsFor({ ...place, inList: true }, child)])), 0)
    case 'Section':
      return itemsFor(place, node.node)
    case 'Map':
      return resolving(place, node, itemsFor(place, node.node), 'pass through map without a throw')
    case 'Compose':
      return resolving(place, node, itemsFor(place, node.node), 'the codec of compose accepts')
    case 'Refine':
      return resolving(place, node, itemsFor(place, node.node), `meet the refinement ${quoted(node.message)}`)
    case 'OneOf':
      return choiceItems(place, node)
    case 'Commands':
      return mixOf(commandsToEnter(plan, scope).map((command) => [weightOf(command.node), commandItems(plan, command)]))
  }
}

/** The items of a valid line, from one scope down. Throws at once if there are no words for a flag. */
export const drawScopeItems = (plan: Plan, scope: Scope): Draw<Items> =>
  suchThat(
    itemsFor({ plan, scope }, scope.node),
    (items) => misplaced(scope, items) === undefined && leaveRoomForEnding(scope, items),
    'Found no arguments that fall in their places',
  )
