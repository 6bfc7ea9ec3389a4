// An unknown key in a config file: what was meant, or where it belongs.
import { inWords, quoted } from '../codec/display'
import { isConfigFlag, normal, settable, slotForKey } from './keys'
import { located } from './problems'
import type { Source } from './result'
import type { Scan } from './scan'
import { listedCommands, type Scope, type Slot } from './scope'
import { hasSecrets } from './secrets'
import { didYouMean, suggest, wantsHints } from './suggest'
import { excuse, type Guess } from './unknown'

/** The table that a key stands in. */
interface Place {
  /** The commands entered, innermost first. */
  readonly entered: ReadonlyArray<Scope>
  /** The command that it is for. */
  readonly scope: Scope
  /** What `prefixed` puts before its keys, such as `db-`. */
  readonly prefix: string
  /** The keys that lead to it, such as `serve.db.`. */
  readonly trail: string
}

function report(scan: Scan, source: Source, written: string, guess: (key: string) => Guess | undefined): void {
  // `token:s3cret`, with its space forgotten, is all key.
  const flag = hasSecrets(scan.root) ? written.replace(/[:=\s].*/s, '') : written
  const { hint = '', suggestion, slots = [] } = (wantsHints(scan.problems) && guess(flag)) || {}
  excuse(scan, slots)
  const message = located(source, `unknown key ${quoted(flag)}${hint}`)
  scan.problems.push({ _tag: 'UnknownFlag', message, source, flag, ...(suggestion !== undefined && { suggestion }) })
}

function nearby(key: string, known: ReadonlyMap<string, Slot | undefined>): Guess | undefined {
  const suggestion = suggest(key, [...known.keys()])
  const slot = known.get(suggestion ?? '')
  return suggestion === undefined ? undefined : { hint: didYouMean(suggestion), suggestion, slots: slot ? [slot] : [] }
}

function keysIn({ entered, scope, prefix }: Place): Map<string, Slot | undefined> {
  const keys = new Map<string, Slot | undefined>(
    prefix === '' ? listedCommands(scope).map((name) => [name, undefined]) : [],
  )
  for (const slot of entered.flatMap(settable)) {
    const { name, hidden, mounted } = slot.leaf
    if (hidden) continue
    if (prefix === '' && mounted !== undefined) keys.set(mounted.prefixes[0] ?? '', undefined)
    if (normal(name).startsWith(normal(prefix))) keys.set(name.slice(prefix.length), slot)
  }
  return keys
}

/** A TOML key below the wrong heading, or a YAML key with the wrong indent. */
function misplaced(key: string, { entered, prefix, trail }: Place): Guess | undefined {
  const outer = prefix === '' ? undefined : slotForKey(entered, key)
  if (outer !== undefined && !outer.leaf.hidden) {
    return { hint: `; it belongs outside the table ${quoted(trail.slice(0, -1))}`, slots: [outer] }
  }
  const slots = entered
    .flatMap(settable)
    .filter(({ leaf: { hidden, mounted } }) => !hidden && mounted && normal(mounted.origin.name) === normal(key))
  const tables = slots.map(({ leaf }) => quoted(leaf.mounted?.prefixes.join('.') ?? ''))
  return slots.length === 0 ? undefined : { hint: `; it belongs in the table ${inWords(tables, 'or')}`, slots }
}

function namesConfigFlag({ root }: Scan, key: string): Guess | undefined {
  const slot = root.flags.find(isConfigFlag)
  const meant = slot !== undefined && (key === slot.variable || normal(key) === normal(slot.leaf.name))
  return meant ? { hint: `; one config file cannot name another, so use ${slot.label}`, slots: [] } : undefined
}

export function unknownKey(scan: Scan, source: Source, written: string, place: Place): void {
  report(
    scan,
    source,
    written,
    (key) => misplaced(key, place) ?? namesConfigFlag(scan, key) ?? nearby(key, keysIn(place)),
  )
}

export function unknownVariable(scan: Scan, source: Source, written: string, known: ReadonlyMap<string, Slot>): void {
  report(scan, source, written, (key) => namesConfigFlag(scan, key) ?? nearby(key, known))
}
