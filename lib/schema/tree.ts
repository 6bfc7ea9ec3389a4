import type { ParseError } from '../base/result'
import type { AnyCodec, Decoded } from '../codec/codec'
import type { KindAndForm } from './forms'
import type { KeptOptions } from './leaf-options'
import type { AcceptedProgramOptions, CommandOptions } from './program-options'

/** Whether a config can be turned back into argv. `map` loses the way back. */
export type Direction = 'two-way' | 'one-way'

// The types are carried by a property that no value has. The compiler quotes its name when it is missing, so the name
// gives the cure, and is written out each time.
interface Types<Is, A, D> {
  readonly is: Is
  readonly value: A
  readonly direction: D
  /** The oldest edition of the tree that this copy reads. */
  readonly 'needs the same version of flag-codec': 3
}

/** Edition 2 carried its types under this name. To refuse it first makes the compiler speak of versions. */
export interface NotOlder {
  readonly 'needs the same version of flag-codec (2)'?: never
}

/** A frozen description of flags, arguments and commands that gives an `A`. After `map` it is `Schema<A, Direction>`. */
export interface Schema<A, D extends Direction = 'two-way'> {
  readonly 'is a schema: wrap a codec in flag(...) or argument(...), and a record in struct(...)': Types<
    'a schema',
    A,
    D
  >
}

/** A schema with the name and settings of a whole program. */
export interface Program<A, D extends Direction = 'two-way'> {
  readonly 'is a schema: wrap a codec in flag(...) or argument(...), and a record in struct(...)': Types<
    'a program, which can only be the root or a command',
    A,
    D
  >
  readonly name: string
}

/** A schema with the description of a command, for `commands`. */
export interface Command<A, D extends Direction = 'two-way'> {
  readonly 'is a schema: wrap a codec in flag(...) or argument(...), and a record in struct(...)': Types<
    'a command, which belongs in commands({ ... })',
    A,
    D
  >
}

/** A whole schema, with or without a `program` around it. */
export type Root<A, D extends Direction = Direction> = Schema<A, D> | Program<A, D>

export type AnySchema = NotOlder & Schema<unknown, Direction>
export type Typed = Root<unknown> | Command<unknown, Direction>

/** The type of value that a schema, program or command gives. */
export type TypeOf<S extends Typed> =
  S['is a schema: wrap a codec in flag(...) or argument(...), and a record in struct(...)']['value']
export type DirectionOf<S extends Typed> =
  S['is a schema: wrap a codec in flag(...) or argument(...), and a record in struct(...)']['direction']

/** One flag or argument. */
export type Leaf = KindAndForm &
  KeptOptions & {
    readonly _tag: 'Leaf'
    /** Without dashes; an argument's is its metavar. */
    readonly name: string
    readonly codec: AnyCodec
    /** Set by `prefixed`: the prefixes, outermost first, and the descriptor that this is a renamed copy of. */
    readonly mounted?: { readonly prefixes: ReadonlyArray<string>; readonly origin: Leaf }
  }

export interface CommandNode extends CommandOptions {
  readonly _tag: 'Command'
  readonly node: Node
  /** Set if the command was given as a program, whose grammar and name it then keeps. */
  readonly program?: ProgramNode
}

/** A grammar, with the text that goes with it. */
export interface Dialect {
  /** Go's rules: each command reads only its own flags, up to its first argument; a problem before `-h` outranks it. */
  readonly sequential: boolean
  /** A name as it is written on the command line. */
  readonly dashed: (name: string) => string
  /** Replaces the standard text of help and errors. Such help goes to `err`. */
  readonly report?: (root: Root<unknown>, error: Exclude<ParseError, { readonly _tag: 'Version' }>) => string
}

export interface ProgramNode extends AcceptedProgramOptions {
  readonly _tag: 'Program'
  readonly node: Node
  readonly dialect?: Dialect
}

export type Entries<A> = ReadonlyArray<readonly [string, A]>
export type Convert = (value: unknown) => unknown

export type Node =
  | Leaf
  | { readonly _tag: 'Constant'; readonly value: unknown }
  | { readonly _tag: 'Struct'; readonly fields: Entries<Node> }
  | { readonly _tag: 'Merge'; readonly parts: ReadonlyArray<Node> }
  | { readonly _tag: 'OneOf'; readonly branches: Entries<Node>; readonly lastWins?: boolean }
  | { readonly _tag: 'Sequence'; readonly items: Entries<Node> }
  | {
      readonly _tag: 'Commands'
      readonly commands: Entries<CommandNode>
      readonly default?: string
      readonly flagsFirst?: boolean
    }
  | Wrapper

export type Wrapper =
  | { readonly _tag: 'Default'; readonly node: Node; readonly value: unknown }
  | { readonly _tag: 'Optional'; readonly node: Node }
  | { readonly _tag: 'Many'; readonly node: Node; readonly min: 0 | 1 }
  | { readonly _tag: 'Map'; readonly node: Node; readonly to: Convert; readonly from: Convert | undefined }
  | {
      readonly _tag: 'Compose'
      readonly node: Node
      readonly to: (value: unknown) => Decoded<unknown>
      readonly from: Convert
    }
  | { readonly _tag: 'Refine'; readonly node: Node; readonly predicate: Convert; readonly message: string }
  | { readonly _tag: 'Section'; readonly node: Node; readonly title: string }

export type Of<Tag extends Node['_tag']> = Extract<Node, { readonly _tag: Tag }>

/** All that users can hold: a schema, a command or a program. */
export type Tree = Node | CommandNode | ProgramNode

/** The value of a `oneOf`, a command, an item of a sequence, or an `Option`. */
export type Tagged = { readonly _tag: string; readonly value: unknown }
