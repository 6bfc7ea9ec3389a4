// YAML's block style: mappings and sequences that are held together by their indentation.
import { checkDepth, type Setting } from '../../../engine/sources/setting'
import { listSetting } from '../build'
import { BAD_INDENT, invalidYaml, TAB_INDENT } from './cursor'
import { readNode } from './flow'
import {
  empty,
  joinedProperties,
  Mapping,
  readProperties,
  valueOf,
  yamlKeyOf,
  type NodeWithProperties,
  type Properties,
  type YamlKey,
  type YamlNode,
  type YamlReader,
} from './nodes'
import { readBlock } from './scalars'

/** What comes before a node: `---` or `key:`, a `-`, or the `?` or `:` of an explicit pair. */
type Lead = 'key' | 'dash' | 'explicit'

/** Where a node is expected. */
interface Place {
  readonly lead: Lead
  /** The column of the collection that holds it, or -1 at the top. */
  readonly parent: number
  /** Where the lead stands in the text. */
  readonly leadAt: number
  readonly depth: number
}

const NO_COLON = 'a key has no colon, or no space after it'
const NESTED_KEY = 'a value that holds ": " needs quotes, and nested keys need lines of their own'

/** Moves to the next entry of the collection at `column`, and tells whether there is one. */
function nextEntry(reader: YamlReader, column: number): boolean {
  reader.skipGap()
  if (reader.atDocumentEnd()) return false
  if (reader.indent < 0) throw invalidYaml('unexpected text after a value; put quotes around all of it', reader.line)
  if (reader.tabbed) throw invalidYaml(TAB_INDENT, reader.line)
  if (reader.indent > column) throw invalidYaml(BAD_INDENT, reader.line)
  return reader.indent === column
}

/** Whether a colon opens the next line, further in than its key. YAML forbids that, but stored files may have it. */
function atHangingColon(reader: YamlReader, column: number): boolean {
  reader.skipGap()
  return reader.indent > column && reader.atSign(':')
}

/** Reads what follows the sign that stands here. */
function readAfterSign(reader: YamlReader, lead: Lead, parent: number, depth: number): NodeWithProperties {
  const leadAt = reader.at
  reader.at++
  reader.contentEnd = reader.at
  return readPart(reader, { lead, parent, leadAt, depth })
}

function readValue(reader: YamlReader, lead: Lead, parent: number, depth: number): Setting {
  const { node, properties } = readAfterSign(reader, lead, parent, depth)
  return valueOf(reader, node, properties, depth)
}

function readSequence(reader: YamlReader, column: number, depth: number): Setting {
  const { line } = reader
  checkDepth(depth, line)
  const items: Array<Setting> = []
  do items.push(readValue(reader, 'dash', column, depth + 1))
  while (nextEntry(reader, column) && reader.atSign('-'))
  return listSetting(items, line)
}

/** `? key`, and perhaps `: value` below it. */
function readExplicitPair(reader: YamlReader, mapping: Mapping, column: number, depth: number): void {
  const { node, properties } = readAfterSign(reader, 'explicit', column, depth + 1)
  const key = yamlKeyOf(reader, node, properties)
  const hasValue = atHangingColon(reader, column) || (nextEntry(reader, column) && reader.atSign(':'))
  mapping.add(key, (inner) =>
    hasValue ? readValue(reader, 'explicit', column, inner) : { kind: 'null', line: key.line },
  )
}

/** Reads a node that may be a key, up to where its colon would stand. */
function readCandidate(reader: YamlReader, floor: number, depth: number): YamlNode {
  const node = reader.atSign(':') ? empty(reader.line) : readNode(reader, floor, depth, false)
  reader.skipBlanks()
  return node
}

