// Elvish gives a completer only the words that it can work out without running code, so its script sends the line too.
import { splitLine, type Syntax } from './line'

const ELVISH: Syntax = { opener: /['"({[]/y, escapes: false }

/** The words after `command`, as typed. A line break ends a command, unless `^` comes before it. */
function typedAfter(command: string, line: string): ReadonlyArray<string> {
  const { before } = splitLine(line.replace(/\^\r?\n/g, ' ').replaceAll('\n', ';'), ELVISH)
  return before.includes(command) ? before.slice(before.indexOf(command) + 1) : []
}

/** The words in the query `elvish LINE COMMAND WORD...`. */
export function elvishWords(query: ReadonlyArray<string>): Array<string> {
  const [line = '', command = '', ...words] = query
  const known = words.slice(0, -1)
  const typed = typedAfter(command, line)
  const someAreLeftOut = typed.length > known.length
  return [...(someAreLeftOut ? typed : known), words.at(-1) ?? '']
}
