// The rules of a sound definition. Each runs where the schema is built, so that no parse can meet a faulty one.
import { leadingDashes } from '../base/dashes'
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import {
  allNames,
  commandsIn,
  dashed,
  isArgument,
  isFlag,
  isRequired,
  keyOf,
  manyOf,
  membersOf,
  variableOf,
  type Member,
} from './members'
import type { Leaf, Node, Of } from './tree'

export function checkName(what: string, name: string): void {
  if (typeof name === 'string' && /^[^=\s]+$/.test(name) && leadingDashes(name) === '' && escape(name) === name) return
  const rule = 'write it without leading dashes, "=", spaces or control characters'
  throw new SchemaError(`${quoted(String(name))} cannot be ${what}: ${rule}`)
}

/** Catches a misspelt option where no compiler does. */
export function checkOptions(owner: string, options: object, known: ReadonlyArray<string>): void {
  const stray = Object.keys(options).find((key) => !known.includes(key))
  if (stray !== undefined)
    throw new SchemaError(`${owner} has no option ${quoted(stray)}; it takes ${known.join(', ')}`)
}

export function checkUnique(names: Iterable<string>, describe: (name: string) => string): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new SchemaError(`${describe(name)} is declared twice`)
    seen.add(name)
  }
}

const originOf = (target: Member['target']): object => (target._tag === 'Leaf' && target.mounted?.origin) || target

/** The members of a node, with a descriptor that branches share counted once. */
export function distinctMembers(node: Node): Array<Member> {
  const first = new Map<string | object, Member>()
  return membersOf(node).filter((member) => {
    const key = keyOf(member.target)
    const twin = first.get(key)
    if (twin === undefined) first.set(key, member)
    return twin === undefined || originOf(twin.target) !== originOf(member.target)
  })
}

/** No name or variable stands twice among these members, nor again in a command below them. */
export function checkNames(members: ReadonlyArray<Member>, envPrefix?: string): void {
  const owners = new Map<string, Leaf>()
  const visit = (scope: ReadonlyArray<Member>): void => {
    const claimed: Array<string> = []
    const claim = (label: string, leaf: Leaf): void => {
      const owner = owners.get(label)
      if (owner !== undefined) {
        const by = owner.name === leaf.name ? '' : `, by ${dashed(owner.name)} and ${dashed(leaf.name)}`
        throw new SchemaError(`${label} is declared twice in one scope${by}`)
      }
      owners.set(label, leaf)
      claimed.push(label)
    }
    for (const { target: leaf } of scope.filter(isFlag)) {
      for (const name of allNames(leaf)) claim(dashed(name), leaf)
      const variable = variableOf(leaf, envPrefix)
      if (variable !== undefined) claim(`the variable ${variable}`, leaf)
    }
    for (const [, command] of commandsIn(scope)?.commands ?? []) {
      // A command with a grammar of its own sees no flag from above.
      if (command.program?.dialect === undefined) visit(distinctMembers(command.node))
    }
    for (const label of claimed) owners.delete(label)
  }
  visit(members)
}

function checkArguments(all: ReadonlyArray<Member<Leaf>>): void {
  if (new Set(all.map(({ target }) => target)).size < all.length) {
    throw new SchemaError('one argument descriptor is used twice: call argument() once for each place')
  }
  const [first, second] = all.filter(manyOf)
  if (first !== undefined && second !== undefined) {
    throw new SchemaError(
      `${first.target.name} and ${second.target.name} are both variadic: only one can take the rest`,
    )
  }
  const at = all.findIndex(({ target }) => target.passthrough)
  const reserved = all.slice(at).some(isRequired)
  const vague = all.slice(0, Math.max(at, 0)).find((member) => manyOf(member) || (reserved && !isRequired(member)))
  if (vague !== undefined) {
    const name = all[at]?.target.name
    throw new SchemaError(`passthrough argument ${name} has no fixed place after ${vague.target.name}`)
  }
}

/** A list or a date is an object to the compiler, but has no fields to merge. */
export function checkRecord(part: Node, index: number): void {
  if (part._tag === 'Default' || part._tag === 'Refine' || part._tag === 'Section') return checkRecord(part.node, index)
  if (part._tag === 'Many' || (part._tag === 'Leaf' && (part.codec.shape?.kind ?? 'json') !== 'json')) {
    throw new SchemaError(`part ${index + 1} of merge is no record: give it a name with struct({ name: ... })`)
  }
}

/** Members that are to stand side by side. */
export function checkScope(members: ReadonlyArray<Member>): void {
  const positionals = members.filter(isArgument)
  const commandWords = members.filter(({ target }) => target._tag === 'Commands').length
  if (commandWords > 1) throw new SchemaError('commands stands twice in one scope: nest one inside a command')
  if (commandWords > 0 && positionals[0] !== undefined) {
    throw new SchemaError(`argument ${positionals[0].target.name} stands beside commands: move it into a command`)
  }
  checkArguments(positionals)
  checkNames(members)
}

/** For each branch, the members that no other branch has. */
export function ownMembers(node: Of<'OneOf'>): Array<Array<Member>> {
  const branches = node.branches.map(([, branch]) => membersOf(branch))
  const owner = new Map<string | object, number>()
  branches.forEach((members, index) => {
    for (const { target } of members)
      owner.set(keyOf(target), (owner.get(keyOf(target)) ?? index) === index ? index : -1)
  })
  return branches.map((members, index) => members.filter(({ target }) => owner.get(keyOf(target)) === index))
}

export function checkChoice(node: Of<'OneOf'>): void {
  if (node.branches.length === 0) throw new SchemaError('oneOf needs at least one branch')
  const members = distinctMembers(node)
  const argument = members.find(isArgument)
  if (argument !== undefined) {
    throw new SchemaError(`argument ${argument.target.name} stands inside oneOf, which chooses by flags`)
  }
  checkScope(members)
  const own = ownMembers(node)
  const bare = node.branches.filter((_, index) => own[index]?.length === 0).map(([tag]) => quoted(tag))
  if (bare.length > 1) {
    throw new SchemaError(`branches ${bare.join(' and ')} cannot be told apart: all but one need a flag of their own`)
  }
}
