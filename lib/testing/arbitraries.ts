// The generators and `checkLaws`, as users call them.
import * as fc from 'fast-check'
import { resolve } from '../engine/resolve/resolve'
import type { Root } from '../schema/tree'
import { inputsOf } from '../unparse/items'
import { arbitraryOutcomes } from './invocation/spread'
import { brokenLaw, checkLine } from './laws/laws'
import { drawScopeItems } from './lines/items'
import { argvOf, linesOf, simplerLines, type Line } from './lines/lines'
import { arbitraryMistakes } from './lines/mistakes'
import { simplerItems } from './lines/shrink'
import { planOf } from './plan'
import { arbitraryOf } from './random/draw'
import { counterexampleOf } from './random/seeded'

/** The options of every generator. */
export interface GeneratorOptions {
  /** Words for a flag, by its name, or for an argument, by its metavar. They replace those drawn for its codec. */
  readonly values?: Readonly<Record<string, fc.Arbitrary<string>>>
  /** A command, such as `['remote', 'add']`. Every line is then for it, or for a command below it. */
  readonly path?: ReadonlyArray<string>
  /** No number, size or duration is drawn beyond this, either side of zero, unless its codec leaves no other. */
  readonly largest?: number
}

/** Configs that `parse` can give from argv, and from the settings that have no flag. */
export function arbitraryConfig<A>(schema: Root<A>, options: GeneratorOptions = {}): fc.Arbitrary<A> {
  const plan = planOf(schema, options)
  const lines = arbitraryOf(drawScopeItems(plan, plan.root), (items) => simplerItems(plan, items))
  return lines.map((items) => resolve(inputsOf(plan.root, items)).value as A)
}

/**
 * Valid command lines, in every spelling and order that the grammar has. Their values lean to the edges of each codec.
 *
 * @example
 * const lines = await fc.sample(arbitraryArgv(F.flag('jobs', F.int)), { seed: 1, numRuns: 3 })
 */
export function arbitraryArgv(schema: Root<unknown>, options: GeneratorOptions = {}): fc.Arbitrary<Array<string>> {
  const plan = planOf(schema, options)
  return arbitraryOf(linesOf(plan), (line) => simplerLines(plan, line)).map((line) => argvOf(plan, line))
}

/** Command lines with one mistake each, so that `parse` gives exactly one problem. */
export function arbitraryInvalidArgv(
  schema: Root<unknown>,
  options: GeneratorOptions = {},
): fc.Arbitrary<Array<string>> {
  return arbitraryMistakes(planOf(schema, options))
}

/** One run of a program, and the config that it gives the handler. */
export interface Invocation<A> {
  readonly argv: Array<string>
  /** The variables, the config files and the working folder, for `capture`. */
  readonly world: {
    readonly env: Record<string, string>
    readonly files: Record<string, string>
    readonly cwd?: string
  }
  readonly config: A
}

/**
 * Configs that are spread over argv, variables and config files, with overridden values in the lower sources.
 * `capture(run, argv, world)` hands the handler `config`. With `fileContents`, each `path` or `file` value of the
 * config names a file in `world.files`, which has one of those texts.
 */
export function arbitraryInvocation<A>(
  schema: Root<A>,
  options: GeneratorOptions & { readonly fileContents?: fc.Arbitrary<string> } = {},
): fc.Arbitrary<Invocation<A>> {
  const { fileContents } = options
  if (fileContents !== undefined && typeof fileContents?.generate !== 'function') {
    throw new TypeError('fileContents must be a fast-check arbitrary of texts, such as fc.string().')
  }
  return arbitraryOutcomes({ ...planOf(schema, options), fileContents }) as fc.Arbitrary<Invocation<A>>
}

/**
 * Tests a schema on random command lines: every word is used, order and spelling change no value, each codec decodes
 * what it encodes, and `unparse` and `parse` undo each other. Throws with the least line that breaks a law.
 *
 * @example
 * checkLaws(F.struct({ jobs: F.flag('jobs', F.int) }), { seed: 1 })
 */
export function checkLaws(
  schema: Root<unknown>,
  options: GeneratorOptions & { readonly seed?: number; readonly numRuns?: number } = {},
): void {
  const plan = planOf(schema, options)
  const lines = arbitraryOf(linesOf(plan), (line) => simplerLines(plan, line))
  const usual = fc.readConfigureGlobal()
  const { seed = usual.seed ?? Math.floor(Math.random() * 2 ** 31), numRuns = usual.numRuns ?? 100 } = options
  const check = (line: Line): void => checkLine(schema, line.items, argvOf(plan, line))
  const found = counterexampleOf(lines, check, { seed, numRuns })
  if (found !== undefined) throw brokenLaw(schema, found.value.items, argvOf(plan, found.value), found.thrown, seed)
}
