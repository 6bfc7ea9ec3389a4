// What a YAML scalar means, by its looks or by its tag: the core schema, and the other standard tags.
import { scalar, type FileFault, type Setting } from '../../../engine/sources/setting'
import { float, integer } from '../build'
import { invalidYaml } from './cursor'

export const STANDARD = 'tag:yaml.org,2002:'

const NULL = /^(?:~|null|Null|NULL|)$/
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/
const INTEGER = /^(?:[+-]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/
const FLOAT = /^(?:[+-]?(?:(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][+-]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/

/** The text that each standard tag of a scalar takes. Dates and base64 stay as they are written. */
const SCALARS: Readonly<Record<string, RegExp>> = {
  str: /^/,
  null: NULL,
  bool: BOOLEAN,
  int: INTEGER,
  float: FLOAT,
  timestamp: /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?:[ \t]*(?:Z|[+-]\d\d?(?::\d\d)?))?)?$/,
  binary: /^[A-Za-z\d+/=\s]*$/,
  merge: /^<<$/,
  value: /^=$/,
}

const COLLECTIONS: Readonly<Record<string, Setting['kind']>> = {
  map: 'table',
  set: 'table',
  seq: 'list',
  omap: 'list',
  pairs: 'list',
}

export const unknownTag = (line: number): FileFault =>
  invalidYaml('an unknown tag; quote a value that starts with !', line)

const misfit = (name: string, line: number): FileFault => invalidYaml(`the value does not fit its tag, !!${name}`, line)

/** The short name of a standard tag, such as `int`. Any other tag is refused. */
export function standardName(tag: string, line: number): string {
  const name = tag.slice(STANDARD.length)
  const isKnown = Object.hasOwn(SCALARS, name) || Object.hasOwn(COLLECTIONS, name)
  if (!tag.startsWith(STANDARD) || !isKnown) throw unknownTag(line)
  return name
}

/** A scalar with no quotes and no tag. */
export function byLooks(text: string, line: number): Setting {
  if (INTEGER.test(text)) return integer(text, line)
  if (FLOAT.test(text)) return float(text, line)
  if (NULL.test(text)) return { kind: 'null', line }
  return scalar(text, line, BOOLEAN.test(text) ? text.toLowerCase() : undefined)
}

/** A scalar with a standard tag, or with the bare `!` that makes it text. */
export function byTag(name: string, text: string, line: number): Setting {
  if (name !== '!' && !SCALARS[name]?.test(text)) throw misfit(name, line)
  return ['null', 'bool', 'int', 'float'].includes(name) ? byLooks(text, line) : scalar(text, line)
}

export function checkCollectionTag(name: string, { kind }: Setting, line: number): void {
  if (name !== '!' && COLLECTIONS[name] !== kind) throw misfit(name, line)
}
