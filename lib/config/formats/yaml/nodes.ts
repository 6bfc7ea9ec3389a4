// Turns what was read into settings: tags, anchors, aliases, keys and merges.
import { checkDepth, FileFault, scalar, type Setting } from '../../../engine/sources/setting'
import { entry, quotedScalar, tableSetting, type NewSetting, type TableEntry } from '../build'
import { invalidYaml, isFlowMark, isSpace, YamlCursor } from './cursor'
import { byLooks, byTag, checkCollectionTag, STANDARD, standardName, unknownTag } from './tags'

/** How many characters aliases may add to a document. */
const MAX_EXPANSION = 1_000_000

/** The anchor and tag before a node, and how things stood at that place. */
export interface Properties {
  readonly anchor: string | undefined
  readonly tag: string | undefined
  readonly at: number
  readonly line: number
  readonly expansion: number
}

/** What was read, before it is known to be a key or a value. The text of an alias is its name. */
export type YamlNode = Setting | Word
interface Word {
  readonly kind: 'plain' | 'quoted' | 'alias'
  readonly text: string
  /** One in quotes as it stands in the file. */
  readonly written?: string
  readonly line: number
}

/** A node, with what stood before it. */
export interface NodeWithProperties {
  readonly node: YamlNode
  readonly properties: Properties | undefined
}

export interface YamlKey {
  readonly name: string
  readonly line: number
  readonly merges: boolean
}

interface Anchor {
  readonly value: NewSetting
  /** The value's own line, which gives way to that of its key. */
  readonly line: number | undefined
  /** What an alias gives as a key. A collection has none. */
  readonly text: string | undefined
  readonly at: number
  /** How many characters it stands for. */
  readonly size: number
}

/** A cursor, with what the current document has declared. */
export class YamlReader extends YamlCursor {
  readonly handles = new Map<string, string>()
  readonly anchors = new Map<string, Anchor>()
  expansion = 0
  /** Where the last scalar, alias or bracket ended. */
  contentEnd = 0
  /** How many `<<` the cursor is inside. */
  merging = 0
}

export const empty = (line: number): YamlNode => ({ kind: 'plain', text: '', line })

export function readName(reader: YamlReader): string {
  const name = reader.take(/[&*][^ \t\n,[\]{}]*/y).slice(1)
  if (name === '') throw invalidYaml('a value that starts with & or * needs quotes', reader.line)
  return name
}

