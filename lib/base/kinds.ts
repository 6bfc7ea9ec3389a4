// Catches a value of the wrong type in a definition, where no compiler does.
import { isObject } from './data'
import { inWords, quoted } from './display'
import { SchemaError } from './error'

/** A type, as a test and in words. */
export type Kind = readonly [test: (value: unknown) => boolean, expected: string]

export const isText = (value: unknown): value is string => typeof value === 'string'

export const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test)

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) && !Array.isArray(value)

export const ANYTHING: Kind = [() => true, 'anything']
export const TEXT: Kind = [isText, 'a string']
export const TEXTS: Kind = [(value) => isListOf(value, isText), 'an array of strings']
export const SEPARATOR: Kind = [(value) => isText(value) && value !== '', 'a separator that is not empty']
export const YES_OR_NO: Kind = [(value) => typeof value === 'boolean', 'true or false']
export const NOTE: Kind = [(value) => typeof value === 'boolean' || isText(value), 'true, false or a string']
export const FUNCTION: Kind = [(value) => typeof value === 'function', 'a function']
export const RECORD: Kind = [isRecord, 'an object']

export const among = (...words: ReadonlyArray<string>): Kind => [
  (value) => isText(value) && words.includes(value),
  inWords(words.map(quoted), 'or'),
]

function kindOf(value: unknown): string {
  if (isText(value)) return quoted(value)
  if (value === undefined || value === null || typeof value === 'boolean') return String(value)
  if (Array.isArray(value)) return 'this array'
  return isObject(value) ? 'this object' : `a ${typeof value}`
}

export function checkKind(what: string, value: unknown, [test, expected]: Kind): void {
  if (!test(value)) throw new SchemaError(`${what} must be ${expected}, not ${kindOf(value)}`)
}

/** Options, or the index that `Array.prototype.map` passes in their place, as in `names.map(prefixed)`. */
export type OrIndex<Options> = Options | number

export const optionsIn = <Options extends object>(given: OrIndex<Options>): Partial<Options> =>
  Number.isInteger(given) ? {} : (given as Options)

/** Each option must be known, and of its kind or undefined. */
export function checkOptions(owner: string, options: object, kinds: Readonly<Record<string, Kind>>): void {
  checkKind(`the options of ${owner}`, optionsIn(options), RECORD)
  for (const [key, value] of Object.entries(options)) {
    const kind = Object.hasOwn(kinds, key) ? kinds[key] : undefined
    if (kind === undefined) {
      throw new SchemaError(`${owner} has no option ${quoted(key)}; it takes ${Object.keys(kinds).join(', ')}`)
    }
    if (value !== undefined) checkKind(`the option ${key} of ${owner}`, value, kind)
  }
}
