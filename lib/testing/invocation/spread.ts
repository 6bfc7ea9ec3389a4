// Random invocations: a valid line whose values are spread over argv, variables and config files.
import * as fc from 'fast-check'
import { memo } from '../../base/memo'
import { baseOf } from '../../codec/codec'
import { addedMembers } from '../../schema/config'
import { hasFileVariables } from '../../schema/names'
import type { Slot } from '../../scope/scope'
import { isConfigFlag, skipsFiles } from '../../sources/keys'
import { happens, oneOf } from '../choose'
import { arbitraryOf, suchThat, type Draw, type Drawing } from '../draw'
import { allGiven, flatMapGiven } from '../given'
import { lazyFilter, lazyMap, shorterLists } from '../lazy'
import { linesOf, simplerLines, type Line } from '../lines'
import { listOf } from '../lists'
import { occurrenceOf, type DrawnGiven } from '../occurrences'
import type { Plan } from '../plan'
import { hasValidWords, withSimplerWords } from '../shrink'
import { acceptedBy } from '../words/for-codec'
import { namesForConfigFlag, searchesFor, startsSearch } from './files'
import { isSound, outcomeOf, type Location, type Outcome, type Spread } from './world'

/** A config flag must name files that can be written, so it gets words of its own. */
function withFileNames(plan: Plan): Plan {
  const flag = plan.root.flags.find(isConfigFlag)
  if (flag === undefined) return plan
  const { shape } = baseOf(flag.codec)
  const endings = (shape?.kind === 'path' && shape.endings) || []
  const names = [...endings.map((ending) => `named${ending}`), ...namesForConfigFlag(plan.root)]
  const ownNames = names.slice(0, endings.length || undefined).filter(acceptedBy(flag.codec))
  if (ownNames.length === 0) return plan
  return { ...plan, values: { [flag.leaf.name]: fc.constantFrom(...ownNames), ...plan.values } }
}

/** Lines that at times have the config flag, also where the program has gained it and the schema knows nothing of it. */
function linesWithConfigFlag(plan: Plan): Draw<Line> {
  const { root, values } = plan
  const lines = linesOf(plan)
  const flag = root.flags.find(isConfigFlag)
  if (flag === undefined) return lines
  const isAdded = addedMembers(root.program).includes(flag.member)
  const naming = occurrenceOf(flag, values)
  return (drawing) => {
    const { items, decisions } = lines(drawing)
    const added = isAdded && happens(drawing.choose, 0.4) ? [naming(drawing)] : []
    // A file that is named twice would be read twice.
    const named = allGiven(items).filter(({ slot }) => slot === flag)
    const counts = (given: DrawnGiven): boolean =>
      given === named.findLast(({ text }) => !flag.repeated || text === given.text)
    const own = flatMapGiven(items, (given) => (given.slot !== flag || counts(given) ? [given] : []))
    return { items: [...added, ...own], decisions }
  }
}

/** These decide which files are read, so no file sets them. */
const steersSearch = (slot: Slot): boolean => isConfigFlag(slot) || startsSearch(slot)

function locationsFor(slot: Slot, files: ReadonlyArray<Location>): Array<Location> {
  if (skipsFiles(slot)) return []
  const variables = slot.variables.flatMap((name): Array<Location> => {
    const plain = { _tag: 'Variable', name } as const
    const mayBeInFile = hasFileVariables(slot.leaf, slot.scope.program) && !steersSearch(slot)
    return mayBeInFile ? [plain, { _tag: 'SecretFile', name }] : [plain]
  })
  return steersSearch(slot) ? variables : [...variables, ...files]
}

/** Deeper in a search, a file is more often hidden by another than read. */
const NEAREST_PLACES = 6

const fileLocations = ({ root }: Plan, { items }: Line, { choose }: Drawing): Array<Location> =>
  searchesFor(root, items)
    .filter(({ places }) => places.length > 0)
    .map(({ places }) => ({ _tag: 'File', place: oneOf(choose, places.slice(0, NEAREST_PLACES)) }))

/** The share of flags that have a second value in another source, which stays only if it is overridden. */
const SECOND_VALUES = 0.5

function spreadsOf(plan: Plan): Draw<Spread> {
  const lines = linesWithConfigFlag(plan)
  const inArgv = suchThat(
    (drawing): Spread => ({ line: lines(drawing), moved: [], overridden: [] }),
    (spread) => isSound(plan, spread),
    'Found no line whose config files can be written',
  )
  const otherValue = memo((slot: Slot): Draw<Array<DrawnGiven>> => {
    const one = occurrenceOf(slot, plan.values)
    return slot.repeated ? listOf(one, 1) : (drawing) => [one(drawing)]
  })
  return (drawing) => {
    const { choose } = drawing
    let spread = inArgv(drawing)
    const keepIfSound = (next: Spread): void => {
      if (isSound(plan, next)) spread = next
    }
    const files = fileLocations(plan, spread.line, drawing)
    // Those of a search may differ, so that one file hides another.
    const otherFiles = fileLocations(plan, spread.line, drawing)
    const movedShare = oneOf(choose, [0.3, 0.65, 0.65, 1])
    for (const slot of new Set(allGiven(spread.line.items).map((given) => given.slot))) {
      const locations = locationsFor(slot, files)
      if (locations.length === 0) continue
      if (happens(choose, movedShare)) {
        keepIfSound({ ...spread, moved: [...spread.moved, { slot, location: oneOf(choose, locations) }] })
      }
      if (steersSearch(slot) || !happens(choose, SECOND_VALUES)) continue
      const location = oneOf(choose, locationsFor(slot, oneOf(choose, [files, files, otherFiles])))
      const given = otherValue(slot)({ ...drawing, earlier: [] })
      keepIfSound({ ...spread, overridden: [...spread.overridden, { slot, location, given }] })
    }
    return spread
  }
}

function* withSimplerOverridden(spread: Spread): Generator<Spread> {
  for (const [at, value] of spread.overridden.entries()) {
    const fewer = lazyFilter(shorterLists(value.given), ({ length }) => length > 0)
    const simpler = lazyFilter(lazyMap(withSimplerWords(value.given), allGiven), (given) => given.every(hasValidWords))
    const withGiven = (given: ReadonlyArray<DrawnGiven>): Spread => ({
      ...spread,
      overridden: spread.overridden.with(at, { ...value, given }),
    })
    yield* lazyMap(fewer, withGiven)
    yield* lazyMap(simpler, withGiven)
  }
}

/** First with less in variables and files, and then with a simpler line. */
function* simplerSpreads(plan: Plan, spread: Spread): Generator<Spread> {
  yield* lazyMap(shorterLists(spread.overridden), (overridden) => ({ ...spread, overridden }))
  yield* lazyMap(shorterLists(spread.moved), (moved) => ({ ...spread, moved }))
  for (const line of simplerLines(plan, spread.line)) {
    const slots = new Set(allGiven(line.items).map(({ slot }) => slot))
    const isLeft = ({ slot }: { readonly slot: Slot }): boolean => slots.has(slot)
    yield { line, moved: spread.moved.filter(isLeft), overridden: spread.overridden.filter(isLeft) }
  }
  yield* withSimplerOverridden(spread)
}

/** Invocations for the command of the plan. */
export function arbitraryOutcomes(given: Plan): fc.Arbitrary<Outcome> {
  const plan = withFileNames(given)
  const simpler = (spread: Spread): Iterable<Spread> =>
    lazyFilter(simplerSpreads(plan, spread), (next) => isSound(plan, next))
  return arbitraryOf(spreadsOf(plan), simpler).map((spread) => outcomeOf(plan, spread))
}
