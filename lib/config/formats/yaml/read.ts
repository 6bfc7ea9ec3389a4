// YAML 1.2. Read here, because the parsers that keep lines are slow to load and need over a gigabyte for a large file.
import { FileFault, type Setting } from '../../../engine/sources/setting'
import { EMPTY } from '../build'
import { readRoot } from './block'
import { invalidYaml } from './cursor'
import { YamlReader } from './nodes'

/** Moves past what may stand between documents: space, comments and byte order marks. */
function skipPrefix(reader: YamlReader): void {
  reader.skipGap()
  while (reader.indent === 0 && !reader.tabbed && reader.eat('\ufeff')) {
    reader.origin = reader.at
    reader.skipGap()
  }
}

/** Reads a line that starts with `%`. One that is neither `%YAML` nor `%TAG` is to be ignored. */
function readDirective(reader: YamlReader): void {
  const written = reader.take(/[^\n]*/y).replace(/[ \t]#[^]*/, '')
  const [name, first = '', second = '', more] = written.trim().split(/[ \t]+/, 4)
  const isBadVersion = name === '%YAML' && (!/^\d+\.\d+$/.test(first) || second !== '')
  const isBadHandle = name === '%TAG' && (second === '' || more !== undefined)
  if (isBadVersion || isBadHandle) throw invalidYaml(`a bad ${name} line`, reader.line)
  if (name === '%TAG') reader.handles.set(first, second)
}

const eatMarker = (reader: YamlReader, marker: string): boolean => reader.atDocumentEnd() && reader.eat(marker)

function readDocument(reader: YamlReader): Setting {
  const { at, line } = reader
  for (; reader.indent === 0 && !reader.tabbed && reader.peek() === '%'; skipPrefix(reader)) readDirective(reader)
  const hasDirectives = reader.at > at
  if (!eatMarker(reader, '---') && hasDirectives)
    throw invalidYaml('a line that starts with % needs --- below it', line)
  const content = readRoot(reader)
  if (eatMarker(reader, '...')) {
    reader.skipBlanks()
    if (!reader.atLineEnd()) throw invalidYaml('text follows the ... that ends the document', reader.line)
  }
  if (reader.handles.size > 0) reader.handles.clear()
  if (reader.anchors.size > 0) reader.anchors.clear()
  return content
}

/** One document. Empty ones around it are passed over. */
export function read(text: string): Setting {
  const reader = new YamlReader(text)
  let content = EMPTY
  for (skipPrefix(reader); reader.at < text.length; skipPrefix(reader)) {
    const { line } = reader
    const next = readDocument(reader)
    if (next.kind === 'null') continue
    if (content.kind !== 'null') throw new FileFault('it holds more than one YAML document', line)
    content = next
  }
  return content
}
