// The scripts that users install hold nothing of the schema: each asks the program, in a format with a version.
// Installed copies outlive upgrades, so a released query and its reply never change; a new format takes a new version.
import { inWords, quoted } from '../base/display'
import { SHELLS, type Shell } from '../base/shells'
import type { Io } from '../io'
import type { Scope } from '../scope/scope'
import { bashReply, bashReplyV1 } from './bash'
import { elvishReply } from './elvish'
import { nushellReply } from './nushell'
import { wordsReplyV1 } from './offer'
import { bash } from './scripts/bash'
import { elvish } from './scripts/elvish'
import { fish } from './scripts/fish'
import { nushell } from './scripts/nushell'
import { zsh } from './scripts/zsh'

type Reply = (root: Scope, query: ReadonlyArray<string>) => Promise<Array<string>>

const SCRIPTS: Readonly<Record<Shell, (name: string) => string>> = { bash, zsh, fish, nushell, elvish }

function replyFor(version: string | undefined, shell: string | undefined): Reply | undefined {
  if (version === 'v1') return shell === 'bash' ? bashReplyV1 : wordsReplyV1
  if (version !== 'v2') return undefined
  if (shell === 'bash') return bashReply
  if (shell === 'nushell') return nushellReply
  return shell === 'elvish' ? elvishReply : undefined
}

/** Answers `--completion SHELL` with a script, and that script's `--completion VERSION SHELL ...` with candidates. */
export async function completion(root: Scope, argv: ReadonlyArray<string>, io: Io): Promise<number> {
  const [first = '', ...after] = argv
  const [what, ...rest] = first.includes('=') ? [first.slice(first.indexOf('=') + 1), ...after] : after
  const reply = replyFor(what, rest[0])
  if (reply !== undefined) {
    const lines = await reply(root, rest.slice(1))
    io.out(lines.map((line) => `${line}\n`).join(''))
    return 0
  }
  const shell = what === 'nu' ? 'nushell' : SHELLS.find((one) => one === what)
  if (shell !== undefined && rest.length === 0) {
    io.out(SCRIPTS[shell](root.program.name))
    return 0
  }
  const given = what === undefined ? '' : `, not ${quoted([what, ...rest].join(' '))}`
  io.err(`error: --completion takes the name of one shell: ${inWords(SHELLS, 'or')}${given}\n`)
  return 2
}
