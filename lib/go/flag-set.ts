import { SchemaError } from '../base/error'
import { checkType, RECORD } from '../base/type-checks'
import { nodeOf } from '../schema/casts'
import { programWith } from '../schema/constructors/program'
import { commandsIn, inSequence, isLeaf, membersOf, type Member } from '../schema/members'
import type { AcceptedProgramOptions } from '../schema/program-options'
import type { Dialect, Direction, Leaf, Node, Program, Schema } from '../schema/tree'
import { goReport } from './text'

const go: Dialect = Object.freeze({ report: goReport, sequential: true, dashed: (name: string): string => `-${name}` })

/** Why a leaf has no meaning where there are no clusters and flags end at the first argument. */
function whyRefused(member: Member<Leaf>): string | undefined {
  const { form, shorthands } = member.target
  if (shorthands?.digits) return 'a dash and digits is a name there: drop digits'
  if (shorthands?.keyed) return 'a name there holds no key: drop keyed, and give KEY=VALUE as the value'
  switch (form._tag) {
    case 'Several':
      return 'a flag takes one value there: drop takes, and repeat the flag'
    case 'OptionalValue':
    case 'Toggle':
      return form.takes && `takes: '${form.takes}' is not part of it: give the value through =`
    case 'AfterDashes':
      return 'it has no words on both sides of --: use Go.args'
    case 'Leftovers':
      return 'it refuses unknown flags: put them after --, and use Go.args'
    case 'Argument':
      return inSequence(member) ? 'no flag can follow an argument: declare it beside the sequence' : undefined
    case 'Value':
    case 'Tuple':
    case 'Rest':
    case 'Counter':
    case 'Passthrough':
      return undefined
  }
}

function checkForms(node: Node): void {
  const members = membersOf(node)
  for (const member of members.filter(isLeaf)) {
    const reason = whyRefused(member)
    if (reason !== undefined)
      throw new SchemaError(`${member.target.name} cannot work in Go's grammar, since ${reason}`)
  }
  const group = commandsIn(members)
  if (group?.flagsFirst) {
    throw new SchemaError("flagsFirst cannot work in Go's grammar, since each command reads its own flags: drop it")
  }
  for (const [, command] of group?.commands ?? []) checkForms(command.node)
}

/** A program with Go's grammar, usage text and error text. Inside `command` it is that command's own FlagSet. */
export function flagSet<A, D extends Direction>(
  name: string,
  schema: Schema<A, D>,
  options: Omit<AcceptedProgramOptions, 'name'> = {},
): Program<A, D> {
  checkType('the options of flagSet', options, RECORD)
  checkForms(nodeOf(schema, 'the input of flagSet'))
  return programWith(schema, { ...options, name }, go)
}
