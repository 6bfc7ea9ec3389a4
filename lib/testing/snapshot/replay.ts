// Runs an input through a schema, and tells what it means or why it is refused.
import { isLeft } from 'fp-ts/lib/Either.js'
import { isObject, put } from '../../base/data'
import { guesses } from '../../engine/diagnose/guesses'
import { readRecords } from '../../engine/parse'
import { flatFaults, type Resolution, type ResolveFault } from '../../engine/resolve/resolution'
import { resolve } from '../../engine/resolve/resolve'
import type { Records, ScanFault } from '../../engine/scan/records'
import { scan } from '../../engine/scan/scan'
import { allSlots, isForArgv } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { fileOfData } from '../../engine/sources/file'
import type { Gathered, Inputs } from '../../engine/sources/inputs'
import { layer } from '../../engine/sources/layer'
import { FileFault, fromData, type ParsedFile } from '../../engine/sources/setting'
import { membersOf, type Member } from '../../schema/members'
import type { Node } from '../../schema/tree'
import { meaningOf } from './meaning'
import { filledLine, hasSetting, withLineSettings, type GapLine, type Input, type NamedText } from './notation'

/** What each stage made of an input. */
export interface Outcome {
  /** Undefined if it is refused. */
  readonly meaning: string | undefined
  readonly records: Records
  readonly inputs: Inputs
  readonly resolution: Resolution
}

export type Replay = (line: GapLine, input: Input) => Outcome

/** The assignments of one kind, by name. */
export const assigned = ({ settings = [] }: Input, kind: NamedText['kind']): Record<string, string> =>
  Object.fromEntries(settings.flatMap((one) => (one.kind === kind ? [[one.name, one.text]] : [])))

/** A text in the type that a person would give it in a config file. */
function typed(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  return /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text
}

/** The keys of an input as the data of a config file. A key that is set several times holds an array. */
export function dataOf({ settings = [] }: Input): object {
  const data = {}
  for (const setting of settings) {
    if (setting.kind !== 'key') continue
    const key = setting.path.at(-1) ?? ''
    let table: object = data
    for (const name of setting.path.slice(0, -1)) {
      if (!Object.hasOwn(table, name) || !isObject(Reflect.get(table, name))) put(table, name, {})
      table = Reflect.get(table, name) as object
    }
    if (key === '' && setting.text === '') continue
    const value = typed(setting.text)
    put(table, key, Object.hasOwn(table, key) ? [Reflect.get(table, key), value].flat() : value)
  }
  return data
}

function parsedFiles(input: Input): Array<ParsedFile> {
  const dotenv = (): ParsedFile => ({ name: '.env', content: fromData(assigned(input, 'dotenv')), variables: true })
  return [
    ...(hasSetting(input, 'key') ? [fileOfData({ name: 'the config file', data: dataOf(input) })] : []),
    ...(hasSetting(input, 'dotenv') ? [dotenv()] : []),
  ]
}

/** The home folder of every input. */
export const HOME = '/home/user'

/** What `runner` would gather for an input, had it the input's files on a disk. */
function gatheredFor(input: Input): Gathered {
  const secrets = new Map(Object.entries(assigned(input, 'file')))
  const readSecret = (path: string): string | FileFault => secrets.get(path) ?? new FileFault('there is no such file')
  return { files: parsedFiles(input), readSecret, home: { env: { HOME } } }
}

/** The stages without the diagnosis, which costs more than all of them. */
function outcomeOf(root: Scope, line: GapLine, own: Input, ignoresMaps: boolean): Outcome {
  const input = withLineSettings(line, own)
  const records = scan(root, filledLine(line, input), guesses)
  const env = assigned(input, 'env')
  const isArgvAlone = !input.settings?.length && !root.program.expandHome && !root.program.config?.profiles
  const inputs = isArgvAlone ? layer(records, undefined) : layer(records, env, gatheredFor(input))
  const resolution = resolve(inputs)
  const isRefused = records.faults.length + inputs.faults.length + resolution.faults.length > 0
  const request = records.request === 'HelpCommand' ? 'Help' : records.request
  const meaning = request ?? (isRefused ? undefined : meaningOf(resolution.value, inputs, ignoresMaps))
  return { meaning, records, inputs, resolution }
}

/** Whether an input gave a config, and no request for help. */
export const isAccepted = ({ meaning, records }: Outcome): boolean =>
  meaning !== undefined && records.request === undefined

