// The rules for the members of one scope. Each runs where the schema is built, so no parse meets a faulty one.
import { SchemaError } from '../../base/error'
import { endsFlags, endsLine, isAfterDashes, isBeforeDashes, isLeftovers, isPassthrough } from '../forms'
import {
  distinctMembers,
  isArgument,
  isCommands,
  isFallback,
  isLeaf,
  isRepeated,
  isReserved,
  targetsOf,
  type Member,
} from '../members'
import { labelOf } from '../names'
import type { Leaf, Node, Of } from '../tree'
import { checkClashes } from './clashes'
import { checkPlace, plainFlagIn } from './leaf'

type Leaves = ReadonlyArray<Member<Leaf>>

/** The arguments on one side of `--`. */
function checkSide(side: Leaves): void {
  const [first, second] = side.filter(isRepeated)
  if (first !== undefined && second !== undefined) {
    throw new SchemaError(
      `${first.target.name} and ${second.target.name} are both variadic: only one can take the rest`,
    )
  }
  const at = side.findIndex(({ target }) => isPassthrough(target))
  const reserved = side.slice(at).some(isReserved)
  const vague = side.slice(0, Math.max(at, 0)).find((one) => isRepeated(one) || (reserved && !isReserved(one)))
  if (vague !== undefined) {
    throw new SchemaError(`passthrough argument ${side[at]?.target.name} has no fixed place after ${vague.target.name}`)
  }
}

function checkArguments(all: Leaves): void {
  if (new Set(all.map(({ target }) => target)).size < all.length) {
    throw new SchemaError('one argument descriptor is used twice: call argument() once for each place')
  }
  if (all.filter(({ target }) => isLeftovers(target)).length > 1) {
    throw new SchemaError('leftovers stands twice in one scope: keep one')
  }
  const after = all.filter(({ target }) => isAfterDashes(target))
  const passthrough = all.find(({ target }) => isPassthrough(target))
  if (passthrough !== undefined && after.length > 0) {
    throw new SchemaError(`passthrough argument ${passthrough.target.name} takes -- too: drop it or afterDashes`)
  }
  checkSide(all.filter(({ target }) => isBeforeDashes(target)))
  checkSide(after)
}

/** Only a fixed number of words can come before the command word. */
function checkBesideCommands(member: Member<Leaf>, commands: Member<Of<'Commands'>>): void {
  const { target, trail } = member
  if (isLeftovers(target)) {
    if (commands.target.flagsFirst) {
      throw new SchemaError(
        'flagsFirst gives the commands the flags that their parent does not know: move leftovers into them',
      )
    }
    if (commands.target.default === undefined) return
    throw new SchemaError('the default command gets the flags that its parent does not know: move leftovers into it')
  }
  const optional = trail.some((step) => isFallback(step) && !commands.trail.includes(step))
  if (optional || isRepeated(member) || endsFlags(target)) {
    throw new SchemaError(
      `argument ${target.name} stands beside commands: make it one required word, or move it into a command`,
    )
  }
}

const isLast = ({ target }: Member): boolean => target._tag === 'Leaf' && endsLine(target)

/** Nothing can follow a `rest` with no `until`, nor can it follow the end of the flags. */
function checkEndOfLine(members: ReadonlyArray<Member>): void {
  const needed = members.filter(isLeaf).filter(isReserved)
  const last = needed.find(isLast)
  const other = needed.find((member) => member !== last && (isLast(member) || endsFlags(member.target)))
  if (last === undefined || other === undefined) return
  const both = `${labelOf(last.target)} and ${labelOf(other.target)}`
  throw new SchemaError(
    `${both} each need the rest of the line: give ${labelOf(last.target)} an until, or make one optional`,
  )
}

function checkMembers(members: ReadonlyArray<Member>): void {
  members.forEach(checkPlace)
  const positionals = members.filter(isArgument)
  const [commands, second] = members.filter(isCommands)
  if (second !== undefined) throw new SchemaError('commands stands twice in one scope: nest one inside a command')
  if (commands !== undefined) for (const member of positionals) checkBesideCommands(member, commands)
  if (positionals.length > 1) checkArguments(positionals)
  if (members.some(isLast)) checkEndOfLine(members)
}

/** `members` are those of `node`, with a descriptor that branches share counted once. */
export function checkScope(node: Node | undefined, members: ReadonlyArray<Member>): void {
  checkMembers(members)
  checkClashes(node, targetsOf(members))
}

/** As `checkScope`, for a struct or a merge with these parts. */
export function checkGroup(node: Node, parts: ReadonlyArray<Node>): void {
  const flags = parts.map(plainFlagIn)
  if (!flags.includes(undefined)) return checkClashes(node, flags as Array<Leaf>)
  const members = parts.map((part, at) => (flags[at] === undefined ? distinctMembers(part) : []))
  checkMembers(members.flat())
  checkClashes(
    node,
    members.flatMap((own, at) => flags[at] ?? targetsOf(own)),
  )
}
