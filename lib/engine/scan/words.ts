// Recording what is no known flag, for every grammar. Each step gives the index of the last word that it used.
import { leavesAllOver, takesArguments } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { shareOut } from './arguments'
import { record, wholeWord, type Cursor } from './cursor'
import { takeLateCommand, takeUnknownCommand } from './faults'
import { namesCommand, parentWithCommand } from './lookup'
import { isPossibleValue, type Records } from './records'

/** Shares out the words that the present scope has collected. */
export function closeScope(cursor: Cursor): void {
  const { scope, positionals, ownFrom, dashesAt = Infinity } = cursor
  if (positionals.length === ownFrom || leavesAllOver(scope)) return
  const own = positionals.slice(ownFrom)
  const cut = scope.afterDashes.length === 0 ? -1 : own.findIndex((index) => index > dashesAt)
  const after = cut < 0 ? [] : own.splice(cut)
  shareOut(cursor, scope.beforeDashes, own)
  if (after.length > 0) shareOut(cursor, scope.afterDashes, after)
}

function enter(cursor: Cursor, child: Scope, word: string, index: number): void {
  closeScope(cursor)
  record(cursor, cursor.scope.commandId, { flag: word, text: word, at: index, index, start: 0 })
  cursor.scope = child
  cursor.ownFrom = cursor.positionals.length
  cursor.argumentCount = 0
  cursor.found.length = child.size
}

function enterByWord(cursor: Cursor, child: Scope, word: string, index: number): void {
  enter(cursor, child, word, index)
  cursor.defaultedScopes = []
  if (!child.dialect.sequential) return
  cursor.flagsEnded = false
  cursor.dashesAt = undefined
}

/** Enters the default command at word `at`, which is then read again. */
export function enterDefault(cursor: Cursor, child: Scope, at: number): number {
  if (cursor.defaultedScopes.length === 0) cursor.defaultEnteredAt = at
  cursor.defaultedScopes = [cursor.scope, ...cursor.defaultedScopes]
  enter(cursor, child, '', at)
  return at - 1
}

/** The default command, unless the line asks for its parent's help or has already gone wrong. */
export const defaultOf = ({ scope, request, hasUnknownCommand }: Records): Scope | undefined =>
  request === undefined && !hasUnknownCommand ? scope.defaultCommand?.() : undefined

/** How many of the arguments that come before the command word are still to come. */
export const argumentsDue = ({ scope, argumentCount, request }: Records): number =>
  request === 'HelpCommand' ? 0 : Math.max(0, scope.beforeDashes.length - argumentCount)

/** The default command, once no argument is due before it. */
export const readyDefault = (records: Records): Scope | undefined =>
  argumentsDue(records) === 0 ? defaultOf(records) : undefined

function addPositional(cursor: Cursor, index: number): void {
  cursor.positionals.push(index)
  if (!isPossibleValue(cursor, index)) cursor.argumentCount++
}

/** A flag that the scope does not know goes to its leftovers or its default command. Undefined if it has neither. */
export function takeForeign(cursor: Cursor, at: number): number | undefined {
  const { leftovers } = cursor.scope
  if (leftovers !== undefined) {
    record(cursor, leftovers.id, wholeWord(cursor, at))
    return at
  }
  const child = readyDefault(cursor)
  return child && enterDefault(cursor, child, at)
}

/** `--` ends the flags. A default command that takes arguments gets all that follows, even the name of a command. */
export function takeDashes(cursor: Cursor, at: number): number {
  const child = readyDefault(cursor)
  if (child !== undefined && takesArguments(child)) return enterDefault(cursor, child, at)
  cursor.flagsEnded = true
  cursor.dashesAt = at
  return at
}

/** Whether a word is one of the arguments before the command word. A command's name is, if a command follows them. */
function isLeadingArgument(cursor: Cursor, word: string, index: number): boolean {
  const { scope, argv, dashesAt } = cursor
  const due = argumentsDue(cursor)
  if (due === 0) return false
  if (dashesAt !== undefined || !namesCommand(scope, word)) return true
  return scope.commands.has(word) && scope.commands.has(argv[index + due] ?? '')
}

function takeCommandWord(cursor: Cursor, word: string, index: number): number {
  const { scope } = cursor
  const named = scope.commands.get(word)
  const usual = defaultOf(cursor)
  if (isLeadingArgument(cursor, word, index)) addPositional(cursor, index)
  else if (named !== undefined) enterByWord(cursor, named(), word, index)
  else if (word === 'help') cursor.request = cursor.request === 'Help' ? 'Help' : 'HelpCommand'
  else if (usual !== undefined && takesWords(usual)) return enterDefault(cursor, usual, index)
  else takeUnknownCommand(cursor, scope, index)
  return index
}

const takesWords = (scope: Scope): boolean => scope.arguments.length + scope.commands.size > 0

function takeArgument(cursor: Cursor, index: number): void {
  const { scope, positionals, ownFrom } = cursor
  const endsFlags = scope.passthrough >= 0 && positionals.length - ownFrom >= scope.passthrough
  if (endsFlags && !isPossibleValue(cursor, index)) cursor.flagsEnded = true
  if (scope.leftovers !== undefined && leavesAllOver(scope))
    record(cursor, scope.leftovers.id, wholeWord(cursor, index))
  addPositional(cursor, index)
}

/** Records a word that is no flag. */
export function takeWord(cursor: Cursor, word: string, index: number): number {
  if (cursor.hasUnknownCommand) return index
  const { scope, defaultedScopes } = cursor
  const [nearest] = defaultedScopes
  const parent = nearest === undefined || scope.commands.has(word) ? undefined : parentWithCommand(cursor, word)
  if (parent !== undefined) takeLateCommand(cursor, parent, word, index)
  else if (scope.commands.size > 0) return takeCommandWord(cursor, word, index)
  else if (nearest !== undefined && !takesWords(scope)) takeUnknownCommand(cursor, nearest, index)
  else takeArgument(cursor, index)
  return index
}
