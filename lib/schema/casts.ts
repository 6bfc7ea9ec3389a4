// The casts between the typed surface and the untyped tree.
import { isObject } from '../base/data'
import { SchemaError } from '../base/error'
import { checkKind, isRecord, textOfSubject, type Subject } from '../base/kinds'
import type { AnySchema, CommandNode, Convert, Entries, Node, ProgramNode, Typed } from './tree'

/** Copies of flag-codec can use each other's schemas if this is the same. It changes whenever the tree does. */
export const EDITION = 3

type Tree = Node | CommandNode | ProgramNode

/** Freezes a node that has just been made, and gives it its type. One that is made with its edition takes less room. */
export function typed<T extends Typed>(node: Tree & { edition?: number }): T {
  node.edition = EDITION
  return Object.freeze(node) as unknown as T
}

const editionOf = (value: unknown): unknown => (value as { readonly edition?: unknown } | undefined)?.edition

function refuseNonTree(value: unknown, what: string): never {
  const { _tag = '' } = (value ?? {}) as { readonly _tag?: string }
  // The first edition has no number.
  const isTree =
    editionOf(value) !== undefined ||
    /^(?:Leaf|Constant|Struct|Merge|OneOf|Commands?|Program|Default|Optional|Many|Map|Refine|Section)$/.test(_tag)
  if (!isTree) throw new SchemaError(`${what} is not a schema${cureFor(value)}`)
  throw new SchemaError(
    `${what} comes from another version of flag-codec: install just one, as a peer dependency of any library that exports schemas`,
  )
}

function cureFor(value: unknown): string {
  if (typeof value === 'function') return ' but a function: call it'
  if (!isRecord(value)) return ''
  if ('decode' in value) return ' but a codec: wrap it in flag(...) or argument(...)'
  const holdsSchemas = Object.values(value).some((field) => editionOf(field) !== undefined)
  return holdsSchemas ? ': wrap the record in struct(...)' : ''
}

/** The tree of a schema, command or program, which errors call `what`. */
export const untyped = (value: Typed, what: Subject): Tree =>
  editionOf(value) === EDITION ? (value as unknown as Tree) : refuseNonTree(value, textOfSubject(what))

export const loosely = (convert: (value: never) => unknown): Convert => convert as Convert

/** The tree of a schema that is to become part of `within`. */
export function nodeOf(schema: AnySchema, within: Subject): Node {
  const node = untyped(schema, within)
  if (node._tag !== 'Program' && node._tag !== 'Command') return node
  const cure =
    node._tag === 'Program'
      ? 'a program, which can only be the root or a command'
      : 'a command, which belongs in commands({ ... })'
  throw new SchemaError(`${textOfSubject(within)} is ${cure}`)
}

/** The fields of the record that `owner` was given. */
export function entries<A, B>(
  owner: string,
  record: Readonly<Record<string, A>>,
  convert: (value: A, key: string) => B,
): Entries<B> {
  checkKind(`the input of ${owner}`, record, [isObject, 'an object'])
  return Object.freeze(Object.keys(record).map((key) => Object.freeze([key, convert(record[key] as A, key)] as const)))
}
