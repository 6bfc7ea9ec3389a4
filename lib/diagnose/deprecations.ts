// Wording for the deprecated commands, flags and arguments that a good line used.
import type { Slot } from '../scope/scope'
import type { Inputs } from '../sources/inputs'
import { placeOf } from './wording'

/** A flag, with the variable or file that set it. */
function setAs({ origins }: Inputs, { id, label }: Slot): string {
  const source = origins[id]?.source
  if (source?._tag === 'File') return `${label} (set in ${placeOf(source)})`
  return source?._tag === 'Env' ? `${label} (set in ${source.name})` : label
}

function warning(what: string, note: boolean | string | undefined): Array<string> {
  if (note === undefined || note === false) return []
  return [`${what} is deprecated${note === true ? '' : `: ${note}`}`]
}

export function deprecations(inputs: Inputs, used: ReadonlyArray<Slot>): Array<string> {
  const given = used.filter(({ id }) => inputs.given[id] !== undefined)
  return [
    ...inputs.scope.chain.flatMap(({ path, command }) => warning(`command ${path.join(' ')}`, command?.deprecated)),
    ...given.flatMap((slot) => warning(setAs(inputs, slot), slot.leaf.deprecated)),
  ]
}
