// Random invocations: a valid line whose values are spread over argv, variables and config files.
import * as fc from 'fast-check'
import { unique } from '../../base/data'
import { equal } from '../../base/equal'
import { memo } from '../../base/memo'
import { baseOf } from '../../codec/codec'
import { isForArgv } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { isConfigFlag, isProfileFlag, skipsFiles } from '../../engine/sources/keys'
import { chosenProfile } from '../../engine/sources/profiles'
import { addedMembers } from '../../schema/config'
import { hasFileVariables } from '../../schema/names'
import { inputsOf } from '../../unparse/items'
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
import { canBeHeld, type FileLocation, type Location, type Moved, type Spread } from './world'

function namesFor(slot: Slot): Array<string> {
  if (isProfileFlag(slot)) return slot.codec.choices === undefined ? ['staging', 'default', 'eu.prod', 'My Team'] : []
  const { shape } = baseOf(slot.codec)
  const endings = (shape?.kind === 'path' && shape.endings) || []
  return endings.length > 0 ? endings.map((ending) => `named${ending}`) : namesForConfigFlag(slot.scope)
}

/** A flag that names config files or a profile must name what can be written, so it gets words of its own. */
function withNames(plan: Plan): Plan {
  const slots = plan.root.flags.filter((slot) => isConfigFlag(slot) || isProfileFlag(slot))
  const names = slots.flatMap((slot) => {
    const accepted = namesFor(slot).filter(acceptedBy(slot.codec))
    return accepted.length === 0 ? [] : [[slot, fc.constantFrom(...accepted)] as const]
  })
  return { ...plan, names: new Map(names) }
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
function locationsFor(slot: Slot, files: ReadonlyArray<FileLocation>): Array<Location> {
  if (skipsFiles(slot)) return []
  const variables = slot.variables.flatMap((name): Array<Location> => {
    const plain = { _tag: 'Variable', name } as const
    const mayBeInFile = hasFileVariables(slot.leaf, slot.scope.program) && !steersSearch(slot)
    return mayBeInFile ? [plain, { _tag: 'SecretFile', name }] : [plain]
  })
  const tables = isProfileFlag(slot) ? files.filter(({ inProfile }) => !inProfile) : files
  return steersSearch(slot) ? variables : [...tables, ...variables]
}

/** Deeper in a search, a file is more often hidden by another than read. */
const NEAREST_PLACES = 6

/** One place of each search, and then the same with the profile of the line, if it has one. */
function fileLocations({ root }: Plan, { items }: Line, { choose }: Drawing): Array<FileLocation> {
  const files = searchesFor(root, items)
    .filter(({ places }) => places.length > 0)
    .map(({ places }): FileLocation => ({ _tag: 'File', place: pickFrom(choose, places.slice(0, NEAREST_PLACES)) }))
  const hasProfile = chosenProfile(inputsOf(root, items)) !== undefined
  return [...files, ...(hasProfile ? files.map((file) => ({ ...file, inProfile: true })) : [])]
}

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

/** A line with no more outside argv than it needs: its settings with no flag, and the table of its profile. */
interface Start {
  readonly spread: Spread
  readonly files: ReadonlyArray<FileLocation>
}

const slotsIn = ({ items }: Line): Array<Slot> => unique(allGiven(items).map(({ slot }) => slot))

/** One of the locations that can hold what the line gives a flag. */
function anyLocation({ choose }: Drawing, line: Line, slot: Slot, files: ReadonlyArray<FileLocation>): Array<Moved> {
  const given = allGiven(line.items).filter((one) => one.slot === slot)
  const fitting = locationsFor(slot, files).filter((location) => canBeHeld({ slot, location, given }))
  return fitting.length === 0 ? [] : [{ slot, location: pickFrom(choose, fitting) }]
}

function startsOf(plan: Plan): Draw<Start> {
  const lines = linesWithConfigFlag(plan)
  const start: Draw<Start> = (drawing) => {
    const line = lines(drawing)
    const files = fileLocations(plan, line, drawing)
    const settings = slotsIn(line).filter((slot) => !isForArgv(slot))
    const moved = settings.flatMap((slot) => anyLocation(drawing, line, slot, files))
    const holders = files.filter(({ inProfile, place }) => inProfile && place.format !== 'dotenv')
    const profileAt = holders.length === 0 ? undefined : pickFrom(drawing.choose, holders).place
    return { spread: { line, moved, overridden: [], profileAt, texts: [] }, files }
  }
  return suchThat(start, ({ spread }) => isSound(plan, spread), 'Found no line whose settings and files can be written')
}

function spreadsOf(plan: Plan): Draw<Spread> {
  const starts = startsOf(plan)
  const otherValue = memo((slot: Slot): Draw<Array<DrawnGiven>> => {
    const one = drawOccurrence(slot, plan)
    return slot.repeated ? listOf(one, 1) : (drawing) => [one(drawing)]
  })
  return (drawing) => {
    const { choose } = drawing
    const { spread, files } = starts(drawing)
    // The places of one search may differ, so that one file hides another.
    const otherFiles = fileLocations(plan, spread.line, drawing)
    const movedShare = pickFrom(choose, [0.3, 0.65, 0.65, 1])
    const changes: Array<Change> = []
    for (const slot of slotsIn(spread.line)) {
      const moved = isForArgv(slot) && happens(choose, movedShare) ? anyLocation(drawing, spread.line, slot, files) : []
      if (moved.length > 0) changes.push((so) => ({ ...so, moved: [...so.moved, ...moved] }))
      const winner = [...moved, ...spread.moved].find((one) => one.slot === slot)
      const locations = locationsFor(slot, files)
      const rank = winner === undefined ? locations.length : locations.findIndex((one) => equal(one, winner.location))
      if (rank === 0 || steersSearch(slot) || !happens(choose, OVERRIDDEN)) continue
      const lower = locationsFor(slot, pickFrom(choose, [files, files, otherFiles])).slice(0, rank)
      const loser = { slot, location: pickFrom(choose, lower), given: otherValue(slot)({ ...drawing, earlier: [] }) }
      if (canBeHeld(loser)) changes.push((so) => ({ ...so, overridden: [...so.overridden, loser] }))
    }
    return withTexts(plan, withSoundChanges(plan, spread, changes), drawing)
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
    const slots = new Set(slotsIn(line))
    const isLeft = ({ slot }: { readonly slot: Slot }): boolean => slots.has(slot)
    yield { ...spread, line, moved: spread.moved.filter(isLeft), overridden: spread.overridden.filter(isLeft) }
  }
  yield* withSimplerOverridden(spread)
  yield* lazyMap(withOneSimpler(spread.texts), (texts) => ({ ...spread, texts }))
}

/** Invocations for the command of the plan. */
export function arbitraryOutcomes(given: Plan): fc.Arbitrary<SpreadOutcome> {
  const plan = withNames({ ...given, hasHome: true })
  const simpler = (spread: Spread): Iterable<Spread> =>
    lazyFilter(simplerSpreads(plan, spread), (next) => isSound(plan, next))
  return arbitraryOf(spreadsOf(plan), simpler).map((spread) => outcomeOf(plan, spread))
}
