// Changing the paths in a setting. With `relativePaths`, a relative one starts from the folder of its config file.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { isAbsolute, joinPaths, parentOf } from '../../base/paths'
import { entriesIn, joinEntries, type FieldEntry } from '../../codec/built-in/fields'
import { path } from '../../codec/built-in/path'
import { string } from '../../codec/built-in/string'
import { attempt, baseOf, erase, type AnyCodec, type Field } from '../../codec/codec'
import { holdsPath, takes } from '../../codec/shapes'
import type { Assignment } from './inputs'
import { textOf, type Setting } from './setting'
import { decimalOf, isNumber } from './typed'

/** The empty word, `-` for a standard stream, and `~` for the program to expand are no places in the folder. */
const rebasedPath = (folder: string, path: string): string =>
  /^(?:-?$|~)/.test(path) || isAbsolute(path) ? path : joinPaths(folder, path)

/** Gives the path to use in place of one that was written. */
type Move = (path: string, codec: AnyCodec) => string

type Scalar = Extract<Setting, { readonly kind: 'scalar' }>

/** The items of an array, or of a text that stands for one. */
function movedItems(
  move: Move,
  setting: Setting,
  separator: string,
  codecAt: (place: number) => AnyCodec | undefined,
): Setting {
  const movedItem = (item: Setting, place: number): Setting =>
    withPathsMoved(move, codecAt(place) ?? erase(string), item)
  if (setting.kind === 'list') return { ...setting, items: setting.items.map(movedItem) }
  if (setting.kind !== 'scalar' || setting.text === '') return setting
  const items = setting.text.split(separator).map((text, place) => movedItem({ ...setting, text }, place))
  // The new path may hold the separator.
  const fitsInText = items.every((item) => item.kind === 'scalar' && !item.text.includes(separator))
  if (fitsInText) return { ...setting, text: items.map(textOf).join(separator) }
  return { kind: 'list', items, line: setting.line }
}

function movedPair(move: Move, setting: Scalar, separator: string, codec: AnyCodec): Setting {
  const { text } = setting
  if (!text.includes(separator)) return setting
  const start = text.indexOf(separator) + separator.length
  const value = withPathsMoved(move, codec, { ...setting, text: text.slice(start) })
  return value.kind === 'scalar' ? { ...setting, text: text.slice(0, start) + value.text } : setting
}

function movedFields(move: Move, setting: Setting, fields: ReadonlyArray<Field>): Setting {
  const movedValue = (key: string, value: Setting): Setting =>
    withPathsMoved(move, fields.find((field) => field.key === key)?.codec ?? erase(string), value)
  if (setting.kind === 'table') {
    return { ...setting, entries: setting.entries.map(([key, value]) => [key, movedValue(key, value)]) }
  }
  if (setting.kind !== 'scalar') return setting
  const entries = entriesIn(setting.text)
  if (isLeft(entries)) return setting
  const movedEntry = ([key, text]: FieldEntry<string>): FieldEntry<string> => {
    const value = text === undefined ? undefined : movedValue(key, { ...setting, text })
    return [key, value?.kind === 'scalar' ? value.text : text]
  }
  return { ...setting, text: joinEntries(entries.right.map(movedEntry)) }
}

/** As the member that will read it has it. */
function movedForUnion(move: Move, setting: Setting, members: ReadonlyArray<AnyCodec>): Setting {
  const decimal = decimalOf(setting)
  const readsNumber = (member: AnyCodec, text: string): boolean =>
    isRight(attempt(member, text)) && [member, baseOf(member)].some((codec) => isNumber(attempt(codec, text)))
  if (decimal !== undefined && members.some((member) => readsNumber(member, decimal))) return setting
  const reads = (member: AnyCodec): boolean => {
    if (setting.kind === 'null') return false
    if (setting.kind !== 'scalar') return holdsPath(member) && takes(setting.kind, member)
    const moved = withPathsMoved(move, member, setting)
    return isRight(attempt(member, moved.kind === 'scalar' ? moved.text : setting.text))
  }
  const reader = members.find(reads)
  return reader === undefined ? setting : withPathsMoved(move, reader, setting)
}

/** A setting with each path in it changed, by the shape of its codec. */
export function withPathsMoved(move: Move, codec: AnyCodec, setting: Setting): Setting {
  if (!holdsPath(codec)) return setting
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'list':
      return movedItems(move, setting, shape.separator, () => shape.item)
    case 'tuple':
      return movedItems(move, setting, ',', (place) => shape.parts[place])
    case 'pair':
      return setting.kind === 'scalar' ? movedPair(move, setting, shape.separator, shape.value) : setting
    case 'fields':
      return movedFields(move, setting, shape.fields)
    case 'union':
      return movedForUnion(move, setting, shape.members)
    default:
      return setting.kind === 'scalar' ? { ...setting, text: move(setting.text, codec) } : setting
  }
}

/** A pipe, as `--config <(...)` names one, has no folder to start from. */
export function withPathsRebased(file: string, assignment: Assignment): Assignment {
  const folder = parentOf(file)
  const codec = assignment.namesFile ? erase(path) : assignment.slot.codec
  if (folder === '.' || /^\/(?:dev\/stdin$|(?:dev|proc\/[^/]+)\/fd\/)/.test(file) || !holdsPath(codec))
    return assignment
  const move: Move = (written) => rebasedPath(folder, written)
  return { ...assignment, settings: assignment.settings.map((setting) => withPathsMoved(move, codec, setting)) }
}
