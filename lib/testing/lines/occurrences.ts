// How often one flag or argument occurs in a line, and with which words.
import { attempt } from '../../codec/codec'
import type { Slot } from '../../engine/scope/scope'
import { bareText } from '../../schema/defaults'
import { endsLine, presetsOf } from '../../schema/forms'
import { ownDefault } from '../../schema/members'
import type { Given } from '../../unparse/items'
import type { Plan } from '../plan'
import { happens, pickFrom, weighted } from '../random/decisions'
import { suchThat, type Draw } from '../random/draw'
import { listOf } from '../random/lists'
import type { Word } from '../words/word'
import { lacksHome, slotWords } from './slot-words'

/** A flag or argument with the words that its texts came from, which know how to shrink. A bare flag has none. */
export interface DrawnGiven extends Given {
  readonly words: ReadonlyArray<Word>
}

/** The occurrence with these words. */
export function withWords(given: Given, words: ReadonlyArray<Word>): DrawnGiven {
  const [text, ...rest] = words.map((word) => word.text)
  return { ...given, text, rest, words }
}

/** Whether the flag may stand without a value. */
export const mayBeBare = (slot: Slot): boolean => !slot.needsValue && slot.kind !== 'argument'

/** The words of one value. */
function valueWords(slot: Slot, plan: Plan): Draw<Array<Word>> {
  if (slot.item !== undefined) return listOf(slotWords(slot, slot.item, plan), 1)
  const parts = (slot.parts ?? [slot.codec]).map((codec) => slotWords(slot, codec, plan))
  return (drawing) => parts.map((part) => part(drawing))
}

const PRESET_SHARE = 0.25

/** One occurrence of a flag or argument. */
export function drawOccurrence(slot: Slot, plan: Plan): Draw<DrawnGiven> {
  const words = valueWords(slot, plan)
  const bareShare = slot.kind === 'flag' ? 0.3 : 0.7
  // A preset would get round the user's own words.
  const allowed = Object.hasOwn(plan.values, slot.leaf.name) ? [] : presetsOf(slot.leaf)
  const presets = allowed.filter((preset) => !lacksHome(plan, slot, bareText(slot.leaf, preset)))
  const canBeBare = mayBeBare(slot) && !lacksHome(plan, slot, bareText(slot.leaf, undefined))
  return (drawing) => {
    const { choose } = drawing
    const bare = { slot, text: undefined, words: [] }
    if (presets.length > 0 && happens(choose, PRESET_SHARE)) return { ...bare, preset: pickFrom(choose, presets) }
    return canBeBare && happens(choose, bareShare) ? bare : withWords(bare, words(drawing))
  }
}

/** The share of flags that occur once more, with a value that the last one overrides. */
const OVERRIDDEN = 0.1

function withOverridden(any: Draw<DrawnGiven>, last: Draw<DrawnGiven>): Draw<Array<DrawnGiven>> {
  return (drawing) => {
    const winner = last(drawing)
    // No other flag should repeat a value that does not count.
    return happens(drawing.choose, OVERRIDDEN * drawing.presence)
      ? [any({ ...drawing, earlier: [] }), winner]
      : [winner]
  }
}

function toggleOccurrences(slot: Slot, one: Draw<DrawnGiven>, plan: Plan): Draw<Array<DrawnGiven>> {
  const isOn = ({ text = 'true' }: Given): boolean => {
    const result = attempt(slot.codec, text)
    return result._tag === 'Right' && result.right === true
  }
  const turned = (on: boolean): Draw<Array<DrawnGiven>> =>
    withOverridden(
      one,
      suchThat(
        one,
        (given) => isOn(given) === on,
        `Found no values of ${slot.label} that turn it ${on ? 'on' : 'off'}`,
      ),
    )
  if (slot.required) return turned(true)
  const usual = ownDefault(slot.member)?.value === true
  // The user's words for it may never turn it off.
  const isNarrowed = Object.hasOwn(plan.values, slot.leaf.name)
  const changed = isNarrowed ? withOverridden(one, one) : turned(!usual)
  const restated = isNarrowed ? changed : turned(usual)
  return (drawing) => {
    const { choose, presence, toggles } = drawing
    if (happens(choose, Math.min(presence, toggles))) return changed(drawing)
    return happens(choose, presence / 6) ? restated(drawing) : []
  }
}

function counterOccurrences(one: Draw<DrawnGiven>): Draw<Array<DrawnGiven>> {
  return (drawing) => {
    const { choose, presence } = drawing
    // prettier-ignore
    const length = happens(choose, presence * 0.9) ? weighted(choose, [[4, 1], [3, 2], [2, 3], [1, 4], [1, 6]]) : 0
    return Array.from({ length }, () => one(drawing))
  }
}

/** All the occurrences of a flag or argument that is in no list. */
export function drawOccurrences(slot: Slot, plan: Plan): Draw<Array<DrawnGiven>> {
  const one = drawOccurrence(slot, plan)
  switch (slot.kind) {
    case 'argument':
      return (drawing) => [one(drawing)]
    case 'flag':
      return endsLine(slot) ? (drawing) => [one(drawing)] : withOverridden(one, one)
    case 'toggle':
      return toggleOccurrences(slot, one, plan)
    case 'counter':
      return counterOccurrences(one)
  }
}
