// Reads a command line as its shell would, as far as completion needs: nothing is run or expanded.

/** How a shell quotes and nests. The patterns are sticky. */
export interface Syntax {
  /** What opens a quotation or a substitution. */
  readonly opener: RegExp
  /** What opens a substitution between double quotes. */
  readonly quotedOpener?: RegExp
  /** Whether a backslash escapes outside quotes too. */
  readonly escapes: boolean
}

export interface Piece {
  /** A `plain` piece is one character, and so is an `escaped` one, less its backslash. */
  readonly kind: 'plain' | 'escaped' | 'quoted' | 'substitution' | 'space' | 'redirection' | 'separator'
  readonly raw: string
  /** What the program would get. A substitution stands for itself. */
  readonly text: string
  /** The quote that the piece leaves open. */
  readonly openQuote?: string
}

export interface ShellLine {
  /** The words of the last command, up to the one at the cursor, without redirections. */
  readonly before: ReadonlyArray<string>
  /** The word at the cursor, which may be empty. */
  readonly current: ReadonlyArray<Piece>
  /** That word is the file of a redirection. */
  readonly redirected: boolean
  /** Another command comes before the last one, or around it. */
  readonly compound: boolean
}

const REDIRECTION = /&?(?:<<[<-]?|<[&>]?|>[>&|]?)/y
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' }

function matchAt(pattern: RegExp | undefined, line: string, at: number): string | undefined {
  if (pattern === undefined) return undefined
  pattern.lastIndex = at
  return pattern.exec(line)?.[0]
}

const closerOf = (opener: string): string => CLOSERS[opener.slice(-1)] ?? opener.slice(-1)

function openersInside(opener: string, syntax: Syntax): RegExp | undefined {
  if (opener === '"') return syntax.quotedOpener
  return /['`]$/.test(opener) ? undefined : syntax.opener
}

interface Enclosed {
  readonly raw: string
  readonly closed: boolean
  /** Something else opens inside it. */
  readonly nests: boolean
}

/** The text from an opener to its closer, or to the end of the line. */
function enclosed(line: string, start: number, first: string, syntax: Syntax): Enclosed {
  const open = [first]
  let nests = false
  let at = start + first.length
  while (open.length > 0 && at < line.length) {
    const opener = open.at(-1) ?? ''
    const escapes = opener === '"' || (syntax.escapes && opener !== "'")
    if (line[at] === closerOf(opener)) {
      open.pop()
      at += 1
    } else if (escapes && line[at] === '\\') {
      at += 2
    } else {
      const inner = matchAt(openersInside(opener, syntax), line, at)
      if (inner !== undefined) open.push(inner)
      nests ||= inner !== undefined
      at += inner?.length ?? 1
    }
  }
  return { raw: line.slice(start, at), closed: open.length === 0, nests }
}

function enclosedPiece(line: string, at: number, opener: string, syntax: Syntax): Piece {
  const { raw, closed, nests } = enclosed(line, at, opener, syntax)
  const isQuote = /['"]$/.test(opener)
  if (!isQuote && !closed) return { kind: 'separator', raw: opener, text: '' }
  if (!isQuote || nests || opener.length > 1) return { kind: 'substitution', raw, text: raw }
  const inner = closed ? raw.slice(1, -1) : raw.slice(1)
  const text = opener === '"' ? inner.replace(/\\(?:\n|(["$`\\]))/g, '$1') : inner
  return { kind: 'quoted', raw, text, openQuote: closed ? undefined : opener }
}

/** The piece of a line that starts at `at`. */
export function pieceAt(line: string, at: number, syntax: Syntax): Piece {
  const opener = matchAt(syntax.opener, line, at)
  if (opener !== undefined) return enclosedPiece(line, at, opener, syntax)
  const operator = matchAt(REDIRECTION, line, at)
  if (operator !== undefined) return { kind: 'redirection', raw: operator, text: '' }
  const char = line.charAt(at)
  if (char === '\\' && syntax.escapes) {
    const raw = line.slice(at, at + 2)
    return { kind: 'escaped', raw, text: raw.slice(1) }
  }
  if (' \t\n'.includes(char)) return { kind: 'space', raw: char, text: '' }
  if (';|&'.includes(char)) return { kind: 'separator', raw: char, text: '' }
  return { kind: 'plain', raw: char, text: char }
}

export const textOfPieces = (word: ReadonlyArray<Piece>): string => word.map(({ text }) => text).join('')

export const rawOf = (word: ReadonlyArray<Piece>): string => word.map(({ raw }) => raw).join('')

/** Splits a line that ends at the cursor. */
export function splitLine(line: string, syntax: Syntax): ShellLine {
  let before: Array<string> = []
  let current: Array<Piece> = []
  let redirected = false
  let compound = false
  for (let at = 0; at < line.length;) {
    const piece = pieceAt(line, at, syntax)
    at += piece.raw.length
    if (piece.raw === '\\\n') continue
    if (piece.kind === 'separator') {
      before = []
      current = []
      redirected = false
      compound = true
    } else if (piece.kind === 'space' || piece.kind === 'redirection') {
      const isDescriptor = piece.kind === 'redirection' && /^\d+$/.test(rawOf(current))
      if (current.length > 0 && !redirected && !isDescriptor) before.push(textOfPieces(current))
      if (current.length > 0) redirected = false
      redirected ||= piece.kind === 'redirection'
      current = []
    } else {
      current.push(piece)
    }
  }
  return { before, current, redirected, compound }
}
