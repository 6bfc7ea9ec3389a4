// `merge`: one record from those of its parts.
import { isObject, isPlain, put } from '../base/data'
import type { Of } from '../schema/tree'
import type { Scope } from '../scope/scope'
import { fail, FAILED, subjectOf, type Resolver, type ResolveState } from './resolution'

export function compileMerge(scope: Scope, node: Of<'Merge'>, parts: ReadonlyArray<Resolver>): Resolver {
  const refuse = (state: ResolveState, key?: string): unknown =>
    fail(state, { _tag: 'Unmergeable', subject: subjectOf(scope, node), key })
  return (state, neededBy) => {
    const values = parts.map((resolve) => resolve(state, neededBy))
    if (values.includes(FAILED)) return FAILED
    if (!values.every((value): value is object => isObject(value) && isPlain(value))) return refuse(state)
    const record = {}
    for (const [key, value] of values.flatMap((part) => Object.entries(part))) {
      // Only `map` and `imap` can hide a key from the check in `merge`.
      if (Object.hasOwn(record, key)) return refuse(state, key)
      put(record, key, value)
    }
    return record
  }
}
