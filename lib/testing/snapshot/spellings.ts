// The ways to give a value to a flag or argument. They need only be likely to work: the caller keeps those that do.
import { baseOf } from '../../codec/codec'
import { isForArgv, rootOf } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isProfileFlag, isSettable } from '../../engine/sources/keys'
import { dotenvVariables, envVariables } from '../../engine/sources/variable-names'
import { factsOf, isBeforeDashes, presetsOf } from '../../schema/forms'
import { isOneLetter, presetNames } from '../../schema/names'
import { digitSpellings, flagWords, keyedSpellings, type Placement } from '../../unparse/spellings'
import { configRecordOf, isDotenv } from './files'
import type { ConfigRecord } from './format'
import { hasSetting, joinInputs, NONE, said, setBy, type Group, type Input, type KeyedText } from './notation'
import { HOME } from './replay'
import type { Value } from './values'

type Words = ReadonlyArray<string>

/** `--jobs`, whatever the grammar, or `<FILE>`. Arguments that share a name are numbered. */
export function keyOfSlot(slot: Slot): string {
  const { name } = slot.leaf
  if (slot.kind !== 'argument') return `--${name}`
  const place = slot.scope.arguments.filter(({ leaf }) => leaf.name === name).indexOf(slot)
  // ` + ` is what joins keys.
  return `<${name.replaceAll(' + ', '+')}>${place === 0 ? '' : place + 1}`
}

/** By code unit, so that no locale has a say. */
export const sortedBy = <A>(items: ReadonlyArray<A>, nameOf: (item: A) => string): Array<A> =>
  items.toSorted((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))

/** The flags by name, then the arguments in their order. */
export const slotsInOrder = ({ flags, arguments: positionals }: Scope): Array<Slot> => [
  ...sortedBy(flags, keyOfSlot),
  ...positionals,
]

/** With two dashes, a one-letter name is a long one, and so can have an empty value. */
function namedWords(slot: Slot, flag: string, value: Value): Words {
  if (slot.isMultiWord) return flagWords(slot, flag, value, 'apart')
  return flagWords(slot, value[0] === '' && isOneLetter(flag.slice(1)) ? `-${flag}` : flag, value, 'equals')
}

/** The plainest words for one value. */
export const plainWords = (slot: Slot, value: Value): Words =>
  slot.kind === 'argument' ? value : namedWords(slot, slot.label, value)

/** The plainest input for these values. For a setting with no flag, that is its variable, or else its key. */
export function plainInput(slot: Slot, ...values: ReadonlyArray<Value>): Input {
  if (isForArgv(slot) || values.length === 0) return { words: values.flatMap((value) => plainWords(slot, value)) }
  const inputs = settingSpellings(slot, values, configRecordOf(slot.scope.program))
  const wouldBeSplit = slot.repeated && values.some((value) => value.join().includes(slot.separator ?? ','))
  return (wouldBeSplit ? inputs.find((input) => hasSetting(input, 'key')) : undefined) ?? inputs[0] ?? NONE
}

/** The settings that make a profile exist, if this is the flag that picks one. */
export function profileTables(slot: Slot, values: ReadonlyArray<Value>): Array<KeyedText> {
  const key = isProfileFlag(slot) ? slot.scope.program.config?.profiles?.key : undefined
  return key === undefined ? [] : values.map((value) => ({ kind: 'key', path: [key, value.join(), ''], text: '' }))
}

/** Its aliases and former names. */
export const otherNames = ({ leaf }: Slot): Array<string> => [...(leaf.aliases ?? []), ...(leaf.formerly ?? [])].sort()

const shortFlags = ({ leaf }: Slot): Array<string> => (leaf.short === undefined ? [] : [`-${leaf.short}`])

/** The long flags beside its label. Go's grammar has it with two dashes too. */
function longFlags(slot: Slot): Array<string> {
  const { dashed, sequential } = slot.scope.dialect
  return [...otherNames(slot).map(dashed), ...(sequential ? [`-${slot.label}`] : [])]
}

/** The same words after the arguments and commands, and before the commands. */
function moved({ scope }: Slot, words: Words): Array<Input> {
  const mayFollow = scope.commands.size > 0 || scope.arguments.some(({ reserved }) => reserved)
  const mayLead = scope.path.length > 0 && rootOf(scope).flagsFirst
  return [
    ...(mayFollow ? [{ words, place: 'last' } as const] : []),
    ...(mayLead ? [{ words, place: 'first' } as const] : []),
  ]
}

function lineSpellings(slot: Slot, value: Value): Array<Input> {
  const { label, kind, takes } = slot
  if (kind === 'argument') return isBeforeDashes(slot) ? [said('--', ...value)] : []
  const shorts = shortFlags(slot)
  const placed = (placement: Placement, flags: Words): Array<Input> =>
    flags.map((flag) => said(...flagWords(slot, flag, value, placement)))
  const [apart, attached] = [placed('apart', [label, ...shorts]), placed('attached', shorts)]
  if (kind !== 'flag') return takes === undefined ? [] : apart
  const plain = (flags: Words): Array<Input> => flags.map((flag) => said(...namedWords(slot, flag, value)))
  const elsewhere = moved(slot, plainWords(slot, value))
  if (slot.needsValue && !slot.isMultiWord) return [...apart, ...attached, ...plain(longFlags(slot)), ...elsewhere]
  return [
    ...plain([...shorts, ...longFlags(slot)]),
    ...(takes === undefined ? [] : [...attached, ...apart]),
    ...elsewhere,
  ]
}

