// Which key an unknown one in a config file was meant to be, or where it belongs.
import { inWords, quoted } from '../base/display'
import { suggest } from '../base/suggest'
import { inSequence } from '../schema/members'
import { longNames } from '../schema/names'
import { listedCommands, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { dotenvNames } from '../sources/dotenv'
import type { Place } from '../sources/inputs'
import { isConfigFlag, normal, settable, slotForKey } from '../sources/keys'
import { suggesting, type Guess } from './hints'

function keyNearby(key: string, known: ReadonlyMap<string, Slot | undefined>): Guess | undefined {
  const suggestion = suggest(key, [...known.keys()])
  const slot = known.get(suggestion ?? '')
  return suggesting(suggestion, slot === undefined ? [] : [slot])
}

function keysIn(entered: ReadonlyArray<Scope>, { scope, prefix }: Place): Map<string, Slot | undefined> {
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
function keyElsewhere(entered: ReadonlyArray<Scope>, key: string, { prefix, trail }: Place): Guess | undefined {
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

function namesConfigFlag(scope: Scope, key: string): Guess | undefined {
  const slot = rootOf(scope).flags.find(isConfigFlag)
  const meant =
    slot !== undefined && (slot.variables.includes(key) || longNames(slot.leaf).map(normal).includes(normal(key)))
  return meant ? { hint: `; one config file cannot name another, so use ${slot.label}`, slots: [] } : undefined
}

/** Suggesting `color` for `no-color` would suggest the opposite. */
function namesNegation(entered: ReadonlyArray<Scope>, key: string): Guess | undefined {
  const slot = normal(key).startsWith('no-') ? slotForKey(entered, normal(key).slice(3)) : undefined
  return slot?.kind === 'toggle' ? { hint: `; set ${slot.leaf.name} to false`, slots: [slot] } : undefined
}

function namesSequenceFlag(entered: ReadonlyArray<Scope>, key: string): Guess | undefined {
  const slot = entered
    .flatMap(({ flags }) => flags)
    .find(({ leaf, member }) => inSequence(member) && normal(leaf.name) === normal(key))
  return slot && { hint: `; the order of ${slot.label} matters, so only the command line can give it`, slots: [] }
}

/** `scope` is the innermost command entered. */
export function keyMeant(scope: Scope, key: string, place: Place): Guess | undefined {
  const entered = [...scope.chain].reverse()
  return (
    keyElsewhere(entered, key, place) ??
    namesConfigFlag(scope, key) ??
    namesNegation(entered, key) ??
    namesSequenceFlag(entered, key) ??
    keyNearby(key, keysIn(entered, place))
  )
}

export const variableMeant = (scope: Scope, key: string): Guess | undefined =>
  namesConfigFlag(scope, key) ??
  namesSequenceFlag(scope.chain, key.slice(scope.program.envPrefix?.length).replace(/^_/, '')) ??
  keyNearby(key, dotenvNames(scope.chain))
