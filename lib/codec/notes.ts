// What help says of a codec beside its metavar.
import { word } from '../base/display'
import { isText } from '../base/kinds'
import type { AnyCodec, Notes } from './codec'

/** Choices say all that the rules would. */
export function notesOf({ shape, choices, expected }: AnyCodec): Notes {
  const notes = shape?.notes?.(expected) ?? { rules: [] }
  return choices === undefined ? notes : { ...notes, rules: [] }
}

/** Such as `one of: low, high` and `from 1 to 5`. */
export function codecNotes(codec: AnyCodec): Array<string> {
  if (codec.choices !== undefined) return [`one of: ${codec.choices.map(word).join(', ')}`]
  const { items, range, rules } = notesOf(codec)
  return [items, range, ...rules].filter(isText)
}
