// Random invocations: a valid line whose values are spread over argv, variables and config files.
import * as fc from 'fast-check'
import { memo } from '../../base/memo'
import { baseOf } from '../../codec/codec'
import type { Slot } from '../../engine/scope/scope'
import { isConfigFlag, skipsFiles } from '../../engine/sources/keys'
import { addedMembers } from '../../schema/config'
import { hasFileVariables } from '../../schema/names'
import { allGiven, flatMapGiven } from '../lines/given'
import { linesOf, simplerLines, type Line } from '../lines/lines'
import { drawOccurrence, type DrawnGiven } from '../lines/occurrences'
import { hasValidWords, withOneSimpler, withSimplerWords } from '../lines/shrink'
import type { Plan } from '../plan'
import { happens, pickFrom } from '../random/decisions'
import { arbitraryOf, suchThat, type Draw, type Drawing } from '../random/draw'
import { lazyFilter, lazyMap, shorterLists } from '../random/lazy'
import { listOf } from '../random/lists'
import { arbitraryWords } from '../words/draw-words'
import { acceptedBy } from '../words/for-codec'
import { namesForConfigFlag, searchesFor } from './files'
import { steersSearch } from './input-files'
import { isSound, outcomeOf, runOf, type SpreadOutcome } from './outcome'
import { canBeHeld, type Location, type Spread } from './world'

/** A config flag must name files that can be written, so it gets words of its own. */
function withFileNames(plan: Plan): Plan {
  const flag = plan.root.flags.find(isConfigFlag)
  if (flag === undefined) return plan
  const { shape } = baseOf(flag.codec)
  const endings = (shape?.kind === 'path' && shape.endings) || []
  const names = [...endings.map((ending) => `named${ending}`), ...namesForConfigFlag(plan.root)]
  const ownNames = names.slice(0, endings.length || undefined).filter(acceptedBy(flag.codec))
  if (ownNames.length === 0) return plan
  return { ...plan, fileNames: fc.constantFrom(...ownNames) }
}

