// The name table of the root or of one command. Each is built when first needed, and only once.
import { memo, once } from '../base/memo'
import {
  allNames,
  commandsIn,
  dashed,
  isArgument,
  isLeaf,
  isRequired,
  keyOf,
  manyOf,
  membersOf,
  negations,
  variableOf,
  type Member,
} from '../schema/members'
import { addedMembers } from '../schema/program'
import {
  nodeOf,
  untyped,
  type AnySchema,
  type CommandNode,
  type Dialect,
  type Leaf,
  type Node,
  type ProgramNode,
  type Root,
} from '../schema/tree'

/** A leaf with its place in the records of a scan. */
export interface Slot {
  readonly id: number
  readonly leaf: Leaf
  readonly member: Member<Leaf>
  readonly scope: Scope
  /** `--name`, or an argument's metavar. */
  readonly label: string
  readonly variable: string | undefined
  readonly repeated: boolean
  /** An argument that gets its word before the optional ones do. */
  readonly reserved: boolean
  /** It takes the next word if its own holds no value. */
  readonly needsValue: boolean
}

/** One way to write a flag. */
export interface Spelling {
  readonly slot: Slot
  readonly flag: string
  readonly negated: boolean
}

export interface Scope {
  readonly program: ProgramNode
  readonly command: CommandNode | undefined
  /** The scopes from the root down to this one. */
  readonly chain: ReadonlyArray<Scope>
  readonly path: ReadonlyArray<string>
  readonly node: Node
  readonly dialect: Dialect
  readonly members: ReadonlyArray<Member>
  readonly slots: ReadonlyMap<string | object, Slot>
  readonly flags: ReadonlyArray<Slot>
  /** The global flags that are valid here too. */
  readonly inherited: ReadonlyArray<Slot>
  readonly arguments: ReadonlyArray<Slot>
  /** How many arguments stand before the passthrough one, or -1. */
  readonly passthrough: number
  /** Every valid flag by its whole word: `--name`, `-name`, `-n`. */
  readonly spellings: ReadonlyMap<string, Spelling>
  /** The commands by name and by alias, each built on demand. */
  readonly commands: ReadonlyMap<string, () => Scope>
  /** The command word's place in the records. This scope's slots follow it, up to `size`. */
  readonly commandId: number
  readonly size: number
}

function addSpellings(spellings: Map<string, Spelling>, slot: Slot): void {
  const { leaf } = slot
  const negative = negations(leaf)
  for (const name of allNames(leaf)) {
    const negated = negative.includes(name)
    spellings.set(`-${name}`, { slot, flag: `-${name}`, negated })
    if (name !== leaf.short || name === leaf.name) spellings.set(`--${name}`, { slot, flag: `--${name}`, negated })
  }
}

const GNU: Dialect = { sequential: false, dashed }

function slotFor(scope: Scope, member: Member<Leaf>, id: number): Slot {
  const leaf = member.target
  return {
    id,
    leaf,
    member,
    scope,
    label: leaf.kind === 'argument' ? leaf.name : scope.dialect.dashed(leaf.name),
    variable: variableOf(leaf, scope.program.envPrefix),
    repeated: manyOf(member) !== undefined,
    reserved: isRequired(member),
    needsValue: leaf.kind === 'flag' && leaf.implicit === undefined,
  }
}

function build(program: ProgramNode, step?: { parent: Scope; name: string; command: CommandNode }): Scope {
  const { parent, command } = step ?? {}
  const node = command?.node ?? program.node
  const dialect = command?.program?.dialect ?? parent?.dialect ?? program.dialect ?? GNU
  const members = parent === undefined ? [...membersOf(node), ...addedMembers(program)] : membersOf(node)
  const scope = {
    program,
    command,
    chain: [...(parent?.chain ?? [])],
    path: step === undefined ? [] : [...step.parent.path, step.name],
    node,
    dialect,
    members,
    slots: new Map<string | object, Slot>(),
    flags: [] as Array<Slot>,
    inherited: parent === undefined || dialect.sequential ? [] : [...parent.flags, ...parent.inherited],
    arguments: [] as Array<Slot>,
    passthrough: -1,
    spellings: new Map<string, Spelling>(),
    commands: new Map<string, () => Scope>(),
    commandId: parent?.size ?? 0,
    size: (parent?.size ?? 0) + 1,
  }
  scope.chain.push(scope)
  for (const member of members.filter(isLeaf)) {
    const key = keyOf(member.target)
    if (scope.slots.has(key)) continue
    const slot = slotFor(scope, member, scope.size)
    const kin = isArgument(member) ? scope.arguments : scope.flags
    kin.push(slot)
    scope.slots.set(key, slot)
    scope.size++
  }
  scope.passthrough = scope.arguments.findIndex(({ leaf }) => leaf.passthrough)
  for (const slot of [...scope.flags, ...scope.inherited]) addSpellings(scope.spellings, slot)
  for (const [name, command] of commandsIn(members)?.commands ?? []) {
    const enter = once(() => build(program, { parent: scope, name, command }))
    for (const word of [name, ...(command.aliases ?? [])]) scope.commands.set(word, enter)
  }
  return scope
}

export const rootScope: (root: Root<unknown>) => Scope = memo((root) => {
  const node = untyped(root)
  if (node._tag === 'Program') return build(node)
  return build({ _tag: 'Program', name: 'program', node: nodeOf(root as AnySchema, 'the root') })
})
