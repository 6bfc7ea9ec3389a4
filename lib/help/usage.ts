// The usage line. It spells out what is required, alternatives and groups; other flags hide behind `[options]`.
import { word } from '../base/display'
import { unlessSecret } from '../engine/diagnose/redact'
import { defaultChain, isForArgv, leavesAllOver, slotOf, visible } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { factsOf, isAfterDashes, isBeforeDashes, isLeftovers, mayTakeWord } from '../schema/forms'
import {
  childrenOf,
  inSequence,
  isArgument,
  isCommands,
  isFlag,
  isRequired,
  membersOf,
  type Member,
} from '../schema/members'
import { isOneLetter, longNames, screaming } from '../schema/names'
import type { Leaf, Node, Of } from '../schema/tree'

/** Its own, else its codec's, else its name: the last part of a dotted one, and without the prefix of a mounted one. */
export function metavarOf(leaf: Leaf): string {
  const { metavar } = factsOf(leaf).item ?? leaf.codec
  const listsChoices = metavar?.includes('|') === true
  const name = (leaf.mounted?.origin.name ?? leaf.name).replace(/.*\.(?=.)/, '')
  return (
    leaf.metavar ??
    (listsChoices ? unlessSecret(leaf, metavar) : metavar) ??
    (leaf.name.length === 1 ? 'VALUE' : screaming(name))
  )
}

