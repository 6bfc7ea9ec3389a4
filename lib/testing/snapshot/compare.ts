// Replays one entry on the new schema, and finds what no longer holds. One fault of a flag gives one finding.
import { inWords, shown } from '../../base/display'
import { normal } from '../../sources/keys'
import type { Entry } from './format'
import { isNone, NONE, writeInput, type Group, type Input, type Line } from './notation'
import { causesOf, type Outcome, type Replay } from './replay'

/** An input of an entry that is refused, or means something else. */
export interface Finding {
  readonly input: Input
  /** What has changed. There is none for a refused input, whose problems say it. */
  readonly change?: string
  /** Other inputs that broke for the same reason. */
  readonly others?: ReadonlyArray<Input>
}

const PLACES = { first: ' before the command', last: ' at the end of the line', gap: '' }

/** An input as a message shows it. */
export function describe(input: Input): string {
  const { words, place, settings = [] } = input
  const [setting] = settings
  if (setting === undefined || words.length > 0) return shown(writeInput({ words }), 100) + PLACES[place ?? 'gap']
  if (setting.kind === 'key') return `the config key ${shown(setting.path.join('.'))}`
  const names = settings.flatMap((one) => (one.kind === 'env' || one.kind === 'dotenv' ? [shown(one.name)] : []))
  return `the variable ${names.join(' beside ')}${setting.kind === 'dotenv' ? ' in a .env file' : ''}`
}

const sizeOf = ({ words, settings = [] }: Input): number => words.length + settings.length

/** The fewest words win, then the plainest way to write them. */
function shortest(inputs: ReadonlyArray<Input>, [first]: Group): Input {
  const name = first.words[0]?.split('=')[0] ?? ''
  const oddity = ({ words, place }: Input): number =>
    Number(place !== undefined) + Number(words[0]?.split('=')[0] !== name)
  const isBare = ({ words }: Input): number => Number(words[0] === name)
  return inputs.toSorted((a, b) => sizeOf(a) - sizeOf(b) || oddity(a) - oddity(b) || isBare(b) - isBare(a))[0] ?? first
}

/** What the inputs that one change breaks have in common: the name that they use, whether as a flag or as a key. */
function nameIn(input: Input): string {
  const [setting] = input.settings ?? []
  if (setting !== undefined) return normal(setting.kind === 'key' ? (setting.path.at(-1) ?? '') : setting.name)
  const [word = ''] = input.words
  return input.place ?? (word.startsWith('-') ? normal(word.replace(/^--?/, '').split('=')[0] ?? '') : word)
}

/** Whether two lost spellings follow from one lost name: `-j 2` and `-j2`, or an alias and its negation. */
function sharesName(a: Input, b: Input): boolean {
  const [first, second] = [nameIn(a), nameIn(b)]
  const isShort =
    /^-[^-]$/u.test(a.words[0]?.split('=')[0] ?? '') && b.words[0]?.startsWith(a.words[0]?.split('=')[0] ?? '')
  const areNegations = first.startsWith('no-') && second.startsWith('no-')
  return first === second || second === `no-${first}` || areNegations || (isShort === true && b.place === undefined)
}

function oneForEachName(findings: ReadonlyArray<Finding>): Array<Finding> {
  const kept: Array<Finding> = []
  for (const finding of findings) {
    const at = kept.findIndex(({ input }) => sharesName(input, finding.input))
    if (at < 0) kept.push(finding)
    else if (sizeOf(finding.input) < sizeOf(kept[at]?.input ?? NONE)) kept[at] = finding
  }
  return kept
}

/** The findings of an entry, when it is replayed on `line`. */
export function findingsOf(replay: Replay, { key, groups }: Entry, line: Line): Array<Finding> {
  const outcomes = new Map(groups.flat().map((input) => [input, replay(line, input)]))
  const outcomeOf = (input: Input): Outcome => outcomes.get(input) as Outcome
  const meaningOf = (input: Input): string | undefined => outcomeOf(input).meaning
  const isRefused = (input: Input): boolean => meaningOf(input) === undefined
  const [main] = groups
  if (main === undefined) return []
  const valued = groups.filter(([first]) => !isNone(first))
  const refusedIn = (some: ReadonlyArray<Group>): Array<Input> =>
    some.flat().filter((one) => isRefused(one) && !isNone(one))

  const lacksValue = (input: Input): boolean =>
    outcomeOf(input).records.faults.some(({ _tag }) => _tag === 'MissingValue')
  const isGone = valued.length > 0 && valued.every(([first]) => isRefused(first))
  const bare = refusedIn(groups).filter(lacksValue)
  if (isGone || bare.length > 0) return [{ input: shortest(isGone ? refusedIn(valued) : bare, main) }]

  const twinOf = ([first]: Group, among: ReadonlyArray<Group>): Input | undefined =>
    among.find(([other]) => other !== first && !isRefused(other) && meaningOf(other) === meaningOf(first))?.[0]
  const [merged] = valued.filter((group) => twinOf(group, valued)).toSorted(([a], [b]) => sizeOf(b) - sizeOf(a))
  if (merged !== undefined) {
    const isIgnored = valued.every(([first]) => meaningOf(first) === replay(line, NONE).meaning)
    const input = isIgnored ? main[0] : merged[0]
    const change = isIgnored
      ? 'has no effect'
      : `means the same as ${describe(twinOf(merged, valued) ?? NONE)}, and did not`
    return [{ input, change: `${describe(input)} ${change}` }]
  }

  const lostValues = valued.map(([first]) => first).filter(isRefused)
  const values = lostValues.length === 0 ? [] : [shortest(lostValues, main)]
  const spellings = groups.flatMap((group) => {
    const [first, ...others] = group
    const hasBroken = (input: Input): boolean => {
      if (!isRefused(first) || isNone(input)) return meaningOf(input) !== meaningOf(first)
      return isRefused(input) && causesOf(outcomeOf(input))[0] !== causesOf(outcomeOf(first))[0]
    }
    const broken = isNone(first)
      ? [first].filter((none) => isRefused(none) || twinOf(group, valued))
      : others.filter(hasBroken)
    return broken.map((input): Finding => (isRefused(input) ? { input } : { input, change: changeOf(input, first) }))
  })

  function changeOf(input: Input, first: Input): string {
    if (!isNone(input)) {
      const isIgnored = meaningOf(input) === replay(line, NONE).meaning && input.settings?.length
      return `${describe(input)} ${isIgnored ? 'is not read' : `does not mean ${describe(first)}, as it did`}`
    }
    if (key === '(name)') return `${describe(first)} is not the default command, as it was`
    return `${labelOf(key)} has a new default${isNone(first) ? '' : `: leaving it out meant ${describe(first)}`}`
  }

  return [
    ...values.map((input) => ({ input, others: lostValues.filter((other) => other !== input) })),
    ...oneForEachName(spellings),
  ]
}

/** The flags and arguments of an entry's key, as a message names them. */
export const labelOf = (key: string): string =>
  inWords(
    key
      .split(' + ')
      .filter((part) => !part.startsWith('('))
      .map((part) => shown(part.replace(/^<(.*)>\d*$/, '$1'))),
    'and',
  )
