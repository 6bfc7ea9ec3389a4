// The names of a leaf: as flags, and as variables.
import { isNegatable } from './forms'
import { inSequence, type Member } from './members'
import type { Leaf } from './tree'

export const isOneLetter = (name: string): boolean => name.length <= 2 && [...name].length === 1

/** The names of a flag that take two dashes, without its negations. */
export const longNames = (leaf: Leaf): Array<string> => [leaf.name, ...(leaf.aliases ?? [])]

export const negations = (leaf: Leaf): Array<string> =>
  isNegatable(leaf) ? longNames(leaf).map((name) => `no-${name}`) : []

export const allNames = (leaf: Leaf): Array<string> => [
  ...longNames(leaf),
  ...negations(leaf),
  ...(leaf.short === undefined || leaf.short === leaf.name ? [] : [leaf.short]),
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
export const ownVariables = ({ env }: Leaf): ReadonlyArray<string> =>
  env === undefined || env === false ? [] : [env].flat()

/** The variables that it reads, the first one first. */
export function variablesOf(member: Member<Leaf>, envPrefix: string | undefined): ReadonlyArray<string> {
  const leaf = member.target
  const derived = leaf.env === undefined && leaf.kind !== 'argument' && !inSequence(member)
  return derived && envPrefix !== undefined
    ? [`${envPrefix.replace(/_$/, '')}_${screaming(leaf.name)}`]
    : ownVariables(leaf)
}
