// The first stage: one pass over argv.
import type { Scope } from '../scope/scope'
import type { Cursor } from './cursor'
import { readBeforeCommand, refuseEarlyFlags, takeEarlyFlags } from './early'
import { readGnu } from './gnu'
import { readGo } from './go'
import type { Guesses, Records } from './records'
import { closeScope, defaultOf, enterDefault } from './words'

/** The records of a line that is still being typed: no default command is entered at its end. */
export function scanUnfinished(root: Scope, argv: ReadonlyArray<string>, guesses: Guesses): Cursor {
  const cursor: Cursor = {
    argv,
    guesses,
    scope: root,
    found: new Array<undefined>(root.size),
    defaultedScopes: [],
    defaultEnteredAt: 0,
    positionals: [],
    ownFrom: 0,
    argumentCount: 0,
    faults: [],
    earlyFlags: [],
    request: undefined,
    flagsEnded: false,
    dashesAt: undefined,
    hasUnknownCommand: false,
    possibleValues: undefined,
  }
  for (let index = 0; index < argv.length; index++) {
    const { scope } = cursor
    const word = argv[index] as string
    if (scope.flagsFirst) index = readBeforeCommand(cursor, word, index)
    else index = scope.dialect.sequential ? readGo(cursor, word, index) : readGnu(cursor, word, index)
  }
  return cursor
}

export function scan(root: Scope, argv: ReadonlyArray<string>, guesses: Guesses): Records {
  const cursor = scanUnfinished(root, argv, guesses)
  for (let child = defaultOf(cursor); child !== undefined; child = defaultOf(cursor))
    enterDefault(cursor, child, argv.length)
  if (cursor.earlyFlags.length > 0) {
    takeEarlyFlags(cursor)
    refuseEarlyFlags(cursor)
  }
  closeScope(cursor)
  return cursor
}
