// The casts between the typed surface and the untyped tree.
import { isObject } from '../base/data'
import { SchemaError } from '../base/error'
import { checkKind } from '../base/kinds'
import type { AnySchema, CommandNode, Convert, Entries, Node, ProgramNode, Typed } from './tree'

/** Copies of flag-codec can use each other's schemas if this is the same. It changes whenever the tree does. */
const EDITION = 3

type Tree = Node | CommandNode | ProgramNode

export const typed = <T extends Typed>(node: Tree): T => Object.freeze({ ...node, edition: EDITION }) as unknown as T

/** The tree of a schema, command or program, which errors call `what`. */
export function untyped(value: Typed, what: string): Tree {
  const { _tag = '', edition } = (value ?? {}) as { readonly _tag?: string; readonly edition?: number }
  if (edition === EDITION) return value as unknown as Tree
  // The first edition has no number.
  const isTree =
    edition !== undefined ||
    /^(?:Leaf|Constant|Struct|Merge|OneOf|Commands?|Program|Default|Optional|Many|Map|Refine|Section)$/.test(_tag)
  if (!isTree) throw new SchemaError(`${what} is not a schema`)
  throw new SchemaError(
    `${what} comes from another version of flag-codec: install just one, as a peer dependency of any library that exports schemas`,
  )
}

export const loosely = (convert: (value: never) => unknown): Convert => convert as Convert

/** The tree of a schema that is to become part of `within`. */
export function nodeOf(schema: AnySchema, within: string): Node {
  const node = untyped(schema, within)
  if (node._tag === 'Program') throw new SchemaError(`${within} is a program, which can only be the root or a command`)
  if (node._tag === 'Command') throw new SchemaError(`${within} is a command, which belongs in commands({ ... })`)
  return node
}

/** The fields of the record that `owner` was given. */
export function entries<A, B>(
  owner: string,
  record: Readonly<Record<string, A>>,
  convert: (value: A, key: string) => B,
): Entries<B> {
  checkKind(`the input of ${owner}`, record, [isObject, 'an object'])
  return Object.freeze(Object.entries(record).map(([key, value]) => Object.freeze([key, convert(value, key)] as const)))
}
