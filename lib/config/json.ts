import { parse, type ValueNode } from '@humanwhocodes/momoa'
import { checkDepth, Fault, scalar, type Setting } from '../parse/setting'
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

/** JSON with comments and trailing commas. */
export function read(text: string): Setting {
  let body: ValueNode
  try {
    body = parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body
  } catch (thrown) {
    const { line, column, message } = thrown as Error & { readonly line?: number; readonly column?: number }
    // The parser is recursive, and ran out of stack before the depth could be counted.
    if (thrown instanceof RangeError) checkDepth(Infinity)
    if (line === undefined) throw thrown
    if (isBlank(text)) return EMPTY
    // The parser's message quotes the text, which may be a secret.
    const what = /end of (?:input|file)/i.test(message)
      ? 'the text ends too soon'
      : `unexpected text at column ${column}`
    throw new Fault(`invalid JSON: ${what}`, line)
  }
  return convert(text, body, 1)
}
