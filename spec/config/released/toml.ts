import { ParseError, parseTOML, type AST } from 'toml-eslint-parser'
import { checkDepth, Fault, scalar, type Setting } from '../../../lib/sources/setting'
import { numeric } from './build'
import { screened } from './toml-limits'

/** TOML adds to a table from several places, so tables and their arrays stay open until the end. */
type Open = { readonly line: number; readonly depth: number } & (
  { readonly keys: Map<string, Open | Setting> } | { readonly elements: Array<Open> }
)

const namesOf = (key: AST.TOMLKey): Array<string> =>
  key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value))

/** Walks down a path, and opens what is not there yet. The parser has already refused any clash. */
function open(from: Open, path: ReadonlyArray<string | number>, line: number): Open {
  return path.reduce((parent: Open, step, at) => {
    const depth = parent.depth + 1
    checkDepth(depth, line)
    const fresh: Open =
      typeof path[at + 1] === 'number' ? { elements: [], line, depth } : { keys: new Map(), line, depth }
    if ('elements' in parent) return (parent.elements[Number(step)] ??= fresh)
    if (!parent.keys.has(String(step))) parent.keys.set(String(step), fresh)
    return parent.keys.get(String(step)) as Open
  }, from)
}

function close(node: Open | Setting): Setting {
  if ('kind' in node) return node
  if ('elements' in node) return { kind: 'list', items: node.elements.map(close), line: node.line }
  return { kind: 'table', entries: Array.from(node.keys, ([key, value]) => [key, close(value)]), line: node.line }
}

function assign(text: string, into: Open, { key, value, loc }: AST.TOMLKeyValue): void {
  const names = namesOf(key)
  const parent = open(into, names.slice(0, -1), loc.start.line)
  if ('keys' in parent) parent.keys.set(names.at(-1) ?? '', convert(text, value, parent.depth + 1))
}

function convert(text: string, node: AST.TOMLContentNode, depth: number): Setting {
  const { line } = node.loc.start
  if (node.type === 'TOMLValue') {
    const written = text.slice(...node.range)
    if (node.kind === 'integer' || node.kind === 'float')
      return numeric(written, node.kind === 'integer' ? node.bigint : node.value, line)
    return node.kind === 'string'
      ? scalar(node.value, line)
      : scalar(written, line, node.kind === 'boolean' ? written : undefined)
  }
  checkDepth(depth, line)
  if (node.type === 'TOMLArray')
    return { kind: 'list', items: node.elements.map((item) => convert(text, item, depth + 1)), line }
  const inline: Open = { keys: new Map(), line, depth }
  for (const pair of node.body) assign(text, inline, pair)
  return close(inline)
}

/** The parser's message, or the usual cause behind it. */
function reasonOf({ message, index }: ParseError, text: string): string {
  if (/multiple times/.test(message)) return 'duplicate key'
  if (/escape sequence/.test(message)) return 'a bad escape in double quotes; single quotes keep a backslash as it is'
  const start = text.lastIndexOf('\n', index - 1) + 1
  const bare = /^[\w. \t-]+=[ \t]*[^\s"'[{#]/.exec(text.slice(start, start + 1000))
  return bare !== null && index >= start + bare[0].length - 1
    ? 'the value is not a number, a date, true or false; text needs quotes'
    : message.replace(/^./, (first) => first.toLowerCase())
}

function parse(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: '1.1' })
  } catch (thrown) {
    // Strings and nesting are screened, which leaves only a number to overflow the parser's stack.
    if (thrown instanceof RangeError) throw new Fault('a TOML number is too long')
    if (!(thrown instanceof ParseError)) throw thrown
    throw new Fault(`invalid TOML: ${reasonOf(thrown, text)}`, thrown.lineNumber)
  }
}

export function read(whole: string): Setting {
  const text = screened(whole)
  const root: Open = { keys: new Map(), line: 1, depth: 1 }
  for (const node of parse(text).body[0].body) {
    const into = node.type === 'TOMLTable' ? open(root, node.resolvedKey, node.loc.start.line) : root
    for (const pair of node.type === 'TOMLTable' ? node.body : [node]) assign(text, into, pair)
  }
  return close(root)
}