/** Lines that at times have the config flag, also where the program has gained it and the schema knows nothing of it. */
function linesWithConfigFlag(plan: Plan): Draw<Line> {
  const { root } = plan
  const lines = linesOf(plan)
  const flag = root.flags.find(isConfigFlag)
  if (flag === undefined) return lines
  const isAdded = addedMembers(root.program).includes(flag.member)
  const naming = drawOccurrence(flag, plan)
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

/** Where a flag can be set other than in argv, the lowest in precedence first. */
function locationsFor(slot: Slot, files: ReadonlyArray<Location>): Array<Location> {
  if (skipsFiles(slot)) return []
  const variables = slot.variables.flatMap((name): Array<Location> => {
    const plain = { _tag: 'Variable', name } as const
    const mayBeInFile = hasFileVariables(slot.leaf, slot.scope.program) && !steersSearch(slot)
    return mayBeInFile ? [plain, { _tag: 'SecretFile', name }] : [plain]
  })
  return steersSearch(slot) ? variables : [...files, ...variables]
}

/** Deeper in a search, a file is more often hidden by another than read. */
const NEAREST_PLACES = 6

const fileLocations = ({ root }: Plan, { items }: Line, { choose }: Drawing): Array<Location> =>
  searchesFor(root, items)
    .filter(({ places }) => places.length > 0)
    .map(({ places }) => ({ _tag: 'File', place: pickFrom(choose, places.slice(0, NEAREST_PLACES)) }))

type Change = (spread: Spread) => Spread

/** The spread with those of the changes that leave it sound. Most do, so many are tried at once. */
function withSoundChanges(plan: Plan, spread: Spread, changes: ReadonlyArray<Change>): Spread {
  const changed = changes.reduce((so, change) => change(so), spread)
  if (changes.length === 0 || isSound(plan, changed)) return changed
  if (changes.length === 1) return spread
  const half = changes.length >> 1
  return withSoundChanges(plan, withSoundChanges(plan, spread, changes.slice(0, half)), changes.slice(half))
}

/** Shrinking may bring a file in, as the default of a flag that it drops. So there is a text even with no file. */
function withTexts(plan: Plan, spread: Spread, drawing: Drawing): Spread {
  if (plan.fileContents === undefined) return spread
  const texts = arbitraryWords(plan.fileContents)
  const length = Math.max(1, runOf(plan, spread)?.inputFiles.length ?? 0)
  return { ...spread, texts: Array.from({ length }, () => texts(drawing)) }
}

/** The share of flags that have another value in a lower source. */
const OVERRIDDEN = 0.4

function spreadsOf(plan: Plan): Draw<Spread> {
  const lines = linesWithConfigFlag(plan)
  const inArgv = suchThat(
    (drawing): Spread => ({ line: lines(drawing), moved: [], overridden: [], texts: [] }),
    (spread) => isSound(plan, spread),
    'Found no line whose files can be written',
  )
  const otherValue = memo((slot: Slot): Draw<Array<DrawnGiven>> => {
    const one = drawOccurrence(slot, plan)
    return slot.repeated ? listOf(one, 1) : (drawing) => [one(drawing)]
  })
  return (drawing) => {
    const { choose } = drawing
    const start = inArgv(drawing)
    const files = fileLocations(plan, start.line, drawing)
    // The places of one search may differ, so that one file hides another.
    const otherFiles = fileLocations(plan, start.line, drawing)
    const movedShare = pickFrom(choose, [0.3, 0.65, 0.65, 1])
    const inLine = allGiven(start.line.items)
    const changes: Array<Change> = []
    for (const slot of new Set(inLine.map((given) => given.slot))) {
      const own = inLine.filter((given) => given.slot === slot)
      const locations = locationsFor(slot, files)
      const fitting = locations.filter((location) => canBeHeld({ slot, location, given: own }))
      const winner = fitting.length > 0 && happens(choose, movedShare) ? pickFrom(choose, fitting) : undefined
      if (winner !== undefined) changes.push((so) => ({ ...so, moved: [...so.moved, { slot, location: winner }] }))
      const rank = winner === undefined ? locations.length : locations.indexOf(winner)
      if (rank === 0 || steersSearch(slot) || !happens(choose, OVERRIDDEN)) continue
      const lower = locationsFor(slot, pickFrom(choose, [files, files, otherFiles])).slice(0, rank)
      const loser = { slot, location: pickFrom(choose, lower), given: otherValue(slot)({ ...drawing, earlier: [] }) }
      if (canBeHeld(loser)) changes.push((so) => ({ ...so, overridden: [...so.overridden, loser] }))
    }
    return withTexts(plan, withSoundChanges(plan, start, changes), drawing)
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
  for (const texts of shorterLists(spread.texts)) if (texts.length > 0) yield { ...spread, texts }
  for (const line of simplerLines(plan, spread.line)) {
    const slots = new Set(allGiven(line.items).map(({ slot }) => slot))
    const isLeft = ({ slot }: { readonly slot: Slot }): boolean => slots.has(slot)
    yield { ...spread, line, moved: spread.moved.filter(isLeft), overridden: spread.overridden.filter(isLeft) }
  }
  yield* withSimplerOverridden(spread)
  yield* lazyMap(withOneSimpler(spread.texts), (texts) => ({ ...spread, texts }))
}

/** Invocations for the command of the plan. */
export function arbitraryOutcomes(given: Plan): fc.Arbitrary<SpreadOutcome> {
  const plan = withFileNames({ ...given, hasHome: true })
  const simpler = (spread: Spread): Iterable<Spread> =>
    lazyFilter(simplerSpreads(plan, spread), (next) => isSound(plan, next))
  return arbitraryOf(spreadsOf(plan), simpler).map((spread) => outcomeOf(plan, spread))
}
