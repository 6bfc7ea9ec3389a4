// The first stage: one pass over argv.
import type { Scope } from '../scope/scope'
import type { Cursor } from './cursor'
import { readGnu } from './gnu'
import { readGo } from './go'
import type { Guesses, Records } from './records'
import { closeScope, defaultOf, enterDefault, NO_HOSTS } from './words'

function readWords(root: Scope, argv: ReadonlyArray<string>, guesses: () => Guesses): Cursor {
  const cursor: Cursor = {
    argv,
    guesses,
    scope: root,
    found: new Array<undefined>(root.size),
    hosts: NO_HOSTS,
    impliedAt: 0,
    positionals: [],
    ownFrom: 0,
    sureWords: 0,
    slips: [],
    request: undefined,
    flagsEnded: false,
    dashesAt: undefined,
    lost: false,
    repeated: undefined,
    doubtful: undefined,
  }
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] as string
    index = cursor.scope.dialect.sequential ? readGo(cursor, word, index) : readGnu(cursor, word, index)
  }
  return cursor
}

/** The records of a line that is still being typed: no default command is entered at its end. */
export const scanUnfinished: (root: Scope, argv: ReadonlyArray<string>, guesses: () => Guesses) => Records = readWords

export function scan(root: Scope, argv: ReadonlyArray<string>, guesses: () => Guesses): Records {
  const cursor = readWords(root, argv, guesses)
  for (let child = defaultOf(cursor); child !== undefined; child = defaultOf(cursor))
    enterDefault(cursor, child, argv.length)
  closeScope(cursor)
  return cursor
}
