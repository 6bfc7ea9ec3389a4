// Reads an example as a POSIX shell would, far enough to tell which commands it runs. Nothing is run or expanded.
import { pieceAt, rawOf, textOfPieces, type Piece, type Syntax } from '../../complete/replies/line'

const POSIX: Syntax = { opener: /\$?'|["`]|[$<>]?\(|\$\{/y, quotedOpener: /`|\$[({]/y, escapes: true }

/** `<file>` or `<api key>`, which the reader is to replace. It is no redirection, as `<in.txt >out.txt` is. */
const PLACEHOLDER = /<\w(?:[\w .:|/-]*[\w.])?>(?!\w)/

export interface ShellWord {
  readonly text: string
  /** It holds a variable, a substitution, a pattern or a placeholder, so its text is not known. */
  readonly isExpanded: boolean
}

/** One command of a pipeline or a list, without its redirections. */
export interface ShellCommand {
  /** The variables that are set before it, or exported earlier in the line. */
  readonly env: ReadonlyMap<string, ShellWord>
  readonly words: ReadonlyArray<ShellWord>
}

type Pieces = ReadonlyArray<Piece>

function expands({ kind, raw }: Piece): boolean {
  if (kind === 'quoted') return raw.startsWith('"') && /\$[\w@*]/.test(raw.replace(/\\./g, ''))
  return kind === 'substitution' || (kind === 'plain' && '$*'.includes(raw))
}

const wordOf = (pieces: Pieces): ShellWord => ({
  text: textOfPieces(pieces),
  isExpanded: pieces.some(expands) || PLACEHOLDER.test(rawOf(pieces)),
})

function placeholderAt(line: string, at: number): Piece | undefined {
  const found = line[at] === '<' ? PLACEHOLDER.exec(line.slice(at)) : null
  return found?.index === 0 ? { kind: 'quoted', raw: found[0], text: found[0] } : undefined
}

/** The words of each command. Undefined if a quote is not closed. */
function split(line: string): Array<Array<Pieces>> | undefined {
  const commands: Array<Array<Pieces>> = [[]]
  let word: Array<Piece> = []
  let isRedirected = false
  let hasHereDocument = false
  const endWord = (): void => {
    if (word.length === 0) return
    if (!isRedirected) commands.at(-1)?.push(word)
    isRedirected = false
    word = []
  }
  for (let at = 0; at < line.length;) {
    const piece = placeholderAt(line, at) ?? pieceAt(line, at, POSIX)
    const { kind, raw } = piece
    const comment = raw === '#' && word.length === 0 ? line.slice(at).split('\n', 1)[0] : undefined
    at += (comment ?? raw).length
    if (comment !== undefined || raw === '\\\n') continue
    if (piece.openQuote !== undefined) return undefined
    if (raw === '\n' && hasHereDocument) break
    const isDescriptor = kind === 'redirection' && /^\d+$/.test(rawOf(word))
    if (isDescriptor) word = []
    if (kind === 'space' || kind === 'separator' || kind === 'redirection') endWord()
    else word.push(piece)
    if (kind === 'separator' || raw === '\n') commands.push([])
    isRedirected ||= kind === 'redirection'
    hasHereDocument ||= kind === 'redirection' && /^<<-?$/.test(raw)
  }
  endWord()
  return commands
}

/** The line inside `$(...)`, `<(...)`, `(...)` or backquotes. */
const innerLines = ({ kind, raw }: Piece): Array<string> =>
  (kind === 'substitution' && /^[^(`]*[(`](.*)[)`]/s.exec(raw)?.slice(1)) || []

const isAssignment = (pieces: Pieces): boolean => /^[a-z_]\w*=/i.test(rawOf(pieces))

function variableOf(pieces: Pieces): readonly [string, ShellWord] {
  const { text, isExpanded } = wordOf(pieces)
  const equals = text.indexOf('=')
  return [text.slice(0, equals), { text: text.slice(equals + 1), isExpanded }]
}

/** What may come before a command's name: a prompt, a keyword, or `env`. */
const OPENERS = ['$', '!', '{', 'if', 'then', 'else', 'while', 'until', 'do', 'env', 'export']

/** Every command that a line runs, those in substitutions too. Undefined if a quote is not closed. */
export function commandsOf(line: string): Array<ShellCommand> | undefined {
  const exported = new Map<string, ShellWord>()
  return split(line)?.flatMap((all) => {
    const name = all.findIndex((pieces) => !isAssignment(pieces) && !OPENERS.includes(rawOf(pieces)))
    const opening = name < 0 ? all : all.slice(0, name)
    const variables = opening.filter(isAssignment).map(variableOf)
    if (opening.some((pieces) => rawOf(pieces) === 'export')) for (const one of variables) exported.set(...one)
    const inner = all
      .flat()
      .flatMap(innerLines)
      .flatMap((one) => commandsOf(one) ?? [])
    return [{ env: new Map([...exported, ...variables]), words: all.slice(opening.length).map(wordOf) }, ...inner]
  })
}
