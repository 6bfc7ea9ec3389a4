// The breaks in where a program looks for config files. Loading them is asynchronous, so the places are compared.
import { shown } from '../../base/display'
import { rootOf } from '../../scope/navigate'
import type { Scope } from '../../scope/scope'
import { isConfigFlag } from '../../sources/keys'
import { configRecordOf, invocationNaming, invocationWith, isDotenv, type Invocation } from './files'
import type { FilePlace, ProgramRecord } from './format'
import { isNone, NONE, type Input, type Line } from './notation'

interface Sample {
  readonly line: Line
  readonly input: Input
}

/** A setting that changes the config, for a file to hold. */
function sampleOf({ commands }: ProgramRecord, kind: 'key' | 'dotenv'): Sample | undefined {
  for (const { line, groups } of commands.flatMap(({ entries }) => entries)) {
    const inputs = groups.filter((group) => !group.some(isNone)).flat()
    const input = inputs.find(({ settings }) => settings?.[0]?.kind === kind)
    if (input !== undefined) return { line, input }
  }
  return undefined
}

const pathOf = ({ path }: FilePlace): string => path.replace(/^\.\//, '')

/** JSON is YAML too, and a file with no known format may be either. */
const readsFormat = (now: FilePlace, old: FilePlace): boolean =>
  now.format === old.format || (now.format === undefined && (old.format === 'json' || old.format === 'yaml'))

const isSameFile = (now: FilePlace, old: FilePlace): boolean =>
  pathOf(now) === pathOf(old) && now.key === old.key && readsFormat(now, old)

const covers = (now: FilePlace, old: FilePlace): boolean =>
  isSameFile(now, old) && (now.search === old.search || (now.search === 'up' && old.search === undefined))

export function fileBreaks(program: ProgramRecord, root: Scope): Array<Invocation & { readonly message: string }> {
  const { flag, files = [] } = program.config ?? {}
  const now = configRecordOf(root.program)?.files ?? []
  const lost = files.filter((old) => !now.some((place) => covers(place, old)))
  const breaks = lost.flatMap((place) => {
    const sample = sampleOf(program, isDotenv(place) ? 'dotenv' : 'key')
    if (sample === undefined) return []
    const onlyAbove = place.search === 'up' && now.some((one) => isSameFile(one, place) && one.search === undefined)
    const where = onlyAbove ? { ...place, path: `../${place.path}` } : place
    const message = `the config file ${shown(place.path)} is not read ${onlyAbove ? 'in a folder above' : 'as it was'}`
    return [{ ...invocationWith(where, sample.line, sample.input), message }]
  })
  const named = rootOf(root).spellings.get(`--${flag}`)?.slot
  if (flag === undefined || (named !== undefined && isConfigFlag(named))) return breaks
  const { line, input } = sampleOf(program, 'key') ?? { line: program.commands[0]?.line as Line, input: NONE }
  return [
    ...breaks,
    { ...invocationNaming(flag, line, input), message: `--${shown(flag)} does not name a config file, as it did` },
  ]
}
