// The config files of a snapshot: where the program looks, and how an input is written as such a file.
import { fixedPlace } from '../../config/plan'
import { fromData } from '../../engine/sources/setting'
import type { Table } from '../../engine/sources/tables'
import { usualFiles } from '../../schema/config'
import { formatNames } from '../../schema/file-formats'
import type { ProgramNode } from '../../schema/tree'
import { fileText, isBuiltInFormat } from '../invocation/write'
import type { ConfigRecord, FilePlace } from './format'
import { filledLine, hasSetting, withLineSettings, type GapLine, type Input } from './notation'
import { assigned, dataOf, HOME } from './replay'

/** All that a program is given. */
export interface ProgramInput {
  readonly argv: ReadonlyArray<string>
  readonly env?: Readonly<Record<string, string>>
  readonly files?: Readonly<Record<string, string>>
}

export function configRecordOf(program: ProgramNode): ConfigRecord | undefined {
  const flag = program.config?.flag
  const files = usualFiles(program).map((file): FilePlace => {
    const { path, search, key } = file
    const [format, other] = formatNames([], program, file)
    return {
      path,
      ...(search && { search }),
      ...(key !== undefined && { key }),
      ...(other === undefined && { format }),
    }
  })
  return flag === undefined && files.length === 0 ? undefined : { ...(flag !== undefined && { flag }), files }
}

export const isDotenv = ({ format }: FilePlace): boolean => format === 'dotenv'

const isWritable = ({ format = 'json' }: FilePlace): boolean => ['json', 'yaml', 'toml'].includes(format)

function textOf(place: FilePlace, input: Input): string {
  const keyed = (place.key?.split('.') ?? []).reduceRight((inner, key) => ({ [key]: inner }), dataOf(input))
  const data = isDotenv(place) ? assigned(input, 'dotenv') : keyed
  return fileText(isBuiltInFormat(place.format) ? place.format : 'json', fromData(data) as Table)
}

/** A line on which the config flag names a file. */
export const namingFile = (flag: string, path: string, line: GapLine): GapLine => ({
  ...line,
  before: [`--${flag}=${path}`, ...line.before],
})

export const NAMED_FILE: FilePlace = { path: 'config.json' }

/** What a user would have to give the old program for an input. The settings that suit `chosen` go into that file. */
export function invocationOf(
  config: ConfigRecord | undefined,
  line: GapLine,
  own: Input,
  chosen?: FilePlace,
): ProgramInput {
  const { flag, files: usual = [] } = config ?? {}
  const input = withLineSettings(line, own)
  const needs = (kind: 'key' | 'dotenv'): boolean =>
    hasSetting(input, kind) && (chosen === undefined || isDotenv(chosen) !== (kind === 'dotenv'))
  const isNamed = needs('key') && flag !== undefined && !usual.some(isWritable)
  const forKeys = isNamed ? undefined : (usual.find(isWritable) ?? usual.find((one) => !isDotenv(one)))
  const places = [
    ...(chosen === undefined ? [] : [chosen]),
    ...(needs('key') ? [forKeys ?? NAMED_FILE] : []),
    ...(needs('dotenv') ? [usual.find(isDotenv) ?? { path: '.env', format: 'dotenv' }] : []),
  ]
  const nameOf = (place: FilePlace): string => fixedPlace({ env: { HOME } }, place) ?? place.path
  const env = { ...(places.some((place) => nameOf(place) !== place.path) && { HOME }), ...assigned(input, 'env') }
  const files = {
    ...assigned(input, 'file'),
    ...Object.fromEntries(places.map((one) => [nameOf(one), textOf(one, input)])),
  }
  return {
    argv: filledLine(isNamed ? namingFile(flag, NAMED_FILE.path, line) : line, input),
    ...(Object.keys(env).length > 0 && { env }),
    ...(Object.keys(files).length > 0 && { files }),
  }
}
