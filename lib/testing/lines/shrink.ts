// The simpler lines that a counterexample may shrink to: first with fewer items, and then with simpler words.
import { quietly } from '../../base/error'
import { resolve } from '../../engine/resolve/resolve'
import { branchesOf } from '../../engine/scope/branches'
import { childScopes, slotsOf } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { bareText } from '../../schema/defaults'
import { wordCodec } from '../../schema/forms'
import { childrenOf, commandsIn, isFallback, membersOf } from '../../schema/members'
import type { Node, Of } from '../../schema/tree'
import { inputsOf, misplaced } from '../../unparse/items'
import { requiredCommand, type Plan } from '../plan'
import { sampleOf, sparsely, type Draw } from '../random/draw'
import { lazyFilter, lazyMap, shorterLists } from '../random/lazy'
import { acceptedBy } from '../words/for-codec'
import { replaced, withParts, type Word } from '../words/word'
import { allGiven, flatMapGiven } from './given'
import { branchItems, commandItems, type Items } from './items'
import { mayBeBare, withWords, type DrawnGiven } from './occurrences'
import { canReach, lacksHome } from './slot-words'
import { leaveRoomForEnding } from './spell'

const sizeOf = (items: Items): number =>
  items.reduce((sum, item) => sum + 1 + ('command' in item ? sizeOf(item.items) : 0), 0)

function* withFewerItems(items: Items): Generator<Items> {
  for (const some of shorterLists(allGiven(items))) {
    const kept = new Set(some)
    yield flatMapGiven(items, (given) => (kept.has(given) ? [given] : []))
  }
}

/** The fewest items that a few draws give. */
const fewestOf = (draw: () => Draw<Items>): Items | undefined =>
  quietly(() => sampleOf(sparsely(draw()), 4).sort((a, b) => sizeOf(a) - sizeOf(b))[0])

/** Of the options of a choice, those that take fewer items than the present one, or as few and come before it. */
function* simplerOptions(own: Items, present: number, options: ReadonlyArray<() => Draw<Items>>): Generator<Items> {
  for (const [at, option] of options.entries()) {
    const items = at === present ? undefined : fewestOf(option)
    const mostItems = at < present ? sizeOf(own) : sizeOf(own) - 1
    if (items !== undefined && sizeOf(items) <= mostItems) yield items
  }
}

function otherBranches(plan: Plan, scope: Scope, node: Of<'OneOf'>, own: Items): Iterable<Items> {
  const branches = branchesOf(scope, node)
  const { given } = inputsOf(scope, own)
  const present = branches.findIndex((branch) => branch.own.some(({ id }) => given[id] !== undefined))
  const options = branches.map((branch) => () => branchItems({ plan, scope }, branch))
  return simplerOptions(own, present, options)
}

function otherCommands(plan: Plan, scope: Scope, own: Items): Iterable<Items> {
  if (requiredCommand(plan, scope) !== undefined) return []
  const commands = childScopes(scope)
  const present = commands.findIndex((command) => own.some((item) => 'command' in item && item.command === command))
  const options = commands.map((command) => () => commandItems(plan, command))
  return simplerOptions(own, present, options)
}

/** The items of a scope with a whole group left out, or with another branch or command. */
function* withSimplerParts(plan: Plan, scope: Scope, node: Node, items: Items): Generator<Items> {
  const members = membersOf(node)
  const slots = new Set(slotsOf(scope, members))
  const isOwn = (item: Items[number]): boolean =>
    'command' in item ? commandsIn(members) !== undefined : slots.has(item.slot)
  const own = items.filter(isOwn)
  if (own.length === 0) return
  const first = items.findIndex(isOwn)
  const withOthers = (others: Items): Items => items.filter((item) => !isOwn(item)).toSpliced(first, 0, ...others)
  if (isFallback(node) && (own.length > 1 || allGiven(own)[0] !== own[0])) yield withOthers([])
  if (node._tag === 'OneOf') yield* lazyMap(otherBranches(plan, scope, node, own), withOthers)
  if (node._tag === 'Commands') yield* lazyMap(otherCommands(plan, scope, own), withOthers)
  for (const child of childrenOf(node)) yield* withSimplerParts(plan, scope, child, items)
}

