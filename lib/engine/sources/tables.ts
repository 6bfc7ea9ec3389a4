// What a JSON, TOML or YAML file has for each slot.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt, baseOf, type Shape } from '../../codec/codec'
import { takes } from '../../codec/shapes'
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { faultList, sourceIn, type KeyPlace, type SourceSettings } from './inputs'
import { commandForKey, isFormerKey, isFormerTable, opensTable, scopesInReach, seenFromAbove, slotForKey } from './keys'
import { textOf, type Setting } from './setting'
import { typedText } from './typed'

export type Table = Extract<Setting, { kind: 'table' }>

/** A key that names a flag. `depth` counts the command tables around it. */
interface Match {
  readonly key: string
  readonly newKey: string | undefined
  readonly setting: Setting
  readonly depth: number
}

type PairShape = Extract<Shape, { readonly kind: 'pair' }>

/** The shape of a repeated `pair`, whose pairs a table can give. */
function pairsOf({ repeated, codec }: Slot): PairShape | undefined {
  const { shape } = baseOf(codec)
  return repeated && shape?.kind === 'pair' ? shape : undefined
}

/** Whether a table under its key is the value of a flag, and not a table of further keys. */
export const takesTable = (slot: Slot | undefined): boolean =>
  slot !== undefined && (takes('table', slot.codec) || pairsOf(slot) !== undefined)

function pairsIn(table: Table, { separator, value }: PairShape): Array<Setting> {
  const textFor = (item: Setting): string => {
    const other = typedText(value, item)
    return other !== undefined && isLeft(attempt(value, textOf(item))) ? other : textOf(item)
  }
  // An entry that makes no pair stays a table, which the codec then refuses.
  return table.entries.map(([name, item]) =>
    item.kind === 'scalar' && !name.includes(separator)
      ? { ...item, text: name + separator + textFor(item), json: undefined }
      : { ...table, line: item.line, entries: [[name, item]] },
  )
}

/** The values that a key gives its flag: the items of an array, the pairs of a table, or just the one. */
function settingsFor(slot: Slot, setting: Setting): ReadonlyArray<Setting> {
  if (!slot.repeated) return [setting]
  if (setting.kind === 'list') {
    const isOneValue = slot.isMultiWord && setting.items[0]?.kind === 'scalar'
    return isOneValue ? [setting] : setting.items
  }
  if (setting.kind === 'scalar' && slot.separator !== undefined && setting.text.includes(slot.separator)) {
    return setting.text.split(slot.separator).map((text) => ({ ...setting, text, json: undefined }))
  }
  const pairs = pairsOf(slot)
  return setting.kind === 'table' && pairs !== undefined ? pairsIn(setting, pairs) : [setting]
}

/** Whether a value is there only for YAML aliases to use, whole or entry by entry. */
function holdsOnlyAnchors(setting: Setting): boolean {
  if (setting.anchored) return true
  const items = setting.kind === 'table' ? setting.entries.map(([, item]) => item) : []
  const inner = setting.kind === 'list' ? setting.items : items
  return inner.length > 0 && inner.every(holdsOnlyAnchors)
}

/** Whether a key is for a command that was not entered, for editors, or for other keys. */
function isForOthers(key: string, setting: Setting, { scope, prefix, trail }: KeyPlace): boolean {
  const below = allScopes(scope).map(seenFromAbove)
  if (slotForKey(below, prefix + key) !== undefined || opensTable(below, prefix + key)) return true
  return trail === '' && (key === '$schema' || holdsOnlyAnchors(setting))
}

/**
 * In the table of the command `build`, whether `key` is the end of a flag such as `--build.target` instead. The command
 * comes first only if it is entered.
 */
function isDottedKey(
  nearest: ReadonlyArray<Scope>,
  command: Scope,
  isEntered: boolean,
  whole: string,
  key: string,
): boolean {
  const knows = (scopes: ReadonlyArray<Scope>, name: string): boolean =>
    slotForKey(scopes, name) !== undefined || opensTable(scopes, name)
  return knows(nearest, whole) && !(isEntered && knows(command.chain, key)) && commandForKey(command, key) === undefined
}

const parted = (table: Table, picks: (key: string) => boolean): [Table, Table] => [
  { ...table, entries: table.entries.filter(([key]) => picks(key)) },
  { ...table, entries: table.entries.filter(([key]) => !picks(key)) },
]

/** What to write in place of a key that has a former name in it. */
function newKeyFor(slot: Slot, name: string, { scope, isFormer }: KeyPlace): string | undefined {
  if (!isFormer && !isFormerKey(slot, name)) return undefined
  const { prefixes = [], origin = slot.leaf } = slot.leaf.mounted ?? {}
  return [...scope.path, ...prefixes, origin.name].join('.')
}

/** What a table of settings has for the commands from the root down to `innermost`. The keys in `top` lead to it. */
export function settingsOfTable(innermost: Scope, file: string, content: Table, top = ''): SourceSettings {
  const matches = new Map<Slot, Match>()
  const found = faultList(innermost)

  const add = (slot: Slot, match: Match): void => {
    const earlier = matches.get(slot)
    if (earlier === undefined || earlier.depth < match.depth) matches.set(slot, match)
    if (earlier?.depth !== match.depth) return
    const first = { key: earlier.key, source: sourceIn(file, earlier.setting.line) }
    found.add({ _tag: 'SetTwice', source: sourceIn(file, match.setting.line), key: match.key, slot, first })
  }

  const visit = (table: Table, place: KeyPlace): void => {
    const { scope, prefix, trail } = place
    const nearest = scopesInReach(scope, innermost)
    for (const [key, setting] of table.entries) {
      if (found.isFull()) return
      const name = prefix + key
      const slot = slotForKey(nearest, name)
      const child = prefix === '' ? commandForKey(scope, key) : undefined
      const source = sourceIn(file, setting.line)
      if (setting.kind === 'table' && child !== undefined) {
        const isEntered = innermost.chain.includes(child)
        const [dotted, own] = parted(setting, (inner) =>
          isDottedKey(nearest, child, isEntered, `${name}-${inner}`, inner),
        )
        const isFormer = place.isFormer || isFormerTable(child, key)
        visit(dotted, { ...place, prefix: `${name}-`, trail: `${trail}${key}.` })
        if (isEntered) visit(own, { scope: child, prefix: '', trail: `${trail}${key}.`, isFormer })
      } else if (setting.kind === 'table' && !takesTable(slot) && opensTable(nearest, name)) {
        visit(setting, { ...place, prefix: `${name}-`, trail: `${trail}${key}.` })
      } else if (slot?.leaf.config === false) {
        found.add({ _tag: 'NotInFiles', source, key: trail + key, slot })
      } else if (slot !== undefined) {
        const newKey = newKeyFor(slot, name, place)
        const match = { key: trail + key, newKey: newKey && top + newKey, setting, depth: scope.path.length }
        if (setting.kind !== 'null') add(slot, match)
      } else if (child !== undefined || opensTable(nearest, name)) {
        if (setting.kind !== 'null') found.add({ _tag: 'NoTable', source, key: trail + key })
      } else if (!isForOthers(key, setting, place)) found.add({ _tag: 'UnknownKey', source, key, place })
    }
  }

  visit(content, { scope: rootOf(innermost), prefix: '', trail: top })
  const assignments = Array.from(matches, ([slot, { key, newKey, setting }]) => ({
    slot,
    key,
    newKey,
    source: sourceIn(file, setting.line),
    settings: settingsFor(slot, setting),
  }))
  return { assignments, faults: found.faults, warnings: found.warnings }
}
