// Which format a config file has, as far as its name and the program tell.
import type { ConfigFile } from './program-options'
import type { ProgramNode } from './tree'

type Formats = ReadonlyArray<{ readonly name: string; readonly endings: ReadonlyArray<string> }>

/** How the names of files in the built-in formats end. */
export const ENDINGS = {
  json: ['.json', '.jsonc'],
  toml: ['.toml'],
  yaml: ['.yaml', '.yml'],
  dotenv: ['.env'],
} as const

/** The format that a file's name shows. A built-in one is known even to a program that cannot read it. */
function formatByName(formats: Formats, path: string): string | undefined {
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
export function formatNames(formats: Formats, program: ProgramNode, file: ConfigFile): Array<string> {
  const name = file.format ?? formatByName(formats, file.path) ?? program.config?.format
  return name === undefined ? ['json', 'yaml'] : [name]
}
