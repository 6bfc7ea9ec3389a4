import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import { checkType, FUNCTION } from '../../base/type-checks'
import { EDITION, loosely, nodeOf, typed } from '../casts'
import { claimsOf } from '../checks/clashes'
import { checkScope } from '../checks/scope'
import { endsLine } from '../forms'
import { distinctMembers, isCommands, isFlag, type Member } from '../members'
import type { AnySchema, Convert, Direction, Entries, Node, Schema } from '../tree'
import { constant } from './flags'
import { map } from './wrappers'

// fp-ts builds a record or a list by one `ap` for each part. Nested groups would be as deep as the list is long, so the
// parts go into one flat struct, with the steps that make the result from their values.

type OneWay<A> = Schema<A, Direction>

/** A step on a stack of values: push the next part's, change the top one, or call the one below it with the top one. */
type Step = 'push' | Convert | 'call'

interface Application {
  readonly fields: Entries<Node>
  readonly members: ReadonlyArray<Member>
  readonly steps: ReadonlyArray<Step>
  readonly hasCommands: boolean
  /** Its names and variables. Applications that grow from it share this set, so it may hold theirs too. */
  readonly seen: Set<string>
}

const applications = new WeakMap<AnySchema, Application>()

function evaluate(steps: ReadonlyArray<Step>, values: Readonly<Record<number, unknown>>): unknown {
  const stack: Array<unknown> = []
  let pushed = 0
  for (const step of steps) {
    if (step === 'push') {
      stack.push(values[pushed])
      pushed++
    } else {
      const value = stack.pop()
      const convert = step === 'call' ? (stack.pop() as Convert) : step
      stack.push(convert(value))
    }
  }
  return stack[0]
}

function applicationOf(schema: AnySchema): Application {
  const known = applications.get(schema)
  if (known !== undefined) return known
  const node = nodeOf(schema, 'each input of ap')
  const members = distinctMembers(node)
  checkScope(undefined, members)
  const fields = [Object.freeze(['0', node] as const)]
  return { fields, members, steps: ['push'], hasCommands: members.some(isCommands), seen: new Set(claimsOf(members)) }
}

function schemaOf<A>(application: Application): OneWay<A> {
  const node: Node = Object.freeze({ _tag: 'Struct', fields: Object.freeze(application.fields) })
  const to = (values: Record<number, unknown>): unknown => evaluate(application.steps, values)
  const schema = typed<OneWay<A>>({ _tag: 'Map', edition: EDITION, node, to: loosely(to), from: undefined })
  applications.set(schema, application)
  return schema
}

function mapped<A, B>(schema: OneWay<A>, to: (value: A) => B): OneWay<B> {
  const application = applications.get(schema)
  if (application === undefined) return map(to)(schema)
  checkType('the input of map', to, FUNCTION)
  return schemaOf({ ...application, steps: application.steps.concat(loosely(to)) })
}

/** A flag that can clash with another member only by a name or a variable. */
const isPlainFlag = (member: Member): boolean => isFlag(member) && !endsLine(member.target)

function ap<A, B>(to: OneWay<(value: A) => B>, value: OneWay<A>): OneWay<B> {
  const [first, second] = [applicationOf(to), applicationOf(value)]
  const members = first.members.concat(second.members)
  const [small, large] = first.members.length < second.members.length ? [first, second] : [second, first]
  const claims = claimsOf(small.members)
  const mayClash = large.hasCommands || !small.members.every(isPlainFlag) || claims.some((one) => large.seen.has(one))
  if (mayClash) checkScope(undefined, members)
  for (const claim of claims) large.seen.add(claim)
  const added = second.fields.map(([, node], at) => Object.freeze([String(first.fields.length + at), node] as const))
  return schemaOf({
    fields: [...first.fields, ...added],
    members,
    steps: first.steps.concat(second.steps, 'call'),
    hasCommands: first.hasCommands || second.hasCommands,
    seen: large.seen,
  })
}

declare module 'fp-ts/lib/HKT' {
  interface URItoKind<A> {
    readonly 'flag-codec/Schema': Schema<A, Direction>
  }
}

const URI = 'flag-codec/Schema'

/** The fp-ts Functor of schemas. Like `map`, it loses the way back. */
export const Functor: Functor1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({ URI, map: mapped })

/** The fp-ts Apply of schemas, for `sequenceS` and `sequenceT`. */
export const Apply: Apply1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({ URI, map: mapped, ap })

/** The fp-ts Applicative of schemas. There is no Monad: a schema is known in full before any parse. */
export const Applicative: Applicative1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({
  URI,
  map: mapped,
  ap,
  of: constant,
})
