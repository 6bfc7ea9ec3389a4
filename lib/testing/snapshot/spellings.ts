// The ways to give a value to a flag or argument. They need only be likely to work: the caller keeps those that do.
import { isNegatable } from '../../schema/forms'
import { isOneLetter, longNames, negations } from '../../schema/names'
import type { Scope, Slot } from '../../scope/scope'
import { dotenvNames } from '../../sources/dotenv'
import { settable } from '../../sources/keys'
import type { ConfigRecord } from './format'
import type { Assignment, Group, Input } from './notation'
import { isDotenv } from './files'
import type { Value } from './values'
import { distinct } from './words'

type Words = ReadonlyArray<string>

const said = (...words: Words): Input => ({ words })

/** `--jobs`, whatever the grammar, or `<FILE>`. Arguments that share a name are numbered. */
export function keyOfSlot(slot: Slot): string {
  const { name } = slot.leaf
  if (slot.kind !== 'argument') return `--${name}`
  const place = slot.scope.arguments.filter(({ leaf }) => leaf.name === name).indexOf(slot)
  return place === 0 ? `<${name}>` : `<${name}>${place + 1}`
}

/** By code unit, so that no locale has a say. */
export const sortedBy = <A>(items: ReadonlyArray<A>, nameOf: (item: A) => string): Array<A> =>
  items.toSorted((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))

/** The flags by name, then the arguments in their order. */
export const slotsInOrder = ({ flags, arguments: positionals }: Scope): Array<Slot> => [
  ...sortedBy(flags, keyOfSlot),
  ...positionals,
]

function flagWords(slot: Slot, flag: string, value: Value): Words {
  if (value.length === 0 || slot.form._tag === 'Tuple') return [flag, ...value]
  // `-n=` would give `=`.
  const [text = ''] = value
  return text === '' && isOneLetter(flag.slice(1)) ? [`-${flag}=`] : [`${flag}=${text}`]
}

/** The plainest words for one value. */
export const plainWords = (slot: Slot, value: Value): Words =>
  slot.kind === 'argument' ? value : flagWords(slot, slot.label, value)

export const plainInput = (slot: Slot, ...values: ReadonlyArray<Value>): Input => ({
  words: values.flatMap((value) => plainWords(slot, value)),
})

/** The names beside its own. */
function otherFlags({ leaf, scope, label }: Slot): Array<string> {
  const { dashed, sequential } = scope.dialect
  const aliases = longNames(leaf).slice(1).sort().map(dashed)
  return [...(leaf.short === undefined ? [] : [`-${leaf.short}`]), ...aliases, ...(sequential ? [`-${label}`] : [])]
}

/** The same words after the arguments and commands, and before the commands. */
function moved({ scope }: Slot, words: Words): Array<Input> {
  const mayFollow = scope.commands.size > 0 || scope.arguments.some(({ reserved }) => reserved)
  return [
    ...(mayFollow ? [{ words, place: 'last' } as const] : []),
    ...(scope.path.length > 0 ? [{ words, place: 'first' } as const] : []),
  ]
}

function lineSpellings(slot: Slot, value: Value): Array<Input> {
  const { label, leaf, form } = slot
  const everyName = [label, ...otherFlags(slot)].map((flag) => said(flag, ...value))
  const attached = leaf.short === undefined ? [] : [said(`-${leaf.short}${value.join()}`)]
  const elsewhere = moved(slot, plainWords(slot, value))
  switch (form._tag) {
    case 'Value':
    case 'Several':
      return [...everyName, ...attached, ...elsewhere]
    case 'Tuple':
      return [...everyName, ...elsewhere]
    case 'OptionalValue': {
      const withEquals = otherFlags(slot).map((flag) => said(...flagWords(slot, flag, value)))
      return [...withEquals, ...(form.takes === undefined ? [] : [...attached, said(label, ...value)]), ...elsewhere]
    }
    case 'Toggle':
    case 'Counter':
    case 'Leftovers':
    case 'AfterDashes':
      return []
    case 'Argument':
    case 'Passthrough':
      return [said('--', ...value)]
  }
}

/** The keys that may set a flag, each with the tables that hold it. */
function keyPaths(slot: Slot): Array<Words> {
  const { leaf, scope } = slot
  const { prefixes = [], origin = leaf } = leaf.mounted ?? {}
  const nested = [[...prefixes, origin.name], leaf.name.split('.')].filter((path) => path.length > 1)
  const paths = [...longNames(leaf).map((name) => [name]), ...nested]
  return scope.path.length === 0 ? paths : [...paths.map((path) => [...scope.path, ...path]), ...paths]
}

/** The variables and keys that may give these values. */
export function settingSpellings(
  slot: Slot,
  values: ReadonlyArray<Value>,
  config: ConfigRecord | undefined,
): Array<Input> {
  const text = values.map((value) => value.join()).join(slot.separator ?? ',')
  const variable = (kind: Assignment['kind'], name: string): Input => ({ words: [], settings: [{ kind, name, text }] })
  const key = (path: Words): Input => ({
    words: [],
    settings: values.map((value) => ({ kind: 'key', path, text: value.join() })),
  })
  const hasKeys = config !== undefined && (config.flag !== undefined || !config.files.every(isDotenv))
  const inDotenv = config?.files.some(isDotenv) ? [...dotenvNames([slot.scope])] : []
  return [
    ...slot.variables.map((name) => variable('env', name)),
    ...inDotenv.filter(([, owner]) => owner === slot).map(([name]) => variable('dotenv', name)),
    ...(hasKeys && settable(slot.scope).includes(slot) ? keyPaths(slot).map(key) : []),
  ]
}

/** Every way to give one value, the plainest first. */
export const valueSpellings = (slot: Slot, value: Value, config: ConfigRecord | undefined): Group => [
  plainInput(slot, value),
  ...lineSpellings(slot, value),
  ...settingSpellings(slot, [value], config),
]

/** The words that give a flag no value of their own. Each group has the spellings of one. */
export function bareSpellings(slot: Slot): Array<Group> {
  const { leaf, label, scope } = slot
  if (slot.needsValue || slot.kind === 'argument') return []
  const [negation, ...aliases] = distinct(negations(leaf)).map((name) => said(scope.dialect.dashed(name)))
  const cluster = leaf.short === undefined ? [] : [said(`-${leaf.short.repeat(2)}`)]
  return [
    [said(label), ...otherFlags(slot).map((flag) => said(flag)), ...moved(slot, [label])],
    [said(label, label), ...cluster],
    ...(isNegatable(leaf) && negation !== undefined ? [[negation, ...aliases] as const] : []),
  ]
}

/** Two values at once, in every way. */
export function repeatSpellings(slot: Slot, first: Value, second: Value, config: ConfigRecord | undefined): Group {
  const { label, form, separator, repeated } = slot
  return [
    plainInput(slot, first, second),
    ...(form._tag === 'Several' ? [said(label, ...first, ...second)] : []),
    ...(separator === undefined ? [] : [plainInput(slot, [[...first, ...second].join(separator)])]),
    ...(repeated ? settingSpellings(slot, [first, second], config).slice(0, 3) : []),
  ]
}
