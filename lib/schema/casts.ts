// The casts between the typed surface and the untyped tree.
import { isObject } from '../base/data'
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkType, isRecord, textOfPhrase, type Phrase } from '../base/type-checks'
import type { AnySchema, Convert, Entries, Node, Tree, Typed } from './tree'

/** It is raised whenever the tree gains something that an earlier copy of flag-codec would pass over. */
export const EDITION = 4 as const

/** Whether this copy can read a tree. That of edition 3 only lacks some options. */
const isReadable = (edition: unknown): boolean => edition === EDITION || edition === 3

/** What any edition of a tree has. The first edition has no number. */
type AnyTree = { readonly _tag?: string; readonly edition?: unknown } | undefined

const FIRST_TAGS = /^(?:Leaf|Constant|Struct|Merge|OneOf|Commands?|Program|Default|Optional|Many|Map|Refine|Section)$/

function cureFor(value: unknown): string {
  if (typeof value === 'function') return ' but a function: call it'
  if (!isRecord(value)) return ''
  if ('decode' in value) return ' but a codec: wrap it in flag(...) or argument(...)'
  const holdsSchemas = Object.values(value).some((field) => (field as AnyTree)?.edition !== undefined)
  return holdsSchemas ? ': wrap the record in struct(...)' : ''
}

function faultOf(value: unknown): string {
  const { _tag = '', edition } = (value as AnyTree) ?? {}
  if (isReadable(edition)) {
    return _tag === 'Program'
      ? 'is a program, which can only be the root or a command'
      : 'is a command, which belongs in commands({ ... })'
  }
  return edition === undefined && !FIRST_TAGS.test(_tag)
    ? `is not a schema${cureFor(value)}`
    : 'comes from another version of flag-codec: install just one, as a peer dependency of any library that exports schemas'
}

function refuseNonSchema(value: unknown, what: Phrase): never {
  throw new SchemaError(`${textOfPhrase(what)} ${faultOf(value)}`)
}

/** Each node that a constructor gives to users has the edition. */
export type WithEdition<T extends Tree = Tree> = T & { readonly edition: typeof EDITION }

/** Freezes a node that has just been made, and gives it its type. */
export const typed: <T extends Typed>(node: WithEdition) => T = Object.freeze

/** The tree of a schema, command or program, which errors call `what`. */
export function untyped(value: Typed, what: Phrase): Tree {
  const tree = value as unknown as WithEdition | undefined
  return tree !== undefined && isReadable(tree?.edition) ? tree : refuseNonSchema(value, what)
}

export const loosely = (convert: (value: never) => unknown): Convert => convert as Convert

function isNode(value: unknown): value is Node {
  const tree = value as WithEdition | undefined
  return isReadable(tree?.edition) && tree?._tag !== 'Program' && tree?._tag !== 'Command'
}

/** The tree of a schema that is to become part of `within`. */
export const nodeOf = (schema: AnySchema, within: Phrase): Node =>
  isNode(schema) ? schema : refuseNonSchema(schema, within)

/** The fields of the record that `owner` was given. `check` throws for a faulty one. */
export function entries<A>(owner: string, record: object, check: (value: Typed, key: string) => void): Entries<A> {
  checkType(`the input of ${owner}`, record, [isObject, 'an object'])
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
    if (!isNode(schema)) refuseNonSchema(schema, `${noun} ${quoted(key)}`)
  })
