// Catches a value of the wrong type in a definition, where no compiler does.
import { isObject } from './data'
import { inWords, quoted } from './display'
import { SchemaError } from './error'

/** A type, as a test and in words. */
export type TypeCheck = readonly [test: (value: unknown) => boolean, expected: Phrase]

export const isText = (value: unknown): value is string => typeof value === 'string'

export const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test)

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const ANYTHING: TypeCheck = [() => true, 'anything']
export const TEXT: TypeCheck = [isText, 'a string']
export const TEXTS: TypeCheck = [(value) => isListOf(value, isText), 'an array of strings']
export const SEPARATOR: TypeCheck = [(value) => isText(value) && value !== '', 'a separator that is not empty']
export const YES_OR_NO: TypeCheck = [(value) => typeof value === 'boolean', 'true or false']
export const NOTE: TypeCheck = [(value) => typeof value === 'boolean' || isText(value), 'true, false or a string']
export const FUNCTION: TypeCheck = [(value) => typeof value === 'function', 'a function']
export const RECORD: TypeCheck = [isRecord, 'an object']

// @__NO_SIDE_EFFECTS__
export const among = (...words: ReadonlyArray<string>): TypeCheck => [
  (value) => isText(value) && words.includes(value),
  () => inWords(words.map(quoted), 'or'),
]

function valueInWords(value: unknown): string {
  if (isText(value)) return quoted(value)
  if (value === undefined || value === null || typeof value === 'boolean') return String(value)
  if (Array.isArray(value)) return 'this array'
  return isObject(value) ? 'this object' : `a ${typeof value}`
}

/** What an error calls a part of a definition. As a function, it costs nothing unless there is an error. */
export type Phrase = string | (() => string)

export const textOfPhrase = (subject: Phrase): string => (isText(subject) ? subject : subject())

export function checkType(what: Phrase, value: unknown, check: TypeCheck): void {
  if (!check[0](value))
    throw new SchemaError(`${textOfPhrase(what)} must be ${textOfPhrase(check[1])}, not ${valueInWords(value)}`)
}

/** Options, or the index that `Array.prototype.map` passes in their place, as in `names.map(prefixed)`. */
export type OrIndex<Options> = Options | number

export const optionsIn = <Options extends object>(given: OrIndex<Options>): Partial<Options> =>
  Number.isInteger(given) ? {} : (given as Options)

/** A check for each option of a type, so that the compiler keeps the two in step. */
export type OptionChecks<Options = Record<string, unknown>> = { readonly [Name in keyof Options]-?: TypeCheck }

function refuseOption(owner: string, key: string, value: unknown, checks: OptionChecks): void {
  const check = Object.hasOwn(checks, key) ? checks[key] : undefined
  if (check !== undefined) return checkType(`the option ${key} of ${owner}`, value, check)
  throw new SchemaError(`${owner} has no option ${quoted(key)}; it takes ${Object.keys(checks).join(', ')}`)
}

/** Each option must be known, and of its type or undefined. */
export function checkOptions<Options extends object>(
  owner: Phrase,
  options: Options,
  table: NoInfer<OptionChecks<Options>>,
): void {
  const checks: OptionChecks = table
  if (!isRecord(options)) return checkType(`the options of ${textOfPhrase(owner)}`, optionsIn(options), RECORD)
  for (const key in options) {
    const value = options[key]
    // What `checks` inherits, such as `toString`, has no test.
    const test = checks[key]?.[0]
    const isValid = test !== undefined && (value === undefined || test(value))
    if (!isValid && Object.hasOwn(options, key)) refuseOption(textOfPhrase(owner), key, value, checks)
  }
}
