// Wording for the faults of the scan.
import { inWords, quoted, shown } from '../../base/display'
import type { Problem } from '../../base/result'
import { didYouMean, suggest } from '../../base/suggest'
import { leadingDashes, nameIn } from '../../base/typography'
import { dashed } from '../../schema/names'
import type { FlagFault, Records, ScanFault, ScanFaultOf } from '../scan/records'
import { arityOf, isDeclared, isListed, listedCommands, listedScopes, requestOf, titleOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { earlyFlagIn, positionOf, slotSpelt } from './guess-flag'
import { bareFlagBefore, bareSpellingBefore, guessFlag, unknownName } from './guesses'
import { waysToSet } from './presence-problems'
import { MASK, safeWord } from './redact'
import { expectedClause, inArgv, type FailedParse, type Finding } from './wording'

/** An unknown flag as far as it may be shown: its `whole` name, or else the one letter of a cluster. */
function unknownFlagText(records: Records, fault: ScanFaultOf<'UnknownFlag'>, whole: boolean, hints: boolean): string {
  const word = safeWord(records, fault.at)
  if (!whole) return word.includes(fault.flag.slice(1), 1) ? fault.flag : `-${MASK}`
  const name = unknownName(records, fault, hints)
  return leadingDashes(fault.flag) + (nameIn(word).startsWith(name) ? name : nameIn(word))
}

function unknownFlag(records: Records, fault: ScanFaultOf<'UnknownFlag'>, hints: boolean): Finding {
  const { hint, suggestion, slots, whole } = guessFlag(records, fault, hints)
  const word = safeWord(records, fault.at)
  const flag = unknownFlagText(records, fault, whole, hints)
  const cluster = whole || word === flag ? undefined : word
  const subject = word.startsWith(`${flag} `) ? quoted(word) : shown(flag)
  const message = `unknown flag ${subject}${cluster === undefined ? '' : ` in ${shown(cluster)}`}${hint || dashesHint(records, fault.scope)}`
  const unread =
    whole || !hints ? [] : [...(fault.rest ?? '')].flatMap((letter) => slotSpelt(fault.scope, `-${letter}`))
  return {
    problem: { _tag: 'UnknownFlag', message, source: inArgv(fault.at), flag, ...(suggestion && { suggestion }) },
    explains: [...slots, ...unread],
  }
}

/** Advice for an unknown flag that may be meant for the argument after `--`. npm's shims for PowerShell drop a bare one. */
function dashesHint({ dashesAt }: Records, { afterDashes: [slot] }: Scope): string {
  if (slot === undefined || dashesAt !== undefined) return ''
  return `; if it is part of ${slot.label}, put -- before it (in PowerShell, '--')`
}

function badSyntax(records: Records, at: number, why: string): Problem {
  const word = safeWord(records, at)
  return { _tag: 'BadSyntax', message: `bad flag syntax ${quoted(word)}${why}`, source: inArgv(at), word }
}

function badDashes(records: Records, fault: FlagFault, hints: boolean): Finding {
  const { hint, slots } = guessFlag(records, fault, hints)
  const name = nameIn(safeWord(records, fault.at))
  const isCluster = !isDeclared(fault.scope, dashed(name)) && requestOf(fault.scope, name) === undefined
  const flag = isCluster ? `-${name}` : fault.scope.dialect.dashed(name)
  const why =
    fault._tag === 'LongDash'
      ? `: it starts with a long dash, as pasted text often does; type ${flag}`
      : hint || ': expected one or two dashes, then a name'
  return { problem: badSyntax(records, fault.at, why), explains: slots }
}

function badKey(records: Records, { at, spelling: { slot, flag } }: ScanFaultOf<'BadKey'>): Finding {
  const { separator = '', pairSeparator = '=' } = slot.leaf.shorthands?.keyed ?? {}
  const rule = pairSeparator === '=' ? 'that is not empty' : `that is not empty and holds no ${quoted(pairSeparator)}`
  return {
    problem: badSyntax(records, at, `: expected ${flag}${shown(separator)}KEY=VALUE, with a KEY ${rule}`),
    explains: [slot],
  }
}

function notAFlag(failed: FailedParse, { at, spelling: { slot, flag } }: ScanFaultOf<'NotAFlag'>): Finding {
  const message = `${flag} cannot be given on the command line; set ${inWords(waysToSet(failed, slot), 'or')}`
  return { problem: { _tag: 'UnknownFlag', message, source: inArgv(at), flag }, explains: [slot] }
}

export function missingValue(slot: Slot, flag: string, at: number): Problem {
  const count = arityOf(slot)
  const needs =
    count > 1 ? `${count} values: ${slot.leaf.metavar ?? slot.codec.metavar}` : `a value${expectedClause(slot.leaf)}`
  const message = `${flag} needs ${needs}`
  return { _tag: 'MissingValue', message, source: inArgv(at), name: slot.leaf.name, flag }
}

/** A command of that name further down, or else one with a name like it. */
function commandMeant(scope: Scope, word: string): string | undefined {
  const nested = listedScopes(scope).find((below) => below !== scope && below.path.at(-1) === word)
  return nested?.path.slice(scope.path.length).join(' ') ?? suggest(word, [...listedCommands(scope), 'help'])
}

export function unknownCommand(records: Records, fault: ScanFault): Problem {
  const { scope, at } = fault
  const word = safeWord(records, at)
  const known = listedCommands(scope)
  const { defaultedScopes } = positionOf(records, fault)
  const suggestion = [scope, ...defaultedScopes]
    .map((one) => commandMeant(one, word))
    .find((meant) => meant !== undefined)
  const hint = didYouMean(suggestion) || (known.length > 0 ? `; expected ${inWords(known, 'or')}` : '')
  const message = `unknown command ${quoted(word)}${hint}`
  return { _tag: 'UnknownCommand', message, source: inArgv(at), word, ...(suggestion && { suggestion }) }
}

/** Advice for a word that was meant for the bare flag before it. */
export function equalsHint(records: Records, scope: Scope, index: number): string {
  const flag = bareFlagBefore(records, scope, index)
  return flag === undefined ? '' : `; to give it to ${flag}, write ${flag}=${shown(safeWord(records, index))}`
}

/** Advice for a word that the flag before it would have taken, had it been valid. */
function refusedHint(records: Records, scope: Scope, index: number): string {
  const spelling = bareSpellingBefore(records, scope, index)
  if (spelling === undefined || spelling.takes !== 'valid') return ''
  return `; nor is it a value of ${spelling.flag}${expectedClause(spelling.slot.leaf)}`
}

function unexpected(records: Records, at: number, hint: string): Problem {
  const word = safeWord(records, at)
  return { _tag: 'UnexpectedArgument', message: `unexpected argument ${quoted(word)}${hint}`, source: inArgv(at), word }
}

/** A flag refused the next flag or a command as its value. */
export const asForgotten = (refusal: Problem): Problem => ({
  ...refusal,
  message: `${refusal.message}; is its value missing?`,
})

/** A flag refused a word that would do as the argument that is missing. */
export const asArgument = (refusal: Problem, flag: string, { label }: Slot): Problem => ({
  ...refusal,
  message: `${refusal.message}; if that is ${label}, ${flag} lacks its value`,
})

export const flagAfterDashes = (records: Records, at: number): Problem =>
  unexpected(records, at, '; the -- before it ended the flags, so leave that out')

export const wordInCurlyQuotes = (records: Records, at: number): Problem =>
  unexpected(records, at, '; curly quotes do not group words, so type straight ones')

export const wordBeforeDashes = (records: Records, at: number, { label }: Slot): Problem =>
  unexpected(records, at, `; ${label} goes after --`)

export const valueAfterEquals = (records: Records, at: number, flag: string): Problem =>
  unexpected(records, at, `; to give ${flag} several values, put a space before the first`)

export function argumentTaken({ label, leaf }: Slot, flag: string, at: number): Problem {
  const message = `missing argument ${label}: ${flag} takes the word after it, so put ${label} first, or after --`
  return { _tag: 'Missing', message, source: inArgv(at), names: [leaf.name] }
}

function lateCommand(records: Records, { at, flagAt }: ScanFaultOf<'LateCommand'>): Problem {
  const flag = safeWord(records, flagAt).split(/=|\*{3}/)[0] || MASK
  const message = `${shown(flag)} stands before the command ${quoted(safeWord(records, at))}; put the flag after the command`
  return { ...unexpected(records, at, ''), message }
}

/** The first argument of a command above that got no word, although words are left over. */
function skippedArgument({ found }: Records, scope: Scope): Slot | undefined {
  return scope.chain
    .slice(0, -1)
    .flatMap(({ beforeDashes }) => beforeDashes)
    .find(({ id }) => found[id] === undefined)
}

function surplusWord(records: Records, { scope, at }: ScanFault, hints: boolean): Finding {
  const skipped = skippedArgument(records, scope)
  const hint =
    (hints && (equalsHint(records, scope, at) || refusedHint(records, scope, at))) ||
    (skipped && `; ${skipped.label} goes before the command`)
  return { problem: unexpected(records, at, hint ?? ''), explains: skipped && [skipped] }
}

export function scanFinding(at: FailedParse, fault: ScanFault, hints: boolean): Finding {
  const { records } = at
  switch (fault._tag) {
    case 'UnknownFlag':
      return unknownFlag(records, fault, hints)
    case 'BadDashes':
    case 'LongDash':
      return badDashes(records, fault, hints)
    case 'BadKey':
      return badKey(records, fault)
    case 'NotAFlag':
      return notAFlag(at, fault)
    case 'UnclearFlag':
      return unclearFlag(records, fault)
    case 'FlagWithoutCommand':
      return flagWithoutCommand(records, fault)
    case 'UnwantedValue':
      return { problem: badSyntax(records, fault.at, `: ${fault.spelling.flag} takes no value`) }
    case 'MissingValue':
      return { problem: missingValue(fault.spelling.slot, fault.spelling.flag, fault.at) }
    case 'UnknownCommand':
      return { problem: unknownCommand(records, fault) }
    case 'SurplusWord':
      return surplusWord(records, fault, hints)
    case 'LateCommand':
      return { problem: lateCommand(records, fault) }
  }
}

/** `why` is given the commands that have the flag. */
function misplacedFlag(records: Records, fault: ScanFault, why: (commands: Array<string>) => string): Finding {
  const { flag, slots } = earlyFlagIn(records, fault)
  const listed = slots.filter(({ scope }) => isListed(scope))
  const message = `${shown(flag)} ${why(listed.map(({ scope }) => quoted(titleOf(scope))))}`
  return { problem: { _tag: 'UnknownFlag', message, source: inArgv(fault.at), flag }, explains: slots }
}

const unclearFlag = (records: Records, fault: ScanFault): Finding =>
  misplacedFlag(
    records,
    fault,
    (commands) =>
      `does not take the same words in ${inWords(commands, 'and') || 'each command'}, so put it after the command`,
  )

const flagWithoutCommand = (records: Records, fault: ScanFault): Finding =>
  misplacedFlag(
    records,
    fault,
    (commands) => `needs ${commands.length === 0 ? 'a command' : `the command ${inWords(commands, 'or')}`}`,
  )
