// The breaks in where a program looks for config files, and how it reads them. Loading is asynchronous, so the places
// and the options are compared.
import { shown } from '../../base/display'
import { equal } from '../../base/equal'
import type { Scope } from '../../engine/scope/scope'
import { isConfigFlag } from '../../engine/sources/keys'
import { configRecordOf, invocationOf, isDotenv, NAMED_FILE, namingFile, type ProgramInput } from './files'
import type { FilePlace, ProgramRecord } from './format'
import { isNone, NONE, setBy, writeInput, type GapLine, type Input } from './notation'
import { FREE_PATH } from './words'

type FileBreak = ProgramInput & { readonly message: string }

/** A setting that changes the config, for a file to hold. */
interface Sample {
  readonly line: GapLine
  readonly input: Input
  /** The same setting with another value that was valid. */
  readonly other: Input | undefined
}

/** `holding` is a text that one input of its flag must have. */
function sampleFor({ commands }: ProgramRecord, place: FilePlace, holding = ''): Sample | undefined {
  const kind = isDotenv(place) ? 'dotenv' : 'key'
  for (const { line, groups } of commands.flatMap(({ entries }) => entries)) {
    const [main, second] = groups
    const input = main?.some(isNone) ? undefined : main?.find(({ settings }) => settings?.[0]?.kind === kind)
    if (input === undefined || !groups.some(([first]) => writeInput(first).includes(holding))) continue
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
  return [{ ...invocationOf(program.config, sample.line, sample.input, where), message }]
}

/** Two files of which the other one wins. */
function swappedFiles(program: ProgramRecord, now: ReadonlyArray<FilePlace>): Array<FileBreak> {
  // A later search may cover a file that is also listed as it was.
  const rankOf = (place: FilePlace): number =>
    now.findLastIndex((one) => (now.some((other) => equal(other, place)) ? equal(one, place) : covers(one, place)))
  const kept = (program.config?.files ?? []).filter((place) => rankOf(place) >= 0)
  return kept.slice(1).flatMap((winner, at) => {
    const loser = kept[at] as FilePlace
    const canMeet =
      isDotenv(loser) === isDotenv(winner) && (loser.path !== winner.path || loser.search !== winner.search)
    const sample = rankOf(loser) > rankOf(winner) && canMeet ? sampleFor(program, winner) : undefined
    if (sample?.other === undefined) return []
    const low = invocationOf(program.config, sample.line, sample.other, loser)
    const high = invocationOf(program.config, sample.line, sample.input, winner)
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
  const invocation = invocationOf(program.config, namingFile(flag, NAMED_FILE.path, line), input, NAMED_FILE)
  return [{ ...invocation, message: `--${shown(flag)} does not name a config file, as it did` }]
}

function refusedKeys({ config, commands }: ProgramRecord, { program }: Scope): Array<FileBreak> {
  const hadKeys = config?.flag !== undefined || config?.files.every(isDotenv) === false
  const hasChanged =
    config?.unknownKeys === 'warn' && program.config !== undefined && program.config.unknownKeys !== 'warn'
  if (!hadKeys || !hasChanged) return []
  const input = setBy({ kind: 'key', path: ['some-unknown-key'], text: 'abc' })
  const message = 'an unknown key in a config file is refused, and was only warned of'
  return [{ ...invocationOf(config, commands[0]?.line as GapLine, input), message }]
}

/** `relativePaths` shows only in a file outside the working folder. */
function movedPaths(program: ProgramRecord, root: Scope): Array<FileBreak> {
  const { flag, files = [], relativePaths } = program.config ?? {}
  const now = root.program.config
  if (relativePaths === undefined || now === undefined || relativePaths === (now.relativePaths ?? false)) return []
  const usual = files.filter((place) => place.search !== undefined || /[\\/]/.test(pathOf(place)))
  const named = flag === undefined ? [] : [{ path: 'conf/config.json' }]
  const message = `a relative path in a config file starts from ${relativePaths ? 'the working folder' : "that file's folder"}, and did not`
  const breaks = [...usual, ...named].flatMap((place) => {
    const sample = sampleFor(program, place, FREE_PATH)
    if (sample === undefined) return []
    const line = flag === undefined || usual.includes(place) ? sample.line : namingFile(flag, place.path, sample.line)
    return [{ ...invocationOf(program.config, line, sample.input, place), message }]
  })
  return breaks.slice(0, 1)
}

export function fileBreaks(program: ProgramRecord, root: Scope): Array<FileBreak> {
  const now = configRecordOf(root.program)?.files ?? []
  return [
    ...(program.config?.files ?? []).flatMap((place) => lostFile(program, place, now)),
    ...swappedFiles(program, now).slice(0, 1),
    ...lostConfigFlag(program, root),
    ...refusedKeys(program, root),
    ...movedPaths(program, root),
  ]
}
