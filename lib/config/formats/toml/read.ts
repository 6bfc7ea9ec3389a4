// TOML 1.1. Read here, because the parsers that keep lines and the text of numbers need gigabytes for a large file.
import { checkDepth, type Setting } from '../../../engine/sources/setting'
import { listSetting } from '../build'
import { lineEnd, TextCursor } from '../cursor'
import { checkCharacters, invalidToml, readScalar, readString } from './scalars'
import { newTable, Tables, type Target } from './tables'

const BARE_KEY = /[\w-]+/y

class Reader extends TextCursor {
  readonly tables = new Tables()
}

function skipComment(reader: Reader): void {
  if (reader.peek() !== '#') return
  const end = lineEnd(reader.text, reader.at)
  checkCharacters(reader.text.slice(reader.at, end), reader.line)
  reader.at = end
}

/** Moves past space, line breaks and comments. */
function skipGap(reader: Reader): void {
  reader.skipSpace()
  while (reader.peek() === '#') {
    skipComment(reader)
    reader.skipSpace()
  }
}

function readName(reader: Reader): string {
  const first = reader.peek()
  if (first === '"' || first === "'") return readString(reader, first)
  const name = reader.take(BARE_KEY)
  if (name === '') throw invalidToml('expected a key: letters, digits, - and _, or any text in quotes', reader.line)
  return name
}

/** The names of a key, which dots join. */
function readKey(reader: Reader): Array<string> {
  const names: Array<string> = []
  do {
    reader.skipBlanks()
    names.push(readName(reader))
    checkDepth(names.length, reader.line)
    reader.skipBlanks()
  } while (reader.eat('.'))
  return names
}

function readPair(reader: Reader, { table, depth }: Target): void {
  const { line } = reader
  const names = readKey(reader)
  if (!reader.eat('=')) throw invalidToml('expected = after the key', line)
  checkDepth(depth + names.length - 1, line)
  reader.skipBlanks()
  reader.tables.assign(table, names, readValue(reader, depth + names.length), line)
}

/** Reads from an opening bracket to its `closer`, with commas between the parts and perhaps after the last. */
function readParts(reader: Reader, closer: string, readPart: () => void): void {
  const { line } = reader
  let mayGoOn = true
  reader.at++
  for (skipGap(reader); !reader.eat(closer); skipGap(reader)) {
    if (reader.peek() === '') throw invalidToml(`a closing ${closer} is missing`, line)
    if (!mayGoOn) throw invalidToml(`expected a comma, or the ${closer} that closes line ${line}`, reader.line)
    readPart()
    skipGap(reader)
    mayGoOn = reader.eat(',')
  }
}

function readArray(reader: Reader, depth: number): Setting {
  const { line } = reader
  const items: Array<Setting> = []
  readParts(reader, ']', () => items.push(readValue(reader, depth + 1)))
  return listSetting(items, line)
}

function readInlineTable(reader: Reader, depth: number): Setting {
  const target = { table: newTable('inline', reader.line), depth }
  readParts(reader, '}', () => readPair(reader, target))
  return target.table
}

function readValue(reader: Reader, depth: number): Setting {
  const first = reader.peek()
  if (first !== '[' && first !== '{') return readScalar(reader)
  checkDepth(depth, reader.line)
  return first === '[' ? readArray(reader, depth) : readInlineTable(reader, depth)
}

function readHeader(reader: Reader): Target {
  const { line, tables } = reader
  const closer = reader.peek(1) === '[' ? ']]' : ']'
  reader.at += closer.length
  const names = readKey(reader)
  if (!reader.eat(closer)) throw invalidToml(`expected ${closer} after the table's name`, line)
  return closer === ']' ? tables.open(names, line) : tables.append(names, line)
}

export function read(text: string): Setting {
  const reader = new Reader(text)
  let target: Target = { table: reader.tables.root, depth: 1 }
  for (skipGap(reader); reader.at < text.length; skipGap(reader)) {
    const isHeader = reader.peek() === '['
    if (isHeader) target = readHeader(reader)
    else readPair(reader, target)
    reader.skipBlanks()
    skipComment(reader)
    if (reader.at < text.length && reader.peek() !== '\n') {
      throw invalidToml(
        isHeader ? "text follows the table's name" : 'text follows the value; is a quote missing?',
        reader.line,
      )
    }
  }
  return reader.tables.root
}
