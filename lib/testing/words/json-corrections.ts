// An io-ts Codec does not show its structure, but its errors do. JSON that it accepts is found by correcting them.
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { isObject, put } from '../../base/data'

/** The choices that an error leaves open. */
export interface Corrector {
  /** Which member of a union to satisfy. */
  readonly memberOf: (left: DecodeError, right: DecodeError) => DecodeError
  /** A value of the type that an error names. */
  readonly valueFor: (expected: string) => unknown
}

/** Puts a new value at each place that `error` names. It changes the objects in `data`. */
export function corrected(data: unknown, error: DecodeError, corrector: Corrector): unknown {
  if (error._tag === 'Concat') {
    const isUnion = error.right._tag === 'Of' && error.right.value._tag === 'Member'
    if (isUnion) return corrected(data, corrector.memberOf(error.left, error.right), corrector)
    return corrected(corrected(data, error.left, corrector), error.right, corrector)
  }
  const step = error.value
  if (step._tag === 'Leaf') return corrector.valueFor(step.error)
  if (step._tag !== 'Key' && step._tag !== 'Index') return corrected(data, step.errors, corrector)
  const key = step._tag === 'Key' ? step.key : step.index
  const empty = step._tag === 'Key' ? {} : []
  const parent = isObject(data) ? data : empty
  put(parent, key, corrected(Reflect.get(parent, key), step.errors, corrector))
  return parent
}