function* withSimplerScopes(plan: Plan, scope: Scope, items: Items): Generator<Items> {
  yield* withSimplerParts(plan, scope, scope.node, items)
  for (const [at, item] of items.entries()) {
    if (!('command' in item)) continue
    yield* lazyMap(withSimplerScopes(plan, item.command, item.items), (inner) =>
      items.with(at, { ...item, items: inner }),
    )
  }
}

const withOtherWords = (items: Items, given: DrawnGiven, words: ReadonlyArray<Word>): Items =>
  flatMapGiven(items, (other) => [other === given ? withWords(given, words) : other])

/** A flag without its value, or a `rest` with fewer words. */
function* withFewerWords(items: Items): Generator<Items> {
  for (const given of allGiven(items)) {
    const { slot, words } = given
    const isAllowed = ({ length }: ReadonlyArray<Word>): boolean =>
      length === 0 ? mayBeBare(slot) : slot.item !== undefined
    yield* lazyMap(lazyFilter(shorterLists(words), isAllowed), (fewer) => withOtherWords(items, given, fewer))
  }
}

const areEqual = (a: Word, b: Word): boolean => a.kind === b.kind && a.text === b.text

/** Equal words shrink together, since the bug may lie in their being equal. */
function* withSimplerEqualWords(items: Items): Generator<Items> {
  const words = allGiven(items).flatMap((given) => given.words.flatMap(withParts))
  for (const [at, word] of words.entries()) {
    const isEqual = (other: Word): boolean => areEqual(other, word)
    const isFirstOfSeveral = words.findIndex(isEqual) === at && words.findLastIndex(isEqual) > at
    if (!isFirstOfSeveral) continue
    for (const next of word.simpler()) {
      const change = (own: Word): Word => replaced(own, isEqual, next)
      yield flatMapGiven(items, (given) => [withWords(given, given.words.map(change))])
    }
  }
}

/** A word that is simpler as a whole, or in one part. */
function* simplerWords(word: Word): Generator<Word> {
  yield* word.simpler()
  if (word.parts !== undefined) yield* lazyMap(withOneSimpler(word.parts.words), word.parts.join)
}

export function* withOneSimpler(words: ReadonlyArray<Word>): Generator<Array<Word>> {
  for (const [at, word] of words.entries()) yield* lazyMap(simplerWords(word), (next) => words.with(at, next))
}

/** The same flags and arguments with simpler words. They need not be valid. */
export function* withSimplerWords(items: Items): Generator<Items> {
  yield* withFewerWords(items)
  yield* withSimplerEqualWords(items)
  for (const given of allGiven(items)) {
    yield* lazyMap(withOneSimpler(given.words), (words) => withOtherWords(items, given, words))
  }
}

/** Whether each word of an occurrence can be given, and decodes. */
export const hasValidWords = ({ slot, words }: DrawnGiven): boolean =>
  words.every(({ text }, at) => canReach(slot, text) && acceptedBy(wordCodec(slot, at))(text))

const areInPlace = (scope: Scope, items: Items): boolean =>
  misplaced(scope, items) === undefined &&
  items.every((item) => !('command' in item) || areInPlace(item.command, item.items))

/** Whether the items are those of a valid line for the command of the plan. */
function isValid(plan: Plan, items: Items): boolean {
  const { root, target } = plan
  const isHomeless = ({ slot, text, preset }: DrawnGiven): boolean =>
    lacksHome(plan, slot, text ?? bareText(slot.leaf, preset))
  if (allGiven(items).some(isHomeless)) return false
  const inputs = inputsOf(root, items)
  const endsAtCommand = inputs.scope.chain.includes(target) && inputs.scope.defaultCommand === undefined
  if (!endsAtCommand || !allGiven(items).every(hasValidWords) || !areInPlace(root, items)) return false
  return leaveRoomForEnding(root, items) && resolve(inputs).faults.length === 0
}

function* candidates(plan: Plan, items: Items): Generator<Items> {
  yield* withFewerItems(items)
  yield* withSimplerScopes(plan, plan.root, items)
  yield* withSimplerWords(items)
}

/** The valid lines that are simpler than this one. */
export const simplerItems = (plan: Plan, items: Items): Iterable<Items> =>
  lazyFilter(candidates(plan, items), (some) => isValid(plan, some))
