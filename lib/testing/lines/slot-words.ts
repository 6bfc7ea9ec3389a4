// The words for one flag or argument: the user's own, or else those for its codec.
import { quoted } from '../../base/display'
import type { AnyCodec } from '../../codec/codec'
import { holdsPath } from '../../codec/shapes'
import { isKnownFlag, namesCommand, positionIn } from '../../engine/scan/lookup'
import { leavesAllOver } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { defaultTexts } from '../../schema/defaults'
import { isAfterDashes, isLeftovers } from '../../schema/forms'
import { inSequence } from '../../schema/members'
import { needsDashes } from '../../unparse/layout'
import type { Plan } from '../plan'
import { mixOf, suchThat, type Demands } from '../random/draw'
import { arbitraryWords, choiceWords, withRepeats, type Words } from '../words/draw-words'
import { acceptedBy, wordsFor } from '../words/for-codec'
import { shareAccepted } from '../words/guess'
import { hintedTexts } from '../words/hints'
import type { Word } from '../words/word'

const UNKNOWN_FLAGS = ['--left-over', '--left.over=a b', '-ZZ', '--no-left-over=']

/** A handler may loop as often as a counter says. */
const SMALL_COUNTS = [...'0123456789']

/** Whether a word can reach a slot at all. */
export function canReach({ leaf, scope, separator, until }: Slot, text: string): boolean {
  if (text === until) return false
  if (leaf.kind !== 'argument') return separator === undefined || !text.includes(separator)
  if (isAfterDashes(leaf) || leavesAllOver(scope)) return true
  if (isLeftovers(leaf)) {
    const isFlag = /^-./.test(text) && text !== '--' && needsDashes(scope, text)
    return isFlag && !isKnownFlag(positionIn(scope), text)
  }
  const staysAmongFlags =
    scope.commands.size > 0 ||
    scope.afterDashes.length > 0 ||
    scope.beforeDashes.some((slot) => inSequence(slot.member))
  return !staysAmongFlags || !(needsDashes(scope, text) || namesCommand(scope, text))
}

/** Under `expandHome`, a line with `~` in a path is valid only together with a home folder. */
export const lacksHome = ({ hasHome }: Plan, { scope, codec }: Slot, text: string | undefined): boolean =>
  scope.program.expandHome === true && !hasHome && holdsPath(codec) && text?.includes('~') === true

function usualWords({ leaf, scope, member }: Slot, codec: AnyCodec): Words | undefined {
  if (leaf.kind === 'counter') return choiceWords(SMALL_COUNTS)
  const words = wordsFor(codec, codec === leaf.codec ? defaultTexts(member) : undefined)
  if (!isLeftovers(leaf) || words === undefined) return words
  const flags = choiceWords(UNKNOWN_FLAGS)
  if (!leavesAllOver(scope)) return flags
  return mixOf([
    [1, flags],
    [1, words],
  ])
}

function likelyWords(slot: Slot, codec: AnyCodec, { values, names }: Plan): Words | undefined {
  const arbitrary = Object.hasOwn(values, slot.leaf.name) ? values[slot.leaf.name] : names?.get(slot)
  if (arbitrary === undefined) return usualWords(slot, codec)
  const accepts = acceptedBy(codec)
  const own = withRepeats(arbitraryWords(arbitrary), { kind: arbitrary, set: arbitrary, accepts })
  // The words given for a tuple may suit only some of its parts.
  const suits = slot.parts === undefined || shareAccepted(own, accepts) > 0
  return suits ? own : (usualWords(slot, codec) ?? own)
}

/** Words that `codec` accepts, which is the slot's own or that of one word of a tuple or a `rest`. */
export function slotWords(slot: Slot, codec: AnyCodec, plan: Plan): Words {
  const { leaf, label } = slot
  const words = likelyWords(slot, codec, plan)
  if (words === undefined) {
    throw new Error(
      `Cannot generate values for ${label}: give its codec examples, or pass { values: { ${quoted(leaf.name)}: arbitrary } } with words for it.`,
    )
  }
  const accepts = acceptedBy(codec)
  const isUsable = ({ text }: Word): boolean => accepts(text) && canReach(slot, text) && !lacksHome(plan, slot, text)
  const demands: Demands = {
    largest: plan.largest,
    needsFiles: plan.fileContents !== undefined,
    hinted: hintedTexts(leaf.name, leaf.metavar ?? ''),
  }
  return suchThat((drawing) => words({ ...drawing, ...demands }), isUsable, `Found no word that ${label} accepts`)
}
