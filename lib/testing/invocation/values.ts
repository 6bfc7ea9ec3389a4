// The value that the occurrences of a flag give it, as a variable or a config file would hold it.
import { baseOf, type AnyCodec } from '../../codec/codec'
import type { Slot } from '../../engine/scope/scope'
import { scalar, type Setting } from '../../engine/sources/setting'
import { wordCodec } from '../../schema/forms'
import type { Given } from '../../unparse/items'

type Value = ReadonlyArray<string>

/** The words of each value that counts. Undefined for a preset or an implicit value, which may have no word. */
function valuesOf(slot: Slot, occurrences: ReadonlyArray<Given>): Array<Value> | undefined {
  if (slot.kind === 'counter') {
    const count = occurrences.reduce((sum, { text }) => (text === undefined ? sum + 1 : Number(text)), 0)
    return [[String(count)]]
  }
  const counting = slot.repeated ? occurrences : occurrences.slice(-1)
  if (slot.kind === 'flag' && counting.some(({ text }) => text === undefined)) return undefined
  return counting.map(({ text = 'true', rest = [] }) => [text, ...rest])
}

/** The text of a variable. Undefined if it would be split in other places. */
export function asVariable(slot: Slot, occurrences: ReadonlyArray<Given>): string | undefined {
  const values = valuesOf(slot, occurrences)
  const words = values?.flat() ?? []
  const split = slot.repeated ? (slot.split ?? ',') : slot.isMultiWord && ','
  if (values === undefined || (slot.repeated && slot.isMultiWord)) return undefined
  if (split === false) return words.length === 1 ? words[0] : undefined
  // With no `split` of its own, a repeated flag trims its items and drops the empty ones.
  const isTrimmed =
    slot.repeated && slot.split === undefined && words.some((word) => word === '' || word !== word.trim())
  return isTrimmed || words.some((word) => word.includes(split)) ? undefined : words.join(split)
}

/** A number or a boolean is written as one, and all else as a string. */
function typedScalar(codec: AnyCodec, text: string): Setting {
  const kind = baseOf(codec).shape?.kind
  const isPlainNumber =
    /^-?\d+(?:\.\d+)?$/.test(text) && String(Number(text)) === text && Math.abs(Number(text)) < 2 ** 53
  const isNumber = (kind === 'int' || kind === 'number') && isPlainNumber
  const isBoolean = kind === 'boolean' && (text === 'true' || text === 'false')
  return scalar(text, undefined, isNumber || isBoolean ? text : undefined)
}

const listOfSettings = (items: ReadonlyArray<Setting>): Setting => ({ kind: 'list', items, line: undefined })

/** The value of a key in a JSON, TOML or YAML file. */
export function asSetting(slot: Slot, occurrences: ReadonlyArray<Given>): Setting | undefined {
  const settings = valuesOf(slot, occurrences)?.flatMap((words) => {
    const scalars = words.map((word, at) => typedScalar(wordCodec(slot, at), word))
    return slot.isMultiWord ? listOfSettings(scalars) : scalars
  })
  return slot.repeated ? settings && listOfSettings(settings) : settings?.[0]
}
