// The space, comments and indicators that give YAML its shape.
import { FileFault } from '../../../engine/sources/setting'
import { isBlank, lineEnd, TextCursor } from '../cursor'

/** No reason quotes the text, which may be a secret. */
export const invalidYaml = (reason: string, line: number): FileFault => new FileFault(`invalid YAML: ${reason}`, line)

export const BAD_INDENT = 'bad indentation, or a bracket that is not closed'
export const TAB_INDENT = 'a tab is used for indentation'

/** Whether a character is space, a line break or the end of the text. */
export const isSpace = (char: string): boolean => char === ' ' || char === '\n' || char === '\t' || char === ''

export const isFlowMark = (char: string): boolean =>
  char === ',' || char === '[' || char === ']' || char === '{' || char === '}'

/** Whether a line that starts at `at` is the `---` or `...` of a document. */
export const isMarker = (text: string, at: number): boolean =>
  (text.startsWith('---', at) || text.startsWith('...', at)) && isSpace(text.charAt(at + 3))

/** How many spaces stand at `start`. A tab never counts as indentation. */
export function indentAt(text: string, start: number): number {
  let at = start
  while (text.charCodeAt(at) === 32) at++
  return at - start
}

export class YamlCursor extends TextCursor {
  /** Where the text starts, which is after any byte order mark. */
  origin = 0
  /** Where the last gap ended. */
  private gapEnd = -1
  /** After a gap: the indentation of this line if nothing else comes before the cursor on it, and else -1. */
  indent = -1
  /** After a gap: whether a tab stands in the blanks just before the cursor. */
  tabbed = false
  /** After a gap: whether it held a comment with no space after its `#`, or one below an empty line. */
  afterLooseComment = false

  /** Moves past space, line breaks and comments. */
  skipGap(): void {
    if (this.at === this.gapEnd) return
    const { text } = this
    this.skipSpace()
    this.afterLooseComment = false
    while (this.atComment()) {
      this.afterLooseComment ||= !isSpace(this.peek(1)) || text.startsWith('\n\n', text.lastIndexOf('\n', this.at) - 1)
      this.at = lineEnd(text, this.at)
      this.skipSpace()
    }
    let start = this.at
    this.tabbed = false
    for (; isBlank(text.charCodeAt(start - 1)); start--) this.tabbed ||= text[start - 1] === '\t'
    const startsLine = start === this.origin || text[start - 1] === '\n'
    this.indent = startsLine ? indentAt(text, start) : -1
    this.gapEnd = this.at
  }

  atComment(): boolean {
    return this.peek() === '#' && (this.at === this.origin || isSpace(this.peek(-1)))
  }

  atLineEnd(): boolean {
    return this.peek() === '\n' || this.peek() === '' || this.atComment()
  }

  /** After a gap: whether the document's content is over. */
  atDocumentEnd(): boolean {
    return this.at >= this.text.length || (this.indent === 0 && !this.tabbed && isMarker(this.text, this.at))
  }

  /** Whether `-`, `?` or `:` stands here as a sign, and not as the start of a word. */
  atSign(sign: string, inFlow = false): boolean {
    return this.peek() === sign && (isSpace(this.peek(1)) || (inFlow && isFlowMark(this.peek(1))))
  }
}
