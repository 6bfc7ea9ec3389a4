// The formats of config files, and which one a file has.
import { inWords, quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import type { Setting } from '../../engine/sources/setting'
import { usualFiles } from '../../schema/config'
import { dashed } from '../../schema/names'
import type { ConfigFile } from '../../schema/program-options'
import type { ProgramNode } from '../../schema/tree'

/** How the names of files in the built-in formats end. */
export const ENDINGS = {
  json: ['.json', '.jsonc'],
  toml: ['.toml'],
  yaml: ['.yaml', '.yml'],
  dotenv: ['.env'],
} as const

export interface Format {
  readonly name: string
  readonly endings: ReadonlyArray<string>
  /** Loads the reader, which throws a `FileFault` for a text that it cannot read. See the JSON one for `keepsDuplicates`. */
  readonly reader: () => Promise<{
    readonly read: (text: string, keepsDuplicates?: boolean) => Setting | Promise<Setting>
  }>
}

/** The format that a file's name shows. A built-in one is known even to a program that cannot read it. */
function formatByName(formats: ReadonlyArray<Format>, path: string): string | undefined {
  const all = [...formats.map(({ name, endings }) => [name, endings] as const), ...Object.entries(ENDINGS)]
  const lengths = all.map(([, endings]) =>
    Math.max(
      0,
      ...endings.filter((ending) => path.toLowerCase().endsWith(ending.toLowerCase())).map(({ length }) => length),
    ),
  )
  const longest = Math.max(...lengths)
  if (longest > 0) return all[lengths.indexOf(longest)]?.[0]
  return /(?:^|[\\/])\.env\.[^\\/]*$/i.test(path) ? 'dotenv' : undefined
}

/** The formats that a file may have: one, or JSON and YAML if only its text can tell. */
export function formatNames(formats: ReadonlyArray<Format>, program: ProgramNode, file: ConfigFile): Array<string> {
  const name = file.format ?? formatByName(formats, file.path) ?? program.config?.format
  return name === undefined ? ['json', 'yaml'] : [name]
}

/** Each file that a program lists needs a format that can read it. */
export function checkFormats(formats: ReadonlyArray<Format>, program: ProgramNode): void {
  const { flag, format } = program.config ?? {}
  const need = (what: string, names: ReadonlyArray<string>): void => {
    if (formats.some(({ name }) => names.includes(name))) return
    const parts = names.map((name) => (Object.hasOwn(ENDINGS, name) ? name : `format(${quoted(name)}, ...)`))
    throw new SchemaError(`no part reads ${what}: give runnerWith ${inWords(parts, 'or')} from flag-codec/parts`)
  }
  for (const file of usualFiles(program)) {
    const names = formatNames(formats, program, file)
    need(quoted(file.path), names)
    if (file.key !== undefined && names[0] === 'dotenv')
      throw new SchemaError(`${quoted(file.path)} has no tables: drop key`)
  }
  if (format !== undefined) need('the format of config', [format])
  if (flag !== undefined && formats.length === 0) need(`the files that ${dashed(flag)} names`, Object.keys(ENDINGS))
}
