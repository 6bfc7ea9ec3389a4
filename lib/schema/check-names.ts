// The rules for the form of a name.
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, TEXT, textOfSubject, type Subject } from '../base/kinds'
import { leadingDashes } from '../base/typography'
import { dashed, isOneLetter } from './names'
import type { Leaf } from './tree'

const USUAL_NAME = /^\w[\w-]*$/

export function checkName(what: Subject, name: string): void {
  if (typeof name !== 'string' || !USUAL_NAME.test(name)) checkUnusualName(what, name)
}

/** Whether a terminal shows it as it is. */
export const isPrintable = (name: string): boolean => USUAL_NAME.test(name) || escape(name) === name

function checkUnusualName(what: Subject, name: string): void {
  checkKind(what, name, TEXT)
  if (/^[^=\s]+$/.test(name) && leadingDashes(name) === '' && isPrintable(name)) return
  const rule = 'write it without leading dashes, "=", spaces or control characters'
  throw new SchemaError(`${quoted(name)} cannot be ${textOfSubject(what)}: ${rule}`)
}

export function checkUnique(names: Iterable<string>, describe: (name: string) => string): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new SchemaError(`${describe(name)} is declared twice`)
    seen.add(name)
  }
}

/** The short of the flag `name`. */
export function checkShort(name: string, short: string): void {
  if (short.length === 1 && USUAL_NAME.test(short)) return
  checkName(`a name of ${dashed(name)}`, short)
  if (isOneLetter(short)) return
  throw new SchemaError(`the short of ${dashed(name)} must be one character; put ${quoted(short)} in aliases`)
}

/** The short and aliases of the flag `name`. */
export function checkSpellings(name: string, { short, aliases }: Pick<Leaf, 'short' | 'aliases'>): void {
  aliases?.forEach((alias) => checkName(() => `a name of ${dashed(name)}`, alias))
  if (short !== undefined) checkShort(name, short)
}
