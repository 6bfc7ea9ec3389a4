// With `relativePaths`, a relative path in a config file starts from that file's folder.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { isAbsolute, joinPaths, parentOf } from '../base/paths'
import { attempt, baseOf, erase, type AnyCodec, type Field } from '../codec/codec'
import { holdsPath, takes } from '../codec/compound'
import { entriesIn, joinEntries, type Entry } from '../codec/fields'
import { string } from '../codec/words'
import type { Assignment } from './inputs'
import { textOf, type Setting } from './setting'
import { decimalOf, isNumber } from './typed'

/** The empty word, `-` for a standard stream, and `~` for the program to expand are no places in the folder. */
const rebasedPath = (folder: string, path: string): string =>
  /^(?:-?$|~(?:$|[\\/]))/.test(path) || isAbsolute(path) ? path : joinPaths(folder, path)

type Scalar = Extract<Setting, { readonly kind: 'scalar' }>

/** The items of an array, or of a text that stands for one. */
function rebasedItems(
  folder: string,
  setting: Setting,
  separator: string,
  codecAt: (place: number) => AnyCodec | undefined,
): Setting {
  const rebasedItem = (item: Setting, place: number): Setting => rebased(folder, codecAt(place) ?? erase(string), item)
  if (setting.kind === 'list') return { ...setting, items: setting.items.map(rebasedItem) }
  if (setting.kind !== 'scalar' || setting.text === '') return setting
  const items = setting.text.split(separator).map((text, place) => rebasedItem({ ...setting, text }, place))
  // The name of the folder may hold the separator.
  const fitsInText = items.every((item) => item.kind === 'scalar' && !item.text.includes(separator))
  if (fitsInText) return { ...setting, text: items.map(textOf).join(separator) }
  return { kind: 'list', items, line: setting.line }
}

function rebasedPair(folder: string, setting: Scalar, separator: string, codec: AnyCodec): Setting {
  const { text } = setting
  if (!text.includes(separator)) return setting
  const start = text.indexOf(separator) + separator.length
  const value = rebased(folder, codec, { ...setting, text: text.slice(start) })
  return value.kind === 'scalar' ? { ...setting, text: text.slice(0, start) + value.text } : setting
}

function rebasedFields(folder: string, setting: Setting, fields: ReadonlyArray<Field>): Setting {
  const rebasedValue = (key: string, value: Setting): Setting =>
    rebased(folder, fields.find((field) => field.key === key)?.codec ?? erase(string), value)
  if (setting.kind === 'table') {
    return { ...setting, entries: setting.entries.map(([key, value]) => [key, rebasedValue(key, value)]) }
  }
  if (setting.kind !== 'scalar') return setting
  const entries = entriesIn(setting.text)
  if (isLeft(entries)) return setting
  const rebasedEntry = ([key, text]: Entry<string>): Entry<string> => {
    const value = text === undefined ? undefined : rebasedValue(key, { ...setting, text })
    return [key, value?.kind === 'scalar' ? value.text : text]
  }
  return { ...setting, text: joinEntries(entries.right.map(rebasedEntry)) }
}

/** As the member that will read it has it. */
function rebasedForUnion(folder: string, setting: Setting, members: ReadonlyArray<AnyCodec>): Setting {
  const decimal = decimalOf(setting)
  const readsNumber = (member: AnyCodec, text: string): boolean =>
    isRight(attempt(member, text)) && [member, baseOf(member)].some((codec) => isNumber(attempt(codec, text)))
  if (decimal !== undefined && members.some((member) => readsNumber(member, decimal))) return setting
  const reads = (member: AnyCodec): boolean => {
    if (setting.kind === 'null') return false
    if (setting.kind !== 'scalar') return holdsPath(member) && takes(setting.kind, member)
    const moved = rebased(folder, member, setting)
    return isRight(attempt(member, moved.kind === 'scalar' ? moved.text : setting.text))
  }
  const reader = members.find(reads)
  return reader === undefined ? setting : rebased(folder, reader, setting)
}

function rebased(folder: string, codec: AnyCodec, setting: Setting): Setting {
  if (!holdsPath(codec)) return setting
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'list':
      return rebasedItems(folder, setting, shape.separator, () => shape.item)
    case 'tuple':
      return rebasedItems(folder, setting, ',', (place) => shape.parts[place])
    case 'pair':
      return setting.kind === 'scalar' ? rebasedPair(folder, setting, shape.separator, shape.value) : setting
    case 'fields':
      return rebasedFields(folder, setting, shape.fields)
    case 'union':
      return rebasedForUnion(folder, setting, shape.members)
    default:
      return setting.kind === 'scalar' ? { ...setting, text: rebasedPath(folder, setting.text) } : setting
  }
}

/** A pipe, as `--config <(...)` names one, has no folder to start from. */
export function withPathsRebased(file: string, assignment: Assignment): Assignment {
  const folder = parentOf(file)
  if (folder === '.' || /^\/(?:dev\/stdin$|(?:dev|proc\/[^/]+)\/fd\/)/.test(file) || !holdsPath(assignment.slot.codec))
    return assignment
  return {
    ...assignment,
    settings: assignment.settings.map((setting) => rebased(folder, assignment.slot.codec, setting)),
  }
}
