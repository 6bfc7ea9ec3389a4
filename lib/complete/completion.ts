// The scripts that users install hold nothing of the schema: each asks the program, in a format with a version.
import { inWords, quoted } from '../base/display'
import type { Io } from '../base/io'
import { SHELLS, type Shell } from '../base/shells'
import { guesses } from '../engine/diagnose/guesses'
import { MASK, safeArgv, WHY_MASKED } from '../engine/diagnose/redact'
import { scan } from '../engine/scan/scan'
import { replyTo } from './replies/replies'
import { bash } from './scripts/bash'
import { elvish } from './scripts/elvish'
import { fish } from './scripts/fish'
import { nushell } from './scripts/nushell'
import { powershell } from './scripts/powershell'
import { zsh } from './scripts/zsh'
import { setupText } from './setup'
import type { Completing } from './values'

const SCRIPTS: Readonly<Record<Shell, (name: string) => string>> = { bash, zsh, fish, elvish, nushell, powershell }

function shellNamed(word: string | undefined): Shell | undefined {
  if (word === 'nu') return 'nushell'
  if (word === 'pwsh') return 'powershell'
  return SHELLS.find((shell) => shell === word)
}

const wordsAfterFlag = ([first = '', ...after]: ReadonlyArray<string>): Array<string> =>
  first.includes('=') ? [first.slice(first.indexOf('=') + 1), ...after] : after

/** What to print for the words after `--completion`, or undefined if they mean nothing. */
async function textFor(program: Completing, words: ReadonlyArray<string>): Promise<string | undefined> {
  const { name } = program.root.program
  if (words.length === 0) return setupText(name)
  const shell = shellNamed(words[0])
  if (shell !== undefined && words.length === 1) return SCRIPTS[shell](name)
  const reply = await replyTo(program, words)
  return reply?.map((line) => `${line}\n`).join('')
}

/**
 * Answers a bare `--completion` with the lines that set it up, `--completion SHELL` with a script, and that script's
 * `--completion VERSION SHELL ...` with candidates.
 */
export async function answerCompletion(program: Completing, argv: ReadonlyArray<string>, io: Io): Promise<number> {
  const text = await textFor(program, wordsAfterFlag(argv))
  if (text === undefined) {
    const words = wordsAfterFlag(safeArgv(scan(program.root, argv, guesses), true)).join(' ')
    const note = words.includes(MASK) ? `. ${WHY_MASKED}` : ''
    io.err(`error: --completion takes the name of one shell: ${inWords(SHELLS, 'or')}, not ${quoted(words)}${note}\n`)
    return 2
  }
  io.out(text)
  return 0
}
