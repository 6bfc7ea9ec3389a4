// Replays a snapshot on a new schema, command by command.
import { shown } from '../../base/display'
import { knownWords } from '../../codec/shapes'
import { rootScope } from '../../engine/scope/build'
import { allSlots } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import type { Root } from '../../schema/tree'
import { breakOf, type Break, type Checker } from './break'
import { checkCommand } from './check-command'
import { fileBreaks } from './check-files'
import { listBreaks } from './check-lists'
import { lostSingleDash, takeovers } from './check-takeovers'
import { invocationOf } from './files'
import { readSnapshot, type CommandRecord, type ProgramRecord, type SnapshotEntry } from './format'
import { leastLines } from './lines'
import { NONE } from './notation'
import { wasDefault } from './recorded'
import { withoutRepeats } from './repeats'
import { causesOf, isAccepted, withReplay, type Outcome, type Replay } from './replay'
import { NO_HINTS } from './values'

/** An input that was valid, and is now refused or means something else. `capture(run, argv, { env, files })` tries it. */
export interface BreakingChange {
  readonly argv: ReadonlyArray<string>
  readonly env?: Readonly<Record<string, string>>
  /** The text of each file, by its path. */
  readonly files?: Readonly<Record<string, string>>
  /** What has changed, in a line that is safe to print. */
  readonly message: string
}

/** The records of a snapshot, by `idOf` their path. */
type Records = ReadonlyMap<string, CommandRecord>

const idOf = (path: ReadonlyArray<string>): string => JSON.stringify(path)

/** Whether the name of a lost command still has a meaning of its own, as a choice of an argument. */
function isChoice(outcome: Outcome, name: string): boolean {
  const slots = allSlots(outcome.inputs.scope.chain).filter(({ kind }) => kind === 'argument')
  return isAccepted(outcome) && slots.some(({ codec }) => knownWords(codec).includes(name))
}

/** The command below `parent` that a record is for, or else the break that there is none. */
function commandFor(parent: Checker, { path, line }: CommandRecord, records: Records): Scope | Break {
  const name = path.at(-1) ?? ''
  const outcome = parent.replay(line, NONE)
  const lost = (change: string): Break => ({
    ...breakOf(parent, line, { input: NONE, change }),
    causes: causesOf(outcome),
  })
  const scope = parent.scope.commands.get(name)?.()
  if (scope === undefined)
    return isChoice(outcome, name) ? outcome.inputs.scope : lost(`the command ${shown(name)} is gone`)
  const newName = scope.path.at(-1) ?? ''
  const isMerged = newName !== name && records.has(idOf([...parent.path, newName]))
  return isMerged ? lost(`the commands ${shown(name)} and ${shown(newName)} are one, and were two`) : scope
}

/** The same break without the name of a default command, if the new schema reads both lines alike. */
function withoutDefaultName(replay: Replay, records: Records, one: Break): Break {
  const { path, line, input, isName } = one
  const verdictOf = (outcome: Outcome): string => outcome.meaning ?? JSON.stringify(causesOf(outcome))
  const record = records.get(idOf(path))
  const start = record?.start ?? []
  const hasStart = start.every((word, at) => line.before[at] === word)
  if (!wasDefault(record) || !hasStart || isName || input.place !== undefined) return one
  const shorter = { ...line, before: line.before.toSpliced(start.length - 1, 1) }
  return verdictOf(replay(shorter, input)) === verdictOf(replay(line, input)) ? { ...one, line: shorter } : one
}

/** A command that the new schema still has. */
interface Reached {
  readonly checker: Checker
  /** The records from the root down to it. */
  readonly chain: ReadonlyArray<CommandRecord>
  /** The entries of the global flags, its own included, that have no break. */
  readonly globals: ReadonlyArray<SnapshotEntry>
}

function commandBreaks(root: Scope, replay: Replay, program: ProgramRecord): Array<Break> {
  const records = new Map(program.commands.map((record) => [idOf(record.path), record]))
  const top: Checker = { root, replay, lines: leastLines(replay, NO_HINTS), path: [], scope: root }
  const reached = new Map<string, Reached>()
  const breaks = program.commands.flatMap((record) => {
    const { path } = record
    const parent = path.length === 0 ? { checker: top, chain: [], globals: [] } : reached.get(idOf(path.slice(0, -1)))
    if (parent === undefined) return []
    const scope = path.length === 0 ? root : commandFor(parent.checker, record, records)
    if ('causes' in scope) return [scope]
    const checker = { ...top, path, scope }
    const chain = [...parent.chain, record]
    const { breaks: own, sound } = checkCommand(checker, record, parent.globals)
    const globals = [...parent.globals, ...sound.filter(({ key }) => record.global.includes(key))]
    reached.set(idOf(path), { checker, chain, globals })
    const recorded = { program, record, chain, sound: [...parent.globals, ...sound] }
    return [...own, ...listBreaks(checker, recorded), ...takeovers(checker, recorded)]
  })
  const all = [...breaks, ...lostSingleDash(top, program)]
  return withoutRepeats(all).map((one) => withoutDefaultName(replay, records, one))
}

/**
 * For each way in which `root` breaks what a `snapshot` recorded, a shortest input that was valid and is now refused
 * or means something else. It throws if the snapshot is damaged, or of a later format.
 *
 * @example
 * const released = snapshot(F.flag('jobs', F.int, { default: 4 }))
 * const breaks = breakingChanges(released, F.flag('jobs', F.int, { default: 8 })) // [{ argv: [], message: ... }]
 */
export function breakingChanges(snapshot: unknown, root: Root<unknown>): ReadonlyArray<BreakingChange> {
  const program = readSnapshot(snapshot)
  const scope = rootScope(root)
  const breaks = withReplay(scope, (replay) => commandBreaks(scope, replay, program))
  return [
    ...breaks.map(({ line, input, message }) => ({ ...invocationOf(program.config, line, input), message: message() })),
    ...fileBreaks(program, scope),
  ]
}
