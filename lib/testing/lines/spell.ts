// Writes items as words, in any of the orders that their grammar has.
import { namesCommand } from '../../engine/scan/lookup'
import { validFlags } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { inputsOf, isGiven, withoutSettings, type Given, type Item } from '../../unparse/items'
import { isWord, layoutOf, mayTakeNextWord, needsDashes, splitEnding, type Layout } from '../../unparse/layout'
import { pickFrom, type Choose } from '../random/decisions'
import { allGiven, isOrdered } from './given'
import { takeEarlyFlag } from './spell-early'
import { spellFlags } from './spell-flags'

/** What is known of the whole line while the words of one scope are written. */
interface Spelling {
  readonly choose: Choose
  /** A flag comes at its end, so `--` must not come before. */
  readonly endsInFlag: boolean
}

/** A random order that keeps the occurrences of each flag in theirs, and all those whose order has a meaning. */
function shuffled(items: ReadonlyArray<Given>, choose: Choose): Array<Given> {
  const groupOf = ({ slot }: Given): Slot | 'ordered' => (isOrdered(slot) ? 'ordered' : slot)
  const rest = [...items]
  return items.flatMap(() => {
    const group = groupOf(pickFrom(choose, rest))
    return rest.splice(
      rest.findIndex((item) => groupOf(item) === group),
      1,
    )
  })
}

/** How many of `words` come before the flags end, and whether `--` ends them. */
function endOfFlags(
  scope: Scope,
  { flags, words, free, afterDashes }: Layout,
  { choose, endsInFlag }: Spelling,
): { end: number; dashes: boolean } {
  if (scope.commands.size > 0 || endsInFlag) return { end: free, dashes: false }
  if (scope.afterDashes.length > 0) return { end: free, dashes: afterDashes.length > 0 || choose(4) === 3 }
  const risky = words.slice(0, free + 1).findIndex(({ text = '' }) => needsDashes(scope, text))
  const dashes = risky >= 0 || (flags.some(mayTakeNextWord) && free < words.length) || choose(4) === 3
  const last = risky >= 0 ? risky : free
  return { end: dashes ? last - choose(last + 1) : free, dashes }
}

/** The items of one scope, with the flags of outer scopes that are among them. */
function ownWords(scope: Scope, layout: Layout, wordFollows: boolean, spelling: Spelling): Array<string> {
  const { choose } = spelling
  const { flags, inSequenceOrder, words, afterDashes } = layout
  const { end, dashes } = endOfFlags(scope, layout, spelling)
  const fixed = [...inSequenceOrder, ...words.slice(0, end)]
  // A bare flag that could take a word goes where none follows. So do flags that may be alternatives to those of a sequence.
  const late =
    flags.some(mayTakeNextWord) || (inSequenceOrder.length > 0 && flags.some(({ slot }) => slot.member.ordered))
  const places = flags.map(() => (late ? fixed.length : choose(fixed.length + 1))).sort((a, b) => a - b)
  const line: Array<string> = []
  let run: Array<Given> = []
  fixed.forEach((item, place) => {
    run.push(...flags.filter((_, at) => places[at] === place))
    if (!isWord(item)) return void run.push(item)
    line.push(...spellFlags(scope, run, true, choose), item.text ?? '')
    run = []
  })
  run.push(...flags.filter((_, at) => places[at] === fixed.length))
  const rest = [...words.slice(end), ...afterDashes].map(({ text = '' }) => text)
  const exposed = !dashes && (wordFollows || rest.length > 0)
  return [...line, ...spellFlags(scope, run, exposed, choose), ...(dashes ? ['--'] : []), ...rest]
}

/** Whether these words mean the same with the name of their command left out. */
function mayOmitName(scope: Scope, command: Scope, own: Layout, words: ReadonlyArray<string>): boolean {
  if (command !== scope.defaultCommand?.() || own.flags.some(mayTakeNextWord)) return false
  if (scope.dialect.sequential && own.words.length > 0) return false
  // A short that the parent keeps to itself could be read out of any cluster.
  return !scope.flags.some(({ leaf }) => leaf.local) && !words.some((word) => namesCommand(scope, word))
}

function scopeWords(scope: Scope, items: ReadonlyArray<Item>, spelling: Spelling): Array<string> {
  const { choose } = spelling
  const layout = layoutOf(scope, items.filter(isGiven))
  const flags = shuffled(layout.flags, choose)
  const entered = items.find((item) => 'command' in item)
  if (entered === undefined) return ownWords(scope, { ...layout, flags }, false, spelling)
  const { command } = entered
  // A global flag may also come after the command word.
  const bound = flags.findLastIndex(({ slot }) => !command.inherited.includes(slot)) + 1
  const cut = flags.length - choose(flags.length - bound + 1)
  const own = { ...layout, flags: flags.slice(0, cut) }
  const early = takeEarlyFlag(scope, entered.items, choose)
  const after = scopeWords(command, [...flags.slice(cut), ...early.items], spelling)
  const omitsName = early.words.length === 0 && mayOmitName(scope, command, own, after) && choose(2) === 1
  if (omitsName) return [...ownWords(scope, own, true, spelling), ...after]
  const word = pickFrom(choose, [...command.path.slice(-1), ...(command.command?.aliases ?? [])])
  const mayEndFlags = command.dialect.sequential && scope.defaultCommand === undefined && scope.arguments.length === 0
  const dashes = mayEndFlags && !spelling.endsInFlag && choose(8) === 7 ? ['--'] : []
  return [...ownWords(scope, own, false, spelling), ...early.words, ...dashes, word, ...after]
}

/** The words for the items of a scope, and of the commands that they enter. A setting with no flag has none. */
export function spell(scope: Scope, all: ReadonlyArray<Item>, choose: Choose): Array<string> {
  const { items, ending } = splitEnding(withoutSettings(all))
  const words = scopeWords(scope, items, { choose, endsInFlag: ending.length > 0 })
  return [...words, ...spellFlags(inputsOf(scope, all).scope, ending, false, choose)]
}

const givenIn = (scope: Scope, items: ReadonlyArray<Item>): Array<Given> =>
  allGiven(items).filter(({ slot }) => slot.scope === scope)

/** Whether the items leave room for a flag that takes the rest of the line, if they have one. */
export function leaveRoomForEnding(scope: Scope, all: ReadonlyArray<Item>): boolean {
  const { items, ending } = splitEnding(all)
  const [last, another] = ending
  if (last === undefined) return true
  const deepest = inputsOf(scope, all).scope
  const isKnownAtEnd = validFlags(deepest).includes(last.slot)
  const staysLast =
    !isOrdered(last.slot) || givenIn(last.slot.scope, all).findLast(({ slot }) => isOrdered(slot)) === last
  const keepsFlagsOn = (one: Scope): boolean => {
    const { words, free, afterDashes } = layoutOf(one, givenIn(one, items))
    return afterDashes.length === 0 && words.length <= free && !words.some(({ text = '' }) => needsDashes(one, text))
  }
  return another === undefined && isKnownAtEnd && staysLast && deepest.chain.every(keepsFlagsOn)
}
