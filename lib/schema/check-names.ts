// The rules for names: their form, and that none is declared twice.
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkKind, TEXT } from '../base/kinds'
import { leadingDashes } from '../base/typography'
import { commandsIn, distinctMembers, isLeaf, type Member } from './members'
import { allNames, dashed, isOneLetter, labelOf, variablesOf } from './names'
import type { Leaf } from './tree'

export function checkName(what: string, name: string): void {
  checkKind(what, name, TEXT)
  if (/^[^=\s]+$/.test(name) && leadingDashes(name) === '' && escape(name) === name) return
  const rule = 'write it without leading dashes, "=", spaces or control characters'
  throw new SchemaError(`${quoted(name)} cannot be ${what}: ${rule}`)
}

export function checkUnique(names: Iterable<string>, describe: (name: string) => string): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new SchemaError(`${describe(name)} is declared twice`)
    seen.add(name)
  }
}

/** The short and aliases of the flag `name`. */
export function checkSpellings(name: string, { short, aliases = [] }: Pick<Leaf, 'short' | 'aliases'>): void {
  for (const other of short === undefined ? aliases : [...aliases, short]) checkName(`a name of ${dashed(name)}`, other)
  if (short === undefined || isOneLetter(short)) return
  throw new SchemaError(`the short of ${dashed(name)} must be one character; put ${quoted(short)} in aliases`)
}

/** No name or variable is declared twice among these members, nor again in a command below them. */
export function checkNames(members: ReadonlyArray<Member>, envPrefix?: string): void {
  const owners = new Map<string, Leaf>()
  const claim = (label: string, leaf: Leaf): void => {
    const owner = owners.get(label)
    if (owner !== undefined) {
      const by = owner.name === leaf.name ? '' : `, by ${labelOf(owner)} and ${labelOf(leaf)}`
      const advice = label.startsWith('-') ? '' : ': give one of them another env, or env: false'
      throw new SchemaError(`${label} is declared twice in one scope${by}${advice}`)
    }
    owners.set(label, leaf)
  }
  const namesOf = (leaf: Leaf): Array<string> => (leaf.kind === 'argument' ? [] : allNames(leaf).map(dashed))
  const visit = (scope: ReadonlyArray<Member>): void => {
    const leaves = scope.filter(isLeaf)
    const claimed: Array<string> = []
    for (const member of leaves) {
      const variables = variablesOf(member, envPrefix).map((variable) => `the variable ${variable}`)
      for (const label of [...namesOf(member.target), ...variables]) {
        claim(label, member.target)
        claimed.push(label)
      }
    }
    for (const { target } of leaves) if (target.local) for (const label of namesOf(target)) owners.delete(label)
    for (const [, command] of commandsIn(scope)?.commands ?? []) {
      // A command with a grammar of its own sees no flag from above.
      if (command.program?.dialect === undefined) visit(distinctMembers(command.node))
    }
    for (const label of claimed) owners.delete(label)
  }
  visit(members)
}
