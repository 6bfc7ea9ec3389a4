// The breaks in where a program looks for config files. Loading them is asynchronous, so the places are compared.
import { shown } from '../../base/display'
import type { Scope } from '../../engine/scope/scope'
import { isConfigFlag } from '../../engine/sources/keys'
import { configRecordOf, invocationNaming, invocationWith, isDotenv, type ProgramInput } from './files'
import type { FilePlace, ProgramRecord } from './format'
import { isNone, NONE, type GapLine, type Input } from './notation'

type FileBreak = ProgramInput & { readonly message: string }

/** A setting that changes the config, for a file to hold. */
interface Sample {
  readonly line: GapLine
  readonly input: Input
  /** The same setting with another value that was valid. */
  readonly other: Input | undefined
}

function sampleFor({ commands }: ProgramRecord, place: FilePlace): Sample | undefined {
  const kind = isDotenv(place) ? 'dotenv' : 'key'
  for (const { line, groups } of commands.flatMap(({ entries }) => entries)) {
    const [main, second] = groups
    const input = main?.some(isNone) ? undefined : main?.find(({ settings }) => settings?.[0]?.kind === kind)
    if (input === undefined) continue
    const [, text] = /^[^=]*=(.*)$/s.exec(second?.[0].words.length === 1 ? second[0].words.join() : '') ?? []
    const other =
      text === undefined ? undefined : { ...input, settings: input.settings?.map((one) => ({ ...one, text })) }
    return { line, input, other }
  }
  return undefined
}

const pathOf = ({ path }: FilePlace): string => path.replace(/^\.\//, '')

/** A file with no known format may be JSON or YAML. */
const readsFormat = (now: FilePlace, old: FilePlace): boolean =>
  now.format === old.format || (now.format === undefined && (old.format === 'json' || old.format === 'yaml'))

const isSameFile = (now: FilePlace, old: FilePlace): boolean =>
  pathOf(now) === pathOf(old) && now.key === old.key && readsFormat(now, old)

const covers = (now: FilePlace, old: FilePlace): boolean =>
  isSameFile(now, old) && (now.search === old.search || (now.search === 'up' && old.search === undefined))

function lostFile(program: ProgramRecord, place: FilePlace, now: ReadonlyArray<FilePlace>): Array<FileBreak> {
  const sample = now.some((one) => covers(one, place)) ? undefined : sampleFor(program, place)
  if (sample === undefined) return []
  const isOnlyAbove = place.search === 'up' && now.some((one) => isSameFile(one, place) && one.search === undefined)
  const where = isOnlyAbove ? { ...place, path: `../${place.path}` } : place
  const message = `the config file ${shown(place.path)} is not read ${isOnlyAbove ? 'in a folder above' : 'as it was'}`
  return [{ ...invocationWith(where, sample.line, sample.input), message }]
}

/** Two files of which the other one wins. */
function swappedFiles(program: ProgramRecord, now: ReadonlyArray<FilePlace>): Array<FileBreak> {
  const rankOf = (place: FilePlace): number => now.findLastIndex((one) => covers(one, place))
  const kept = (program.config?.files ?? []).filter((place) => rankOf(place) >= 0)
  return kept.slice(1).flatMap((winner, at) => {
    const loser = kept[at] as FilePlace
    const canMeet =
      isDotenv(loser) === isDotenv(winner) && (loser.path !== winner.path || loser.search !== winner.search)
    const sample = rankOf(loser) > rankOf(winner) && canMeet ? sampleFor(program, winner) : undefined
    if (sample?.other === undefined) return []
    const low = invocationWith(loser, sample.line, sample.other)
    const high = invocationWith(winner, sample.line, sample.input)
    const message = `the config file ${shown(winner.path)} does not win over ${shown(loser.path)}, as it did`
    return [{ ...low, ...high, files: { ...low.files, ...high.files }, message }]
  })
}

function lostConfigFlag(program: ProgramRecord, root: Scope): Array<FileBreak> {
  const flag = program.config?.flag
  const named = root.spellings.get(`--${flag}`)?.slot
  if (flag === undefined || (named !== undefined && isConfigFlag(named))) return []
  const least = { line: program.commands[0]?.line as GapLine, input: NONE }
  const { line, input } = sampleFor(program, { path: '' }) ?? least
  return [
    { ...invocationNaming(flag, line, input), message: `--${shown(flag)} does not name a config file, as it did` },
  ]
}

export function fileBreaks(program: ProgramRecord, root: Scope): Array<FileBreak> {
  const now = configRecordOf(root.program)?.files ?? []
  return [
    ...(program.config?.files ?? []).flatMap((place) => lostFile(program, place, now)),
    ...swappedFiles(program, now).slice(0, 1),
    ...lostConfigFlag(program, root),
  ]
}
