// A line that asks for help or the version.
import type { ParseError } from '../result'
import type { Records } from './records'

/** A request outranks every problem, except an unknown command after `help`, and in Go's grammar one before it. */
export function isRequestFinal({ request, scope, hasUnknownCommand }: Records): boolean {
  return request !== undefined && !scope.dialect.sequential && !(request === 'HelpCommand' && hasUnknownCommand)
}

/** The answer to a line that asks for help or the version. */
export const requested = ({ request, scope }: Records): ParseError =>
  request === 'Version' ? { _tag: 'Version' } : { _tag: 'Help', path: [...scope.path] }
