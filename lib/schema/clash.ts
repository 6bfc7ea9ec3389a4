// The error for a name or a variable that two leaves declare.
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { labelOf } from './names'
import type { Leaf } from './tree'

/** `path` leads from the scope of `first` to the command of `second`. */
export function refuseClash(label: string, first: Leaf, second: Leaf, path: ReadonlyArray<string> = []): never {
  const where = path.length === 0 ? 'in one scope' : `for the command ${quoted(path.join(' '))} and above it`
  const both = `${labelOf(first)} and ${labelOf(second)}`
  if (/^-\d$/.test(label) && [first, second].some(({ shorthands }) => shorthands?.digits)) {
    throw new SchemaError(`${both} both read a dash and digits ${where}: drop digits from one, or rename it`)
  }
  const by = first.name === second.name ? '' : `, by ${both}`
  const nameAdvice = path.length === 0 ? '' : ': rename one, or give the outer flag local: true'
  const advice = label.startsWith('-') ? nameAdvice : ': give one of them another env, or env: false'
  throw new SchemaError(`${label} is declared twice ${where}${by}${advice}`)
}
