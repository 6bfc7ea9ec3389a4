import type { DecodeError } from 'io-ts/lib/Decoder.js'
import type { DecodeError as Step } from 'io-ts/lib/DecodeError.js'
import { shown } from '../base/display'

function steps(error: DecodeError): Array<Step<string>> {
  const found: Array<Step<string>> = []
  const pending = [error]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next._tag === 'Of') found.push(next.value)
    else pending.push(next.right, next.left)
  }
  return found
}

// By io-ts's convention a leaf names what was expected, yet people also write whole clauses there.
const CLAUSE = /^(?:expected|must|should|cannot|can't|is|has|does|not|invalid|unknown|too)\b/i

function describe(step: Step<string>): string {
  switch (step._tag) {
    case 'Leaf':
      return CLAUSE.test(step.error) ? step.error : `expected ${step.error}`
    case 'Wrap':
      return step.error
    case 'Key':
      return `${step.key}: ${describeAll(step.errors)}`
    case 'Index':
      return `item ${step.index + 1}: ${describeAll(step.errors)}`
    case 'Member':
    case 'Lazy':
      return describeAll(step.errors)
  }
}

function describeAll(error: DecodeError): string {
  const all = steps(error)
  const text = all
    .slice(0, 4)
    .map(describe)
    .join(all[0]?._tag === 'Member' ? ', or ' : '; ')
  return all.length > 4 ? `${text}; and ${all.length - 4} more` : text
}

/** An io-ts error tree as one readable line. */
export const reasonOf = (error: DecodeError): string => shown(describeAll(error), 300)

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown)
  } catch {
    return 'an unprintable value was thrown'
  }
}
