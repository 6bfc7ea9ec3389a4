// No name or variable is declared twice in one scope, nor again in a command below it.
import { quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { commandsIn, distinctMembers, isLeaf, targetsOf, type Member } from '../members'
import {
  acceptedNames,
  dashed,
  formerVariablesOf,
  hasOtherNames,
  labelOf,
  ownVariables,
  pathsBelow,
  variablesOf,
  variablesShown,
  type Paths,
} from '../names'
import type { Leaf, Node, Of, ProgramNode } from '../tree'

/** `path` leads from the scope of `first` to the command of `second`. */
function refuseClash(label: string, first: Leaf, second: Leaf, path: ReadonlyArray<string> = []): never {
  const where = path.length === 0 ? 'in one scope' : `for the command ${quoted(path.join(' '))} and above it`
  const both = `${labelOf(first)} and ${labelOf(second)}`
  if (/^-\d$/.test(label) && [first, second].some(({ shorthands }) => shorthands?.digits)) {
    throw new SchemaError(`${both} both read a dash and digits ${where}: drop digits from one, or rename it`)
  }
  const by = first.name === second.name ? '' : `, by ${both}`
  const nameAdvice = path.length === 0 ? '' : ': rename one, or give the outer flag local: true'
  const advice = label.startsWith('-') ? nameAdvice : ': give one of them another env, or env: false'
  throw new SchemaError(`${label} is declared twice ${where}${by}${advice}`)
}

/** Leaves by a name, or by a variable. */
type Owners = Map<string, Leaf>

/** What one scope declares. */
interface Declared {
  readonly names: Owners
  readonly variables: Owners
  readonly commands: Of<'Commands'> | undefined
  /** Those with `argv: false`. */
  readonly settings: ReadonlyArray<Leaf>
}

/** What a check of a group has found, so that the groups around it need not walk it again. */
const declaredByNode = new WeakMap<Node, Declared>()

/** A flag with `digits` owns each of these as a name. */
const DIGITS = '0123456789'

const variableLabel = (name: string): string => `the variable ${name}`

function claim(owners: Owners, key: string, leaf: Leaf, labelFor: (key: string) => string): void {
  const owner = owners.get(key)
  if (owner !== undefined) refuseClash(labelFor(key), owner, leaf)
  owners.set(key, leaf)
}

type Targets = ReadonlyArray<Member['target']>

function claimNames(names: Owners, leaf: Leaf): void {
  const { name, short } = leaf
  if (hasOtherNames(leaf)) {
    for (const one of [...acceptedNames(leaf), ...(leaf.shorthands?.digits ? DIGITS : [])])
      claim(names, one, leaf, dashed)
    return
  }
  claim(names, name, leaf, dashed)
  if (short !== undefined && short !== name) claim(names, short, leaf, dashed)
}

function declare(targets: Targets): Declared {
  const names: Owners = new Map()
  const variables: Owners = new Map()
  const settings: Array<Leaf> = []
  let commands: Declared['commands']
  targets.forEach((target) => {
    if (target._tag === 'Commands') {
      commands = target
      return
    }
    if (target.kind !== 'argument') claimNames(names, target)
    if (target.argv === false) settings.push(target)
    if (target.env) for (const name of ownVariables(target)) claim(variables, name, target, variableLabel)
  })
  return { names, variables, commands, settings }
}

/** The names and variables that these members take. */
export function claimsOf(members: ReadonlyArray<Member>): Array<string> {
  const { names, variables } = declare(targetsOf(members))
  return [...names.keys(), ...variables.keys()]
}

const declaredBy = (node: Node): Declared => declaredByNode.get(node) ?? declare(targetsOf(distinctMembers(node)))

/** The settings with no flag in a node, and in the commands below it. */
export function settingsBelow(node: Node): Array<Leaf> {
  const { settings, commands } = declaredBy(node)
  return [...settings, ...(commands?.commands ?? []).flatMap(([, command]) => settingsBelow(command.node))]
}

/** The commands that see the flags above them. One with a grammar of its own does not. */
const heirsOf = (commands: Of<'Commands'> | undefined): Of<'Commands'>['commands'] =>
  commands?.commands.filter((entry) => entry[1].program?.dialect === undefined) ?? []

/** Each command has been checked by itself, so only what it inherits from `outer` is left to check. */
function checkBelow(outer: Declared, commands: Of<'Commands'>, above: ReadonlyArray<string>): void {
  for (const [name, command] of heirsOf(commands)) {
    const path = [...above, name]
    const inner = declaredBy(command.node)
    outer.names.forEach((leaf, key) => {
      const other = leaf.local ? undefined : inner.names.get(key)
      if (other !== undefined) refuseClash(dashed(key), leaf, other, path)
    })
    outer.variables.forEach((leaf, key) => {
      const other = inner.variables.get(key)
      if (other !== undefined) refuseClash(variableLabel(key), leaf, other, path)
    })
    if (inner.commands !== undefined) checkBelow(outer, inner.commands, path)
  }
}

/** `targets` are the leaves and the commands of `node`, with a descriptor that branches share counted once. */
export function checkClashes(node: Node | undefined, targets: Targets): void {
  const declared = declare(targets)
  const { names, variables, commands } = declared
  if (commands !== undefined && names.size + variables.size > 0) checkBelow(declared, commands, [])
  if (node !== undefined) declaredByNode.set(node, declared)
}

/**
 * The variables that `envPrefix` and `secretFiles` derive are known only to the program. `members` are those of its
 * root.
 */
export function checkDerivedVariables(program: ProgramNode, members: ReadonlyArray<Member>): void {
  const visit = (scope: ReadonlyArray<Member>, paths: Paths, inherited: Owners): void => {
    const [path] = paths
    const own: Owners = new Map()
    for (const member of scope.filter(isLeaf)) {
      const names = [...variablesOf(member, program, path), ...formerVariablesOf(member, program, paths)]
      for (const name of variablesShown(member.target, program, names)) {
        const outer = inherited.get(name)
        if (outer !== undefined) refuseClash(variableLabel(name), outer, member.target, path)
        claim(own, name, member.target, variableLabel)
      }
    }
    const heirs = heirsOf(commandsIn(scope))
    if (heirs.length === 0) return
    const all = new Map([...inherited, ...own])
    for (const [name, command] of heirs) visit(distinctMembers(command.node), pathsBelow(paths, name, command), all)
  }
  visit(members, [[]], new Map())
}
