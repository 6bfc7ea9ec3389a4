import * as fc from 'fast-check'
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { equal } from '../base/equal'
import { attempt, type AnyCodec } from '../codec/codec'
import { guesses } from '../diagnose/guesses'
import { parse } from '../parse'
import { resolve } from '../resolve/resolve'
import { occurrenceOf, wordsIn } from '../scan/records'
import { scan } from '../scan/scan'
import { childrenOf } from '../schema/members'
import type { Node, Root } from '../schema/tree'
import { rootScope } from '../scope/build'
import { idOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { inputsOf, isGiven, type Item } from '../unparse/items'
import { unparse } from '../unparse/unparse'

export const isTwoWay = (node: Node): boolean =>
  (node._tag !== 'Map' || node.from !== undefined) && childrenOf(node).every(isTwoWay)

function checkCodec({ label }: Slot, codec: AnyCodec, given: string): void {
  const first = attempt(codec, given)
  if (isLeft(first)) return
  const text = codec.encode(first.right)
  const second = attempt(codec, text)
  if (isRight(second) && equal(second.right, first.right)) return
  const fate = isLeft(second) ? 'does not decode' : `decodes to ${fc.stringify(second.right)}`
  throw new Error(
    `encode and decode of ${label} disagree: ${fc.stringify(first.right)} encodes as ${fc.stringify(text)}, which ${fate}`,
  )
}

function checkCodecs(items: ReadonlyArray<Item>): void {
  for (const item of items) {
    if (!isGiven(item)) checkCodecs(item.items)
    else if (item.text !== undefined) {
      const { slot, text, rest = [] } = item
      for (const [at, word] of [text, ...rest].entries()) checkCodec(slot, slot.parts?.[at] ?? slot.codec, word)
    }
  }
}

function checkWordsUsed(root: Scope, argv: ReadonlyArray<string>): void {
  const { found, scope } = scan(root, argv, guesses)
  const occurrence = scope.chain.flatMap((one) =>
    one.members.flatMap((member) =>
      (found[idOf(one, member)] ?? []).map((packed) => occurrenceOf({ argv }, member.target, packed)),
    ),
  )
  const used = new Set(occurrence.flatMap(wordsIn).flatMap(({ at, index }) => [at, index]))
  const unused = argv.find((word, index) => word !== '--' && !used.has(index))
  if (unused !== undefined) throw new Error(`the word ${fc.stringify(unused)} is neither used nor reported`)
}

export function checkLine(
  schema: Root<unknown>,
  twoWay: boolean,
  items: ReadonlyArray<Item>,
  argv: ReadonlyArray<string>,
): void {
  const root = rootScope(schema)
  const result = parse(schema, argv)
  if (isLeft(result)) {
    throw new Error(
      `a valid command line does not parse: ${result.left._tag === 'Invalid' ? result.left.problems[0].message : result.left._tag}`,
    )
  }
  checkWordsUsed(root, argv)
  checkCodecs(items)
  // After `map` a config may hold anything, such as closures, which cannot be compared.
  if (!twoWay) return
  const config = fc.stringify(result.right)
  if (!equal(result.right, resolve(inputsOf(root, items)).value))
    throw new Error(`another order or spelling does not give ${config}`)
  const words = unparse(schema as Root<unknown, 'two-way'>, result.right)
  if (isLeft(words)) throw new Error(`unparse fails on ${config}, which parse gave: ${words.left.message}`)
  const back = parse(schema, words.right)
  if (isLeft(back) || !equal(back.right, result.right))
    throw new Error(`${fc.stringify(words.right)} from unparse does not give ${config} back`)
}
