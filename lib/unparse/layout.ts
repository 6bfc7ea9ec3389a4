// Where the items of one scope may go. `unparse` takes the plainest order, and the generators any.
import { isKnownFlag, positionIn, readsAsFlag } from '../engine/scan/lookup'
import { leavesAllOver } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { endsLine, isAfterDashes, isLeftovers, mayTakeWord } from '../schema/forms'
import { inSequence, sequenceOf } from '../schema/members'
import { isGiven, type Given, type Item } from './items'

export interface Layout {
  /** Flags that may go anywhere among `inSequenceOrder` and the first `free` of `words`. */
  readonly flags: ReadonlyArray<Given>
  /** The flags of a sequence, with the arguments that come before its last one. */
  readonly inSequenceOrder: ReadonlyArray<Given>
  /** The other arguments that may go before `--`. */
  readonly words: ReadonlyArray<Given>
  readonly free: number
  readonly afterDashes: ReadonlyArray<Given>
}

/** Whether an item is a word by itself: an argument, or one of leftovers that take every word. */
export const isWord = ({ slot: { leaf, scope } }: Given): boolean =>
  leaf.kind === 'argument' && (!isLeftovers(leaf) || leavesAllOver(scope))

/** Whether some plain word after this item would be taken as its value. */
export const mayTakeNextWord = ({ slot, text, preset }: Given): boolean =>
  mayTakeWord(slot) && text === undefined && preset === undefined

/** Parts the items of a line into the `rest` flags that must come at its end, and all the others. */
export function splitEnding(all: ReadonlyArray<Item>): { items: Array<Item>; ending: Array<Given> } {
  const items: Array<Item> = []
  const ending: Array<Given> = []
  for (const item of all) {
    if (!isGiven(item)) {
      const inner = splitEnding(item.items)
      items.push({ command: item.command, items: inner.items })
      ending.push(...inner.ending)
    } else if (endsLine(item.slot)) ending.push(item)
    else items.push(item)
  }
  return { items, ending }
}

/** How many arguments may have flags after them. */
function wordsAmongFlags({ dialect, passthrough }: Scope): number {
  if (dialect.sequential) return 0
  return passthrough < 0 ? Infinity : passthrough
}

export function layoutOf(scope: Scope, items: ReadonlyArray<Given>): Layout {
  const sequenceArgument = scope.beforeDashes.find(({ member }) => inSequence(member))?.member
  const isInSequence = ({ slot }: Given): boolean =>
    sequenceArgument !== undefined && sequenceOf(slot.member) === sequenceOf(sequenceArgument)
  const inOrder = items.filter((item) => isInSequence(item) || (isWord(item) && !isAfterDashes(item.slot)))
  // The flags that open a sequence go before all arguments, where no `--` can be needed yet.
  const firstWord = inOrder.findIndex((item) => isInSequence(item) && isWord(item))
  const opens = (item: Given, at: number): boolean => isInSequence(item) && (firstWord < 0 || at < firstWord)
  const line = [...inOrder.filter(opens), ...inOrder.filter((item, at) => !opens(item, at))]
  const end = line.findLastIndex((item) => !isWord(item)) + 1
  return {
    flags: items.filter((item) => !isWord(item) && !isInSequence(item)),
    inSequenceOrder: line.slice(0, end),
    words: line.slice(end),
    free: Math.min(wordsAmongFlags(scope), line.length - end),
    afterDashes: items.filter(({ slot }) => isAfterDashes(slot)),
  }
}

/** Whether a word would be read as something else, unless `--` comes before it. */
export function needsDashes(scope: Scope, word: string): boolean {
  if (scope.commands.size > 0 && word === 'help' && !scope.commands.has(word)) return true
  if (scope.dialect.sequential) return word.length > 1 && word.startsWith('-')
  if (!readsAsFlag(scope, word)) return false
  return !leavesAllOver(scope) || word === '--' || !word.startsWith('-') || isKnownFlag(positionIn(scope), word)
}
