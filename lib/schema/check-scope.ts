// The rules for the members of one scope. Each runs where the schema is built, so no parse meets a faulty one.
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkClashes } from './check-clashes'
import { checkItem, checkPlace, plainFlagIn } from './check-leaf'
import { endsLine, mayTakeWord } from './forms'
import {
  distinctMembers,
  isArgument,
  isCommands,
  isFallback,
  isLeaf,
  isRepeated,
  isReserved,
  membersOf,
  ownMembers,
  targetsOf,
  type Member,
} from './members'
import { labelOf } from './names'
import type { Leaf, Node, Of } from './tree'

type Leaves = ReadonlyArray<Member<Leaf>>

/** The arguments on one side of `--`. */
function checkSide(side: Leaves): void {
  const [first, second] = side.filter(isRepeated)
  if (first !== undefined && second !== undefined) {
    throw new SchemaError(
      `${first.target.name} and ${second.target.name} are both variadic: only one can take the rest`,
    )
  }
  const at = side.findIndex(({ target }) => target.form._tag === 'Passthrough')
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
  if (all.filter(({ target }) => target.form._tag === 'Leftovers').length > 1) {
    throw new SchemaError('leftovers stands twice in one scope: keep one')
  }
  const after = all.filter(({ target }) => target.form._tag === 'AfterDashes')
  const passthrough = all.find(({ target }) => target.form._tag === 'Passthrough')
  if (passthrough !== undefined && after.length > 0) {
    throw new SchemaError(`passthrough argument ${passthrough.target.name} takes -- too: drop it or afterDashes`)
  }
  checkSide(all.filter(({ target }) => target.form._tag !== 'AfterDashes' && target.form._tag !== 'Leftovers'))
  checkSide(after)
}

/** Only a fixed number of words can come before the command word. */
function checkBesideCommands(member: Member<Leaf>, commands: Member<Of<'Commands'>>): void {
  const { target, trail } = member
  if (target.form._tag === 'Leftovers') {
    if (commands.target.flagsFirst) {
      throw new SchemaError(
        'flagsFirst gives the commands the flags that their parent does not know: move leftovers into them',
      )
    }
    if (commands.target.default === undefined) return
    throw new SchemaError('the default command gets the flags that its parent does not know: move leftovers into it')
  }
  const optional = trail.some((step) => isFallback(step) && !commands.trail.includes(step))
  if (optional || isRepeated(member) || target.form._tag === 'Passthrough' || target.form._tag === 'AfterDashes') {
    throw new SchemaError(
      `argument ${target.name} stands beside commands: make it one required word, or move it into a command`,
    )
  }
}

/** Nothing can follow a `rest` with no `until`, nor can it follow the end of the flags. */
function checkEndOfLine(members: ReadonlyArray<Member>): void {
  const isLast = ({ target }: Member): boolean => target._tag === 'Leaf' && endsLine(target)
  if (!members.some(isLast)) return
  const needed = members.filter(isLeaf).filter(isReserved)
  const last = needed.find(isLast)
  const endsFlags = ({ target: { form } }: Member<Leaf>): boolean =>
    form._tag === 'Passthrough' || form._tag === 'AfterDashes'
  const other = needed.find((member) => member !== last && (isLast(member) || endsFlags(member)))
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
  checkEndOfLine(members)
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

/** A list or a date is an object to the compiler, but has no fields to merge. */
export function checkRecord(part: Node, index: number): void {
  if (part._tag === 'Default' || part._tag === 'Refine' || part._tag === 'Section') return checkRecord(part.node, index)
  const records = ['json', 'union', 'fields', 'address', 'derived', undefined]
  const mayBeRecord = part._tag !== 'Leaf' || records.includes(part.codec.shape?.kind)
  if (part._tag === 'Many' || part._tag === 'Sequence' || !mayBeRecord) {
    throw new SchemaError(`part ${index + 1} of merge is no record: give it a name with struct({ name: ... })`)
  }
}

export function checkChoice(node: Of<'OneOf'>): void {
  if (node.branches.length === 0) throw new SchemaError('oneOf needs at least one branch')
  const members = distinctMembers(node)
  const argument = members.find(isArgument)
  if (argument !== undefined) {
    throw new SchemaError(`argument ${argument.target.name} stands inside oneOf, which chooses by flags`)
  }
  if (node.lastWins && members.some(isCommands)) {
    throw new SchemaError('under lastWins a later flag would undo the command: move commands out, or drop lastWins')
  }
  checkScope(node, members)
  const own = ownMembers(node)
  const bare = node.branches.filter((_, index) => own[index]?.length === 0).map(([tag]) => quoted(tag))
  if (bare.length > 1) {
    throw new SchemaError(`branches ${bare.join(' and ')} cannot be told apart: all but one need a flag of their own`)
  }
}

export function checkSequence(node: Of<'Sequence'>): void {
  const leaves = node.items.map(([, item]) => checkItem('sequence', item))
  if (leaves.length === 0) throw new SchemaError('sequence needs at least one flag or argument')
  const hasArgument = leaves.some(({ kind }) => kind === 'argument')
  for (const leaf of leaves) {
    const refuse = (why: string): never => {
      throw new SchemaError(`${labelOf(leaf)} stands in a sequence, ${why}`)
    }
    if (leaf.env) refuse('which comes from argv alone: drop env')
    if (leaf.form._tag === 'Passthrough' || leaf.form._tag === 'AfterDashes')
      refuse('so flags must be able to follow it: declare it beside the sequence')
    if (mayTakeWord(leaf) && hasArgument)
      refuse(`where it would take the next argument: ${leaf.kind === 'flag' ? "use takes: 'attached'" : 'drop takes'}`)
  }
  checkScope(node, membersOf(node))
}
