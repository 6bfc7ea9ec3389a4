// Which flag a config key names.
import { unique } from '../../base/data'
import { memo } from '../../base/memo'
import { addedMembers, isNoConfig } from '../../schema/config'
import { inSequence } from '../../schema/members'
import { isOneLetter, longNames } from '../../schema/names'
import type { Leaf } from '../../schema/tree'
import type { Scope, Slot } from '../scope/scope'

/**
 * One form for `log-file`, `log_file`, `logFile` and `LOG_FILE`, to compare keys by. It drops a separator beside a digit,
 * so that `s3Bucket` and `s3-bucket` agree, and so is no name to show or to look up.
 */
export const looseKey = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .toLowerCase()
    .replace(/[_.]/g, '-')
    .replace(/-(?=\d)|(?<=\d)-/g, '')

interface Keys {
  /** By declared name, and by loose form where only one flag has that. */
  readonly slots: ReadonlyMap<string, Slot>
  /** The loose forms of the tables that prefixes and dotted names open. */
  readonly tables: ReadonlySet<string>
  /** By loose form. */
  readonly commands: Scope['commands']
}

/** Whether this is the flag that names config files. */
export const isConfigFlag = ({ leaf, scope }: Slot): boolean =>
  scope.command === undefined && longNames(leaf).includes(scope.program.config?.flag ?? '')

/** Whether this is the flag that picks a profile. */
export const isProfileFlag = ({ leaf, scope }: Slot): boolean =>
  scope.command === undefined && longNames(leaf).includes(scope.program.config?.profiles?.flag ?? '')

/** Whether this is the `--no-config` that the program gained, which stands for nothing in its config. */
export const isAddedSwitch = ({ leaf, member, scope }: Slot): boolean =>
  isNoConfig(leaf, scope.program) && addedMembers(scope.program).includes(member)

/** A `--no-config` of the schema's own leaves out the files only if it is under `lastWins`. */
export const skipsFiles = (slot: Slot): boolean =>
  isAddedSwitch(slot) || (isNoConfig(slot.leaf, slot.scope.program) && slot.member.ordered)

/** Whether it has a key. That of a flag with `config: false` is known only to be refused. */
export const hasKey = (slot: Slot): boolean =>
  slot.kind !== 'argument' && !isConfigFlag(slot) && !isAddedSwitch(slot) && !inSequence(slot.member)

/** Whether a key of a config file can set it. */
export const isSettable = (slot: Slot): boolean => hasKey(slot) && slot.leaf.config !== false

/** The flags that a config file can set. */
export const settable = (scope: Scope): Array<Slot> => scope.flags.filter(isSettable)

/** A flag's names, and for one that is mounted, the name that its tables and its own key add up to. */
export function keyNames(leaf: Leaf): Array<string> {
  const { prefixes = [], origin = leaf } = leaf.mounted ?? {}
  const nested = longNames(origin).filter((name) => name === origin.name || !isOneLetter(name))
  return unique([...longNames(leaf), ...nested.map((name) => [...prefixes, name].join('-'))])
}

/** As `keyNames`, for the names that a flag had before. */
export function formerKeyNames(leaf: Leaf): Array<string> {
  const { prefixes = [], origin = leaf } = leaf.mounted ?? {}
  const nested = (origin.formerly ?? []).map((name) => [...prefixes, name].join('-'))
  return unique([...(leaf.formerly ?? []), ...nested])
}

const isAmong = (key: string, names: ReadonlyArray<string>): boolean => names.map(looseKey).includes(looseKey(key))

/** Whether a key that names a flag does so by a former name. */
export const isFormerKey = ({ leaf }: Slot, key: string): boolean =>
  leaf.formerly !== undefined && !isAmong(key, keyNames(leaf))

/** Whether a key that names a command does so by a former name. */
export const isFormerTable = ({ command, path }: Scope, key: string): boolean =>
  !isAmong(key, [...path.slice(-1), ...(command?.aliases ?? [])])

/** The tables that a flag's key may be in: those of its prefixes, and of each part of a dotted name. */
export function tablesOf(leaf: Leaf): Array<string> {
  const upTo = (parts: ReadonlyArray<string>): Array<string> => parts.map((_, at) => parts.slice(0, at + 1).join('-'))
  return [
    ...upTo(leaf.mounted?.prefixes ?? []),
    ...[...keyNames(leaf), ...formerKeyNames(leaf)].flatMap((name) => upTo(name.split('.').slice(0, -1))),
  ]
}

function slotsByKey(flags: ReadonlyArray<Slot>, namesOf: (leaf: Leaf) => Array<string>): Map<string, Slot> {
  const names = flags.flatMap((slot) => namesOf(slot.leaf).map((name) => [name, slot] as const))
  const slots = new Map<string, Slot>()
  const ambiguous = new Set<string>()
  for (const [name, slot] of names) {
    if ((slots.get(looseKey(name)) ?? slot) !== slot) ambiguous.add(looseKey(name))
    slots.set(looseKey(name), slot)
  }
  for (const key of ambiguous) slots.delete(key)
  for (const [name, slot] of names) slots.set(name, slot)
  return slots
}

const keysIn = memo((scope: Scope): Keys => {
  const flags = scope.flags.filter(hasKey)
  const slots = new Map([...slotsByKey(flags, formerKeyNames), ...slotsByKey(flags, keyNames)])
  const tables = scope.flags.flatMap(({ leaf }) => tablesOf(leaf)).map(looseKey)
  const commands = new Map(Array.from(scope.commands, ([word, enter]) => [looseKey(word), enter]))
  return { slots, tables: new Set(tables), commands }
})

/** A command as the tables above its own see it. Under `scoped`, they see only its flags with `scoped: false`. */
export const seenFromAbove: (scope: Scope) => Scope = memo((scope) =>
  scope.program.scoped ? { ...scope, flags: scope.flags.filter(({ leaf }) => leaf.scoped === false) } : scope,
)

/** The scopes whose flags a key in the table of `scope` can set, nearest first. `innermost` is the command entered. */
export const scopesInReach = (scope: Scope, innermost: Scope): Array<Scope> => [
  scope,
  ...innermost.chain.map((one) => (scope.chain.includes(one) ? one : seenFromAbove(one))).reverse(),
]

/** The flag that a key names, in the first of these scopes that has one. */
export function slotForKey(scopes: ReadonlyArray<Scope>, key: string): Slot | undefined {
  for (const form of [key, looseKey(key)]) {
    for (const scope of scopes) {
      const slot = keysIn(scope).slots.get(form)
      if (slot !== undefined) return slot
    }
  }
  return undefined
}

/** Whether a key is a prefix, or the start of a dotted name, in one of these scopes. */
export function opensTable(scopes: ReadonlyArray<Scope>, key: string): boolean {
  const form = looseKey(key)
  return scopes.some((scope) => keysIn(scope).tables.has(form))
}

/** The command whose table a key opens. */
export const commandForKey = (scope: Scope, key: string): Scope | undefined =>
  (scope.commands.get(key) ?? keysIn(scope).commands.get(looseKey(key)))?.()
