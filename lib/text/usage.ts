// The usage line. It spells out what is required, alternatives and groups; other flags hide behind `[options]`.
import { childrenOf, isFlag, isRequired, membersOf, screaming } from '../schema/members'
import type { Leaf, Node } from '../schema/tree'
import { slotOf, titleOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'

export const metavarOf = (leaf: Leaf): string =>
  leaf.metavar ??
  leaf.codec.metavar ??
  (leaf.name.length === 1 ? 'VALUE' : screaming(leaf.mounted?.origin.name ?? leaf.name))

/** What follows a flag's name: ` FILE`, `[=WHEN]` or nothing. */
export function valuePart(leaf: Leaf): string {
  if (leaf.kind !== 'flag') return ''
  return leaf.implicit === undefined ? ` ${metavarOf(leaf)}` : `[=${metavarOf(leaf)}]`
}

/** Pieces that a line may break between. */
type Pieces = ReadonlyArray<string>

const enclose = (open: string, pieces: Pieces, close: string): Pieces =>
  pieces.map((piece, at) => (at === 0 ? open : '') + piece + (at === pieces.length - 1 ? close : ''))

/** A node's usage, and whether brackets already surround the whole of it. */
interface Usage {
  readonly pieces: Pieces
  readonly within?: '[' | '('
}

const unbracketed = ({ pieces }: Usage): Pieces =>
  pieces.map((piece, at) => piece.slice(at === 0 ? 1 : 0, at === pieces.length - 1 ? -1 : undefined))

/** Parentheses are not needed right inside other brackets. */
const bare = (usage: Usage): Pieces => (usage.within === '(' ? unbracketed(usage) : usage.pieces)

const bracketed = (usage: Usage): Usage =>
  usage.within === '[' ? usage : { pieces: enclose('[', bare(usage), ']'), within: '[' }

/** `spelled` is true inside a group or branch, where optional flags are shown too. */
function usageOf(scope: Scope, node: Node, spelled: boolean, decides = false): Usage {
  const optional = (usage: Usage, inner: Node): Usage => {
    const members = membersOf(inner)
    const loose =
      members.every(isFlag) && (members.length < 2 || !members.some((member) => isRequired(member) || member.inChoice))
    if (decides && members.length === 1) return usage
    return loose && !spelled ? { pieces: [] } : bracketed(usage)
  }
  switch (node._tag) {
    case 'Leaf': {
      const usage = { pieces: node.hidden ? [] : [slotOf(scope, node).label + valuePart(node)] }
      return node.kind === 'toggle' || node.kind === 'counter' ? optional(usage, node) : usage
    }
    case 'Constant':
      return { pieces: [] }
    case 'Commands':
      return { pieces: ['COMMAND'] }
    case 'Struct':
    case 'Merge': {
      const children = childrenOf(node)
      // A branch with nothing required that opens with a toggle is chosen by that, so it has no brackets.
      const members = membersOf(node)
      const first = members[0]?.target
      const leads =
        decides &&
        !members.some(isRequired) &&
        (members.length === 1 || (first?._tag === 'Leaf' && first.kind === 'toggle'))
      const parts = children
        .map((child, at) => usageOf(scope, child, spelled, leads && at === 0))
        .filter(({ pieces }) => pieces.length > 0)
      const positional = ({ pieces }: Usage): boolean => !/^[[(]*-/.test(pieces[0] ?? '')
      if (parts.length === 1) return parts[0] as Usage
      return {
        pieces: [...parts.filter((part) => !positional(part)), ...parts.filter(positional)].flatMap(
          ({ pieces }) => pieces,
        ),
      }
    }
    case 'OneOf': {
      const all = node.branches.map(([, branch]) => bare(usageOf(scope, branch, true, true)))
      const shown = all.filter((pieces) => pieces.length > 0)
      const pieces = shown.flatMap((branch, at) => enclose(at === 0 ? '' : '| ', branch, ''))
      const usage: Usage =
        shown.length > 1 || pieces.some((piece) => piece.startsWith('| '))
          ? { pieces: enclose('(', pieces, ')'), within: '(' }
          : { pieces }
      return shown.length < all.length ? bracketed(usage) : usage
    }
    case 'Default':
    case 'Optional':
      return optional(usageOf(scope, node.node, true, decides && membersOf(node).length === 1), node.node)
    case 'Many': {
      const usage = { pieces: enclose('', usageOf(scope, node.node, true, true).pieces, '...') }
      return node.min === 0 ? optional(usage, node.node) : usage
    }
    default:
      return usageOf(scope, node.node, spelled, decides)
  }
}

export function usageLine(scope: Scope): Pieces {
  const required = scope.inherited.filter(({ member, leaf }) => isRequired(member) && !leaf.hidden)
  const globals = required.map(({ label, leaf }) => label + valuePart(leaf))
  return [titleOf(scope), '[options]', ...globals, ...usageOf(scope, scope.node, false).pieces]
}
