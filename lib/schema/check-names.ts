// The rules for the form of a name.
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, isText, TEXT, textOfSubject, type Subject } from '../base/kinds'
import { leadingDashes } from '../base/typography'
import { dashed, isOneLetter } from './names'
import type { Leaf } from './tree'

const isName = (name: string): boolean =>
  /^\w[\w-]*$/.test(name) || (/^[^=\s]+$/.test(name) && leadingDashes(name) === '' && escape(name) === name)

export function checkName(what: Subject, name: string): void {
  if (isText(name) && isName(name)) return
  checkKind(what, name, TEXT)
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

/** The short and aliases of the flag `name`. */
export function checkSpellings(name: string, { short, aliases }: Pick<Leaf, 'short' | 'aliases'>): void {
  const what = (): string => `a name of ${dashed(name)}`
  aliases?.forEach((alias) => checkName(what, alias))
  if (short === undefined) return
  checkName(what, short)
  if (isOneLetter(short)) return
  throw new SchemaError(`the short of ${dashed(name)} must be one character; put ${quoted(short)} in aliases`)
}
