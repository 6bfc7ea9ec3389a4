// Questions about a scope and the commands below it.
import { unique } from '../../base/data'
import { memo } from '../../base/memo'
import { commandsIn, isLeaf, keyOf, type Member } from '../../schema/members'
import { dashed, variablePaths, type BuiltIn } from '../../schema/names'
import type { Leaf } from '../../schema/tree'
import type { Scope, Slot } from './scope'

export const rootOf = (scope: Scope): Scope => scope.chain[0] ?? scope

/** Its own flags, and the global ones. */
export const validFlags = (scope: Scope): Array<Slot> => [...scope.flags, ...scope.inherited]

/** Each member of a scope has a slot in it. */
export const slotOf = (scope: Scope, leaf: Leaf): Slot => scope.slots.get(keyOf(leaf)) as Slot

export const slotsOf = (scope: Scope, members: ReadonlyArray<Member>): Array<Slot> =>
  members.filter(isLeaf).map(({ target }) => slotOf(scope, target))

export const allSlots = (scopes: ReadonlyArray<Scope>): Array<Slot> =>
  scopes.flatMap(({ slots }) => [...slots.values()])

export const idOf = (scope: Scope, { target }: Member): number =>
  target._tag === 'Leaf' ? slotOf(scope, target).id : scope.commandId

/** The deepest scope that a path of commands reaches. */
export function scopeAt(root: Scope, path: ReadonlyArray<string>): Scope {
  const [first = '', ...rest] = path
  const child = root.commands.get(first)?.()
  return child === undefined ? root : scopeAt(child, rest)
}

export const childScopes = (scope: Scope): Array<Scope> => unique(scope.commands.values()).map((enter) => enter())

/** A scope and all below it. */
export const allScopes: (scope: Scope) => ReadonlyArray<Scope> = memo((scope) => [
  scope,
  ...childScopes(scope).flatMap(allScopes),
])

/** Whether neither it nor a command above it is hidden. */
export const isListed = ({ chain }: Scope): boolean => !chain.some(({ command }) => command?.hidden)

/** Those of `allScopes` that help lists. */
export const listedScopes = (root: Scope): Array<Scope> => allScopes(root).filter(isListed)

/** The slots that are not hidden. */
export const visible = (slots: ReadonlyArray<Slot>): Array<Slot> => slots.filter(({ leaf }) => !leaf.hidden)

/** Whether a command line can give it, as it cannot a setting with no flag. */
export const isForArgv = ({ leaf }: Slot): boolean => leaf.argv !== false

/** The key that is named to users for a leaf of this scope. */
export const usualKey = ({ paths }: Scope, leaf: Leaf): string =>
  [...variablePaths(leaf, paths)[0], leaf.name].join('.')

/** The names of the commands that help lists. */
export const listedCommands = (scope: Scope): Array<string> =>
  (commandsIn(scope.members)?.commands ?? []).filter(([, command]) => !command.hidden).map(([name]) => name)

/** `git remote add` */
export const titleOf = (scope: Scope): string => [scope.program.name, ...scope.path].join(' ')

/** The default command, then its own default command, and so on. */
export function defaultChain({ defaultCommand }: Scope): Array<Scope> {
  const child = defaultCommand?.()
  return child === undefined ? [] : [child, ...defaultChain(child)]
}

/** Whether a scope or its default command has this flag. */
export const isDeclared = (scope: Scope, flag: string): boolean =>
  scope.spellings.has(flag) || (scope.defaultCommand !== undefined && isDeclared(scope.defaultCommand(), flag))

/** Whether `-name` means `--name`. */
export const hasSingleDashNames = ({ program, dialect }: Scope): boolean =>
  dialect.sequential || program.singleDashNames !== false

/** The built-in request that a name makes, unless the schema declares that name. */
export const requestOf = (scope: Scope, name: string): BuiltIn | undefined =>
  scope.builtIns.has(name) && !isDeclared(scope, dashed(name)) ? scope.builtIns.get(name) : undefined

/** Whether a word that is no flag and no command has a place in a scope, or in its default command. */
export const takesArguments = (scope: Scope): boolean =>
  scope.arguments.length > 0 || (scope.defaultCommand !== undefined && takesArguments(scope.defaultCommand()))

/** Whether `leftovers` gets every word that the scope does not know, and not just the flags. */
export const leavesAllOver = (scope: Scope): boolean =>
  scope.leftovers !== undefined && scope.arguments.length === 1 && scope.commands.size === 0

/** How many words one value takes, at the least. */
export const arityOf = ({ parts }: Slot): number => parts?.length ?? 1

/** Whether a word names a command of `scope` that is one of `targets`, or has one below it. */
export function leadsTo({ commands }: Scope, word: string, targets: ReadonlyArray<Scope>): boolean {
  const command = commands.get(word)?.()
  return command !== undefined && targets.some(({ chain }) => chain.includes(command))
}

/** The commands whose flags may come here, before their words. */
export const scopesAhead = (scope: Scope): ReadonlyArray<Scope> =>
  scope.flagsFirst && scope.leftovers === undefined ? allScopes(scope).slice(1) : []

/** Whether a line is for `runner`'s own `--completion`, and not for the schema. */
export const asksForCompletion = (root: Scope, [first = '']: ReadonlyArray<string>): boolean =>
  (first === '--completion' || first.startsWith('--completion=')) && !isDeclared(root, '--completion')
