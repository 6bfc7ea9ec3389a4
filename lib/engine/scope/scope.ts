// The name table of the root or of one command.
import type { FormFacts, NamedForm } from '../../schema/forms'
import type { Member } from '../../schema/members'
import type { BuiltIn, Paths } from '../../schema/names'
import type { CommandNode, Dialect, Leaf, Node, ProgramNode } from '../../schema/tree'

/** A leaf with its place in the records of a scan. */
export interface Slot extends FormFacts, Pick<Leaf, 'kind' | 'form' | 'codec'> {
  readonly id: number
  readonly leaf: Leaf
  readonly member: Member<Leaf>
  readonly scope: Scope
  /** `--name`, an argument's metavar, or the variable or else the key of a setting with no flag. */
  readonly label: string
  readonly variables: ReadonlyArray<string>
  /** Those of its former names, which are read last and shown nowhere. */
  readonly formerVariables: ReadonlyArray<string>
  readonly repeated: boolean
  /** An argument that gets its word before the optional ones do. */
  readonly reserved: boolean
  /** The text at which each value in argv is cut into items. */
  readonly separator: string | undefined
}

/** One way to write a flag. */
export interface Spelling extends FormFacts {
  readonly slot: Slot
  readonly flag: string
  readonly form: NamedForm
}

/** The flags that are valid in a scope, by how a word is looked up. */
export interface FlagTables {
  /** Every valid flag by its whole word: `--name`, `-name`, `-n`. */
  readonly spellings: ReadonlyMap<string, Spelling>
  /** Those that a key may follow, the longest first. */
  readonly keyed: ReadonlyArray<Spelling>
  /** The flag that a dash and digits gives. */
  readonly digits: Spelling | undefined
}

export interface Scope extends FlagTables {
  readonly program: ProgramNode
  readonly command: CommandNode | undefined
  /** The scopes from the root down to this one. */
  readonly chain: ReadonlyArray<Scope>
  readonly path: ReadonlyArray<string>
  readonly paths: Paths
  readonly node: Node
  readonly dialect: Dialect
  readonly members: ReadonlyArray<Member>
  readonly slots: ReadonlyMap<string | object, Slot>
  readonly flags: ReadonlyArray<Slot>
  /** The global flags that are valid here too. */
  readonly inherited: ReadonlyArray<Slot>
  /** All that is no flag, and then the same by where their words are. */
  readonly arguments: ReadonlyArray<Slot>
  readonly beforeDashes: ReadonlyArray<Slot>
  readonly afterDashes: ReadonlyArray<Slot>
  readonly leftovers: Slot | undefined
  /** How many arguments come before the passthrough one, or -1. */
  readonly passthrough: number
  /** The commands by each of their words, each built on demand. */
  readonly commands: ReadonlyMap<string, () => Scope>
  readonly defaultCommand: (() => Scope) | undefined
  /** The flags of its commands may come before their words. */
  readonly flagsFirst: boolean
  /** The names of `--help` and `--version`. */
  readonly builtIns: ReadonlyMap<string, BuiltIn>
  /** The command word's place in the records. This scope's slots follow it, up to `size`. */
  readonly commandId: number
  readonly size: number
}
