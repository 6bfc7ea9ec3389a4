// The name table of the root or of one command. Each is built when first needed, and only once.
import { memo, once } from '../base/memo'
import type { AnyCodec } from '../codec/codec'
import { nodeOf, untyped } from '../schema/casts'
import { withPlacesChecked } from '../schema/check-leaf'
import { addedMembers } from '../schema/config'
import { commandsIn, isLeaf, isRepeated, isReserved, keyOf, membersOf, type Member } from '../schema/members'
import { allNames, dashed, isOneLetter, negations, variablesOf } from '../schema/names'
import { builtInNames, type BuiltIn } from '../schema/program'
import type { AnySchema, CommandNode, Dialect, Leaf, Node, Of, ProgramNode, Root } from '../schema/tree'

/** A leaf with its place in the records of a scan. */
export interface Slot {
  readonly id: number
  readonly leaf: Leaf
  readonly member: Member<Leaf>
  readonly scope: Scope
  /** `--name`, or an argument's metavar. */
  readonly label: string
  readonly variables: ReadonlyArray<string>
  readonly repeated: boolean
  /** An argument that gets its word before the optional ones do. */
  readonly reserved: boolean
  /** It takes the next word if its own holds no value. */
  readonly needsValue: boolean
  // These repeat the leaf's. Leaves differ in shape and slots do not, so a parse reads them faster here.
  readonly kind: Leaf['kind']
  readonly required: boolean
  readonly implicit: Leaf['implicit']
  readonly takes: Leaf['takes']
  readonly codec: AnyCodec
  /** For a tuple, the codec of each word. */
  readonly parts: ReadonlyArray<AnyCodec> | undefined
  readonly separator: string | undefined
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
  /** All that is no flag, and then the same by where their words stand. */
  readonly arguments: ReadonlyArray<Slot>
  readonly beforeDashes: ReadonlyArray<Slot>
  readonly afterDashes: ReadonlyArray<Slot>
  readonly leftovers: Slot | undefined
  /** How many arguments stand before the passthrough one, or -1. */
  readonly passthrough: number
  /** Every valid flag by its whole word: `--name`, `-name`, `-n`. */
  readonly spellings: ReadonlyMap<string, Spelling>
  /** Those that are no shorts, by the code of their third character, if that is ASCII. */
  readonly byLetter: ReadonlyArray<ReadonlyArray<Spelling> | undefined>
  /** The commands by name and by alias, each built on demand. */
  readonly commands: ReadonlyMap<string, () => Scope>
  readonly defaultCommand: (() => Scope) | undefined
  /** The names of `--help` and `--version`. */
  readonly builtIns: ReadonlyMap<string, BuiltIn>
  /** The command word's place in the records. This scope's slots follow it, up to `size`. */
  readonly commandId: number
  readonly size: number
}

function spellingsOf(slots: ReadonlyArray<Slot>): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>()
  for (const slot of slots) {
    const { leaf } = slot
    const negative = negations(leaf)
    for (const name of allNames(leaf)) {
      const negated = negative.includes(name)
      spellings.set(`-${name}`, { slot, flag: `-${name}`, negated })
      if (name !== leaf.short || name === leaf.name) spellings.set(`--${name}`, { slot, flag: `--${name}`, negated })
    }
  }
  return spellings
}

function byLetter(spellings: Iterable<Spelling>): Scope['byLetter'] {
  const table = new Array<Array<Spelling> | undefined>(128)
  for (const spelling of spellings) {
    const code = spelling.flag.charCodeAt(2)
    if (code >= table.length || isOneLetter(spelling.flag.slice(1))) continue
    table[code] ??= []
    table[code].push(spelling)
  }
  return table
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
    variables: variablesOf(member, scope.program.envPrefix),
    repeated: isRepeated(member),
    reserved: isReserved(member),
    needsValue: leaf.kind === 'flag' && leaf.implicit === undefined,
    kind: leaf.kind,
    required: leaf.required === true,
    implicit: leaf.implicit,
    takes: leaf.takes,
    codec: leaf.codec,
    parts: leaf.codec.shape?.kind === 'tuple' ? leaf.codec.shape.parts : undefined,
    separator: leaf.split || undefined,
  }
}

/** A scope while it is being built. Its slots and commands point back to it. */
type Draft = { -readonly [K in keyof Scope]: Scope[K] }

function addSlots(scope: Draft): void {
  const slots = new Map<string | object, Slot>()
  for (const member of scope.members.filter(isLeaf)) {
    const key = keyOf(member.target)
    if (!slots.has(key)) slots.set(key, slotFor(scope, member, scope.commandId + 1 + slots.size))
  }
  const all = [...slots.values()]
  scope.slots = slots
  scope.size += slots.size
  scope.flags = all.filter(({ leaf }) => leaf.kind !== 'argument')
  scope.arguments = all.filter(({ leaf }) => leaf.kind === 'argument')
  scope.beforeDashes = scope.arguments.filter(({ leaf }) => !leaf.afterDashes && !leaf.leftovers)
  scope.afterDashes = scope.arguments.filter(({ leaf }) => leaf.afterDashes)
  scope.leftovers = scope.arguments.find(({ leaf }) => leaf.leftovers)
  scope.passthrough = scope.beforeDashes.findIndex(({ leaf }) => leaf.passthrough)
  scope.spellings = spellingsOf([...scope.flags, ...scope.inherited])
  scope.byLetter = byLetter(scope.spellings.values())
}

function addCommands(scope: Draft, { commands, default: usual }: Of<'Commands'>): void {
  const byWord = new Map<string, () => Scope>()
  for (const [name, command] of commands) {
    const enter = once(() => build(scope.program, { parent: scope, name, command }))
    for (const word of [name, ...(command.aliases ?? [])]) byWord.set(word, enter)
  }
  scope.commands = byWord
  scope.defaultCommand = usual === undefined ? undefined : byWord.get(usual)
}

function build(program: ProgramNode, step?: { parent: Scope; name: string; command: CommandNode }): Scope {
  const { parent, command } = step ?? {}
  const node = command?.node ?? program.node
  const dialect = command?.program?.dialect ?? parent?.dialect ?? program.dialect ?? GNU
  const above = parent === undefined || dialect.sequential ? [] : [...parent.flags, ...parent.inherited]
  const scope: Draft = {
    program,
    command,
    chain: [],
    path: step === undefined ? [] : [...step.parent.path, step.name],
    node,
    dialect,
    members: [...membersOf(node), ...(parent === undefined && program.config ? addedMembers(program) : [])],
    slots: new Map(),
    flags: [],
    inherited: above.filter(({ leaf }) => !leaf.local),
    arguments: [],
    beforeDashes: [],
    afterDashes: [],
    leftovers: undefined,
    passthrough: -1,
    spellings: new Map(),
    byLetter: [],
    commands: new Map(),
    defaultCommand: undefined,
    builtIns: parent?.builtIns ?? builtInNames(program),
    commandId: parent?.size ?? 0,
    size: (parent?.size ?? 0) + 1,
  }
  scope.chain = [...(parent?.chain ?? []), scope]
  addSlots(scope)
  const commands = commandsIn(scope.members)
  if (commands !== undefined) addCommands(scope, commands)
  return scope
}

export const rootScope: (root: Root<unknown>) => Scope = memo((root) => {
  const node = untyped(root, 'the root')
  if (node._tag === 'Program') return build(node)
  return build({ _tag: 'Program', name: 'program', node: withPlacesChecked(nodeOf(root as AnySchema, 'the root')) })
})
