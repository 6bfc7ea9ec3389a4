// Fills the slots that argv and the environment left empty from config files.
import { quoted } from '../codec/display'
import { fill, fillFromVariable, occurrenceOf } from './env'
import { commandForKey, normal, opensTable, scopesBelow, settable, slotForKey } from './keys'
import { located } from './problems'
import type { Source } from './result'
import type { Occurrence, Scan } from './scan'
import type { Scope, Slot } from './scope'
import { duplicateKey, Fault, textOf, type Layer, type Setting } from './setting'
import { unknownKey, unknownVariable } from './unknown-key'

type Table = Extract<Setting, { kind: 'table' }>

/** A key that names a flag. `depth` counts the command tables around it. */
interface Entry {
  readonly key: string
  readonly setting: Setting
  readonly depth: number
}

const sourceIn = (name: string, line: number | undefined): Source =>
  line === undefined ? { _tag: 'File', name } : { _tag: 'File', name, line }

function badFile(scan: Scan, file: string, { message, line }: Fault): void {
  const source = sourceIn(file, line)
  scan.problems.push({ _tag: 'BadFile', message: located(source, message), source, file })
  scan.partial = true
}

/** The entries of one file that concern the commands entered. */
function entriesOf(scan: Scan, file: string, content: Table): Map<Slot, Entry> {
  const entered = [...scan.scope.chain].reverse()
  const entries = new Map<Slot, Entry>()

  const add = (slot: Slot, entry: Entry): void => {
    const rival = entries.get(slot)
    if (rival === undefined || rival.depth < entry.depth) entries.set(slot, entry)
    if (rival?.depth !== entry.depth) return
    const [first, source] = [sourceIn(file, rival.setting.line), sourceIn(file, entry.setting.line)]
    const message = located(source, `${quoted(rival.key)} and ${quoted(entry.key)} both set ${slot.label}; keep one`)
    scan.problems.push({ _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first, source] })
  }

  const visit = (table: Table, scope: Scope, prefix: string, trail: string): void => {
    const nearest = [scope, ...entered]
    for (const [key, setting] of table.entries) {
      const name = prefix + key
      const slot = slotForKey(nearest, name)
      const child = prefix === '' ? commandForKey(scope, key) : undefined
      const takesTable = slot !== undefined && (slot.leaf.codec.shape?.kind === 'json' || holdsPairs(slot))
      if (setting.kind === 'table' && child !== undefined) {
        if (entered.includes(child)) visit(setting, child, '', `${trail}${key}.`)
      } else if (setting.kind === 'table' && !takesTable && opensTable(nearest, name)) {
        visit(setting, scope, `${name}-`, `${trail}${key}.`)
      } else if (slot !== undefined) {
        if (setting.kind !== 'null') add(slot, { key: trail + key, setting, depth: scope.path.length })
      } else if (child !== undefined || opensTable(nearest, name)) {
        if (setting.kind !== 'null')
          badFile(scan, file, new Fault(`${quoted(trail + key)} must be a table`, setting.line))
      } else if (slotForKey(scopesBelow(scope), name) === undefined && !opensTable(scopesBelow(scope), name)) {
        // Editors read `$schema`; it is not a setting.
        if (trail + key !== '$schema')
          unknownKey(scan, sourceIn(file, setting.line), key, { entered, scope, prefix, trail })
      }
    }
  }

  visit(content, scan.root, '', '')
  return entries
}

const holdsPairs = (slot: Slot): boolean => slot.repeated && slot.leaf.codec.shape?.kind === 'pair'

function applyTable(scan: Scan, file: string, content: Table, rank: number): void {
  for (const [slot, { key, setting }] of entriesOf(scan, file, content)) {
    if (scan.found[slot.id] !== undefined) continue
    const one = (item: Setting, text?: string): Occurrence => occurrenceOf(key, sourceIn(file, item.line), text ?? item)
    const occurrences =
      setting.kind === 'list' && slot.repeated
        ? setting.items.map((item) => one(item))
        : setting.kind === 'table' &&
            holdsPairs(slot) &&
            setting.entries.every(([name, item]) => item.kind === 'scalar' && !name.includes('='))
          ? setting.entries.map(([name, item]) => one(item, `${name}=${textOf(item)}`))
          : [one(setting)]
    fill(scan, slot, rank, sourceIn(file, setting.line), occurrences)
  }
}

/** Other tools read the same `.env` file, so only the program's own variables can be unknown or stand twice. */
function applyVariables(scan: Scan, file: string, content: Table, rank: number): void {
  const variables = (scopes: ReadonlyArray<Scope>): Map<string, Slot> =>
    new Map(
      scopes
        .flatMap(settable)
        .map((slot) => [slot.variable ?? normal(slot.leaf.name).replaceAll('-', '_').toUpperCase(), slot]),
    )
  const [entered, all] = [variables(scan.scope.chain), variables(scopesBelow(scan.root))]
  const prefix = scan.root.program.envPrefix?.replace(/_?$/, '_')
  const firstLines = new Map<string, number | undefined>()
  for (const [name, setting] of content.entries) {
    const slot = entered.get(name)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(name)) {
      badFile(scan, file, duplicateKey(name, firstLines.get(name), setting.line))
    } else if (slot !== undefined) {
      firstLines.set(name, setting.line)
      if (scan.found[slot.id] === undefined) fillFromVariable(scan, slot, rank, source, name, textOf(setting))
    } else if (prefix !== undefined && name.startsWith(prefix) && !all.has(name))
      unknownVariable(scan, source, name, entered)
  }
}

/** A later layer wins, so it fills first. Problems stay in the order of the files. */
export function applyConfig(scan: Scan, layers: ReadonlyArray<Layer>): void {
  const earlier = scan.problems
  const byLayer = [...layers.entries()].reverse().map(([rank, layer]) => {
    scan.problems = []
    if ('fault' in layer) badFile(scan, layer.name, layer.fault)
    else if (layer.content.kind === 'table')
      (layer.variables ? applyVariables : applyTable)(scan, layer.name, layer.content, rank)
    else if (layer.content.kind !== 'null')
      badFile(scan, layer.name, new Fault('expected a table of settings', layer.content.line))
    return scan.problems
  })
  scan.problems = earlier.concat(byLayer.reverse().flat())
  scan.hasFiles = true
}
