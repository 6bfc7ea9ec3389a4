// The error for a value that stands where a schema belongs.
import { SchemaError } from '../base/error'
import { isRecord, textOfSubject, type Subject } from '../base/kinds'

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

function faultOf(value: unknown, ownEdition: number): string {
  const { _tag = '', edition } = (value as AnyTree) ?? {}
  if (edition === ownEdition) {
    return _tag === 'Program'
      ? 'is a program, which can only be the root or a command'
      : 'is a command, which belongs in commands({ ... })'
  }
  return edition === undefined && !FIRST_TAGS.test(_tag)
    ? `is not a schema${cureFor(value)}`
    : 'comes from another version of flag-codec: install just one, as a peer dependency of any library that exports schemas'
}

export function refuseNonSchema(value: unknown, what: Subject, ownEdition: number): never {
  throw new SchemaError(`${textOfSubject(what)} ${faultOf(value, ownEdition)}`)
}
