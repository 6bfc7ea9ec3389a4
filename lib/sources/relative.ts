// With `relativePaths`, a relative path in a config file starts from that file's folder.
import { isRight } from 'fp-ts/lib/Either.js'
import { isAbsolute, joinPaths, parentOf } from '../base/paths'
import { attempt, erase, type AnyCodec } from '../codec/codec'
import { holdsPath } from '../codec/compound'
import { string } from '../codec/words'
import type { Supply } from './inputs'
import type { Setting } from './setting'
import { decimalOf, isNumber } from './typed'

/** The empty word, `-` for a standard stream, and `~` for the program to expand are no places in the folder. */
const rebasedPath = (folder: string, path: string): string =>
  /^(?:-?$|~(?:$|[\\/]))/.test(path) || isAbsolute(path) ? path : joinPaths(folder, path)

/** The items of an array, or of a text that stands for one. */
function itemsOf(setting: Setting, separator: string): ReadonlyArray<Setting> | undefined {
  if (setting.kind !== 'scalar') return setting.kind === 'list' ? setting.items : undefined
  return setting.text === '' ? [] : setting.text.split(separator).map((text) => ({ ...setting, text }))
}

function rebased(folder: string, codec: AnyCodec, setting: Setting): Setting {
  const { shape } = codec
  const text = setting.kind === 'scalar' ? setting.text : undefined
  const withText = (made: string): Setting => (setting.kind === 'scalar' ? { ...setting, text: made } : setting)
  const each = (separator: string, codecAt: (place: number) => AnyCodec | undefined): Setting => {
    const items = itemsOf(setting, separator)?.map((item, at) => rebased(folder, codecAt(at) ?? erase(string), item))
    return items === undefined ? setting : { kind: 'list', items, line: setting.line }
  }
  if (!holdsPath(codec)) return setting
  switch (shape?.kind) {
    case 'list':
      return each(shape.separator, () => shape.item)
    case 'tuple':
      return each(',', (at) => shape.parts[at])
    case 'pair': {
      const start = text?.includes(shape.separator) ? text.indexOf(shape.separator) + shape.separator.length : 0
      const value = rebased(folder, shape.value, withText(text?.slice(start) ?? ''))
      return start > 0 && value.kind === 'scalar' ? withText(text?.slice(0, start) + value.text) : setting
    }
    case 'union': {
      const decimal = decimalOf(setting)
      if (decimal !== undefined && shape.members.some((member) => isNumber(attempt(member, decimal)))) return setting
      const reader = shape.members.find((member) =>
        text === undefined ? holdsPath(member) : isRight(attempt(member, text)),
      )
      return reader === undefined ? setting : rebased(folder, reader, setting)
    }
    default:
      return withText(rebasedPath(folder, text ?? ''))
  }
}

/** A pipe, as `--config <(...)` names one, has no folder to start from. */
export function withPathsRebased(file: string, supply: Supply): Supply {
  const folder = parentOf(file)
  if (folder === '.' || /^\/(?:dev\/stdin$|(?:dev|proc\/[^/]+)\/fd\/)/.test(file) || !holdsPath(supply.slot.codec))
    return supply
  return { ...supply, settings: supply.settings.map((setting) => rebased(folder, supply.slot.codec, setting)) }
}
