// Which flag a faulty word was meant to be.
import { unique } from '../../base/data'
import { inWords, quoted } from '../../base/display'
import { memo } from '../../base/memo'
import { suggest } from '../../base/suggest'
import { nameIn } from '../../base/typography'
import { presetsOf } from '../../schema/forms'
import { dashed, longNames, negations } from '../../schema/names'
import { ownersOf } from '../scan/early'
import { digitsIn, keyedIn, positionIn, spellingIn, type Position } from '../scan/lookup'
import type { Records, ScanFault } from '../scan/records'
import {
  isForArgv,
  listedScopes,
  requestOf,
  rootOf,
  scopesAhead,
  titleOf,
  validFlags,
  visible,
} from '../scope/navigate'
import type { Scope, Slot, Spelling } from '../scope/scope'
import { suggesting, type Guess } from './wording'

const suggestible = memo((scope: Scope): Array<string> => [
  ...visible(validFlags(scope))
    .filter(isForArgv)
    .flatMap(({ leaf }) => [...longNames(leaf), ...negations(leaf), ...presetsOf(leaf).map(({ name }) => name)]),
  ...[...scope.builtIns.keys()].filter((name) => name.length > 1 && requestOf(scope, name) !== undefined),
])

/** The declared flag that a word such as `--wrokers=8` was probably meant to be. */
export function flagMeant(scope: Scope, word: string): string | undefined {
  const name = nameIn(word)
  const known = suggestible(scope)
  const meant = scope.spellings.has(dashed(name))
    ? name
    : (suggest(name, known) ?? known.find((one) => one.endsWith(`.${name}`)))
  return meant === undefined ? undefined : scope.dialect.dashed(meant)
}

export function slotSpelt(scope: Scope, flag: string | undefined): Array<Slot> {
  const slot = scope.spellings.get(flag ?? '')?.slot
  return slot === undefined ? [] : [slot]
}

/** Where on the line a fault is. */
export const positionOf = ({ defaultedScopes }: Records, { scope }: ScanFault): Position => ({
  scope,
  defaultedScopes: defaultedScopes.filter((parent) => parent !== scope && scope.chain.includes(parent)),
})

function adviceOnPlace({ scope: here, defaultedScopes }: Position, owners: ReadonlyArray<Slot>): string {
  const named = defaultedScopes.at(-1) ?? here
  if (owners.some(({ scope }) => scope.chain.includes(named))) return ', so put it after that command'
  return owners.some(({ scope }) => here.chain.includes(scope)) ? ', so put it before the command' : ''
}

/** Of several commands' flags, that of the command which later words name. The first of those words may be its value. */
function namedOwner(
  { scope, defaultedScopes }: Position,
  owners: ReadonlyArray<Slot>,
  later: ReadonlyArray<string>,
): Slot | undefined {
  const enter = (here: Scope, word: string): Scope => here.commands.get(word)?.() ?? here
  const ownerAfter = (skipped: number): Slot | undefined => {
    const { chain } = later.slice(skipped).reduce(enter, defaultedScopes.at(-1) ?? scope)
    return owners.findLast((slot) => chain.includes(slot.scope) && !scope.chain.includes(slot.scope))
  }
  if (owners.length < 2) return undefined
  return (owners[0]?.needsValue ? ownerAfter(1) : undefined) ?? ownerAfter(0)
}

/** Says which other commands have this flag, if any do. `later` holds the words after it. */
export function flagElsewhere(position: Position, name: string, later: ReadonlyArray<string>): Guess | undefined {
  const here = position.scope
  const slots = listedScopes(rootOf(here))
    .filter((scope) => scope !== here)
    .flatMap((scope) =>
      visible(slotSpelt(scope, dashed(name))).filter((slot) => slot.scope === scope && isForArgv(slot)),
    )
  if (slots.length === 0) return undefined
  const named = namedOwner(position, slots, later)
  if (named !== undefined) return { hint: `; put it after ${quoted(named.scope.path.join(' '))}`, slots: [named] }
  const titles = slots.map(({ scope }) => quoted(titleOf(scope)))
  return { hint: `; it belongs to ${inWords(titles, 'and')}${adviceOnPlace(position, slots)}`, slots }
}

function flagNearby(scope: Scope, name: string): Guess | undefined {
  const [negated] = name.startsWith('no-') ? slotSpelt(scope, dashed(name.slice(3))) : []
  if (negated === undefined) {
    const suggestion = flagMeant(scope, name)
    return suggesting(suggestion, slotSpelt(scope, suggestion))
  }
  // Suggesting `--color` for `--no-color` would suggest the opposite.
  return negated.leaf.kind === 'toggle' ? suggesting(`${negated.label}=false`, [negated]) : undefined
}

/** Under `flagsFirst`, a flag of a command to come. */
function flagAhead(scope: Scope, name: string): Guess | undefined {
  const listed = new Set(scope.flagsFirst ? listedScopes(scope) : [])
  const ahead = scopesAhead(scope).filter((below) => listed.has(below))
  const meant = suggest(name, unique(ahead.flatMap(suggestible)))
  const suggestion = meant && scope.dialect.dashed(meant)
  return suggesting(
    suggestion,
    ahead.flatMap((below) => slotSpelt(below, suggestion)),
  )
}

/** The first flag in a word that `scope` knows and `outer` does not. */
function newFlagIn(scope: Scope, outer: Scope, word: string): Spelling | undefined {
  const position = positionIn(scope)
  const letter = [...word.slice(1)].find((one) => !outer.spellings.has(`-${one}`) && !outer.builtIns.has(one))
  return (
    spellingIn(position, word) ??
    digitsIn(position, word) ??
    keyedIn(position, word) ??
    scope.spellings.get(`-${letter}`)
  )
}

/** The declared flag in a word that came before its command, and its slot in each command that has it. */
export function earlyFlagIn({ argv }: Records, { scope, at }: ScanFault): { flag: string; slots: Array<Slot> } {
  const word = argv[at] ?? ''
  const spellings = ownersOf(scope, word).flatMap((owner) => newFlagIn(owner, scope, word) ?? [])
  return { flag: spellings[0]?.flag ?? 'this flag', slots: unique(spellings.map(({ slot }) => slot)) }
}

/** `-5s` */
function negativeArgument(scope: Scope, name: string): Guess | undefined {
  const fits = /^\.?\d/.test(name) && scope.beforeDashes.length > 0 && scope.afterDashes.length === 0
  return fits ? { hint: '; to give it as an argument, put -- before it', slots: scope.arguments } : undefined
}

/** What the whole name in an unknown flag was meant to be. */
export const nameMeant = (position: Position, name: string, later: ReadonlyArray<string>): Guess | undefined =>
  flagElsewhere(position, name, later) ??
  flagNearby(position.scope, name) ??
  flagAhead(position.scope, name) ??
  negativeArgument(position.scope, name)