/** The keys that may set a flag, each with the tables that hold it. */
function keyPaths(slot: Slot): Array<Words> {
  const { leaf, scope } = slot
  const { prefixes = [], origin = leaf } = leaf.mounted ?? {}
  const nested = [[...prefixes, origin.name], leaf.name.split('.')].filter((path) => path.length > 1)
  const keys = [[leaf.name], ...otherNames(slot).map((name) => [name]), ...nested]
  return [...scope.paths, []].flatMap((tables) => keys.map((key) => [...tables, ...key]))
}

const SECRET_FILE = 'secret.txt'

/** The variables and keys that may give these values. */
function settingSpellings(slot: Slot, values: ReadonlyArray<Value>, config: ConfigRecord | undefined): Array<Input> {
  const text = values.map((value) => value.join()).join(slot.separator ?? ',')
  const inEnv = envVariables(slot).map(({ name, namesFile }) =>
    namesFile
      ? setBy({ kind: 'env', name, text: SECRET_FILE }, { kind: 'file', name: SECRET_FILE, text })
      : setBy({ kind: 'env', name, text }),
  )
  const inDotenv = config?.files.some(isDotenv) ? dotenvVariables(slot).filter(({ namesFile }) => !namesFile) : []
  const hasKeys = config !== undefined && (config.flag !== undefined || !config.files.every(isDotenv))
  const key = (path: Words): Input => ({
    words: [],
    settings: values.map((value) => ({ kind: 'key', path, text: value.join() })),
  })
  return [
    ...inEnv,
    ...inDotenv.map(({ name }) => setBy({ kind: 'dotenv', name, text })),
    ...(hasKeys && isSettable(slot) ? keyPaths(slot).map(key) : []),
  ]
}

/** Every way to give one value but the plainest. */
export const otherSpellings = (slot: Slot, value: Value, config: ConfigRecord | undefined): Array<Input> => [
  ...(isForArgv(slot) ? lineSpellings(slot, value) : []),
  ...settingSpellings(slot, [value], config),
]

/** The spellings that suit only some values: `-20`, `--define:KEY VALUE` and `~/abc`. */
export function specialSpellings(slot: Slot, values: ReadonlyArray<Value>): Array<Group> {
  const { scope, label } = slot
  const words = values.flat()
  const groupOf = (word: string, spellings: ReadonlyArray<Words>): Array<Group> =>
    spellings.length === 0 ? [] : [[plainInput(slot, [word]), ...spellings.map((one) => said(...one))]]
  const [number = '', pair = ''] = [words.find((word) => /^\d+$/.test(word)), words[0]]
  const groups = [
    ...groupOf(number, digitSpellings(scope, slot, number)),
    ...groupOf(pair, keyedSpellings(scope, slot, label, pair)),
  ]
  if (scope.program.expandHome && baseOf(slot.codec).shape?.kind === 'path') {
    const inHome = joinInputs([plainInput(slot, ['~/abc']), setBy({ kind: 'env', name: 'HOME', text: HOME })])
    groups.push([plainInput(slot, [`${HOME}/abc`]), inHome])
  }
  return groups
}

/** The words that give a flag no value of their own. Each group has the spellings of one. */
export function bareSpellings(slot: Slot): Array<Group> {
  const { leaf, label, scope } = slot
  const group = ([first = '', ...others]: Words): Group => [said(first), ...others.map((flag) => said(flag))]
  const presets = sortedBy(presetsOf(leaf), ({ name }) => name).map((preset) =>
    group(presetNames(preset).map(scope.dialect.dashed)),
  )
  if (slot.needsValue || slot.kind === 'argument' || !isForArgv(slot)) return presets
  const negations = [leaf.name, ...otherNames(slot)].map((name) => scope.dialect.dashed(`no-${name}`))
  return [
    [...group([label, ...shortFlags(slot), ...longFlags(slot)]), ...moved(slot, [label])],
    [said(label, label), ...shortFlags(slot).map((flag) => said(flag + flag.slice(1)))],
    ...(factsOf(leaf).negatable ? [group(negations)] : []),
    ...presets,
  ]
}

/** Two values at once. */
export function repeatSpellings(slot: Slot, first: Value, second: Value, config: ConfigRecord | undefined): Group {
  const { label, takes, separator, repeated } = slot
  const settings = repeated ? settingSpellings(slot, [first, second], config) : []
  const firstOf = (kind: string): Array<Input> => settings.filter((one) => one.settings?.[0]?.kind === kind).slice(0, 1)
  return [
    plainInput(slot, first, second),
    ...(takes === 'several' ? [said(label, ...first, ...second)] : []),
    ...(separator === undefined ? [] : [plainInput(slot, [[...first, ...second].join(separator)])]),
    ...firstOf('env'),
    ...firstOf('key'),
  ]
}