/** Whether a setting with no flag is given in vain, as a flag has chosen another branch. That is no fault. */
export const overrulesSetting = ({ inputs, resolution }: Outcome): boolean =>
  allSlots(inputs.scope.chain).some(
    (slot) => !isForArgv(slot) && inputs.given[slot.id] !== undefined && resolution.unused.includes(slot.id),
  )

const MOST_REMEMBERED = 512

/** The checks of one command ask for the same input several times. Keeping every outcome would take much memory. */
function remembering(replay: Replay): Replay {
  const recent = new Map<Input, readonly [GapLine, Outcome]>()
  return (line, input) => {
    const known = recent.get(input)
    if (known?.[0] === line) return known[1]
    if (recent.size >= MOST_REMEMBERED) recent.clear()
    const outcome = replay(line, input)
    recent.set(input, [line, outcome])
    return outcome
  }
}

/**
 * Does some work that replays inputs. A `map` that adds the time or a random id gives another config each time, so
 * if the first line of any command has changed its meaning by the end, the work is done again without the maps.
 */
export function withReplay<A>(root: Scope, work: (replay: Replay) => A): A {
  const checks = new Map<Scope, () => boolean>()
  const watched: Replay = (line, input) => {
    const outcome = outcomeOf(root, line, input, false)
    const { meaning, inputs } = outcome
    if (isAccepted(outcome) && !checks.has(inputs.scope)) {
      checks.set(inputs.scope, () => outcomeOf(root, line, input, false).meaning === meaning)
    }
    return outcome
  }
  const result = work(remembering(watched))
  const isSteady = [...checks.values()].every((check) => check())
  return isSteady ? result : work(remembering((line, input) => outcomeOf(root, line, input, true)))
}

/** What the user would be told of a refused input. */
export function problemsOf(root: Scope, line: GapLine, own: Input): string {
  const input = withLineSettings(line, own)
  const records = { ...scan(root, filledLine(line, input), guesses), isRecorded: true }
  const env = assigned(input, 'env')
  const result = readRecords(records, env, gatheredFor(input))
  const problems = isLeft(result) && result.left._tag === 'Invalid' ? result.left.problems : []
  return problems.map(({ message }) => message).join('; ')
}

const nameOf = ({ target }: Member): string => (target._tag === 'Leaf' ? target.name : '')

const choicesAround = ({ trail }: Member): Array<Node> =>
  trail.flatMap((step) => (step._tag === 'Branch' ? [step.of] : []))

function subjectOf(fault: ResolveFault): ReadonlyArray<unknown> {
  switch (fault._tag) {
    case 'BadValue':
      return [fault.slot.scope.path, fault.slot.label]
    case 'Absent':
      return [fault.scope.path, nameOf(fault.member)]
    case 'Conflict': {
      const [first = [], second = []] = fault.selectors.map(({ member }) => choicesAround(member))
      return first.filter((choice) => second.includes(choice)).flatMap((choice) => membersOf(choice).map(nameOf))
    }
    case 'NeedsBranch':
      return [fault.scope.path, nameOf(fault.selector.member)]
    case 'NoBranch':
    case 'Unchosen':
      return [fault.scope.path]
    case 'Refused':
    case 'Threw':
    case 'Unmergeable':
      return [fault.subject.scope.path, fault.subject.members.map(nameOf)]
  }
}

/** One reason for refusing an input. Two inputs that are refused for one reason have a cause with the same `id`. */
export interface Cause {
  readonly id: string
  /** It is only that something is missing. Any other fault may bring more with it. */
  readonly isOmission: boolean
}

export function causesOf({ records, inputs, resolution }: Outcome): Array<Cause> {
  const causeInScan = (fault: ScanFault): ReadonlyArray<unknown> => {
    const { _tag, scope, at } = fault
    // A flag that lacks its value takes the next word for it, if there is one.
    if (_tag === 'MissingValue') return ['BadValue', [fault.spelling.slot.scope.path, fault.spelling.slot.label]]
    return [_tag, scope.path, _tag === 'SurplusWord' || records.argv[at]?.split('=')[0]]
  }
  const causes = [
    ...records.faults.map(causeInScan),
    ...inputs.faults.map((fault) => [fault._tag, inputs.scope.path, 'key' in fault && fault.key]),
    ...flatFaults(resolution.faults).map((fault) => [fault._tag, subjectOf(fault)]),
  ]
  return causes.map((cause) => ({
    id: JSON.stringify(cause),
    isOmission: cause[0] === 'Absent' || cause[0] === 'NoBranch',
  }))
}
