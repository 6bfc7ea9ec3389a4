// Which flag a config key names.
import { memo } from '../base/memo'
import { addedMembers, isNoConfig } from '../schema/config'
import { inSequence } from '../schema/members'
import { isOneLetter, longNames } from '../schema/names'
import type { Leaf } from '../schema/tree'
import type { Scope, Slot } from '../scope/scope'

/** One form for `log-file`, `log_file`, `logFile` and `LOG_FILE`. */
export const normal = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .toLowerCase()
    .replace(/[_.]/g, '-')
    .replace(/-(?=\d)|(?<=\d)-/g, '')

interface Keys {
  /** By declared name, and by normal form where only one flag has that. */
  readonly slots: ReadonlyMap<string, Slot>
  /** The normal forms of the tables that prefixes and dotted names open. */
  readonly tables: ReadonlySet<string>
  /** By normal form. */
  readonly commands: Scope['commands']
}

/** Whether this is the flag that names config files. */
export const isConfigFlag = ({ leaf, scope }: Slot): boolean =>
  scope.command === undefined && longNames(leaf).includes(scope.program.config?.flag ?? '')

/** Whether this is the `--no-config` that the program gained, which stands for nothing in its config. */
export const isAddedSwitch = ({ leaf, member, scope }: Slot): boolean =>
  isNoConfig(leaf, scope.program) && addedMembers(scope.program).includes(member)

/** A `--no-config` of the schema's own leaves out the files only if it is under `lastWins`. */
export const skipsFiles = (slot: Slot): boolean =>
  isAddedSwitch(slot) || (isNoConfig(slot.leaf, slot.scope.program) && slot.member.ordered)

/** The flags that a config file can set. */
export const settable = (scope: Scope): Array<Slot> =>
  scope.flags.filter((slot) => !isConfigFlag(slot) && !isAddedSwitch(slot) && !inSequence(slot.member))

/** A flag's names, and for one that is mounted, the name that its tables and its own key add up to. */
function keyNames(leaf: Leaf): Array<string> {
  const { prefixes = [], origin = leaf } = leaf.mounted ?? {}
  const nested = longNames(origin).filter((name) => name === origin.name || !isOneLetter(name))
  return [...new Set([...longNames(leaf), ...nested.map((name) => [...prefixes, name].join('-'))])]
}

/** The tables that a flag's key may be in: those of its prefixes, and of each part of a dotted name. */
function tablesOf(leaf: Leaf): Array<string> {
  const upTo = (parts: ReadonlyArray<string>): Array<string> => parts.map((_, at) => parts.slice(0, at + 1).join('-'))
  return [
    ...upTo(leaf.mounted?.prefixes ?? []),
    ...keyNames(leaf).flatMap((name) => upTo(name.split('.').slice(0, -1))),
  ]
}

const keysOf = memo((scope: Scope): Keys => {
  const names = settable(scope).flatMap((slot) => keyNames(slot.leaf).map((name) => [name, slot] as const))
  const slots = new Map<string, Slot>()
  const ambiguous = new Set<string>()
  for (const [name, slot] of names) {
    if ((slots.get(normal(name)) ?? slot) !== slot) ambiguous.add(normal(name))
    slots.set(normal(name), slot)
  }
  for (const key of ambiguous) slots.delete(key)
  for (const [name, slot] of names) slots.set(name, slot)
  const tables = scope.flags.flatMap(({ leaf }) => tablesOf(leaf)).map(normal)
  const commands = new Map(Array.from(scope.commands, ([word, enter]) => [normal(word), enter]))
  return { slots, tables: new Set(tables), commands }
})

export function slotForKey(scopes: ReadonlyArray<Scope>, key: string): Slot | undefined {
  for (const form of [key, normal(key)]) {
    for (const scope of scopes) {
      const slot = keysOf(scope).slots.get(form)
      if (slot !== undefined) return slot
    }
  }
  return undefined
}

export function opensTable(scopes: ReadonlyArray<Scope>, key: string): boolean {
  const form = normal(key)
  return scopes.some((scope) => keysOf(scope).tables.has(form))
}

export const commandForKey = (scope: Scope, key: string): Scope | undefined =>
  (scope.commands.get(key) ?? keysOf(scope).commands.get(normal(key)))?.()
