import { parse, type Location, type ValueNode } from '@humanwhocodes/momoa'
import { checkDepth, Fault, scalar, type Setting } from '../../../lib/sources/setting'
import { EMPTY, table } from './build'

function convert(text: string, node: ValueNode, depth: number): Setting {
  const { start, end } = node.loc
  const { line } = start
  if (node.type === 'Null') return { kind: 'null', line }
  if (node.type === 'String') return scalar(node.value, line)
  if (node.type !== 'Array' && node.type !== 'Object') {
    const written = text.slice(start.offset, end.offset)
    return scalar(written, line, written)
  }
  checkDepth(depth, line)
  if (node.type === 'Array')
    return { kind: 'list', items: node.elements.map(({ value }) => convert(text, value, depth + 1)), line }
  return table(
    node.members.map(({ name, value }) => [
      name.type === 'String' ? name.value : name.name,
      name.loc.start.line,
      convert(text, value, depth + 1),
    ]),
    line,
  )
}

/** Whether there is nothing but space and comments, which the parser refuses. */
function isBlank(text: string): boolean {
  const gap = /\s+|\/\/.*|\/\*[^]*?\*\//y
  let end = 0
  while (gap.test(text)) end = gap.lastIndex
  return end === text.length
}

/** The usual causes of a syntax error, told from the text on each side of it. */
function adviceAt(text: string, offset: number): string {
  const [before, after] = [text.slice(0, offset).trimEnd(), text.slice(offset)]
  if (/^['a-z]/i.test(after) && /[{[,:]/.test(before.slice(-1))) return '; keys and text need double quotes'
  return /^"/.test(after) && /["\]}\w]/.test(before.slice(-1)) ? '; is a comma or colon missing before it?' : ''
}

/** JSON with comments and trailing commas. */
export function read(text: string): Setting {
  let body: ValueNode
  try {
    body = parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body
  } catch (thrown) {
    const { line, column, offset = 0, message } = thrown as Error & Partial<Location>
    // The parser is recursive, and ran out of stack before the depth could be counted.
    if (thrown instanceof RangeError) checkDepth(Infinity)
    if (line === undefined) throw thrown
    if (isBlank(text)) return EMPTY
    // The parser's message quotes the text, which may be a secret.
    const what = /end of (?:input|file)/i.test(message)
      ? 'the text ends too soon'
      : `unexpected text at column ${column}${adviceAt(text, offset)}`
    throw new Fault(`invalid JSON: ${what}`, line)
  }
  return convert(text, body, 1)
}
