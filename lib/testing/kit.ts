// ESM gets a copy of this file's types, since fast-check's differ there. So the import of Root has its ending.
import type { Root } from '../schema/tree.js'
import * as fc from 'fast-check'
import { isLeft } from 'fp-ts/lib/Either.js'
import { messageOf } from '../codec/reason'
import { parse } from '../parse'
import { resolve } from '../resolve/resolve'
import { rootScope } from '../scope/build'
import { allScopes } from '../scope/navigate'
import { inputsOf } from '../unparse/items'
import { arbitraryItems } from './items'
import { checkLine, isTwoWay } from './laws'
import { withMistake } from './mistakes'
import { spell } from './spell'
import { picker, suchThat, tape } from './such-that'

/** The options of every generator. */
export interface GeneratorOptions {
  /** Words for a flag, by its name, or for an argument, by its metavar. A codec of your own needs them. */
  readonly values?: Readonly<Record<string, fc.Arbitrary<string>>>
}

/** Configs that `parse` can give from argv alone. */
export function arbitraryConfig<A>(schema: Root<A>, options: GeneratorOptions = {}): fc.Arbitrary<A> {
  const root = rootScope(schema)
  return arbitraryItems(root, options.values ?? {}).map((items) => resolve(inputsOf(root, items)).value as A)
}

/**
 * Valid command lines, in every spelling and order that the grammar has.
 *
 * @example
 * const lines = fc.sample(arbitraryArgv(F.flag('jobs', F.int)), { seed: 1, numRuns: 3 })
 */
export function arbitraryArgv(schema: Root<unknown>, options: GeneratorOptions = {}): fc.Arbitrary<Array<string>> {
  const root = rootScope(schema)
  return fc
    .tuple(arbitraryItems(root, options.values ?? {}), tape)
    .map(([items, numbers]) => spell(root, items, picker(numbers)))
}

/** Command lines with one mistake each, so that `parse` gives exactly one problem. */
export function arbitraryInvalidArgv(
  schema: Root<unknown>,
  options: GeneratorOptions = {},
): fc.Arbitrary<Array<string>> {
  const root = rootScope(schema)
  const items = arbitraryItems(root, options.values ?? {})
  const mistaken = fc
    .tuple(items, items, tape)
    .map(([own, other, numbers]) => withMistake(root, own, other, picker(numbers)))
  const hasOneProblem = (argv: ReadonlyArray<string>): boolean => {
    const result = parse(schema, argv)
    return isLeft(result) && result.left._tag === 'Invalid' && result.left.problems.length === 1
  }
  return suchThat(mistaken, hasOneProblem, 'Found no command line with just one mistake')
}

/**
 * Tests a schema on random command lines: every word is used, order and spelling change no value, each codec decodes
 * what it encodes, and `unparse` and `parse` undo each other. Throws with a shrunk counterexample.
 *
 * @example
 * checkLaws(F.struct({ jobs: F.flag('jobs', F.int) }), { seed: 1 })
 */
export function checkLaws(
  schema: Root<unknown>,
  options: GeneratorOptions & { readonly seed?: number; readonly numRuns?: number } = {},
): void {
  const root = rootScope(schema)
  const twoWay = allScopes(root).every(({ node }) => isTwoWay(node))
  const lines = fc
    .tuple(arbitraryItems(root, options.values ?? {}), tape)
    .map(([items, numbers]) => ({ items, argv: spell(root, items, picker(numbers)) }))
  const { seed, numRuns } = options
  const report = fc.check(
    fc.property(lines, ({ items, argv }) => checkLine(schema, twoWay, items, argv)),
    { ...(seed !== undefined && { seed }), ...(numRuns !== undefined && { numRuns }) },
  )
  if (!report.failed) return
  const argv = fc.stringify(report.counterexample?.[0].argv)
  throw new Error(`A law is broken: ${messageOf(report.errorInstance)}\n  argv: ${argv}\n  seed: ${report.seed}`)
}
