// Turns a valid command line into one with a single mistake.
import type * as fc from 'fast-check'
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt } from '../../codec/codec'
import { guesses } from '../../engine/diagnose/guesses'
import { nameOf } from '../../engine/diagnose/wording'
import { scan } from '../../engine/scan/scan'
import { allSlots, isForArgv, validFlags } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { wordCodec } from '../../schema/forms'
import { inputsOf, parseWithSettings, type Item } from '../../unparse/items'
import type { Plan } from '../plan'
import { chooseBy, pickFrom, type Choose } from '../random/decisions'
import { arbitraryOf, suchThat, type Draw } from '../random/draw'
import { lazyFilter, lazyMap } from '../random/lazy'
import { allGiven } from './given'
import { linesOf, simplerLines, type Line } from './lines'
import { spell } from './spell'

const BAD_WORDS = ['nonsense', '', '-1', '1.5', '99999999999999999999999', '{']

/** Changes the items of the root, or of one of the commands entered. */
function somewhere(
  scope: Scope,
  items: ReadonlyArray<Item>,
  choose: Choose,
  change: (scope: Scope, items: ReadonlyArray<Item>) => ReadonlyArray<Item>,
): ReadonlyArray<Item> {
  if (!items.some((item) => 'command' in item) || choose(3) === 2) return change(scope, items)
  return items.map((item) =>
    'command' in item ? { ...item, items: somewhere(item.command, item.items, choose, change) } : item,
  )
}

/** The result may still be valid, say with an optional flag left out; the caller tries again. */
function withMistake(
  root: Scope,
  items: ReadonlyArray<Item>,
  other: ReadonlyArray<Item>,
  choose: Choose,
): Array<string> {
  const valid = (): Array<string> => spell(root, items, choose)
  const changed = (change: Parameters<typeof somewhere>[3]): Array<string> =>
    spell(root, somewhere(root, items, choose, change), choose)
  const inserted = (word: string): Array<string> => {
    const words = valid()
    words.splice(choose(words.length + 1), 0, word)
    return words
  }
  const badValue = (scope: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const options = [...scope.slots.values()].flatMap((slot) =>
      BAD_WORDS.filter((text) => isLeft(attempt(wordCodec(slot, 0), text))).map((text) => ({ slot, text })),
    )
    if (options.length === 0) return own
    const bad = pickFrom(choose, options)
    const at = own.findIndex((item) => 'slot' in item && item.slot === bad.slot)
    return at < 0
      ? [...own, bad]
      : own.map((item, index) => (index === at ? { ...item, ...bad, preset: undefined } : item))
  }
  const leftOut = (_: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const at = choose(own.length || 1)
    return own.filter((_, index) => index !== at)
  }
  // A flag of another valid command line may belong to another branch.
  const borrowed = (scope: Scope, own: ReadonlyArray<Item>): ReadonlyArray<Item> => {
    const options = allGiven(other).filter(({ slot }) => scope.flags.includes(slot))
    return options.length === 0 ? own : [...own, pickFrom(choose, options)]
  }
  const valueless = (): Array<string> => {
    const options = validFlags(inputsOf(root, items).scope).filter((slot) => slot.needsValue && isForArgv(slot))
    return options.length === 0 ? valid() : [...valid(), pickFrom(choose, options).label]
  }
  return pickFrom(choose, [
    () => inserted('--no-such-flag'),
    () => changed(badValue),
    () => changed(leftOut),
    () => changed(borrowed),
    valueless,
    () => inserted('surplus'),
    () => inserted('---'),
  ])()
}

/** A line to make a mistake in, and another that may lend it a flag. */
interface Mistaken {
  readonly line: Line
  readonly other: Line
}

/** Command lines for the command of the plan that have exactly one problem, wherever its settings with no flag are set. */
export function arbitraryMistakes(plan: Plan): fc.Arbitrary<Array<string>> {
  const lines = linesOf(plan)
  const draw: Draw<Mistaken> = (drawing) => ({ line: lines(drawing), other: lines(drawing) })
  const argvOf = ({ line, other }: Mistaken): Array<string> =>
    withMistake(plan.root, line.items, other.items, chooseBy(line.decisions))
  const hasOneProblem = (mistaken: Mistaken): boolean => {
    const argv = argvOf(mistaken)
    const result = parseWithSettings(plan.root, argv, mistaken.line.items)
    if (!isLeft(result) || result.left._tag !== 'Invalid' || result.left.problems.length > 1) return false
    const [problem] = result.left.problems
    const { chain } = scan(plan.root, argv, guesses).scope
    const isSetting = (slot: Slot): boolean =>
      !isForArgv(slot) && 'names' in problem && problem.names.includes(nameOf(slot.member))
    return chain.includes(plan.target) && !allSlots(chain).some(isSetting)
  }
  function* simpler({ line, other }: Mistaken): Generator<Mistaken> {
    yield* lazyMap(simplerLines(plan, line), (next) => ({ line: next, other }))
    yield* lazyMap(simplerLines(plan, other), (next) => ({ line, other: next }))
  }
  return arbitraryOf(suchThat(draw, hasOneProblem, 'Found no command line with just one mistake'), (mistaken) =>
    lazyFilter(simpler(mistaken), hasOneProblem),
  ).map(argvOf)
}