/** What follows a flag's name: ` FILE`, `[=WHEN]`, ` [HOST]`, ` NAME...` or nothing. */
export function valuePart(leaf: Leaf): string {
  if (leaf.kind !== 'flag') return mayTakeWord(leaf) ? ' [true|false]' : ''
  const { form } = leaf
  const split = factsOf(leaf).split
  const value = split ? `${metavarOf(leaf)}${split}...` : metavarOf(leaf)
  switch (form._tag) {
    case 'Value':
    case 'Tuple':
      return ` ${value}`
    case 'Rest':
      return form.until === undefined ? ` ${value}...` : ` ${value}... ${word(form.until)}`
    case 'Several':
      return split ? ` ${value}` : ` ${value}...`
    case 'OptionalValue':
      if (mayTakeWord(leaf)) return ` [${value}]`
      return form.takes === 'attached' && longNames(leaf).every(isOneLetter) ? `[${value}]` : `[=${value}]`
  }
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

/** A scope, and which of its members a usage shows. */
interface View {
  readonly scope: Scope
  readonly shows: (target: Member['target']) => boolean
}

/** `...` goes after a whole flag with its value, unless that value has some already. */
const repeated = (pieces: Pieces): Pieces => (pieces.at(-1)?.endsWith('...') ? pieces : enclose('', pieces, '...'))

function alternatives(all: ReadonlyArray<Pieces>): Usage {
  const pieces = all.flatMap((branch, at) => enclose(at === 0 ? '' : '| ', branch, ''))
  return pieces.some((piece) => piece.startsWith('| '))
    ? { pieces: enclose('(', pieces, ')'), within: '(' }
    : { pieces }
}

/** Flags come first, then arguments, then the command. */
function rankOf(node: Node, { pieces }: Usage): number {
  const members = membersOf(node)
  if (members.some(isCommands)) return 2
  const opensWithFlag = /^[[(]*-/.test(pieces[0] ?? '')
  return opensWithFlag && !members.some((member) => isArgument(member) && inSequence(member)) ? 0 : 1
}

function groupUsage(view: View, node: Of<'Struct' | 'Merge'>, spelled: boolean, decides: boolean): Usage {
  // A branch with nothing required that opens with a toggle is chosen by that, so it has no brackets.
  const members = membersOf(node)
  const first = members[0]?.target
  const opensWithToggle = first?._tag === 'Leaf' && first.kind === 'toggle'
  const leads = decides && !members.some(isRequired) && (members.length === 1 || opensWithToggle)
  const parts = childrenOf(node)
    .map((child, at) => ({ child, usage: usageOf(view, child, spelled, leads && at === 0) }))
    .filter(({ usage }) => usage.pieces.length > 0)
    .sort((a, b) => rankOf(a.child, a.usage) - rankOf(b.child, b.usage))
    .map(({ usage }) => usage)
  return parts.length === 1 ? (parts[0] as Usage) : { pieces: parts.flatMap(({ pieces }) => pieces) }
}

/** `spelled` is true inside a group or branch, where optional flags are shown too. */
function usageOf(view: View, node: Node, spelled: boolean, decides = false): Usage {
  const optional = (usage: Usage, inner: Node): Usage => {
    const members = membersOf(inner)
    const loose =
      members.every(isFlag) && (members.length < 2 || !members.some((member) => isRequired(member) || member.inChoice))
    if (decides && members.length === 1) return usage
    return loose && !spelled ? { pieces: [] } : bracketed(usage)
  }
  const inBranches = (): Array<Pieces> => childrenOf(node).map((child) => bare(usageOf(view, child, true, true)))
  switch (node._tag) {
    case 'Leaf': {
      const usage = {
        pieces:
          node.hidden || node.argv === false || !view.shows(node)
            ? []
            : [slotOf(view.scope, node).label + valuePart(node)],
      }
      return node.kind === 'counter' || (node.kind === 'toggle' && !factsOf(node).required)
        ? optional(usage, node)
        : usage
    }
    case 'Constant':
      return { pieces: [] }
    case 'Commands':
      return { pieces: view.shows(node) ? ['COMMAND'] : [] }
    case 'Struct':
    case 'Merge':
      return groupUsage(view, node, spelled, decides)
    case 'OneOf': {
      const all = inBranches()
      const shown = all.filter((pieces) => pieces.length > 0)
      return shown.length < all.length ? bracketed(alternatives(shown)) : alternatives(shown)
    }
    case 'Sequence': {
      const { pieces } = bracketed(alternatives(inBranches().filter((one) => one.length > 0)))
      return spelled || membersOf(node).some(isArgument) ? { pieces: enclose('', pieces, '...') } : { pieces: [] }
    }
    case 'Default':
    case 'Optional':
      return optional(usageOf(view, node.node, true, decides && membersOf(node).length === 1), node.node)
    case 'Many': {
      const usage = { pieces: repeated(usageOf(view, node.node, true, true).pieces) }
      return node.min === 0 ? optional(usage, node.node) : usage
    }
    default:
      return usageOf(view, node.node, spelled, decides)
  }
}

/** Leftovers come first and the words after `--` last, wherever they are declared. */
function scopeUsage(scope: Scope, withCommand: boolean): Pieces {
  const part = (shows: (leaf: Leaf) => boolean, showsCommand = false): Usage =>
    usageOf({ scope, shows: (one) => (one._tag === 'Leaf' ? shows(one) : showsCommand) }, scope.node, false)
  const main = part(isBeforeDashes, withCommand)
  const leftovers = scope.leftovers === undefined ? [] : part(isLeftovers).pieces
  const after = scope.afterDashes.length === 0 ? { pieces: [] } : part(isAfterDashes)
  const tail = enclose('-- ', after.within === '[' ? unbracketed(after) : after.pieces, '')
  const needed = scope.afterDashes.some(({ member }) => isRequired(member))
  const ends = leavesAllOver(scope) ? [...main.pieces, ...leftovers] : [...leftovers, ...main.pieces]
  return [...ends, ...(needed ? tail : enclose('[', tail, ']'))]
}

/** The way to call a scope, and before it the way to call its default command with no name. */
export function usageLines(scope: Scope): Array<Pieces> {
  const required = visible(scope.inherited).filter((slot) => isForArgv(slot) && isRequired(slot.member))
  // The arguments of the commands above come before its name.
  const call = scope.chain.flatMap((one) => [
    one.path.at(-1) ?? one.program.name,
    ...(one === scope ? [] : one.beforeDashes.map(({ label }) => label)),
  ])
  const head = [call.join(' '), '[options]', ...required.map(({ label, leaf }) => label + valuePart(leaf))]
  const named = [...head, ...scopeUsage(scope, true)]
  const implied = defaultChain(scope)
  const withoutName = [scope, ...implied].flatMap((one) => scopeUsage(one, one.defaultCommand === undefined))
  return implied.length === 0 ? [named] : [[...head, ...withoutName], named]
}
