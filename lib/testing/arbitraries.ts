import * as fc from 'fast-check'
import { isLeft } from 'fp-ts/lib/Either.js'
import { parse } from '../parse'
import { resolve } from '../resolve/resolve'
import type { Root } from '../schema/tree'
import { rootScope } from '../scope/scope'
import { inputsOf } from '../unparse/items'
import { arbitraryItems, type GeneratorOptions } from './items'
import { withMistake } from './mistakes'
import { spell } from './spell'
import { picker, suchThat, tape } from './such-that'

/** Configs that `parse` can give from argv alone. */
export function arbitraryConfig<A>(schema: Root<A>, options: GeneratorOptions = {}): fc.Arbitrary<A> {
  const root = rootScope(schema)
  return arbitraryItems(root, options).map((items) => resolve(inputsOf(root, items)).value as A)
}

/** Valid command lines, in every spelling and order that the grammar has. */
export function arbitraryArgv(schema: Root<unknown>, options: GeneratorOptions = {}): fc.Arbitrary<Array<string>> {
  const root = rootScope(schema)
  return fc.tuple(arbitraryItems(root, options), tape).map(([items, numbers]) => spell(root, items, picker(numbers)))
}

/** Command lines with one mistake each, so that `parse` gives exactly one problem. */
export function arbitraryInvalidArgv(
  schema: Root<unknown>,
  options: GeneratorOptions = {},
): fc.Arbitrary<Array<string>> {
  const root = rootScope(schema)
  const items = arbitraryItems(root, options)
  const mistaken = fc
    .tuple(items, items, tape)
    .map(([own, other, numbers]) => withMistake(root, own, other, picker(numbers)))
  const hasOneProblem = (argv: ReadonlyArray<string>): boolean => {
    const result = parse(schema, argv)
    return isLeft(result) && result.left._tag === 'Invalid' && result.left.problems.length === 1
  }
  return suchThat(mistaken, hasOneProblem, 'Found no command line with just one mistake')
}