function readKey(reader: YamlReader, column: number, depth: number): YamlKey {
  const { line } = reader
  if (reader.atSign('-')) throw invalidYaml('a list item stands among keys', line)
  const properties = readProperties(reader, false)
  const node = reader.atLineEnd() ? empty(line) : readCandidate(reader, column + 1, depth + 1)
  const hasColon = reader.line === line && (reader.atSign(':') || atHangingColon(reader, column))
  if (!hasColon) throw invalidYaml(NO_COLON, line)
  return yamlKeyOf(reader, node, properties)
}

/** Reads a mapping, whose first key may have been read. */
function readMapping(reader: YamlReader, column: number, depth: number, first?: YamlKey): Setting {
  const mapping = new Mapping(reader, depth, reader.line)
  const readImplicit = (inner: number): Setting => readValue(reader, 'key', column, inner)
  if (first === undefined) readExplicitPair(reader, mapping, column, depth)
  else mapping.add(first, readImplicit)
  while (nextEntry(reader, column)) {
    if (reader.atSign('?')) readExplicitPair(reader, mapping, column, depth)
    else mapping.add(readKey(reader, column, depth), readImplicit)
  }
  return mapping.close()
}

/** After a gap: whether what stands here belongs to an outer collection. A mapping's list needs no indentation. */
function isOutside(reader: YamlReader, { lead, parent }: Place): boolean {
  if (reader.atDocumentEnd()) return true
  const isListOfKey = lead !== 'dash' && reader.indent === parent && reader.atSign('-')
  return reader.indent >= 0 && reader.indent <= parent && !isListOfKey
}

/** Reads a node of any kind, which may be empty. */
function readPart(reader: YamlReader, place: Place): NodeWithProperties {
  const { lead, parent, leadAt, depth } = place
  // An anchor or tag on a line above belongs to the whole node, and one on the line of a key to that key.
  let above: Properties | undefined
  let lastLine = reader.line
  for (reader.skipGap(); !isOutside(reader, place); reader.skipGap()) {
    const { line, indent, tabbed } = reader
    const column = indent >= 0 ? indent : parent + reader.at - leadAt
    const beside = readProperties(reader, false)
    if (reader.atLineEnd()) {
      above = joinedProperties(above, beside)
      lastLine = line
      continue
    }
    if (reader.peek() === '|' || reader.peek() === '>') {
      const text = readBlock(reader, parent + 1)
      reader.contentEnd = reader.at
      return { node: { kind: 'quoted', text, line }, properties: joinedProperties(above, beside) }
    }

    const mayOpen = indent >= 0 || lead !== 'key'
    const opensBySign = mayOpen && beside === undefined && (reader.atSign('-') || reader.atSign('?'))
    // After a comment line, stored files may have the further lines of a quote or bracket at any indentation.
    const isLoose = indent >= 0 && reader.afterLooseComment && `"'[{`.includes(reader.peek())
    const first = opensBySign ? undefined : readCandidate(reader, isLoose ? 0 : parent + 1, depth)
    if (first !== undefined && !reader.atSign(':')) return { node: first, properties: joinedProperties(above, beside) }
    // Text that runs on into a key was meant as a key itself, or else as a value of one line.
    if (reader.line > line)
      throw mayOpen ? invalidYaml(NO_COLON, line) : invalidYaml('a key is indented too far', reader.line)
    if (!mayOpen) throw invalidYaml(NESTED_KEY, line)
    if (tabbed) throw invalidYaml(TAB_INDENT, line)
    if (reader.atSign('-')) return { node: readSequence(reader, column, depth), properties: above }
    return { node: readMapping(reader, column, depth, first && yamlKeyOf(reader, first, beside)), properties: above }
  }
  return { node: empty(lastLine), properties: above }
}

/** Reads the content of one document. */
export function readRoot(reader: YamlReader): Setting {
  const { node, properties } = readPart(reader, { lead: 'key', parent: -1, leadAt: reader.at, depth: 1 })
  const content = valueOf(reader, node, properties, 1)
  nextEntry(reader, -1)
  return content
}
