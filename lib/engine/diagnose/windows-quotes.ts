// On Windows, `--out "D:\my dir\" --force` reaches a program as `--out` and the one word `D:\my dir" --force`.
import { isRight } from 'fp-ts/lib/Either.js'
import { shown } from '../../base/display'
import type { ParseError } from '../../base/result'
import { attempt, baseOf, type AnyCodec } from '../../codec/codec'
import { wordCodec } from '../../schema/forms'
import { occurrencesOf, wordsIn, type Occurrence, type Records } from '../scan/records'
import { allSlots } from '../scope/navigate'
import type { Slot } from '../scope/scope'

const REASON =
  'a path cannot hold a double quote. Windows reads \\" as one, and takes the words after it into the path; ' +
  'type "D:\\my dir" or "D:\\my dir\\\\", not "D:\\my dir\\"'

/** A whole field of `fields` may be in quotes, as in CSV. */
const QUOTED_FIELD = /(?<=^|,)"(?:[^"]|"")*"(?=,|$)/g

/** Whether the codec reads a path with a double quote from this text, or from a part of it. */
function hasQuoteInPath(codec: AnyCodec, text: string): boolean {
  if (!text.includes('"')) return false
  const { shape } = baseOf(codec)
  switch (shape?.kind) {
    case 'list':
      return text.split(shape.separator).some((item) => hasQuoteInPath(shape.item, item))
    case 'pair': {
      const [key = '', ...value] = text.split(shape.separator)
      return hasQuoteInPath(shape.key, key) || hasQuoteInPath(shape.value, value.join(shape.separator))
    }
    case 'fields': {
      const entries = text.replace(QUOTED_FIELD, '').split(',')
      return shape.fields.some(({ key, codec: field }) =>
        entries.some((entry) => entry.startsWith(`${key}=`) && hasQuoteInPath(field, entry.slice(key.length + 1))),
      )
    }
    case 'union': {
      const reader = shape.members.find((member) => isRight(attempt(member, text)))
      return (reader === undefined ? shape.members : [reader]).some((member) => hasQuoteInPath(member, text))
    }
    default:
      return shape?.kind === 'path'
  }
}

const isFaulty = (slot: Slot, occurrence: Occurrence): boolean =>
  wordsIn(occurrence).some(({ text = '' }, place) => hasQuoteInPath(wordCodec(slot, place), text))

/**
 * The error for a line in which a path holds a double quote. Other problems may come of the lost words, so it is the only
 * one. Any of those words may be a secret, so it has no value, and no source that would show the line.
 */
export function quoteInPathError(records: Records): ParseError | undefined {
  for (const slot of allSlots(records.scope.chain)) {
    if (!occurrencesOf(records, slot).some((occurrence) => isFaulty(slot, occurrence))) continue
    const { label: flag, leaf } = slot
    const message = `invalid value for ${shown(flag)}: ${REASON}`
    const problem = { _tag: 'InvalidValue', message, name: leaf.name, flag, kind: leaf.kind, reason: REASON } as const
    return { _tag: 'Invalid', path: records.scope.path, problems: [problem] }
  }
  return undefined
}
