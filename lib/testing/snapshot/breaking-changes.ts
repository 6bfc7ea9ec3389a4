// Replays a snapshot on a new schema, and reports each break once.
import { inWords, shown } from '../../base/display'
import type { Root } from '../../schema/tree'
import { rootScope } from '../../scope/build'
import type { Scope } from '../../scope/scope'
import { breakOf, checkCommand, isChoice, type Break, type Checker } from './check-command'
import { fileBreaks } from './check-files'
import { describe } from './compare'
import { invocationOf } from './files'
import { readSnapshot, type CommandRecord, type Entry, type ProgramRecord } from './format'
import { linesOf } from './lines'
import { argvOf, NONE } from './notation'
import { causesOf, withReplay } from './replay'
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

/** A command of the snapshot that the new schema still has. */
interface Found {
  readonly scope: Scope
  /** Its sound global flags, with those from above. */
  readonly globals: ReadonlyArray<Entry>
}

const idOf = (path: ReadonlyArray<string>): string => JSON.stringify(path)

function lostCommand(checker: Checker, { path, line }: CommandRecord, change: string): Break {
  const causes = causesOf(checker.replay(line, NONE))
  return { ...breakOf(checker, path.slice(0, -1), line, { input: NONE, change }), causes }
}

function allBreaks(checker: Checker, { commands }: ProgramRecord): Array<Break> {
  const found = new Map<string, Found>()
  const recorded = new Set(commands.map(({ path }) => idOf(path)))
  return commands.flatMap((record) => {
    const { path, line } = record
    const name = shown(path.at(-1) ?? '')
    const parent = found.get(idOf(path.slice(0, -1)))
    if (path.length > 0 && parent === undefined) return []
    const named = parent === undefined ? checker.root : parent.scope.commands.get(path.at(-1) ?? '')?.()
    if (named === undefined && !isChoice(checker, record))
      return [lostCommand(checker, record, `the command ${name} is gone`)]
    const newName = named?.path.at(-1) ?? ''
    const isMerged =
      named !== undefined &&
      path.length > 0 &&
      newName !== path.at(-1) &&
      recorded.has(idOf([...path.slice(0, -1), newName]))
    if (isMerged)
      return [lostCommand(checker, record, `the commands ${name} and ${shown(newName)} are one, and were two`)]

    const scope = named ?? checker.replay(line, NONE).inputs.scope
    const inherited = parent?.globals ?? []
    const { breaks, sound } = checkCommand(checker, record, scope, inherited)
    found.set(idOf(path), { scope, globals: [...inherited, ...sound.filter(({ key }) => record.global.includes(key))] })
    return breaks
  })
}

const sizeOf = ({ line, input }: Break): number => argvOf(line, input).length + (input.settings?.length ?? 0)

/** Drops each refusal that only repeats the causes of another. */
function withoutRepeats(breaks: ReadonlyArray<Break>): Array<Break> {
  const seen = new Set<string>()
  const refused = new Set<string>()
  const ranked = breaks.toSorted(
    (a, b) => Number(a.indirect ?? false) - Number(b.indirect ?? false) || sizeOf(a) - sizeOf(b),
  )
  const kept = new Set<Break>()
  for (const one of ranked) {
    const argv = JSON.stringify(argvOf(one.line, one.input))
    const hasKnownCauses = one.causes.length > 0 && one.causes.every((cause) => seen.has(cause))
    if (!hasKnownCauses && !(one.indirect && refused.has(argv))) kept.add(one)
    if (one.causes.length > 0 && !one.input.settings?.length) refused.add(argv)
    for (const cause of one.causes) seen.add(cause)
  }
  return breaks.filter((one) => kept.has(one))
}

/** More breaks than this of one kind are taken for one change, such as another `envPrefix` or a lost shared flag. */
const MOST_OF_A_KIND = 3

function kindOf({ input, message }: Break): string {
  const [setting] = input.settings ?? []
  if (input.place === 'first') return input.place
  return setting === undefined ? message() : setting.kind
}

const placeOf = ({ path }: Break): string => shown(path.join(' '), 100)

function reported(program: ProgramRecord, one: Break, alike: ReadonlyArray<Break>): BreakingChange {
  const others = alike.filter((other) => other !== one)
  const names =
    one.input.settings?.length || one.input.place === 'first'
      ? others.map(({ input }) => describe(input))
      : others.map(placeOf)
  const listed = [...new Set(names)].map((name) =>
    name.replace(/^the (?:variable|config key) | before the command$/, ''),
  )
  const more = others.length === 0 ? '' : `; the same holds for ${inWords(listed, 'and')}`
  const message = `${one.path.length === 0 ? '' : `${placeOf(one)}: `}${one.message()}${more}`
  return { ...invocationOf(program.config, one.line, one.input), message }
}

function report(program: ProgramRecord, breaks: ReadonlyArray<Break>): Array<BreakingChange> {
  const kinds = new Map<string, Array<Break>>()
  for (const one of breaks) {
    const kind = kindOf(one)
    if (!kinds.get(kind)?.push(one)) kinds.set(kind, [one])
  }
  return [...kinds.values()].flatMap((alike) => {
    if (alike.length <= MOST_OF_A_KIND) return alike.map((one) => reported(program, one, []))
    const least = alike.reduce((best, one) => (sizeOf(one) < sizeOf(best) ? one : best))
    return [reported(program, least, alike)]
  })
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
  const breaks = withReplay(scope, (replay) =>
    allBreaks({ root: scope, replay, lines: linesOf(replay, NO_HINTS) }, program),
  )
  return [...report(program, withoutRepeats(breaks)), ...fileBreaks(program, scope)]
}