function readTag(reader: YamlReader): string {
  const { line } = reader
  const written = reader.take(/!<[^ \t\n>]*>|![\w#;/?:@&=+$.!~*'()%-]*/y)
  if (written === '!' || written === '!<!>') return '!'
  if (written.startsWith('!<')) return standardName(written.slice(2, -1), line)
  const handle = written.slice(0, written.lastIndexOf('!') + 1)
  const prefix = reader.handles.get(handle) ?? (handle === '!!' ? STANDARD : undefined)
  if (prefix === undefined) throw unknownTag(line)
  const suffix = written.slice(handle.length)
  const decoded = suffix.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  return standardName(prefix + decoded, line)
}

export function joinedProperties(
  first: Properties | undefined,
  second: Properties | undefined,
): Properties | undefined {
  if (first === undefined || second === undefined) return first ?? second
  const hasTwo = (part: 'anchor' | 'tag'): boolean => first[part] !== undefined && second[part] !== undefined
  if (hasTwo('anchor') || hasTwo('tag')) throw invalidYaml('a value has two anchors or two tags', second.line)
  return { ...second, anchor: first.anchor ?? second.anchor, tag: first.tag ?? second.tag }
}

/** Reads the anchor and the tag that stand here on one line, if any. */
export function readProperties(reader: YamlReader, inFlow: boolean): Properties | undefined {
  let found: Properties | undefined
  while (reader.peek() === '&' || reader.peek() === '!') {
    const { at, line, expansion } = reader
    const anchor = reader.peek() === '&' ? readName(reader) : undefined
    const tag = anchor === undefined ? readTag(reader) : undefined
    const isApart = isSpace(reader.peek()) || (inFlow && isFlowMark(reader.peek()))
    if (!isApart) throw invalidYaml('a value that starts with & or ! needs quotes', line)
    found = joinedProperties(found, { anchor, tag, at, line, expansion })
    reader.skipBlanks()
  }
  return found
}

function heightOf(setting: Setting): number {
  if (setting.kind === 'null' || setting.kind === 'scalar') return 0
  const children = setting.kind === 'list' ? setting.items : setting.entries.map(([, value]) => value)
  return 1 + children.reduce((most, child) => Math.max(most, heightOf(child)), 0)
}

/** The anchor that an alias names, which now counts as used. */
function follow(reader: YamlReader, { text, line }: Word, properties: Properties | undefined): Anchor {
  if (properties !== undefined) throw invalidYaml('an alias cannot have an anchor or tag', line)
  const anchor = reader.anchors.get(text)
  if (anchor === undefined)
    throw new FileFault('an alias names no earlier anchor; quote a value that starts with *', line)
  reader.expansion += anchor.size
  if (reader.expansion > MAX_EXPANSION)
    throw new FileFault('its aliases expand to more than a million characters', line)
  anchor.value.anchored = true
  return anchor
}

function copyOf({ value, line }: Anchor): Setting {
  if (value.kind === 'scalar') return scalar(value.text, line, value.json)
  if (value.kind === 'list') return { kind: 'list', items: value.items, line }
  return value.kind === 'table' ? { kind: 'table', entries: value.entries, line } : { kind: 'null', line }
}

const isWord = (node: YamlNode): node is Word =>
  node.kind === 'plain' || node.kind === 'quoted' || node.kind === 'alias'

function typed(node: YamlNode, properties: Properties | undefined): Setting {
  if (!isWord(node)) {
    if (properties?.tag !== undefined) checkCollectionTag(properties.tag, node, properties.line)
    return node
  }
  const { kind, text, written = '', line } = node
  const tag = properties?.tag
  if (tag !== undefined && tag !== 'str') return byTag(tag, text, line)
  return kind === 'plain' && tag === undefined ? byLooks(text, line) : quotedScalar(text, written, line)
}

/** The value of a node that was just read. */
export function valueOf(
  reader: YamlReader,
  node: YamlNode,
  properties: Properties | undefined,
  depth: number,
): Setting {
  if (node.kind === 'alias') {
    const copy = copyOf(follow(reader, node, properties))
    checkDepth(depth + heightOf(copy) - 1, node.line)
    return copy
  }
  const value = typed(node, properties)
  if (properties?.anchor === undefined) return value
  const { anchor, at, expansion } = properties
  // The anchor that stands last wins, even if it lies inside this node.
  if (at > (reader.anchors.get(anchor)?.at ?? -1)) {
    const written = isWord(node) ? node.text.length : reader.contentEnd - at - anchor.length
    const size = 1 + Math.max(0, written) + reader.expansion - expansion
    reader.anchors.set(anchor, { value, line: value.line, text: isWord(node) ? node.text : undefined, at, size })
  }
  return value
}

const notText = (line: number | undefined): FileFault =>
  new FileFault('a key must be plain text; quote a value that starts with {{', line)

/** A node that was just read, as a key. */
export function yamlKeyOf(reader: YamlReader, node: YamlNode, properties: Properties | undefined): YamlKey {
  if (!isWord(node)) throw notText(node.line)
  const { kind, line } = node
  const name = kind === 'alias' ? follow(reader, node, properties).text : node.text
  if (name === undefined) throw notText(line)
  // This checks the key's tag, and records its anchor.
  if (properties !== undefined) valueOf(reader, node, properties, 0)
  return { name, line, merges: kind === 'plain' && name === '<<' }
}

/** The entries of one mapping, as they are read. */
export class Mapping {
  private readonly own: Array<TableEntry> = []
  private readonly bases: Array<ReadonlyArray<TableEntry>> = []

  constructor(
    private readonly reader: YamlReader,
    private readonly depth: number,
    private readonly line: number,
  ) {
    checkDepth(depth, line)
  }

  /** Adds the value that `read` gives when it is told its depth. */
  add({ name, line, merges }: YamlKey, read: (depth: number) => Setting): void {
    if (!merges) {
      this.own.push(entry(name, line, read(this.depth + 1)))
      return
    }
    // What is merged lies no deeper than the mapping, so its nesting is counted apart.
    this.reader.merging++
    checkDepth(this.reader.merging, line)
    const value = read(this.depth)
    this.reader.merging--
    for (const base of value.kind === 'list' ? value.items : [value]) {
      if (base.kind !== 'table') throw new FileFault('<< can only merge tables', line)
      this.bases.push(base.entries)
    }
  }

  /** Its own keys win over merged ones, and an earlier merge over a later. */
  close(): Setting {
    const own = tableSetting(this.own, this.line)
    if (this.bases.length === 0) return own
    return { kind: 'table', entries: firstOfEachKey([this.own, ...this.bases]), line: this.line }
  }
}

/** The keys of the largest part are not recorded, since nested merges would record them again at each level. */
function firstOfEachKey(parts: ReadonlyArray<ReadonlyArray<TableEntry>>): Array<TableEntry> {
  const largest = parts.reduce((most, part) => (part.length > most.length ? part : most))
  const others = parts.toSpliced(parts.indexOf(largest), 1)
  const isTaken = new Map(others.flat().map(([name]) => [name, false]))
  const entries: Array<TableEntry> = []
  for (const part of parts) {
    for (const one of part) {
      const taken = isTaken.get(one[0])
      if (taken === false) isTaken.set(one[0], true)
      if (taken !== true) entries.push(one)
    }
  }
  return entries
}
