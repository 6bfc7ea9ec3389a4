// Folds the tree over the records of a scan. Each scope's tree is turned into closures once.
import { none, some } from 'fp-ts/lib/Option.js'
import { messageOf } from '../codec/reason'
import { copy, isObject, isPlain, put } from '../schema/data'
import { membersOf } from '../schema/members'
import { memo } from '../schema/memo'
import type { Node, Of } from '../schema/tree'
import { compileChoice } from './choice'
import { isPresent, triggersOf, witnessesOf } from './presence'
import { FAILED, isExcused, missing, refinement, threw } from './problems'
import type { Scan } from './scan'
import { slotOf, type Scope, type Slot } from './scope'
import { decodeOne, valueOf } from './values'

/** Gives a node's value, or `FAILED`. It goes on after a failure, so that all problems come at once. */
export type Resolver = (scan: Scan) => unknown

function struct(scope: Scope, { fields }: Of<'Struct'>): Resolver {
  const parts = fields.map(([key, node]) => ({ key, resolve: compile(scope, node) }))
  // A copy of this has its final shape at once, and has `__proto__` as an ordinary key.
  const blank: Record<string, unknown> = Object.fromEntries(fields.map(([key]) => [key, undefined]))
  return (scan) => {
    const record = { ...blank }
    let failed = false
    for (const { key, resolve } of parts) {
      const value = resolve(scan)
      if (value === FAILED) failed = true
      record[key] = value
    }
    return failed ? FAILED : record
  }
}

function merge(scope: Scope, node: Of<'Merge'>): Resolver {
  const parts = node.parts.map((part) => compile(scope, part))
  return (scan) => {
    const values = parts.map((resolve) => resolve(scan))
    if (values.includes(FAILED)) return FAILED
    if (!values.every((value): value is object => isObject(value) && isPlain(value))) {
      return threw(scan, scope, witnessesOf(scope, node), 'a part of merge gives no plain record')
    }
    const record = {}
    for (const [key, value] of values.flatMap((part) => Object.entries(part))) {
      // Only `map` and `imap` can hide a key from the check in `merge`.
      if (Object.hasOwn(record, key))
        return threw(scan, scope, witnessesOf(scope, node), `two parts of merge give ${key}`)
      put(record, key, value)
    }
    return record
  }
}

/** Resolves what is inside if any of it is given. */
function ifTouched(scope: Scope, node: Of<'Default' | 'Optional'>): Resolver {
  const witnesses = triggersOf(scope, node)
  const resolve = compile(scope, node.node)
  const fallback = node._tag === 'Default' ? node : undefined
  return (scan) => {
    for (const witness of witnesses) {
      if (!isPresent(witness, scan)) continue
      const outer = scan.because
      if (witnesses.length > 1) scan.because = witness
      const value = resolve(scan)
      scan.because = outer
      return fallback !== undefined || value === FAILED ? value : some(value)
    }
    return fallback === undefined ? { ...none } : copy(fallback.value)
  }
}

function many(scope: Scope, { node, min }: Of<'Many'>): Resolver {
  const [{ id, member }] = witnessesOf(scope, node) as [ReturnType<typeof witnessesOf>[number]]
  const slot: Slot = slotOf(scope, member.target as Of<'Leaf'>)
  const wrapped = node._tag === 'Leaf' ? undefined : compile(scope, node)
  return (scan) => {
    const all = scan.found[id]
    if (all === undefined || all.length === 0) return min === 0 ? [] : missing(scan, scope, [member])
    let failed = false
    const values = all.map((occurrence) => {
      // A wrapper around the leaf sees one occurrence at a time.
      const value =
        wrapped === undefined ? decodeOne(scan, slot, occurrence) : ((scan.found[id] = [occurrence]), wrapped(scan))
      if (value === FAILED) failed = true
      return value
    })
    scan.found[id] = all
    return failed ? FAILED : values
  }
}

function convert(scope: Scope, node: Of<'Map' | 'Refine'>): Resolver {
  const witnesses = witnessesOf(scope, node.node)
  const members = membersOf(node.node)
  const resolve = compile(scope, node.node)
  return (scan) => {
    const value = resolve(scan)
    if (value === FAILED) return FAILED
    try {
      if (node._tag === 'Map') return node.to(value)
      if (node.predicate(value)) return value
      return isExcused(scan, scope, members) ? FAILED : refinement(scan, witnesses, node.message)
    } catch (thrown) {
      return threw(scan, scope, witnesses, messageOf(thrown))
    }
  }
}

function commands(scope: Scope, node: Of<'Commands'>): Resolver {
  return (scan) => {
    const child = scan.scope.chain[scope.chain.length]
    if (child === undefined) return missing(scan, scope, membersOf(node))
    const outer = scan.because
    scan.because = undefined
    const value = resolverOf(child)(scan)
    scan.because = outer
    return value === FAILED ? FAILED : { _tag: child.path.at(-1), value }
  }
}

export function compile(scope: Scope, node: Node): Resolver {
  switch (node._tag) {
    case 'Leaf': {
      const slot = slotOf(scope, node)
      return (scan) => valueOf(scan, slot)
    }
    case 'Constant':
      return () => copy(node.value)
    case 'Struct':
      return struct(scope, node)
    case 'Merge':
      return merge(scope, node)
    case 'Default':
    case 'Optional':
      return ifTouched(scope, node)
    case 'Many':
      return many(scope, node)
    case 'Map':
    case 'Refine':
      return convert(scope, node)
    case 'Section':
      return compile(scope, node.node)
    case 'OneOf':
      return compileChoice(scope, node, (branch) => compile(scope, branch))
    case 'Commands':
      return commands(scope, node)
  }
}

export const resolverOf: (scope: Scope) => Resolver = memo((scope) => compile(scope, scope.node))
