// Which key an unknown one in a config file was meant to be, or where it belongs.
import { inWords, quoted } from '../../base/display'
import { suggest } from '../../base/suggest'
import { inSequence } from '../../schema/members'
import { derivedVariable, longNames, variablesShown } from '../../schema/names'
import { allSlots, listedCommands, listedScopes, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import type { KeyPlace } from '../sources/inputs'
import { isConfigFlag, looseKey, scopesInReach, settable, slotForKey } from '../sources/keys'
import { dotenvVariables } from '../sources/variable-names'
import { suggesting, type Guess } from './wording'

/** How many commands a hint lists. */
const MOST_PLACES = 5

const isOffered = ({ leaf }: Slot): boolean => !leaf.hidden && leaf.config !== false

function keyNearby(key: string, known: ReadonlyMap<string, Slot | undefined>): Guess | undefined {
  const suggestion = suggest(key, [...known.keys()])
  const slot = known.get(suggestion ?? '')
  return suggesting(suggestion, slot === undefined ? [] : [slot])
}

function keysIn(entered: ReadonlyArray<Scope>, { scope, prefix }: KeyPlace): Map<string, Slot | undefined> {
  const keys = new Map<string, Slot | undefined>(
    prefix === '' ? listedCommands(scope).map((name) => [name, undefined]) : [],
  )
  const profiles = scope.program.config?.profiles
  if (profiles !== undefined && prefix === '' && scope.path.length === 0) keys.set(profiles.key, undefined)
  for (const slot of entered.flatMap(settable)) {
    const { name, hidden, mounted } = slot.leaf
    if (hidden) continue
    if (prefix === '' && mounted !== undefined) keys.set(mounted.prefixes[0] ?? '', undefined)
    if (looseKey(name).startsWith(looseKey(prefix))) keys.set(name.slice(prefix.length), slot)
  }
  return keys
}

/** A TOML key below the wrong heading, or a YAML key with the wrong indent. */
function keyElsewhere(entered: ReadonlyArray<Scope>, key: string, { prefix, trail }: KeyPlace): Guess | undefined {
  const outer = prefix === '' ? undefined : slotForKey(entered, key)
  if (outer !== undefined && isOffered(outer)) {
    return { hint: `; it belongs outside the table ${quoted(trail.slice(0, -1))}`, slots: [outer] }
  }
  const slots = entered
    .flatMap(settable)
    .filter(({ leaf: { hidden, mounted } }) => !hidden && mounted && looseKey(mounted.origin.name) === looseKey(key))
  const tables = slots.map(({ leaf }) => quoted(leaf.mounted?.prefixes.join('.') ?? ''))
  return slots.length === 0 ? undefined : { hint: `; it belongs in the table ${inWords(tables, 'or')}`, slots }
}

/** `[prune]` for `[snapshot.prune]`. */
function commandElsewhere(key: string, { scope, prefix }: KeyPlace): Guess | undefined {
  const command = prefix === '' ? listedScopes(rootOf(scope)).find(({ path }) => path.at(-1) === key) : undefined
  return command && { hint: `; the table of that command is ${quoted(command.path.join('.'))}`, slots: [] }
}

function namesConfigFlag(scope: Scope, key: string): Guess | undefined {
  const slot = rootOf(scope).flags.find(isConfigFlag)
  const meant =
    slot !== undefined && (slot.variables.includes(key) || longNames(slot.leaf).map(looseKey).includes(looseKey(key)))
  return meant ? { hint: `; one config file cannot name another, so use ${slot.label}`, slots: [] } : undefined
}

/** Suggesting `color` for `no-color` would suggest the opposite. */
function namesNegation(entered: ReadonlyArray<Scope>, key: string): Guess | undefined {
  const slot = looseKey(key).startsWith('no-') ? slotForKey(entered, looseKey(key).slice(3)) : undefined
  return slot?.kind === 'toggle' && slot.leaf.config !== false
    ? { hint: `; set ${slot.leaf.name} to false`, slots: [slot] }
    : undefined
}

function namesSequenceFlag(entered: ReadonlyArray<Scope>, key: string): Guess | undefined {
  const slot = entered
    .flatMap(({ flags }) => flags)
    .find(({ leaf, member }) => inSequence(member) && looseKey(leaf.name) === looseKey(key))
  return slot && { hint: `; the order of ${slot.label} matters, so only the command line can give it`, slots: [] }
}

/** Under `scoped`, the flags that a key or variable would have set without it: of the commands entered, or else of any. */
function outOfReach(innermost: Scope, flagsIn: (scope: Scope) => Array<Slot>): Array<Slot> {
  if (!innermost.program.scoped) return []
  const meantIn = (scopes: ReadonlyArray<Scope>): Array<Slot> => scopes.flatMap(flagsIn).filter(isOffered)
  const entered = meantIn(innermost.chain)
  return entered.length > 0 ? entered : meantIn(listedScopes(rootOf(innermost))).slice(0, MOST_PLACES)
}

function keyOfCommand(innermost: Scope, key: string, { scope, prefix }: KeyPlace): Guess | undefined {
  const name = prefix + key
  const isMeant = ({ leaf }: Slot): boolean =>
    leaf.mounted !== undefined && looseKey(leaf.mounted.prefixes[0] ?? '') === looseKey(name)
  const flagsIn = (other: Scope): Array<Slot> => {
    const slot = slotForKey([other], name) ?? other.flags.find(isMeant)
    return slot === undefined || scope.chain.includes(other) ? [] : [slot]
  }
  const slots = outOfReach(innermost, flagsIn)
  const tables = slots.map((slot) => quoted(slot.scope.path.join('.')))
  return slots.length === 0 ? undefined : { hint: `; it belongs in the table ${inWords(tables, 'or')}`, slots }
}

function variableOfCommand(innermost: Scope, key: string): Guess | undefined {
  const { program } = innermost
  const nameFor = ({ leaf, variables }: Slot): string | undefined => {
    const unscoped = variablesShown(leaf, program, [derivedVariable(program, [], leaf.name)])
    return variablesShown(leaf, program, variables)[unscoped.indexOf(key)]
  }
  const isMeant = (slot: Slot): boolean => slot.leaf.env === undefined && nameFor(slot) !== undefined
  const slots = outOfReach(innermost, (scope) => settable(scope).filter(isMeant))
  const names = slots.flatMap((slot) => nameFor(slot) ?? [])
  return slots.length === 0 ? undefined : { hint: `; name its command, as in ${inWords(names, 'or')}`, slots }
}

/** Under `scoped`, where a key or variable belongs that lacks only its command. It is a declared name, and no secret. */
export const placeMeant = (scope: Scope, key: string, place: KeyPlace | undefined): Guess | undefined =>
  place === undefined ? variableOfCommand(scope, key) : keyOfCommand(scope, key, place)

/** `scope` is the innermost command entered. */
export function keyMeant(scope: Scope, key: string, place: KeyPlace): Guess | undefined {
  const entered = scope.program.scoped ? scopesInReach(place.scope, scope).slice(1) : [...scope.chain].reverse()
  return (
    keyElsewhere(entered, key, place) ??
    namesConfigFlag(scope, key) ??
    namesNegation(entered, key) ??
    namesSequenceFlag(entered, key) ??
    keyNearby(key, keysIn(entered, place)) ??
    commandElsewhere(key, place)
  )
}

function variablesIn(scopes: ReadonlyArray<Scope>): Map<string, Slot> {
  const slots = allSlots(scopes).filter(({ leaf }) => leaf.config !== false)
  const present = slots.flatMap(dotenvVariables).filter(({ newName }) => newName === undefined)
  return new Map(present.map(({ name, slot }) => [name, slot]))
}

/** As `keyMeant`, for a name in a `.env` file. */
export const variableMeant = (scope: Scope, key: string): Guess | undefined =>
  namesConfigFlag(scope, key) ??
  namesSequenceFlag(scope.chain, key.slice(scope.program.envPrefix?.length).replace(/^_/, '')) ??
  keyNearby(key, variablesIn(scope.chain))
