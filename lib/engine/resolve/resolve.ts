// The third stage: folds the tree over the inputs. Each scope's tree is turned into closures once.
import { none, some } from 'fp-ts/lib/Option.js'
import { copy, isObject, isPlain, put } from '../../base/data'
import { memo } from '../../base/memo'
import { membersOf, type Member } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import { rootOf, slotOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { groupSelectors } from '../scope/selectors'
import type { Inputs } from '../sources/inputs'
import { isAddedSwitch } from '../sources/keys'
import { compileChoice } from './choice'
import { compileConverter } from './convert'
import { leafValue } from './leaves'
import { compileMany, compileSequence } from './lists'
import { firstPresent } from './presence'
import { fail, FAILED, subjectOf, type Resolution, type Resolver, type ResolveState } from './resolution'

function compileMerge(scope: Scope, node: Of<'Merge'>, parts: ReadonlyArray<Resolver>): Resolver {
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

function compileStruct(scope: Scope, { fields }: Of<'Struct'>): Resolver {
  const parts = fields.map(([key, node]) => ({ key, resolve: compile(scope, node) }))
  // A copy of this has its final shape at once, and has `__proto__` as an ordinary key.
  const blank: Record<string, unknown> = Object.fromEntries(fields.map(([key]) => [key, undefined]))
  return (state, neededBy) => {
    const record = { ...blank }
    let failed = false
    for (const { key, resolve } of parts) {
      const value = resolve(state, neededBy)
      if (value === FAILED) failed = true
      record[key] = value
    }
    return failed ? FAILED : record
  }
}

/** Under `expandHome`, a default depends on the home folder, which may not be known. */
function defaultValue(state: ResolveState, scope: Scope, node: Of<'Default'>): unknown {
  const { defaultOf } = state.inputs
  if (defaultOf === undefined) return copy(node.value)
  try {
    return defaultOf(node)
  } catch (thrown) {
    return fail(state, { _tag: 'Threw', subject: subjectOf(scope, node), thrown })
  }
}

/** Resolves what is inside if any of it is given. */
function compileGroup(scope: Scope, node: Of<'Default' | 'Optional'>): Resolver {
  const selectors = groupSelectors(scope, node)
  const resolve = compile(scope, node.node)
  const fallback = node._tag === 'Default' ? node : undefined
  return (state, neededBy) => {
    const given = firstPresent(selectors, state.inputs)
    if (given === undefined) return fallback === undefined ? { ...none } : defaultValue(state, scope, fallback)
    const value = resolve(state, selectors.length > 1 ? given : neededBy)
    return fallback !== undefined || value === FAILED ? value : some(value)
  }
}

function compileCommands(scope: Scope, node: Of<'Commands'>): Resolver {
  const [member] = membersOf(node) as [Member]
  return (state, neededBy) => {
    const child = state.inputs.scope.chain[scope.chain.length]
    if (child === undefined) return fail(state, { _tag: 'Absent', scope, member, neededBy })
    const value = resolverOf(child)(state, undefined)
    return value === FAILED ? FAILED : { _tag: child.path.at(-1), value }
  }
}

function compile(scope: Scope, node: Node): Resolver {
  switch (node._tag) {
    case 'Leaf': {
      const slot = slotOf(scope, node)
      return (state, neededBy) => leafValue(state, slot, neededBy)
    }
    case 'Constant':
      return () => copy(node.value)
    case 'Struct':
      return compileStruct(scope, node)
    case 'Merge':
      return compileMerge(
        scope,
        node,
        node.parts.map((part) => compile(scope, part)),
      )
    case 'Default':
    case 'Optional':
      return compileGroup(scope, node)
    case 'Many':
      return compileMany(scope, node)
    case 'Sequence':
      return compileSequence(scope, node)
    case 'Map':
    case 'Compose':
    case 'Refine': {
      const resolve = compile(scope, node.node)
      const convert = compileConverter(scope, node)
      return (state, neededBy) => convert(state, resolve(state, neededBy))
    }
    case 'Section':
      return compile(scope, node.node)
    case 'OneOf':
      return compileChoice(scope, node, (branch) => compile(scope, branch))
    case 'Commands':
      return compileCommands(scope, node)
  }
}

/** `--no-config` stands for nothing in the config, but a bad value for it is still a fault. */
function compileScope(scope: Scope): Resolver {
  const resolve = compile(scope, scope.node)
  const added = scope.program.config === undefined ? undefined : scope.flags.find(isAddedSwitch)
  if (added === undefined) return resolve
  return (state, neededBy) => {
    leafValue(state, added, neededBy)
    return resolve(state, neededBy)
  }
}

const resolverOf: (scope: Scope) => Resolver = memo(compileScope)

function run(resolver: Resolver, inputs: Inputs): Resolution {
  const state: ResolveState = { inputs, value: FAILED, faults: [], unused: [], undone: [] }
  state.value = resolver(state, undefined)
  return state
}

export const resolve = (inputs: Inputs): Resolution => run(resolverOf(rootOf(inputs.scope)), inputs)

/** As `resolve`, for one node of a scope. */
export function resolveNode(scope: Scope, node: Node): (inputs: Inputs) => Resolution {
  const resolver = compile(scope, node)
  return (inputs) => run(resolver, inputs)
}
