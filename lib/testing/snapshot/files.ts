// The config files of a snapshot: where the program looks, and how an input is written as such a file.
import { isObject } from '../../base/data'
import { fixedPlace } from '../../config/plan'
import { usualFiles } from '../../schema/config'
import { formatNames } from '../../schema/file-formats'
import type { ProgramNode } from '../../schema/tree'
import type { ConfigRecord, FilePlace } from './format'
import { filledLine, hasSetting, type GapLine, type Input } from './notation'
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

function tomlLines(data: object, path: ReadonlyArray<string> = []): Array<string> {
  return Object.entries(data).flatMap(([key, value]) => {
    const keys = [...path, /^[\w-]+$/.test(key) ? key : JSON.stringify(key)]
    const isTable = isObject(value) && !Array.isArray(value)
    return isTable ? tomlLines(value, keys) : [`${keys.join('.')} = ${JSON.stringify(value)}\n`]
  })
}

function textOf(place: FilePlace, input: Input): string {
  if (isDotenv(place)) {
    const variables = Object.entries({ ...assigned(input, 'env'), ...assigned(input, 'dotenv') })
    return variables.map(([name, text]) => `${name}=${JSON.stringify(text)}\n`).join('')
  }
  const data = (place.key?.split('.') ?? []).reduceRight((inner, key) => ({ [key]: inner }), dataOf(input))
  // JSON is YAML too.
  return place.format === 'toml' ? tomlLines(data).join('') : `${JSON.stringify(data)}\n`
}

/** A line, with the settings of an input in the file at `place`. */
export function invocationWith(place: FilePlace, line: GapLine, input: Input): ProgramInput {
  const name = fixedPlace({ env: { HOME } }, place) ?? place.path
  const files = { [name]: textOf(place, input) }
  return { argv: filledLine(line, input), ...(name !== place.path && { env: { HOME } }), files }
}

/** A line, with the keys of an input in a file that the config flag names. */
export function invocationNaming(flag: string, line: GapLine, input: Input): ProgramInput {
  const named = { ...line, before: [`--${flag}=config.json`, ...line.before] }
  return invocationWith({ path: 'config.json' }, named, input)
}

/** What a user would have to give the old program for an input. */
export function invocationOf(config: ConfigRecord | undefined, line: GapLine, input: Input): ProgramInput {
  const { flag, files: places = [] } = config ?? {}
  if (hasSetting(input, 'dotenv')) {
    return invocationWith(places.find(isDotenv) ?? { path: '.env', format: 'dotenv' }, line, input)
  }
  if (hasSetting(input, 'key')) {
    const place = places.find(isWritable)
    if (place === undefined && flag !== undefined) return invocationNaming(flag, line, input)
    return invocationWith(place ?? places.find((one) => !isDotenv(one)) ?? { path: 'config.json' }, line, input)
  }
  return {
    argv: filledLine(line, input),
    ...(hasSetting(input, 'env') && { env: assigned(input, 'env') }),
    ...(hasSetting(input, 'file') && { files: assigned(input, 'file') }),
  }
}
