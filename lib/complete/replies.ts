// Installed scripts outlive upgrades, so a released query and its reply never change; a new format takes a new version.
import type { Scope } from '../scope/scope'
import { bashReply, bashReplyV1 } from './bash'
import { elvishWords } from './elvish'
import { marked } from './mark'
import { nushellWords } from './nushell'
import { wordsReply, wordsReplyV1, type Version } from './offer'
import { powershellWords } from './powershell'

type Reply = Promise<Array<string>> | undefined

/** The words after the program's name, up to the cursor. */
function wordsOf(version: Version, shell: string, query: ReadonlyArray<string>): ReadonlyArray<string> | undefined {
  if (shell === 'nushell') return nushellWords(query)
  if (shell === 'elvish') return elvishWords(query)
  if (version === 'v2') return undefined
  if (shell === 'powershell') return powershellWords(query)
  return shell === 'zsh' || shell === 'fish' ? query : undefined
}

function replyIn(version: Version, root: Scope, shell: string, query: ReadonlyArray<string>): Reply {
  if (shell === 'bash') return bashReply(root, query, version)
  const words = wordsOf(version, shell, query)
  return words && wordsReply(root, words, version)
}

/** The lines that answer a script's `VERSION SHELL ...`, or undefined if no script asks that. */
export function replyTo(root: Scope, [version, shell = '', ...query]: ReadonlyArray<string>): Reply {
  if (version === 'v1') return shell === 'bash' ? bashReplyV1(root, query) : wordsReplyV1(root, query)
  if (version === 'v2') return replyIn(version, root, shell, query)
  return version === 'v3' ? replyIn(version, root, shell, query)?.then(marked) : undefined
}
