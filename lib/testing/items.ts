// Random valid command lines, as records. How they are spelt is decided afterwards.
import * as fc from 'fast-check'
import { isRight } from 'fp-ts/lib/Either.js'
import { inWords, quoted } from '../base/display'
import { attempt } from '../codec/codec'
import { evidenceFor } from '../resolve/presence'
import { FAILED } from '../resolve/resolution'
import { resolveNode } from '../resolve/resolve'
import { childrenOf, membersOf } from '../schema/members'
import type { Node } from '../schema/tree'
import { allScopes, childScopes, slotOf, slotsOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { branchesOf } from '../scope/witnesses'
import { inputsOf, misplaced, type Item } from '../unparse/items'
import { suchThat } from './such-that'
import { simplestFirst, textsFor } from './texts'

/** The options of every generator. */
export interface GeneratorOptions {
  /** Words for a flag, by its name, or for an argument, by its metavar. A codec of your own needs them. */
  readonly values?: Readonly<Record<string, fc.Arbitrary<string>>>
}

type Items = fc.Arbitrary<ReadonlyArray<Item>>
const NONE: Items = fc.constant([])

function slotTexts({ leaf, label }: Slot, { values = {} }: GeneratorOptions): fc.Arbitrary<string> {
  const texts = Object.hasOwn(values, leaf.name) ? values[leaf.name] : textsFor(leaf.codec)
  if (texts === undefined) {
    throw new Error(
      `Cannot generate values for ${label}: pass { values: { ${quoted(leaf.name)}: arbitrary } } with words for its codec.`,
    )
  }
  return suchThat(texts, (text) => isRight(attempt(leaf.codec, text)), `Found no word that ${label} accepts`)
}

function occurrences(slot: Slot, options: GeneratorOptions): fc.Arbitrary<Item> {
  const { kind, name } = slot.leaf
  const small = kind === 'counter' && !Object.hasOwn(options.values ?? {}, name)
  const valued = (small ? fc.nat(9).map(String) : slotTexts(slot, options)).map((text) => ({ slot, text }))
  return slot.needsValue || kind === 'argument'
    ? valued
    : simplestFirst<Item>(fc.constant({ slot, text: undefined }), valued)
}

function itemsFor(scope: Scope, node: Node, options: GeneratorOptions, single = false): Items {
  const inner = (child: Node, once = single): Items => itemsFor(scope, child, options, once)
  switch (node._tag) {
    case 'Leaf': {
      const one = occurrences(slotOf(scope, node), options)
      if (single || node.kind === 'argument') return one.map((item) => [item])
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
    case 'Map':
    case 'Refine': {
      const resolve = resolveNode(scope, node)
      const labels = slotsOf(scope, membersOf(node)).map(({ label }) => label)
      const rule =
        node._tag === 'Refine' ? `meet the refinement ${quoted(node.message)}` : 'pass through map without a throw'
      return suchThat(
        inner(node.node),
        (items) => resolve(inputsOf(scope, items)).value !== FAILED,
        `Found no values of ${inWords(labels, 'and')} that ${rule}`,
      )
    }
    case 'OneOf':
      return simplestFirst(
        ...branchesOf(scope, node).map((branch) =>
          suchThat(
            inner(branch.node),
            (items) => branch.own.length === 0 || evidenceFor([branch], inputsOf(scope, items)).length > 0,
            `Found no words that choose the branch ${quoted(branch.tag)}`,
          ),
        ),
      )
    case 'Commands':
      return simplestFirst(
        ...childScopes(scope).map((command): Items =>
          scopeItems(command, options).map((items) => [{ command, items }]),
        ),
      )
  }
}

const scopeItems = (scope: Scope, options: GeneratorOptions): Items =>
  suchThat(
    itemsFor(scope, scope.node, options),
    (items) => misplaced(scope, items) === undefined,
    'Found no arguments that fall in their places',
  )

export function arbitraryItems(root: Scope, options: GeneratorOptions): Items {
  const names = new Set(allScopes(root).flatMap((scope) => [...scope.slots.values()].map(({ leaf }) => leaf.name)))
  const stray = Object.keys(options.values ?? {}).find((name) => !names.has(name))
  if (stray !== undefined) throw new Error(`values has ${quoted(stray)}, which is no flag or argument of this schema.`)
  return scopeItems(root, options)
}
