import type { Style } from '../base/io'
import { isReadable } from './env'
import type { Name } from './output'

const variable = (name: string): string | undefined => (isReadable(name) ? process.env[name] : undefined)

/** Node's own rules, with an empty variable as one that is unset. */
function wantsColor(isTerminal: boolean): boolean {
  // A variable that cannot be read might say no.
  if (!['FORCE_COLOR', 'NO_COLOR', 'TERM'].every(isReadable)) return false
  const forced = variable('FORCE_COLOR')
  if (forced) return ['1', '2', '3', 'true'].includes(forced)
  const isDisabled = variable('NO_COLOR') || variable('NODE_DISABLE_COLORS') || variable('TERM') === 'dumb'
  return isTerminal && !isDisabled
}

/** The width and colour that suit a stream. */
export function styleOf(name: Name): Style {
  const terminal = process[name].isTTY ? process[name] : undefined
  const width = terminal?.columns || Number(variable('COLUMNS')) || undefined
  return { color: wantsColor(terminal !== undefined), width }
}
