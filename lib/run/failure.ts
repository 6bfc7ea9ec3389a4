// The text of a failure. Anything can be thrown or be a `Left`, and none of what it says may be lost.
import { isObject } from '../base/data'
import { escapeLines } from '../base/display'
import { isExitError } from './exit-error'

type Fields = Readonly<Record<string, unknown>>

const MOST_LEVELS = 32
const UNPRINTABLE = 'an unprintable value'

const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

// An error of another realm, as Node's own are under jest, fails `instanceof`.
const isError = (value: unknown): value is Error & Fields => value instanceof Error || tagOf(value) === '[object Error]'

const isCollection = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map

/** Like JSON, but it also shows what JSON drops or refuses. `outer` holds the objects around this one. */
function dataText(value: unknown, outer: ReadonlyArray<unknown>): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return '[function]'
  if (!isObject(value)) return String(value)
  if (outer.includes(value)) return '[circular]'
  if (outer.length > MOST_LEVELS) return '...'
  const inner = (item: unknown): string => dataText(item, [...outer, value])
  if (isCollection(value)) return `[${Array.from(value, inner).join(', ')}]`
  // An error, a date or a URL says what it is.
  const own = typeof value.toString === 'function' ? (value as { toString(): string }).toString() : tagOf(value)
  if (own !== tagOf(value)) return own
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`)
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
}

/** Any value as text, with a string as it is. */
export function valueText(value: unknown): string {
  try {
    return typeof value === 'string' ? value : dataText(value, [])
  } catch {
    return UNPRINTABLE
  }
}

/** The errors that one holds: those of an `AggregateError`, or the two of a `SuppressedError`. */
function innerErrors(error: Fields): ReadonlyArray<unknown> {
  if (Array.isArray(error.errors)) return error.errors
  return 'suppressed' in error ? [error.error, error.suppressed] : []
}

/** A failure by `headline`, then the errors that it holds, indented, then its cause. */
function treeText(failure: unknown, headline: (failure: unknown) => string, outer: ReadonlyArray<unknown>): string {
  if (outer.includes(failure)) return 'an error shown above'
  if (outer.length > MOST_LEVELS) return 'more errors than can be shown'
  try {
    if (!isError(failure)) return headline(failure)
    const lines = [headline(failure)]
    const inner = (error: unknown): string => treeText(error, headline, [...outer, failure])
    for (const error of innerErrors(failure)) lines.push(inner(error).replace(/^/gm, '  '))
    if (failure.cause !== undefined) lines.push(`caused by ${inner(failure.cause)}`)
    return lines.join('\n')
  } catch {
    return `error: ${UNPRINTABLE}`
  }
}

function withStack(failure: unknown): string {
  if (!isError(failure)) return `error: ${valueText(failure)}`
  const { name, message, stack } = failure
  // A stack is written when the error is made, and the message may have changed since.
  if (stack?.includes(message)) return stack
  const heading = `${name}: ${valueText(message)}`
  return stack ? `${heading}\n${stack}` : heading
}

function withoutStack(failure: unknown): string {
  const message = isObject(failure) ? (failure as Fields).message : undefined
  const hasMessage = typeof message === 'string' && message !== ''
  return `error: ${hasMessage ? message : valueText(failure)}`
}

/** What is printed for something thrown: a fault, so with its stack. */
export const formatThrown = (thrown: unknown): string => `${escapeLines(treeText(thrown, withStack, []))}\n`

/** What is printed for a `Left`: an expected failure, so only its message. An array is one failure for each item. */
export function formatLeft(left: unknown): string {
  const failures: ReadonlyArray<unknown> = Array.isArray(left) && left.length > 0 ? left : [left]
  // The cause of an `ExitError` is for the program, and its message for the user.
  const textOf = (one: unknown): string => (isExitError(one) ? withoutStack(one) : treeText(one, withoutStack, []))
  return failures.map((failure) => `${escapeLines(textOf(failure).trimEnd())}\n`).join('')
}
