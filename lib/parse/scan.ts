// The records of one pass over argv, and the steps that every grammar writes them with.
import { afterBareFlag, missingValue, unexpectedArgument, unknownCommand } from './mistakes'
import type { Witness } from './presence'
import type { Problem, Source } from './result'
import type { Scope, Slot, Spelling } from './scope'
import type { Setting } from './setting'

/** One time that a flag, argument or command stood. */
export interface Occurrence {
  /** The flag as it was written, the variable or the key; empty for an argument. */
  readonly flag: string
  /** Undefined for a bare flag. */
  readonly text: string | undefined
  /** The words of argv that hold the flag and its value. */
  readonly at: number
  readonly index: number
  /** Set if it comes from a variable or a config file. */
  readonly outside: { readonly source: Source; readonly setting?: Setting } | undefined
}

/** The state of one parse. It never outlives the call. */
export interface Scan {
  readonly argv: ReadonlyArray<string>
  readonly root: Scope
  /** The innermost command entered. */
  scope: Scope
  /** What was given, by slot id. */
  readonly found: Array<Array<Occurrence> | undefined>
  readonly positionals: Array<Occurrence>
  problems: Array<Problem>
  flagsEnded: boolean
  request: 'Help' | 'Version' | undefined
  /** After an unknown command, other unknown words are not further mistakes. */
  lost: boolean
  /** Part of the input went unread, so nothing is called missing. */
  partial: boolean
  /** Slots that an unknown name was probably meant for. They are not called missing. */
  mistyped: Set<Slot> | undefined
  /** Words that may be the value of an unknown flag. They are not blamed. */
  doubtful: Set<number> | undefined
  /** The layer of each slot that argv left empty and another source filled. A higher rank wins. */
  layers: Map<number, { readonly rank: number; readonly source: Source }> | undefined
  /** The slots of branches that were not taken. */
  unused: Set<number> | undefined
  /** The flag that made the group being resolved necessary. */
  because: Witness | undefined
  hasFiles: boolean
}

export function scanArgv(root: Scope, argv: ReadonlyArray<string>): Scan {
  const scan: Scan = {
    argv,
    root,
    scope: root,
    found: new Array<undefined>(root.size),
    positionals: [],
    problems: [],
    flagsEnded: false,
    request: undefined,
    lost: false,
    partial: false,
    mistyped: undefined,
    doubtful: undefined,
    layers: undefined,
    unused: undefined,
    because: undefined,
    hasFiles: false,
  }
  for (let index = 0; index < argv.length;) index = scan.scope.dialect.scan(scan, index)
  return scan
}

export const sourceOf = (occurrence: Occurrence, index = occurrence.index): Source =>
  occurrence.outside?.source ?? { _tag: 'Argv', index }

export function record(scan: Scan, id: number, occurrence: Occurrence): void {
  const earlier = scan.found[id]
  if (earlier === undefined) scan.found[id] = [occurrence]
  else earlier.push(occurrence)
}

/** Records the flag in word `at`, with the value in that word or the next. Gives the last word used. */
export function takeFlag(scan: Scan, { slot, flag, negated }: Spelling, at: number, attached?: string): number {
  let text = negated ? 'false' : attached
  let index = at
  if (text === undefined && slot.needsValue) {
    if (at + 1 < scan.argv.length) text = scan.argv[++index]
    else missingValue(scan, slot, flag, at)
  }
  record(scan, slot.id, { flag, text, at, index, outside: undefined })
  return index
}

/** Records a word that is no flag. Gives true if it entered a command. */
export function takeWord(scan: Scan, word: string, index: number): boolean {
  const { scope } = scan
  if (scope.commands.size === 0) {
    const passes = scope.passthrough >= 0 && scan.positionals.length >= scope.passthrough
    if (passes && !scan.doubtful?.has(index)) scan.flagsEnded = true
    scan.positionals.push({ flag: '', text: word, at: index, index, outside: undefined })
    return false
  }
  if (scan.lost) return false
  const child = scope.commands.get(word)?.()
  if (child !== undefined) {
    record(scan, scope.commandId, { flag: word, text: word, at: index, index, outside: undefined })
    scan.scope = child
    scan.found.length = child.size
    if (child.dialect.sequential) scan.flagsEnded = false
  } else if (word === 'help') scan.request = 'Help'
  else if (scan.doubtful?.has(index)) return false
  else if (afterBareFlag(scan, index) !== undefined) unexpectedArgument(scan, index)
  else unknownCommand(scan, word, index)
  return child !== undefined
}
