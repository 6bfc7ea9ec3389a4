// The rules for `merge`, `oneOf` and `sequence`.
import { quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { isAsMade } from '../../codec/codec'
import { endsFlags, mayTakeWord } from '../forms'
import { distinctMembers, isArgument, isCommands, membersOf, ownMembers } from '../members'
import { labelOf } from '../names'
import type { Node, Of } from '../tree'
import { checkItem } from './leaf'
import { checkScope } from './scope'

/** A list or a date is an object to the compiler, but has no fields to merge. */
export function checkRecord(part: Node, index: number): void {
  if (part._tag === 'Default' || part._tag === 'Refine' || part._tag === 'Section') return checkRecord(part.node, index)
  const records = ['json', 'union', 'fields', 'address', 'derived']
  const mayBeRecord = part._tag !== 'Leaf' || !isAsMade(part.codec) || records.includes(part.codec.shape?.kind ?? '')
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
    if (leaf.argv === false) refuse('which comes from argv alone: drop argv: false')
    if (leaf.env) refuse('which comes from argv alone: drop env')
    if (endsFlags(leaf)) refuse('so flags must be able to follow it: declare it beside the sequence')
    if (mayTakeWord(leaf) && hasArgument)
      refuse(`where it would take the next argument: ${leaf.kind === 'flag' ? "use takes: 'attached'" : 'drop takes'}`)
  }
  checkScope(node, membersOf(node))
}
