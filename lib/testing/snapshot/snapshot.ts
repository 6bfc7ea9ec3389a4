// Records a program: for each command, the inputs that it accepts and which of them mean the same.
import * as fc from 'fast-check'
import { isRight } from 'fp-ts/lib/Either.js'
import { unique } from '../../base/data'
import { quoted } from '../../base/display'
import { checkOptions, checkType, isListOf, isText, RECORD, TEXTS, type TypeCheck } from '../../base/type-checks'
import { attempt } from '../../codec/codec'
import { holdsPath } from '../../codec/shapes'
import { rootScope } from '../../engine/scope/build'
import { allScopes, allSlots, rootOf, titleOf } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isConfigFlag, isSettable } from '../../engine/sources/keys'
import { addedMembers } from '../../schema/config'
import { endsLine, wordCodec } from '../../schema/forms'
import type { Root } from '../../schema/tree'
import { fixedSample } from '../random/seeded'
import { entryOf, groupsOf, meaningOn, type Recorder } from './entries'
import { configRecordOf } from './files'
import { writeSnapshot, type CommandRecord, type ConfigRecord, type Snapshot, type SnapshotEntry } from './format'
import { childrenInOrder, leastLines, type Lines } from './lines'
import { NONE, type GapLine, type Group } from './notation'
import { combinedEntries, inputOfAll, isSameLine, likenesses, togetherOf, type Own } from './relations'
import { withReplay } from './replay'
import { keyOfSlot, slotsInOrder } from './spellings'
import { valuesFor, type Hints } from './values'

/** A fast-check arbitrary, whichever copy of its types the caller has. */
interface WordArbitrary {
  readonly generate: (...inputs: never) => { readonly value: string }
}

/** The options of `snapshot`. */
export interface SnapshotOptions {
  /**
   * Words for a flag, by its name, or for an argument, by its metavar. A codec that tells nothing of its words needs
   * them. An empty array leaves it out. An arbitrary works too, but its words may change with fast-check's version.
   */
  readonly values?: Readonly<Record<string, ReadonlyArray<string> | WordArbitrary>>
  /** The flags and arguments whose default differs from one machine or day to the next, so is not recorded. */
  readonly skipDefaults?: ReadonlyArray<string>
}

const WORDS: TypeCheck = [
  (value) => isListOf(value, isText) || typeof (value as Partial<WordArbitrary> | undefined)?.generate === 'function',
  'an array of words',
]

function wordsIn(name: string, given: ReadonlyArray<string> | WordArbitrary): ReadonlyArray<string> {
  checkType(`the values of ${quoted(name)}`, given, WORDS)
  if (!('generate' in given)) return given
  const arbitrary = given as fc.Arbitrary<string>
  // Stored snapshots have the words of fast-check 4's own `sample`, which gives a promise in 5.
  const isVersion4 = fc.__version.startsWith('4.')
  return unique(isVersion4 ? fc.sample(arbitrary, { seed: 0, numRuns: 20 }) : fixedSample(arbitrary, 20)).sort()
}

function hintsOf(root: Scope, options: SnapshotOptions): Hints {
  checkOptions('snapshot', options, { values: RECORD, skipDefaults: TEXTS })
  const { values = {}, skipDefaults = [] } = options
  const slots = allSlots(allScopes(root))
  for (const [option, names] of Object.entries({ values: Object.keys(values), skipDefaults })) {
    const unknown = names.find((name) => !slots.some(({ leaf }) => leaf.name === name))
    if (unknown !== undefined)
      throw new Error(`${option} has ${quoted(unknown)}, which is no flag or argument of this schema.`)
  }
  const words = new Map(Object.entries(values).map(([name, given]) => [name, wordsIn(name, given)]))
  for (const [name, given] of Object.entries(values)) {
    const codecs = slots.filter(({ leaf }) => leaf.name === name).flatMap((slot) => slot.parts ?? [wordCodec(slot, 0)])
    const refused =
      'generate' in given ? undefined : given.find((word) => !codecs.some((codec) => isRight(attempt(codec, word))))
    if (refused !== undefined)
      throw new Error(`values has ${quoted(refused)} for ${quoted(name)}, whose codec refuses it.`)
  }
  return { values: words, skipDefaults: new Set(skipDefaults) }
}

function cannotRecord({ leaf, label, scope }: Slot, cause: string): Error {
  const option = `{ values: { ${quoted(leaf.name)}: ['a word'] } }`
  return new Error(
    `Found no ${cause} for ${label} of ${titleOf(scope)}: give its codec examples, or pass ${option}. An empty array leaves it out.`,
  )
}

/** The flags that a program gains for its config files are recorded with those. */
const recordedSlots = (scope: Scope): Array<Slot> =>
  slotsInOrder(scope).filter(({ member }) => !addedMembers(scope.program).includes(member))

const isLeftOut = ({ leaf }: Slot, { values }: Hints): boolean => values.get(leaf.name)?.length === 0

function ownEntries(recorder: Recorder, lines: Lines, scope: Scope): Own {
  const slots = recordedSlots(scope).filter((slot) => !isLeftOut(slot, recorder.hints))
  return new Map(
    slots.map((slot) => {
      const line = lines.ofSlot(slot)
      const entry = line && entryOf(recorder, slot, line)
      if (entry === undefined) throw cannotRecord(slot, 'valid line')
      return [slot, entry]
    }),
  )
}

