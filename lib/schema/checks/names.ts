// The rules for the form of a name.
import { holdsControl, quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { checkType, TEXT, textOfPhrase, type Phrase } from '../../base/type-checks'
import { leadingDashes } from '../../base/typography'
import { dashed, isOneLetter } from '../names'
import type { Leaf } from '../tree'

/** Most names are such, and need no closer look. */
export const USUAL_NAME = /^\w[\w-]*$/

/** Whether a terminal shows it as it is. */
export const isPrintable = (name: string): boolean => USUAL_NAME.test(name) || !holdsControl(name)

export function checkName(what: Phrase, name: string): void {
  if (typeof name === 'string' && USUAL_NAME.test(name)) return
  checkType(what, name, TEXT)
  if (/^[^=\s]+$/.test(name) && leadingDashes(name) === '' && isPrintable(name)) return
  const rule = 'write it without leading dashes, "=", spaces or control characters'
  throw new SchemaError(`${quoted(name)} cannot be ${textOfPhrase(what)}: ${rule}`)
}

export function checkUnique(names: Iterable<string>, describe: (name: string) => string): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new SchemaError(`${describe(name)} is declared twice`)
    seen.add(name)
  }
}

/** The short and aliases of the flag `name`. */
export function checkSpellings(name: string, { short, aliases }: Pick<Leaf, 'short' | 'aliases'>): void {
  const what = (): string => `a name of ${dashed(name)}`
  aliases?.forEach((alias) => checkName(what, alias))
  if (short === undefined) return
  checkName(what, short)
  if (isOneLetter(short)) return
  throw new SchemaError(`the short of ${dashed(name)} must be one character; put ${quoted(short)} in aliases`)
}
