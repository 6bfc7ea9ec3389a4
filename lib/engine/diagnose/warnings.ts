// Wording for what works, but should be written otherwise: deprecated parts, former names and doubtful words.
import { unique } from '../../base/data'
import { shown } from '../../base/display'
import { nameIn } from '../../base/typography'
import { formerNames, isNegation } from '../../schema/names'
import { hidesCluster, isMadeOfShorts, positionIn, shortsIn } from '../scan/lookup'
import type { Records } from '../scan/records'
import { hasSingleDashNames, isDeclared } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { keyOfEntry, textIn, type Inputs } from '../sources/inputs'
import { located, placeOf } from './wording'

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

const renamed = (old: string, now: string): string => `${old} has been renamed to ${now}`

function commandWarnings(inputs: Inputs, { chain, path, command }: Scope): Array<string> {
  const [entry] = inputs.given[chain.at(-2)?.commandId ?? -1] ?? []
  const word = entry === undefined ? undefined : textIn(entry)
  const title = `command ${path.join(' ')}`
  const isFormer = word !== undefined && command?.formerly?.includes(word)
  const oldTitle = `command ${[...path.slice(0, -1), word].join(' ')}`
  return [...(isFormer ? [renamed(oldTitle, path.join(' '))] : []), ...warning(title, command?.deprecated)]
}

/** One for each former name that was used, however often. */
function formerNameWarnings(inputs: Inputs, { id, leaf, scope, label }: Slot): Array<string> {
  const origin = inputs.origins[id]
  if (origin !== undefined) {
    const { source, key, newKey } = origin
    return newKey === undefined ? [] : [located(source, renamed(shown(key), newKey))]
  }
  if (leaf.formerly === undefined) return []
  const { dashed } = scope.dialect
  const typed = new Set(inputs.given[id]?.map((entry) => nameIn(keyOfEntry(inputs, id, entry))))
  return formerNames(leaf)
    .filter((name) => typed.has(name))
    .map((name) => renamed(dashed(name), isNegation(leaf, name) ? dashed(`no-${leaf.name}`) : label))
}

export function deprecations(inputs: Inputs, used: ReadonlyArray<Slot>): Array<string> {
  const given = used.filter(({ id }) => inputs.given[id] !== undefined)
  return [
    ...inputs.scope.chain.flatMap((scope) => commandWarnings(inputs, scope)),
    ...given.flatMap((slot) => [
      ...formerNameWarnings(inputs, slot),
      ...(slot.leaf.deprecated === undefined ? [] : warning(setAs(inputs, slot), slot.leaf.deprecated)),
    ]),
  ]
}

/** The command that a line had entered at word `at`. Under `flagsFirst`, its flags are valid from the start. */
function scopeAtWord({ scope, found }: Records, at: number): Scope {
  const isLeft = ({ commandId, flagsFirst }: Scope): boolean =>
    flagsFirst || (found[commandId]?.[0]?.at ?? Infinity) <= at
  return scope.chain.find((one) => !isLeft(one)) ?? scope
}

/** A warning for each long name that was written with one dash, and could have been meant as shorts. */
export function hiddenClusters(records: Records): Array<string> {
  const named = records.found.flatMap((all = []) => all.filter(({ flag }) => /^-[^-]./.test(flag)))
  const warnings = named.flatMap(({ flag, at }) => {
    const scope = scopeAtWord(records, at)
    if (!hidesCluster(scope, flag)) return []
    const shorts = shortsIn(positionIn(scope), flag)
    const words = [...shorts.map(({ letter }) => `-${letter}`), flag.slice(shorts.at(-1)?.end)]
    return `${flag} is read as -${flag}; write -${flag} for that, or ${words.join(' ').trim()} for the short flags`
  })
  return unique(warnings)
}

/** Under `singleDashNames: false`, a warning for each long name with one dash that gave a short its value. */
export function namesAsValues(records: Records): Array<string> {
  if (hasSingleDashNames(records.scope)) return []
  const joined = records.found.flatMap((all = []) => all.filter(({ at, index, start }) => index === at && start > 1))
  const warnings = joined.flatMap(({ flag, at, start }) => {
    const [name = ''] = records.argv[at]?.split('=', 1) ?? []
    const scope = scopeAtWord(records, at)
    const isLongName = start < name.length && isDeclared(scope, `-${name}`)
    return isLongName && !isMadeOfShorts(scope, name)
      ? `${name} is read as ${flag} with a value; write -${name} for that flag`
      : []
  })
  return unique(warnings)
}
