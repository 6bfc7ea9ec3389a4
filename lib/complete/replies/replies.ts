// Installed scripts outlive upgrades, so a released query and its reply never change; a new format takes a new version.
import type { Completing } from '../values'
import { bashReply, bashReplyV1 } from './bash'
import { splitLine, type Syntax } from './line'
import { marked } from './mark'
import { nushellWords } from './nushell'
import { wordsReply, wordsReplyV1, type Version } from './offer'

// Elvish gives a completer only the words that it can work out without running code, so its script sends the line too.

const ELVISH: Syntax = { opener: /['"({[]/y, escapes: false }

/** The words after `command`, as typed. A line break ends a command, unless `^` comes before it. */
function typedAfter(command: string, line: string): ReadonlyArray<string> {
  const { before } = splitLine(line.replace(/\^\r?\n/g, ' ').replaceAll('\n', ';'), ELVISH)
  return before.includes(command) ? before.slice(before.indexOf(command) + 1) : []
}

/** The words in the query `elvish LINE COMMAND WORD...`. */
function elvishWords(query: ReadonlyArray<string>): Array<string> {
  const [line = '', command = '', ...words] = query
  const known = words.slice(0, -1)
  const typed = typedAfter(command, line)
  const someAreLeftOut = typed.length > known.length
  return [...(someAreLeftOut ? typed : known), words.at(-1) ?? '']
}

/**
 * The words in the query `powershell WORDS`. `WORDS` is UTF-8 in base64, with a NUL before each word, since PowerShell
 * 5.1 could change a plain word, and the cmd.exe behind one of npm's shims could read it as a command.
 */
function powershellWords([encoded = '']: ReadonlyArray<string>): Array<string> | undefined {
  const isBase64 = /^(?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(encoded)
  if (!isBase64) return undefined
  const bytes = Uint8Array.from(atob(encoded), (char) => char.charCodeAt(0))
  return new TextDecoder().decode(bytes).split('\0').slice(1)
}

type Reply = Promise<Array<string>> | undefined

/** The words after the program's name, up to the cursor. */
function wordsOf(version: Version, shell: string, query: ReadonlyArray<string>): ReadonlyArray<string> | undefined {
  if (shell === 'nushell') return nushellWords(query)
  if (shell === 'elvish') return elvishWords(query)
  if (version === 'v2') return undefined
  if (shell === 'powershell') return powershellWords(query)
  return shell === 'zsh' || shell === 'fish' ? query : undefined
}

function replyIn(version: Version, program: Completing, shell: string, query: ReadonlyArray<string>): Reply {
  if (shell === 'bash') return bashReply(program, query, version)
  const words = wordsOf(version, shell, query)
  return words && wordsReply(program, words, version)
}

/** The lines that answer a script's `VERSION SHELL ...`, or undefined if no script asks that. */
export function replyTo(program: Completing, [version, shell = '', ...query]: ReadonlyArray<string>): Reply {
  if (version === 'v1') return shell === 'bash' ? bashReplyV1(program, query) : wordsReplyV1(program, query)
  if (version === 'v2') return replyIn(version, program, shell, query)
  return version === 'v3' ? replyIn(version, program, shell, query)?.then(marked) : undefined
}
