// The laws that every valid command line must obey. Each check throws an error that says what is broken.
import * as fc from 'fast-check'
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { equal } from '../../base/equal'
import { messageOf } from '../../base/error'
import { attempt, type AnyCodec } from '../../codec/codec'
import { guesses } from '../../engine/diagnose/guesses'
import { resolve } from '../../engine/resolve/resolve'
import { wordsIn } from '../../engine/scan/records'
import { scan } from '../../engine/scan/scan'
import { rootScope } from '../../engine/scope/build'
import { rootOf, scopeAt } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { wordCodec } from '../../schema/forms'
import type { Root } from '../../schema/tree'
import { inputsOf, isGiven, parseWithSettings, type Item } from '../../unparse/items'
import { shellQuote } from '../../unparse/quote'
import { unparse } from '../../unparse/unparse'
import { twoWayProgram } from './two-way'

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
      for (const [at, word] of [text, ...rest].entries()) checkCodec(slot, wordCodec(slot, at), word)
    }
  }
}

function checkWordsUsed(root: Scope, argv: ReadonlyArray<string>): void {
  const { found, scope } = scan(root, argv, guesses)
  const occurrences = found.flatMap((all) => all ?? [])
  const used = new Set(occurrences.flatMap(wordsIn).flatMap(({ at, index }) => [at, index]))
  const endWords = scope.chain.flatMap(({ flags }) => flags.map(({ until }) => until))
  const unused = argv.find((word, index) => word !== '--' && !endWords.includes(word) && !used.has(index))
  if (unused !== undefined) throw new Error(`the word ${fc.stringify(unused)} is neither used nor reported`)
}

/** The same items in a copy of the schema. */
const itemsIn = (scope: Scope, items: ReadonlyArray<Item>): Array<Item> =>
  items.map((item) => {
    if (isGiven(item)) return item
    const command = scopeAt(rootOf(scope), item.command.path)
    return { command, items: itemsIn(command, item.items) }
  })

function checkRoundTrip(root: Scope, items: ReadonlyArray<Item>, argv: ReadonlyArray<string>): void {
  const schema = twoWayProgram(inputsOf(root, items).scope)
  const twoWay = rootScope(schema)
  const own = itemsIn(twoWay, items)
  const config = configOf(twoWay, own, argv)
  const shown = (): string => fc.stringify(config)
  const meant = resolve(inputsOf(twoWay, own)).value
  if (!equal(config, meant)) throw new Error(`another order or spelling does not give ${shown()}`)
  const words = unparse(schema, config)
  if (isLeft(words)) throw new Error(`unparse fails on ${shown()}, which parse gave: ${words.left.message}`)
  const back = parseWithSettings(twoWay, words.right, own)
  if (isLeft(back) || !equal(back.right, config)) {
    throw new Error(`${fc.stringify(words.right)} from unparse does not give ${shown()} back`)
  }
}

function configOf(root: Scope, items: ReadonlyArray<Item>, argv: ReadonlyArray<string>): unknown {
  const result = parseWithSettings(root, argv, items)
  if (isRight(result)) return result.right
  const reason = result.left._tag === 'Invalid' ? result.left.problems[0].message : result.left._tag
  throw new Error(`a valid command line does not parse: ${reason}`)
}

/** Checks every law on one line, which is `items` as they were spelt. */
export function checkLine(schema: Root<unknown>, items: ReadonlyArray<Item>, argv: ReadonlyArray<string>): void {
  const root = rootScope(schema)
  configOf(root, items, argv)
  checkWordsUsed(root, argv)
  checkCodecs(items)
  checkRoundTrip(root, items, argv)
}

/** What a user needs to see a broken law again. */
export function brokenLaw(
  schema: Root<unknown>,
  items: ReadonlyArray<Item>,
  argv: ReadonlyArray<string>,
  thrown: unknown,
  seed: number,
): Error {
  const result = parseWithSettings(rootScope(schema), argv, items)
  const line = shellQuote(schema, [rootScope(schema).program.name, ...argv], { revealSecrets: true })
  const lines = [
    `A law is broken: ${messageOf(thrown)}`,
    `line:   ${line}`,
    ...(isRight(result) ? [`config: ${fc.stringify(result.right)}`] : []),
    `replay: add { seed: ${seed} } to the options of checkLaws`,
  ]
  return new Error(lines.join('\n  '))
}
