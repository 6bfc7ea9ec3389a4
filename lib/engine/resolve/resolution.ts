// What resolving gives: a value, or the faults that explain why there is none.
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { membersOf, type Member } from '../../schema/members'
import type { Node } from '../../schema/tree'
import type { Branch } from '../scope/branches'
import type { Scope, Slot } from '../scope/scope'
import type { Selector } from '../scope/selectors'
import type { Entry, Inputs } from '../sources/inputs'

/** The part of the tree that a function of the schema was given. */
export interface Subject {
  readonly scope: Scope
  readonly members: ReadonlyArray<Member>
  /** Set if it was one item of a list. */
  readonly item: Entry | undefined
}

export const subjectOf = (scope: Scope, node: Node, item?: Entry): Subject => ({
  scope,
  members: membersOf(node),
  item,
})

export type ResolveFault =
  | { readonly _tag: 'BadValue'; readonly slot: Slot; readonly entry: Entry; readonly error: DecodeError }
  /** `neededBy` is the flag that made its group necessary. */
  | { readonly _tag: 'Absent'; readonly scope: Scope; readonly member: Member; readonly neededBy: Selector | undefined }
  | {
      readonly _tag: 'NoBranch'
      readonly scope: Scope
      readonly open: ReadonlyArray<Branch>
      readonly neededBy: Selector | undefined
    }
  | { readonly _tag: 'Conflict'; readonly selectors: ReadonlyArray<Selector> }
  /** A flag that branches share is given, and none of them is taken. */
  | {
      readonly _tag: 'NeedsBranch'
      readonly scope: Scope
      readonly selector: Selector
      readonly owners: ReadonlyArray<Branch>
    }
  | { readonly _tag: 'Refused'; readonly subject: Subject; readonly rule: string | DecodeError }
  | { readonly _tag: 'Threw'; readonly subject: Subject; readonly thrown: unknown }
  /** Two parts of `merge` give `key`; without one, a part gives no record. */
  | { readonly _tag: 'Unmergeable'; readonly subject: Subject; readonly key: string | undefined }
  /** These follow from no branch being chosen, so they hold only if none of `members` was meant to be given. */
  | {
      readonly _tag: 'Unchosen'
      readonly scope: Scope
      readonly members: ReadonlyArray<Member>
      readonly faults: ReadonlyArray<ResolveFault>
    }

/** The faults of a resolution, with those that follow from no branch being chosen in their place. */
export const flatFaults = (faults: ReadonlyArray<ResolveFault>): Array<ResolveFault> =>
  faults.flatMap((fault) => (fault._tag === 'Unchosen' ? flatFaults(fault.faults) : [fault]))

/** The first `count` entries of a slot, which a later flag of another branch has undone. */
export interface Undone {
  readonly id: number
  readonly count: number
}

export interface Resolution {
  /** `FAILED` if there is none. */
  readonly value: unknown
  readonly faults: ReadonlyArray<ResolveFault>
  /** The slots of branches that were not taken. */
  readonly unused: ReadonlyArray<number>
  readonly undone: ReadonlyArray<Undone>
}

/** Stands for the value of a node that has none. */
export const FAILED: unique symbol = Symbol('failed')

/** The state of one resolution. Outside this folder it is seen only as a readonly `Resolution`. */
export interface ResolveState extends Resolution {
  value: unknown
  readonly inputs: Inputs
  readonly faults: Array<ResolveFault>
  readonly unused: Array<number>
  readonly undone: Array<Undone>
}

/** Gives a node's value, or `FAILED`. It goes on after a fault, so that all of them come at once. */
export type Resolver = (state: ResolveState, neededBy: Selector | undefined) => unknown

export function fail(state: ResolveState, fault: ResolveFault): typeof FAILED {
  state.faults.push(fault)
  return FAILED
}
