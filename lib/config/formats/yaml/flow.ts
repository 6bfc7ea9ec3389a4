// YAML's flow style: scalars, aliases, and collections in brackets. `floor` is the least indentation of a further line.
import { checkDepth, type Setting } from '../../../engine/sources/setting'
import { listSetting } from '../build'
import { BAD_INDENT, invalidYaml } from './cursor'
import {
  empty,
  joinedProperties,
  Mapping,
  readName,
  readProperties,
  valueOf,
  yamlKeyOf,
  type NodeWithProperties,
  type Properties,
  type YamlNode,
  type YamlReader,
} from './nodes'
import { readPlain, readQuoted } from './scalars'

/** An open bracket. */
interface Flow {
  readonly floor: number
  readonly closer: string
  readonly line: number
  readonly isOutermost: boolean
}

function skipGap(reader: YamlReader, { floor, closer, line, isOutermost }: Flow): void {
  reader.skipGap()
  if (reader.atDocumentEnd()) throw invalidYaml(`a closing ${closer} is missing`, line)
  // As in JSON, the last bracket may stand right under its key.
  const least = isOutermost && reader.peek() === closer ? floor - 1 : floor
  if (reader.indent >= 0 && reader.indent < least) throw invalidYaml(BAD_INDENT, reader.line)
}

/** Reads a node with its anchor and tag. The node may be empty. */
function readPart(reader: YamlReader, flow: Flow, depth: number): NodeWithProperties {
  let { line } = reader
  let properties: Properties | undefined
  for (skipGap(reader, flow); reader.peek() === '&' || reader.peek() === '!'; skipGap(reader, flow)) {
    line = reader.line
    properties = joinedProperties(properties, readProperties(reader, true))
  }
  const isEmpty = reader.peek() === ',' || reader.peek() === flow.closer || reader.atSign(':', true)
  return { node: isEmpty ? empty(line) : readNode(reader, flow.floor, depth, true), properties }
}

/** Moves past the colon after a key, if there is one. After a quote or bracket it needs no space. */
function eatColon(reader: YamlReader, flow: Flow, key: YamlNode): boolean {
  skipGap(reader, flow)
  const needsSpace = key.kind === 'plain' || key.kind === 'alias'
  return (!needsSpace || reader.atSign(':', true)) && reader.eat(':')
}

function addPair(reader: YamlReader, flow: Flow, mapping: Mapping, key: NodeWithProperties, hasColon: boolean): void {
  mapping.add(yamlKeyOf(reader, key.node, key.properties), (depth) => {
    if (!hasColon) return { kind: 'null', line: reader.line }
    const { node, properties } = readPart(reader, flow, depth)
    return valueOf(reader, node, properties, depth)
  })
}

/** Reads an item of a sequence. A pair there is a mapping of its own. */
function readItem(reader: YamlReader, flow: Flow, depth: number): Setting {
  const isExplicit = reader.atSign('?', true) && reader.eat('?')
  const part = readPart(reader, flow, depth)
  const hasColon = eatColon(reader, flow, part.node)
  if (!isExplicit && !hasColon) return valueOf(reader, part.node, part.properties, depth)
  const line = part.node.line ?? reader.line
  if (!isExplicit && reader.line > line) throw invalidYaml('a comma is missing, or a key spans lines', line)
  const mapping = new Mapping(reader, depth, line)
  addPair(reader, flow, mapping, part, hasColon)
  return mapping.close()
}

/** Reads from an opening bracket to its closing one, with commas between the parts and perhaps after the last. */
function readParts(reader: YamlReader, flow: Flow, readOne: () => void): void {
  reader.at++
  for (skipGap(reader, flow); !reader.eat(flow.closer); skipGap(reader, flow)) {
    if (reader.peek() === ',') throw invalidYaml('a comma has no value before it', reader.line)
    readOne()
    skipGap(reader, flow)
    const isApart = reader.eat(',') || reader.peek() === flow.closer
    if (!isApart) throw invalidYaml('a quote, colon, comma or space is missing', reader.line)
  }
}

/** Two characters make such a pair, as in `[:,:,:]`. With objects of its own for each, a file would fill the heap. */
function isSameEmptyPair(a: Setting, b: Setting): boolean {
  if (a.kind !== 'table' || b.kind !== 'table' || a.entries.length !== 1 || b.entries.length !== 1) return false
  const [first, second] = [a.entries[0], b.entries[0]]
  const isEmpty = first?.[1].kind === 'null' && second?.[1].kind === 'null'
  return isEmpty && first[0] === second[0] && a.line === b.line && first[1].line === second[1].line
}

function readSequence(reader: YamlReader, flow: Flow, depth: number): Setting {
  checkDepth(depth, flow.line)
  const items: Array<Setting> = []
  readParts(reader, flow, () => {
    const item = readItem(reader, flow, depth + 1)
    const last = items.at(-1)
    items.push(last !== undefined && isSameEmptyPair(last, item) ? last : item)
  })
  return listSetting(items, flow.line)
}

function readMapping(reader: YamlReader, flow: Flow, depth: number): Setting {
  const mapping = new Mapping(reader, depth, flow.line)
  readParts(reader, flow, () => {
    if (reader.atSign('?', true)) reader.at++
    const key = readPart(reader, flow, depth + 1)
    addPair(reader, flow, mapping, key, eatColon(reader, flow, key.node))
  })
  return mapping.close()
}

function readContent(reader: YamlReader, floor: number, depth: number, inFlow: boolean): YamlNode {
  const { line, at } = reader
  const first = reader.peek()
  if (first === '[') return readSequence(reader, { floor, closer: ']', line, isOutermost: !inFlow }, depth)
  if (first === '{') return readMapping(reader, { floor, closer: '}', line, isOutermost: !inFlow }, depth)
  if (first === '"' || first === "'") {
    const text = readQuoted(reader, floor)
    return { kind: 'quoted', text, written: reader.text.slice(at, reader.at), line }
  }
  if (first === '*') return { kind: 'alias', text: readName(reader), line }
  const isReserved = ',]}#%@`|>'.includes(first) || reader.atSign('-', inFlow) || reader.atSign('?', inFlow)
  if (isReserved) throw invalidYaml('a value that starts with this character needs quotes', line)
  return { kind: 'plain', text: readPlain(reader, floor, inFlow), line }
}

/** Reads the scalar, alias or bracketed collection that starts here. */
export function readNode(reader: YamlReader, floor: number, depth: number, inFlow: boolean): YamlNode {
  const node = readContent(reader, floor, depth, inFlow)
  reader.contentEnd = reader.at
  return node
}
