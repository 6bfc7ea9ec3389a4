// The first stage: one pass over argv.
import type { Scope } from '../scope/scope'
import { shareOut } from './arguments'
import type { Cursor } from './cursor'
import { readGnu } from './gnu'
import { readGo } from './go'
import type { Guesses, Records } from './records'

export function scan(root: Scope, argv: ReadonlyArray<string>, guesses: Guesses): Records {
  const cursor: Cursor = {
    argv,
    guesses,
    scope: root,
    found: new Array<undefined>(root.size),
    positionals: [],
    slips: [],
    request: undefined,
    flagsEnded: false,
    lost: false,
    doubtful: undefined,
  }
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] as string
    index = cursor.scope.dialect.sequential ? readGo(cursor, word, index) : readGnu(cursor, word, index)
  }
  if (cursor.positionals.length > 0) shareOut(cursor, cursor.scope.arguments, cursor.positionals)
  return cursor
}
