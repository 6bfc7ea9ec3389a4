// The names of a leaf: as flags, and as variables.
import { unique } from '../base/data'
import { factsOf, presetsOf, type Preset } from './forms'
import { inSequence, type Member } from './members'
import type { BuiltInFlag } from './program-options'
import type { CommandNode, Leaf, ProgramNode } from './tree'

export const isOneLetter = (name: string): boolean => name.length === 1 || (name.length === 2 && [...name].length === 1)

/** The names of a flag that take two dashes, without its negations. */
export const longNames = (leaf: Leaf): Array<string> => [leaf.name, ...(leaf.aliases ?? [])]

export const negations = (leaf: Leaf): Array<string> =>
  factsOf(leaf).negatable ? longNames(leaf).map((name) => `no-${name}`) : []

/** Every name of a flag: the long ones, their negations, and its short. */
export function allNames(leaf: Leaf): Array<string> {
  const { name, aliases, short } = leaf
  const names = aliases === undefined ? [name] : longNames(leaf)
  if (factsOf(leaf).negatable) names.push(...negations(leaf))
  if (short !== undefined && short !== name) names.push(short)
  return names
}

/** The names that a flag had before, with their negations. */
export const formerNames = (leaf: Leaf): Array<string> =>
  (leaf.formerly ?? []).flatMap((name) => (factsOf(leaf).negatable ? [name, `no-${name}`] : [name]))

export const presetNames = ({ name, short }: Preset): Array<string> =>
  short === undefined || short === name ? [name] : [name, short]

/** Whether a flag may have names besides its own and its short. */
export const hasOtherNames = (leaf: Leaf): boolean =>
  (leaf.aliases ?? leaf.formerly ?? leaf.shorthands) !== undefined || factsOf(leaf).negatable

/** Every name that a line may use for a flag, those of its presets included. */
export function acceptedNames(leaf: Leaf): Array<string> {
  const names = allNames(leaf)
  if (leaf.formerly !== undefined) names.push(...formerNames(leaf))
  for (const preset of presetsOf(leaf)) names.push(...presetNames(preset))
  return names
}

/** Whether one of a flag's accepted names turns it off. */
export const isNegation = (leaf: Leaf, name: string): boolean =>
  factsOf(leaf).negatable && [...longNames(leaf), ...(leaf.formerly ?? [])].some((one) => name === `no-${one}`)

/** Every word that enters a command. */
export const commandWords = (name: string, { aliases = [], formerly = [] }: CommandNode): Array<string> => [
  name,
  ...aliases,
  ...formerly,
]

export const dashed = (name: string): string => (isOneLetter(name) ? `-${name}` : `--${name}`)

/** `--name`, or an argument's metavar. */
export const labelOf = ({ kind, name }: Leaf): string => (kind === 'argument' ? name : dashed(name))

/** `log-file`, `log.file` and `logFile` as `LOG_FILE`. */
export const screaming = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:/+]/g, '_')
    .toUpperCase()

/** The variables that a leaf names itself. */
export const ownVariables = ({ env }: Leaf): ReadonlyArray<string> => (typeof env === 'string' ? [env] : env || [])

/** The upper-case name of a flag in the command at `path`. */
export const upperCaseName = ({ scoped }: ProgramNode, path: ReadonlyArray<string>, name: string): string =>
  screaming(scoped ? [...path, name].join('_') : name)

/** What each variable that `envPrefix` gives starts with. */
export const variablePrefix = ({ envPrefix }: ProgramNode): string | undefined => envPrefix?.replace(/_?$/, '_')

/** The variable that `envPrefix` gives a name in the command at `path`. */
export const derivedVariable = (program: ProgramNode, path: ReadonlyArray<string>, name: string): string =>
  (variablePrefix(program) ?? '') + upperCaseName(program, path, name)

/** The paths that the variables and keys of a leaf start with, where its command has these. */
export const variablePaths = ({ scoped }: Leaf, paths: Paths): Paths => (scoped === false ? [[]] : paths)

/** Whether `envPrefix` gives it a variable. */
const derivesVariable = (member: Member<Leaf>, { envPrefix }: ProgramNode): boolean =>
  envPrefix !== undefined && member.target.env === undefined && member.target.kind !== 'argument' && !inSequence(member)

/** The variables that a member of the command at `path` reads, the first one first. */
export const variablesOf = (
  member: Member<Leaf>,
  program: ProgramNode,
  path: ReadonlyArray<string>,
): ReadonlyArray<string> =>
  derivesVariable(member, program)
    ? [derivedVariable(program, variablePaths(member.target, [path])[0], member.target.name)]
    : ownVariables(member.target)

/** Whether each variable `X` of a leaf has an `X_FILE` beside it. */
export const hasFileVariables = ({ secret }: Leaf, { secretFiles }: ProgramNode): boolean =>
  secret === true && secretFiles === true

/** The variable that names a file with the value of the variable `name`. */
export const fileVariable = (name: string): string => `${name}_FILE`

/** Some variables of a leaf, each followed by its `X_FILE` if it has one. */
export const variablesShown = (
  leaf: Leaf,
  program: ProgramNode,
  names: ReadonlyArray<string>,
): ReadonlyArray<string> =>
  hasFileVariables(leaf, program) ? names.flatMap((name) => [name, fileVariable(name)]) : names

/** The ways to write the path of a command: the present one, then those with former names. */
export type Paths = readonly [ReadonlyArray<string>, ...Array<ReadonlyArray<string>>]

export function pathsBelow([path, ...former]: Paths, name: string, { formerly = [] }: CommandNode): Paths {
  const all = [path, ...former].flatMap((above) => [name, ...formerly].map((word) => [...above, word]))
  return [[...path, name], ...all.slice(1)]
}

/** The variables that a member had under its former names, or under those of its commands. */
export function formerVariablesOf(member: Member<Leaf>, program: ProgramNode, paths: Paths): Array<string> {
  const { name, formerly = [] } = member.target
  if (formerly.length + paths.length === 1 || !derivesVariable(member, program)) return []
  const all = variablePaths(member.target, paths).flatMap((path) =>
    [name, ...formerly].map((one) => derivedVariable(program, path, one)),
  )
  return unique(all).slice(1)
}

export type BuiltIn = 'Help' | 'Version'

export const otherBuiltInNames = ({ short, aliases = [] }: BuiltInFlag = {}): Array<string> => [
  ...(short ? [short] : []),
  ...aliases,
]

/** The names of the built-in flags. Each gives way to a declared flag, and `-h` also to `versionFlag`. */
export function builtInNames({ version, helpFlag, versionFlag }: ProgramNode): Map<string, BuiltIn> {
  const help = ['h', 'help', ...otherBuiltInNames(helpFlag)].map((name) => [name, 'Help'] as const)
  const versions = ['version', ...otherBuiltInNames(versionFlag)].map((name) => [name, 'Version'] as const)
  return new Map<string, BuiltIn>(version === undefined ? help : [...help, ...versions])
}
