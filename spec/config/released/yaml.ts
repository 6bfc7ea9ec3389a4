import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml'
import { checkDepth, Fault, scalar, type Setting } from '../../../lib/sources/setting'
import { EMPTY, numeric, table } from './build'

/** How many characters aliases may add to a file. */
const MAX_EXPANSION = 1_000_000

/** Feeds the parser one token at a time, to stop at a depth that it would only find out about much later. */
function* tokensOf(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine)
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // Besides collections, the stack holds the document and perhaps a scalar.
    checkDepth(parser.stack.length - 2, lines.lineStarts.length)
  }
  yield* parser.end()
}

function scalarOf({ value, source = '' }: Scalar, line: number): Setting {
  if (value === null) return { kind: 'null', line }
  if (typeof value === 'number' || typeof value === 'bigint') return numeric(source, value, line)
  return scalar(source, line, typeof value === 'boolean' ? String(value) : undefined)
}

interface Anchored {
  readonly setting: Setting
  readonly size: number
  readonly height: number
}

const heightOf = (setting: Setting): number => {
  const children =
    setting.kind === 'list'
      ? setting.items
      : setting.kind === 'table'
        ? setting.entries.map(([, value]) => value)
        : undefined
  return children === undefined ? 0 : 1 + children.reduce((most, child) => Math.max(most, heightOf(child)), 0)
}

function settingOf(root: ParsedNode, lineAt: (offset: number) => number): Setting {
  const anchors = new Map<string, Anchored>()
  let expansion = 0

  const mapOf = ({ items }: YAMLMap.Parsed, line: number, depth: number): Setting => {
    const own: Array<readonly [string, number, Setting]> = []
    const merged: Array<readonly [string, number, Setting]> = []
    for (const { key, value } of items) {
      const at = lineAt(key.range[0])
      if (!isScalar(key)) throw new Fault('a key must be plain text; quote a value that starts with {{', at)
      const merges = key.source === '<<' && key.type === 'PLAIN'
      const setting = value === null ? EMPTY : convert(value, merges ? depth : depth + 1)
      if (!merges) own.push([key.source, at, setting])
      for (const base of !merges ? [] : setting.kind === 'list' ? setting.items : [setting]) {
        if (base.kind !== 'table') throw new Fault('<< can only merge tables', at)
        for (const [name, item] of base.entries) merged.push([name, item.line ?? at, item])
      }
    }
    const taken = new Set(own.map(([name]) => name))
    return table([...own, ...merged.filter(([name]) => !taken.has(name) && taken.add(name))], line)
  }

  const convert = (node: ParsedNode, depth: number): Setting => {
    const line = lineAt(node.range[0])
    if (isAlias(node)) {
      const anchored = anchors.get(node.source)
      if (anchored === undefined)
        throw new Fault('an alias names no earlier anchor; quote a value that starts with *', line)
      expansion += anchored.size
      if (expansion > MAX_EXPANSION) throw new Fault('its aliases expand to more than a million characters', line)
      checkDepth(depth + anchored.height - 1, line)
      return anchored.setting
    }
    const before = expansion
    if (!isScalar(node)) checkDepth(depth, line)
    const setting: Setting = isMap(node)
      ? mapOf(node, line, depth)
      : isSeq(node)
        ? { kind: 'list', items: node.items.map((item) => convert(item as ParsedNode, depth + 1)), line }
        : scalarOf(node, line)
    if (node.anchor !== undefined) {
      anchors.set(node.anchor, {
        setting,
        size: 1 + node.range[1] - node.range[0] + expansion - before,
        height: heightOf(setting),
      })
    }
    return setting
  }

  return convert(root, 1)
}

const REASONS: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: 'a bad escape in double quotes',
  BAD_INDENT: 'bad indentation, or a bracket that is not closed',
  BAD_SCALAR_START: 'a value that starts with this character needs quotes',
  BLOCK_AS_IMPLICIT_KEY: 'a value that holds ": " needs quotes, and nested keys need lines of their own',
  MISSING_CHAR: 'a quote, colon, comma or space is missing',
  MULTILINE_IMPLICIT_KEY: 'a key has no colon',
  TAB_AS_INDENT: 'a tab is used for indentation',
  TAG_RESOLVE_FAILED: 'an unknown tag; quote a value that starts with !',
}

export function read(text: string): Setting {
  const lines = new LineCounter()
  const lineAt = (offset: number): number => lines.linePos(offset).line
  // The library's own check for duplicate keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, intAsBigInt: true, schema: 'core', resolveKnownTags: false })
  let content: Setting = EMPTY
  for (const { errors, warnings, contents, range } of composer.compose(tokensOf(text, lines), true, text.length)) {
    // The library's messages quote the text, which may be a secret.
    const fault = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
    if (fault !== undefined)
      throw new Fault(`invalid YAML: ${REASONS[fault.code] ?? 'unexpected text'}`, lineAt(fault.pos[0]))
    const next = contents === null ? EMPTY : settingOf(contents, lineAt)
    if (next.kind === 'null') continue
    if (content.kind !== 'null') throw new Fault('it holds more than one YAML document', lineAt(range[0]))
    content = next
  }
  return content
}
