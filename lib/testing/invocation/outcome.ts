// The config that a spread line gives. The library's pure stages work it out, from the files as data.
import { isLeft } from 'fp-ts/lib/Either.js'
import { equal } from '../../base/equal'
import { guesses } from '../../engine/diagnose/guesses'
import { readRecords, type Reading } from '../../engine/parse'
import { resolve } from '../../engine/resolve/resolve'
import { scan } from '../../engine/scan/scan'
import { allSlots } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { inputsOf } from '../../unparse/items'
import { flatMapGiven } from '../lines/given'
import { argvOf } from '../lines/lines'
import type { Plan } from '../plan'
import { searchesFor, WHEREABOUTS } from './files'
import { filesNamedBy } from './input-files'
import {
  contentsOf,
  filesFound,
  FOLDER_VARIABLES,
  needsFolders,
  worldOf,
  type Contents,
  type InvocationWorld,
  type Spread,
} from './world'

/** What is run, and what the handler gets. */
export interface SpreadOutcome {
  readonly argv: Array<string>
  readonly world: InvocationWorld
  readonly config: unknown
}

/** Whether each flag has its values from where they were put, and the same branches are taken as by the line alone. */
function isReadAsMeant(root: Scope, { line, moved }: Spread, { inputs, resolution }: Reading): boolean {
  const meant = inputsOf(root, line.items)
  const isAsMeant = (slot: Slot): boolean => {
    const location = moved.find((one) => one.slot === slot)?.location
    const source = inputs.origins[slot.id]?.source
    const [count, meantCount] = [inputs, meant].map(({ given }) => given[slot.id]?.length ?? 0)
    // A flag may read `HOME` itself.
    if (source?._tag === 'Env' && FOLDER_VARIABLES.includes(source.name) && location === undefined) return true
    if (location === undefined) return source === undefined && count === meantCount
    const name = location._tag === 'File' ? location.place.name : location.name
    return source !== undefined && 'name' in source && source.name === name && (!slot.repeated || count === meantCount)
  }
  const hasSameBranches = equal(resolution.unused, resolve(meant).unused)
  return inputs.scope === meant.scope && hasSameBranches && allSlots(meant.scope.chain).every(isAsMeant)
}

export interface SpreadRun {
  readonly argv: Array<string>
  readonly contents: Contents
  readonly config: unknown
  readonly inputFiles: ReadonlyArray<string>
}

/** Undefined if the sources cannot hold the values, or would not give what the line means. */
export function runOf(plan: Plan, spread: Spread): SpreadRun | undefined {
  const { root } = plan
  const { line, moved } = spread
  const searches = searchesFor(root, line.items)
  const contents = contentsOf(root, spread, searches)
  const files = contents && filesFound(contents, searches)
  if (contents === undefined || files === undefined) return undefined
  const items = flatMapGiven(line.items, (given) => (moved.some(({ slot }) => slot === given.slot) ? [] : [given]))
  const argv = argvOf(plan, { ...line, items })
  const env = { ...(needsFolders(root) && WHEREABOUTS.env), ...Object.fromEntries(contents.variables) }
  const result = readRecords(scan(root, argv, guesses), env, { files, home: WHEREABOUTS })
  if (isLeft(result) || !isReadAsMeant(root, spread, result.right)) return undefined
  const { inputs, resolution } = result.right
  const taken = searches.flatMap(({ places }) => places.map(({ name }) => name))
  const inputFiles = plan.fileContents === undefined ? [] : filesNamedBy(plan, inputs, taken)
  return inputFiles && { argv, contents, config: resolution.value, inputFiles }
}

/** Whether the sources can hold the values, and give what the line means. */
export const isSound = (plan: Plan, spread: Spread): boolean => runOf(plan, spread) !== undefined

/** The outcome of a spread that is sound. */
export function outcomeOf(plan: Plan, spread: Spread): SpreadOutcome {
  const { argv, contents, config, inputFiles } = runOf(plan, spread) as SpreadRun
  const world = worldOf(plan.root, contents)
  if (plan.fileContents === undefined) return { argv, world, config }
  const { texts } = spread
  const files = Object.fromEntries(inputFiles.map((name, at) => [name, texts[at % texts.length]?.text ?? '']))
  return { argv, world: { ...world, files: { ...files, ...world.files }, cwd: WHEREABOUTS.cwd }, config }
}
