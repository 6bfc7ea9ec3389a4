// The casts between the typed surface and the untyped tree.
import { isObject } from '../base/data'
import { quoted } from '../base/display'
import { checkKind, type Subject } from '../base/kinds'
import { refuseNonSchema } from './not-a-schema'
import type { AnySchema, Convert, Entries, Node, Tree, Typed } from './tree'

/** Copies of flag-codec can use each other's schemas if this is the same. It changes whenever the tree does. */
export const EDITION = 3 as const

/** Each node that a constructor gives to users has the edition. */
export type WithEdition<T extends Tree = Tree> = T & { readonly edition: typeof EDITION }

/** Freezes a node that has just been made, and gives it its type. */
export const typed: <T extends Typed>(node: WithEdition) => T = Object.freeze

/** The tree of a schema, command or program, which errors call `what`. */
export function untyped(value: Typed, what: Subject): Tree {
  const tree = value as unknown as WithEdition | undefined
  return tree?.edition === EDITION ? tree : refuseNonSchema(value, what, EDITION)
}

export const loosely = (convert: (value: never) => unknown): Convert => convert as Convert

function isNode(value: unknown): value is Node {
  const tree = value as WithEdition | undefined
  return tree?.edition === EDITION && tree._tag !== 'Program' && tree._tag !== 'Command'
}

/** The tree of a schema that is to become part of `within`. */
export const nodeOf = (schema: AnySchema, within: Subject): Node =>
  isNode(schema) ? schema : refuseNonSchema(schema, within, EDITION)

/** The fields of the record that `owner` was given. `check` throws for a faulty one. */
export function entries<A>(owner: string, record: object, check: (value: Typed, key: string) => void): Entries<A> {
  checkKind(`the input of ${owner}`, record, [isObject, 'an object'])
  const all = Object.entries(record)
  all.forEach((entry) => {
    check(entry[1] as Typed, entry[0])
    Object.freeze(entry)
  })
  return Object.freeze(all)
}

/** As `entries`, for a record of schemas. Errors call each a `noun`. */
export const nodesOf = (owner: string, noun: string, record: Readonly<Record<string, AnySchema>>): Entries<Node> =>
  entries(owner, record, (schema, key) => {
    if (!isNode(schema)) refuseNonSchema(schema, `${noun} ${quoted(key)}`, EDITION)
  })
