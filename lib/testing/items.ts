// Random valid command lines, as records. How they are spelt is decided afterwards.
import * as fc from 'fast-check'
import { isRight } from 'fp-ts/lib/Either.js'
import { inWords, quoted } from '../base/display'
import { attempt, type AnyCodec } from '../codec/codec'
import { selectedBranches } from '../resolve/presence'
import { FAILED } from '../resolve/resolution'
import { resolveNode } from '../resolve/resolve'
import { isKnownFlag, namesCommand } from '../scan/lookup'
import { isRequiredToggle } from '../schema/forms'
import { childrenOf, inSequence, membersOf } from '../schema/members'
import type { Node, Of } from '../schema/tree'
import { allScopes, allSlots, childScopes, leavesAllOver, slotOf, slotsOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { branchesOf } from '../scope/selectors'
import { inputsOf, misplaced, type Item } from '../unparse/items'
import { needsDashes } from '../unparse/layout'
import { suchThat } from './such-that'
import { simplestFirst, textsFor } from './texts'

/** Words by the name of a flag or argument. */
type Values = Readonly<Record<string, fc.Arbitrary<string>>>

type Items = fc.Arbitrary<ReadonlyArray<Item>>
const NONE: Items = fc.constant([])

const UNKNOWN_FLAGS = ['--left-over', '--left.over=a b', '-ZZ', '--no-left-over=']

/** Whether a word can reach a slot at all. */
function fits({ leaf, scope, separator }: Slot, text: string): boolean {
  if (leaf.kind !== 'argument') return separator === undefined || !text.includes(separator)
  if (leaf.form._tag === 'AfterDashes' || leavesAllOver(scope)) return true
  if (leaf.form._tag === 'Leftovers')
    return (
      /^-./.test(text) &&
      text !== '--' &&
      needsDashes(scope, text) &&
      !isKnownFlag({ scope, defaultedScopes: [] }, text)
    )
  const staysAmongFlags =
    scope.commands.size > 0 ||
    scope.afterDashes.length > 0 ||
    scope.beforeDashes.some((slot) => inSequence(slot.member))
  return !staysAmongFlags || !(needsDashes(scope, text) || namesCommand(scope, text))
}

function usualTexts({ leaf, scope }: Slot, codec: AnyCodec): fc.Arbitrary<string> | undefined {
  const texts = textsFor(codec)
  if (leaf.form._tag !== 'Leftovers' || texts === undefined) return texts
  const flags = fc.constantFrom(...UNKNOWN_FLAGS)
  return leavesAllOver(scope) ? simplestFirst(flags, texts) : flags
}

function slotTexts(slot: Slot, codec: AnyCodec, values: Values): fc.Arbitrary<string> {
  const { leaf, label } = slot
  const own = Object.hasOwn(values, leaf.name) ? values[leaf.name] : undefined
  const usual = usualTexts(slot, codec)
  // The words given for a tuple may suit only some of its parts.
  const suitsPart = (texts: fc.Arbitrary<string>): boolean =>
    fc.sample(texts, { seed: 0, numRuns: 50 }).some((text) => isRight(attempt(codec, text)))
  const texts = own === undefined || (slot.parts !== undefined && usual !== undefined && !suitsPart(own)) ? usual : own
  if (texts === undefined) {
    throw new Error(
      `Cannot generate values for ${label}: pass { values: { ${quoted(leaf.name)}: arbitrary } } with words for its codec.`,
    )
  }
  const accepted = (text: string): boolean => isRight(attempt(codec, text)) && fits(slot, text)
  return suchThat(texts, accepted, `Found no word that ${label} accepts`)
}

function occurrences(slot: Slot, values: Values): fc.Arbitrary<Item> {
  const { kind, name, codec } = slot.leaf
  const small = kind === 'counter' && !Object.hasOwn(values, name)
  const words = small ? [fc.nat(9).map(String)] : (slot.parts ?? [codec]).map((part) => slotTexts(slot, part, values))
  const valued = fc.tuple(...words).map(([text, ...rest]) => ({ slot, text, rest }))
  return slot.needsValue || kind === 'argument'
    ? valued
    : simplestFirst<Item>(fc.constant({ slot, text: undefined }), valued)
}

/** Keeps the items that give `node` a value. */
function resolving(scope: Scope, node: Node, items: Items, rule: string): Items {
  const resolve = resolveNode(scope, node)
  const labels = slotsOf(scope, membersOf(node)).map(({ label }) => label)
  const gives = (some: ReadonlyArray<Item>): boolean => resolve(inputsOf(scope, some)).value !== FAILED
  return suchThat(items, gives, `Found no values of ${inWords(labels, 'and')} that ${rule}`)
}

function choiceItems(scope: Scope, node: Of<'OneOf'>, inner: (child: Node) => Items): Items {
  const chosen = simplestFirst(
    ...branchesOf(scope, node).map((branch) =>
      suchThat(
        inner(branch.node),
        (items) => branch.own.length === 0 || selectedBranches([branch], inputsOf(scope, items)).length > 0,
        `Found no words that choose the branch ${quoted(branch.tag)}`,
      ),
    ),
  )
  if (!node.lastWins) return chosen
  const excluded = fc.array(chosen, { minLength: 1, maxLength: 3 }).map((parts) => parts.flat())
  return resolving(scope, node, excluded, 'go together')
}

function itemsFor(scope: Scope, node: Node, values: Values, single = false): Items {
  const inner = (child: Node, once = single): Items => itemsFor(scope, child, values, once)
  switch (node._tag) {
    case 'Leaf': {
      const one = occurrences(slotOf(scope, node), values)
      if (single || node.kind === 'argument') return one.map((item) => [item])
      if (isRequiredToggle(node))
        return resolving(scope, node, fc.array(one, { minLength: 1, maxLength: 2 }), 'turn it on')
      if (node.kind !== 'flag') return fc.array(one, { maxLength: node.kind === 'counter' ? 4 : 2 })
      const overridden = simplestFirst({ arbitrary: NONE, weight: 6 }, fc.tuple(one))
      return fc.tuple(overridden, one).map(([earlier, last]) => [...earlier, last])
    }
    case 'Constant':
      return NONE
    case 'Struct':
    case 'Merge':
      return fc.tuple(...childrenOf(node).map((child) => inner(child))).map((parts) => parts.flat())
    case 'Default':
    case 'Optional':
      return simplestFirst(NONE, inner(node.node))
    case 'Many':
      return fc.array(inner(node.node, true), { minLength: node.min, maxLength: 4 }).map((parts) => parts.flat())
    case 'Section':
      return inner(node.node)
    case 'Sequence': {
      const item = fc.oneof(...childrenOf(node).map((child) => inner(child, true)))
      return fc.array(item, { maxLength: 6 }).map((parts) => parts.flat())
    }
    case 'Map':
      return resolving(scope, node, inner(node.node), 'pass through map without a throw')
    case 'Compose':
      return resolving(scope, node, inner(node.node), 'the codec of compose accepts')
    case 'Refine':
      return resolving(scope, node, inner(node.node), `meet the refinement ${quoted(node.message)}`)
    case 'OneOf':
      return choiceItems(scope, node, inner)
    case 'Commands':
      return simplestFirst(
        ...childScopes(scope).map((command): Items => scopeItems(command, values).map((items) => [{ command, items }])),
      )
  }
}

const scopeItems = (scope: Scope, values: Values): Items =>
  suchThat(
    itemsFor(scope, scope.node, values),
    (items) => misplaced(scope, items) === undefined,
    'Found no arguments that fall in their places',
  )

export function arbitraryItems(root: Scope, values: Values): Items {
  const names = new Set(allSlots(allScopes(root)).map(({ leaf }) => leaf.name))
  const unknown = Object.keys(values).find((name) => !names.has(name))
  if (unknown !== undefined)
    throw new Error(`values has ${quoted(unknown)}, which is no flag or argument of this schema.`)
  return scopeItems(root, values)
}
