// The name table of the root or of one command. Each is built when first needed, and only once.
import {
  allNames,
  commandsIn,
  isLeaf,
  keyOf,
  manyOf,
  membersOf,
  negations,
  variableOf,
  type Member,
} from '../schema/members'
import { memo } from '../schema/memo'
import { addedMembers } from '../schema/program'
import {
  nodeOf,
  untyped,
  type AnySchema,
  type CommandNode,
  type Leaf,
  type Node,
  type ProgramNode,
  type Root,
} from '../schema/tree'
import type { Dialect } from './dialect'
import { gnu } from './gnu'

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

function build(program: ProgramNode, step?: { parent: Scope; name: string; command: CommandNode }): Scope {
  const { parent, command } = step ?? {}
  const node = command?.node ?? program.node
  const dialect = command?.program?.dialect ?? parent?.dialect ?? program.dialect ?? gnu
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
    const leaf = member.target
    if (scope.slots.has(keyOf(leaf))) continue
    const positional = leaf.kind === 'argument'
    const slot: Slot = {
      id: scope.size++,
      leaf,
      member,
      scope,
      label: positional ? leaf.name : dialect.dashed(leaf.name),
      variable: variableOf(leaf, program.envPrefix),
      repeated: manyOf(member) !== undefined,
      needsValue: leaf.kind === 'flag' && leaf.implicit === undefined,
    }
    scope.slots.set(keyOf(leaf), slot)
    ;(positional ? scope.arguments : scope.flags).push(slot)
  }
  scope.passthrough = scope.arguments.findIndex(({ leaf }) => leaf.passthrough)
  for (const slot of visibleFlags(scope)) addSpellings(scope.spellings, slot)
  for (const [name, command] of commandsIn(members)?.commands ?? []) {
    let child: Scope | undefined
    const enter = (): Scope => (child ??= build(program, { parent: scope, name, command }))
    for (const word of [name, ...(command.aliases ?? [])]) scope.commands.set(word, enter)
  }
  return scope
}

export const rootScope: (root: Root<unknown>) => Scope = memo((root) => {
  const node = untyped(root)
  if (node._tag === 'Program') return build(node)
  return build({ _tag: 'Program', name: 'program', node: nodeOf(root as AnySchema, 'the root') })
})

export const visibleFlags = (scope: Scope): Array<Slot> => [...scope.flags, ...scope.inherited]

/** Each member of a scope has a slot in it. */
export const slotOf = (scope: Scope, leaf: Leaf): Slot => scope.slots.get(keyOf(leaf)) as Slot

export const idOf = (scope: Scope, { target }: Member): number =>
  target._tag === 'Leaf' ? slotOf(scope, target).id : scope.commandId

/** The deepest scope that a path of commands reaches. */
export function scopeAt(root: Scope, path: ReadonlyArray<string>): Scope {
  const [first = '', ...rest] = path
  const child = root.commands.get(first)?.()
  return child === undefined ? root : scopeAt(child, rest)
}

export const childScopes = (scope: Scope): Array<Scope> => [...new Set(scope.commands.values())].map((enter) => enter())

export const allScopes = (scope: Scope): Array<Scope> => [scope, ...childScopes(scope).flatMap(allScopes)]

/** The names of the commands that help lists. */
export const listedCommands = (scope: Scope): Array<string> =>
  (commandsIn(scope.members)?.commands ?? []).filter(([, command]) => !command.hidden).map(([name]) => name)

export const isHidden = (scope: Scope): boolean => scope.chain.some(({ command }) => command?.hidden)

/** `git remote add` */
export const titleOf = (scope: Scope): string => [scope.program.name, ...scope.path].join(' ')

/** The built-in request that a name makes, unless the schema declares that name. */
export function requestOf(scope: Scope, name: string): 'Help' | 'Version' | undefined {
  if (scope.spellings.has(`-${name}`)) return undefined
  if (name === 'help' || name === 'h') return 'Help'
  return name === 'version' && scope.program.version !== undefined ? 'Version' : undefined
}