/** The ways to ask for help and the version. */
function requestEntries({ replay }: Recorder, root: Scope): Array<SnapshotEntry> {
  const line = { before: [], after: [] }
  return (['Help', 'Version'] as const).flatMap((request) => {
    const names = [...root.builtIns].filter(([, kind]) => kind === request).map(([name]) => name)
    const flags = unique([request.toLowerCase(), ...names.sort()]).map(root.dialect.dashed)
    const groups = groupsOf(
      flags.map((flag): Group => [{ words: [flag] }]),
      (input) => (replay(line, input).meaning === request ? request : undefined),
    )
    return groups.length === 0 ? [] : [{ key: `(${request.toLowerCase()})`, line, groups }]
  })
}

/** The words for a command, if it has several, or is entered with none. */
function nameEntries({ replay }: Recorder, scope: Scope, line: GapLine): Array<SnapshotEntry> {
  const { commands, defaultCommand } = scope.chain.at(-2) as Scope
  const words = [...commands].filter(([, enter]) => enter() === scope).map(([word]) => word)
  const [name = '', ...aliases] = unique([...scope.path.slice(-1), ...words.sort()])
  const others = [...aliases.map((word) => ({ words: [word] })), ...(defaultCommand?.() === scope ? [NONE] : [])]
  if (others.length === 0) return []
  return [{ key: '(name)', line, groups: groupsOf([[{ words: [name] }, ...others]], meaningOn(replay, line)) }]
}

/** The records of a command and of those below it. `above` holds the global flags that it inherits. */
function commandRecords(
  recorder: Recorder,
  lines: Lines,
  scope: Scope,
  above: ReadonlyArray<SnapshotEntry>,
): Array<CommandRecord> {
  const { replay, hints } = recorder
  const line = lines.ofCommand(scope)
  if (line === undefined) {
    throw new Error(`Found no valid line for ${titleOf(scope)}: pass { values } with words that meet its rules.`)
  }
  const nameLine = scope === rootOf(scope) ? undefined : lines.ofName(scope)
  const own = ownEntries(recorder, lines, scope)
  const flags = [...own].filter(([slot]) => slot.kind !== 'argument' && !isConfigFlag(slot))
  const free = flags.filter(([slot, entry]) => isSameLine(entry.line, line) && !endsLine(slot))
  const global = scope.commands.size === 0 ? [] : free.filter(([{ leaf }]) => !leaf.local && !scope.dialect.sequential)
  const entriesIn = (some: ReadonlyArray<readonly [Slot, SnapshotEntry]>): Array<SnapshotEntry> =>
    some.map(([, entry]) => entry)
  const leftOut = recordedSlots(scope).filter((slot) => isLeftOut(slot, hints))
  const record: CommandRecord = {
    path: scope.path,
    start: nameLine === undefined ? [] : [...nameLine.before, ...scope.path.slice(-1)],
    line,
    entries: [
      ...(nameLine === undefined ? requestEntries(recorder, scope) : nameEntries(recorder, scope, nameLine)),
      ...own.values(),
      ...leftOut.map((slot) => ({ key: keyOfSlot(slot), line, groups: [] })),
      ...combinedEntries(recorder, lines, scope, own, line),
    ],
    together: togetherOf(replay, scope, new Map(free), line),
    alike: likenesses(replay, entriesIn(flags)).map(({ entries }) => entries.map(({ key }) => key)),
    global: entriesIn(global).map(({ key }) => key),
    except: above.filter((entry) => meaningOn(replay, line)(inputOfAll([entry])) === undefined).map(({ key }) => key),
  }
  const inherited = [...above, ...entriesIn(global)]
  return [record, ...childrenInOrder(scope).flatMap((child) => commandRecords(recorder, lines, child, inherited))]
}

/** The rules for reading config files, as far as a change to them could break anything. */
function withRules(config: ConfigRecord | undefined, root: Scope): ConfigRecord | undefined {
  const { relativePaths = false, unknownKeys } = root.program.config ?? {}
  const hasPaths = allSlots(allScopes(root)).some((slot) => isSettable(slot) && holdsPath(slot.codec))
  return config && { ...config, ...(hasPaths && { relativePaths }), ...(unknownKeys === 'warn' && { unknownKeys }) }
}

/**
 * What a program accepts, as data to commit at each release and to give to `breakingChanges` afterwards. The same
 * schema always gives the same data, and it holds no secret's default and no default URL's password.
 *
 * @example
 * const text = JSON.stringify(snapshot(F.flag('jobs', F.int, { default: 4 })), null, 2)
 */
export function snapshot(root: Root<unknown>, options: SnapshotOptions = {}): Snapshot {
  const scope = rootScope(root)
  const hints = hintsOf(scope, options)
  const isWordless = (slot: Slot): boolean => !isLeftOut(slot, hints) && valuesFor(slot, hints).length === 0
  const wordless = allScopes(scope).flatMap(recordedSlots).find(isWordless)
  if (wordless !== undefined) throw cannotRecord(wordless, 'word')
  const config = withRules(configRecordOf(scope.program), scope)
  return withReplay(scope, (replay) => {
    const commands = commandRecords({ replay, hints, config }, leastLines(replay, hints), scope, [])
    return writeSnapshot({ singleDashNames: scope.program.singleDashNames !== false, config, commands })
  })
}
