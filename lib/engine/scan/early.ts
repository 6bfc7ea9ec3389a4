// `flagsFirst`: a command's flag before its word. Its words are set aside, and read once that command is entered.
import { leadsTo, scopesAhead } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import type { Cursor } from './cursor'
import { addPossibleValue } from './faults'
import { readCompound, readGnu } from './gnu'
import { asksByName, isKnownFlag, positionIn, readsAsFlag, spellingIn } from './lookup'
import { byPlace, type EarlyFlag, type Records } from './records'
import { enterDefault, readyDefault } from './words'

const knows = (scope: Scope, word: string): boolean => isKnownFlag(positionIn(scope), word)

/** The commands ahead that know a flag. */
export const ownersOf = (scope: Scope, word: string): Array<Scope> =>
  scopesAhead(scope).filter((below) => knows(below, word))

/** A cursor in `scope` that reads the flags of `owner`, so that a command word still ends a flag's values. */
function withFlagsOf(cursor: Cursor, scope: Scope, owner: Scope): Cursor {
  const { spellings, keyed, digits } = owner
  return {
    ...cursor,
    scope: { ...scope, spellings, keyed, digits, defaultCommand: undefined },
    defaultedScopes: [],
    flagsEnded: false,
  }
}

/** The last word that `owner` would take for the flag. Nothing is recorded. */
function lastWordFor(cursor: Cursor, owner: Scope, word: string, at: number): number {
  return readGnu({ ...withFlagsOf(cursor, cursor.scope, owner), found: [], faults: [] }, word, at)
}

/** A long name of a command wins over a cluster of its parent's shorts that is spelt the same. */
function isEarly(cursor: Cursor, word: string): boolean {
  const { scope } = cursor
  if (cursor.flagsEnded || word === '--' || !word.startsWith('-') || !readsAsFlag(scope, word)) return false
  if (!isKnownFlag(cursor, word)) return true
  const isCluster = spellingIn(cursor, word) === undefined && word.length > 2 && !asksByName(scope, word)
  return isCluster && scopesAhead(scope).some((below) => spellingIn(positionIn(below), word))
}

/** Whether a later word before any `--` could be the command that leads to one of these. */
function isOwnerNamedAfter({ argv, scope }: Cursor, owners: ReadonlyArray<Scope>, at: number): boolean {
  const dashes = argv.indexOf('--', at)
  return argv.slice(at + 1, dashes < 0 ? undefined : dashes).some((word) => leadsTo(scope, word, owners))
}

/** Sets a flag aside if all commands that know it take the same words for it. Undefined if none knows it. */
function setAside(cursor: Cursor, word: string, at: number): number | undefined {
  const owners = ownersOf(cursor.scope, word)
  const ends = new Set(owners.map((owner) => lastWordFor(cursor, owner, word, at)))
  const [last] = ends
  if (last === undefined) return undefined
  if (ends.size === 1) {
    cursor.earlyFlags.push({ scope: cursor.scope, at, last })
    return last
  }
  const child = readyDefault(cursor)
  const isForDefault = child !== undefined && knows(child, word) && !isOwnerNamedAfter(cursor, owners, at)
  if (isForDefault) return enterDefault(cursor, child, at)
  cursor.faults.push({ _tag: 'UnclearFlag', scope: cursor.scope, at })
  for (let index = at + 1; index <= Math.max(...ends); index++) addPossibleValue(cursor, index)
  return at
}

/** Records the flags set aside that the present scope knows. */
export function takeEarlyFlags(cursor: Cursor): void {
  const { argv, scope, earlyFlags } = cursor
  const isOwn = ({ at }: EarlyFlag): boolean => knows(scope, argv[at] ?? '')
  const own = earlyFlags.filter(isOwn)
  if (own.length === 0) return
  cursor.earlyFlags = earlyFlags.filter((flag) => !isOwn(flag))
  for (const flag of own) readGnu(withFlagsOf(cursor, flag.scope, scope), argv[flag.at] ?? '', flag.at)
  // A cluster that was set aside may hold a global flag too.
  for (const occurrences of cursor.found) occurrences?.sort(byPlace)
}

/** Reads word `at` in a scope with `flagsFirst`. Gives the last word used. */
export function readBeforeCommand(cursor: Cursor, word: string, at: number): number {
  const { scope } = cursor
  const last = (isEarly(cursor, word) ? setAside(cursor, word, at) : undefined) ?? readGnu(cursor, word, at)
  if (cursor.scope !== scope) takeEarlyFlags(cursor)
  return last
}

/** At the end of the line, reports the flags set aside for a command that was not entered. */
export function refuseEarlyFlags(cursor: Cursor): void {
  const { argv, scope } = cursor
  for (const { at, last } of cursor.earlyFlags) {
    const word = argv[at] ?? ''
    const isReported = cursor.hasUnknownCommand || cursor.faults.at(-1)?._tag === 'FlagWithoutCommand'
    if (ownersOf(scope, word).length === 0) readCompound(cursor, word, at)
    else if (!isReported) cursor.faults.push({ _tag: 'FlagWithoutCommand', scope, at })
    for (let index = at + 1; index <= last; index++) addPossibleValue(cursor, index)
  }
}

/** The records that the last flag set aside would have in the first command that knows it. */
export function asIfEntered(records: Records): Records {
  const flag = records.earlyFlags.at(-1)
  const word = records.argv[flag?.at ?? -1] ?? ''
  const [owner] = flag === undefined ? [] : ownersOf(records.scope, word)
  if (flag === undefined || owner === undefined) return records
  const cursor = { ...(records as Cursor), found: records.found.map((all) => all && [...all]), faults: [] }
  readGnu(withFlagsOf(cursor, flag.scope, owner), word, flag.at)
  return { ...cursor, scope: owner }
}
