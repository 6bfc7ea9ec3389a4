// Which flag a faulty word was meant to be.
import { inWords, quoted } from '../base/display'
import { memo } from '../base/memo'
import { nameIn } from '../base/typography'
import type { Reach } from '../scan/lookup'
import type { Records, Slip } from '../scan/records'
import { longNames, negations } from '../schema/names'
import { listedScopes, requestOf, rootOf, titleOf, visibleFlags } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { suggest, suggesting, type Meant } from './suggest'

const suggestible = memo((scope: Scope): Array<string> => [
  ...visibleFlags(scope).flatMap(({ leaf }) => (leaf.hidden ? [] : [...longNames(leaf), ...negations(leaf)])),
  ...[...scope.builtIns.keys()].filter((name) => name.length > 1 && requestOf(scope, name) !== undefined),
])

/** The declared flag that a word such as `--wrokers=8` was probably meant to be. */
export function flagMeant(scope: Scope, word: string): string | undefined {
  const name = nameIn(word)
  const known = suggestible(scope)
  const meant = scope.spellings.has(`-${name}`)
    ? name
    : (suggest(name, known) ?? known.find((one) => one.endsWith(`.${name}`)))
  return meant === undefined ? undefined : scope.dialect.dashed(meant)
}

export function slotSpelt(scope: Scope, flag: string | undefined): Array<Slot> {
  const slot = scope.spellings.get(flag ?? '')?.slot
  return slot === undefined ? [] : [slot]
}

/** Where a slip stood. */
export const reachOf = ({ hosts }: Records, { scope }: Slip): Reach => ({
  scope,
  hosts: hosts.filter((host) => host !== scope && scope.chain.includes(host)),
})

function adviceOnPlace({ scope: here, hosts }: Reach, owners: ReadonlyArray<Slot>): string {
  const named = hosts.at(-1) ?? here
  if (owners.some(({ scope }) => scope.chain.includes(named))) return ', so put it after that command'
  return owners.some(({ scope }) => here.chain.includes(scope)) ? ', so put it before the command' : ''
}

/** Says which other commands have this flag, if any do. */
export function flagElsewhere(reach: Reach, name: string): Meant | undefined {
  const here = reach.scope
  const slots = listedScopes(rootOf(here))
    .filter((scope) => scope !== here)
    .flatMap((scope) => slotSpelt(scope, `-${name}`).filter((slot) => slot.scope === scope && !slot.leaf.hidden))
  if (slots.length === 0) return undefined
  const titles = slots.map(({ scope }) => quoted(titleOf(scope)))
  return { hint: `; it belongs to ${inWords(titles, 'and')}${adviceOnPlace(reach, slots)}`, slots }
}

function flagNearby(scope: Scope, name: string): Meant | undefined {
  const [negated] = name.startsWith('no-') ? slotSpelt(scope, `-${name.slice(3)}`) : []
  if (negated === undefined) {
    const suggestion = flagMeant(scope, name)
    return suggesting(suggestion, slotSpelt(scope, suggestion))
  }
  // Suggesting `--color` for `--no-color` would suggest the opposite.
  return negated.leaf.kind === 'toggle' ? suggesting(`${negated.label}=false`, [negated]) : undefined
}

/** `-5s` */
function negativeArgument(scope: Scope, name: string): Meant | undefined {
  const fits = /^\.?\d/.test(name) && scope.beforeDashes.length > 0 && scope.afterDashes.length === 0
  return fits ? { hint: '; to give it as an argument, put -- before it', slots: scope.arguments } : undefined
}

/** What the whole name in an unknown flag was meant to be. */
export const nameMeant = (reach: Reach, name: string): Meant | undefined =>
  flagElsewhere(reach, name) ?? flagNearby(reach.scope, name) ?? negativeArgument(reach.scope, name)
