// Builds the name table of the root or of one command, when it is first needed and only once.
import { memo, once } from '../../base/memo'
import { isText } from '../../base/type-checks'
import { nodeOf, untyped } from '../../schema/casts'
import { withPlacesChecked } from '../../schema/checks/leaf'
import { addedMembers } from '../../schema/config'
import {
  factsOf,
  isAfterDashes,
  isBeforeDashes,
  isLeftovers,
  isPassthrough,
  presetsOf,
  type NamedForm,
} from '../../schema/forms'
import { commandsIn, isLeaf, isRepeated, isReserved, keyOf, membersOf, type Member } from '../../schema/members'
import {
  allNames,
  builtInNames,
  commandWords,
  dashed,
  formerNames,
  formerVariablesOf,
  isNegation,
  isOneLetter,
  pathsBelow,
  presetNames,
  variablesOf,
  type Paths,
} from '../../schema/names'
import type { AnySchema, CommandNode, Dialect, Leaf, Of, ProgramNode, Root } from '../../schema/tree'
import { hasSingleDashNames, usualKey } from './navigate'
import type { FlagTables, Scope, Slot, Spelling } from './scope'

/** A name takes two dashes or, in most programs, one. A short takes only one. */
function spellingsOf(slot: Slot): Array<Spelling> {
  const { leaf, scope } = slot
  if (leaf.kind === 'argument') return []
  const all: Array<Spelling> = []
  const add = (name: string, named: Pick<Slot['leaf'], 'name' | 'short'>, form: NamedForm): void => {
    // A setting is spelt only to be refused, which must not cost the program its `--version`.
    if (leaf.argv === false && scope.builtIns.has(name)) return
    const flags = [
      (isOneLetter(name) || hasSingleDashNames(scope)) && `-${name}`,
      (name !== named.short || name === named.name) && `--${name}`,
    ]
    for (const flag of flags.filter(isText)) all.push({ slot, flag, form, ...factsOf({ form }) })
  }
  for (const name of [...allNames(leaf), ...formerNames(leaf)]) {
    add(name, leaf, isNegation(leaf, name) ? { _tag: 'Negation' } : leaf.form)
  }
  for (const preset of presetsOf(leaf)) {
    for (const name of presetNames(preset)) add(name, preset, { _tag: 'Preset', preset })
  }
  return all
}

function flagTables(slots: ReadonlyArray<Slot>): FlagTables {
  const spellings = new Map(slots.flatMap(spellingsOf).map((spelling) => [spelling.flag, spelling]))
  const all = [...spellings.values()]
  const keyed = all.filter(({ slot, refusesValue }) => slot.leaf.shorthands?.keyed && !refusesValue)
  return {
    spellings,
    keyed: keyed.sort((a, b) => b.flag.length - a.flag.length),
    digits: all.find(({ slot, flag }) => slot.leaf.shorthands?.digits && flag === slot.label),
  }
}

const GNU: Dialect = { sequential: false, dashed }

function slotFor(scope: Scope, member: Member<Leaf>, id: number): Slot {
  const leaf = member.target
  const variables = variablesOf(member, scope.program, scope.path)
  const name = leaf.kind === 'argument' ? leaf.name : scope.dialect.dashed(leaf.name)
  return {
    id,
    leaf,
    member,
    scope,
    label: leaf.argv === false ? (variables[0] ?? usualKey(scope, leaf)) : name,
    variables,
    formerVariables: formerVariablesOf(member, scope.program, scope.paths),
    repeated: isRepeated(member),
    reserved: isReserved(member),
    kind: leaf.kind,
    form: leaf.form,
    codec: leaf.codec,
    separator: factsOf(leaf).split || undefined,
    ...factsOf(leaf),
  }
}

/** A scope while it is being built. Its slots and commands point back to it. */
type Draft = { -readonly [K in keyof Scope]: Scope[K] }

function addSlots(scope: Draft): void {
  const slots = new Map<string | object, Slot>()
  for (const member of scope.members.filter(isLeaf)) {
    const key = keyOf(member.target)
    if (!slots.has(key)) slots.set(key, slotFor(scope, member, scope.commandId + 1 + slots.size))
  }
  const all = [...slots.values()]
  scope.slots = slots
  scope.size += slots.size
  scope.flags = all.filter(({ kind }) => kind !== 'argument')
  scope.arguments = all.filter(({ kind }) => kind === 'argument')
  scope.beforeDashes = scope.arguments.filter(isBeforeDashes)
  scope.afterDashes = scope.arguments.filter(isAfterDashes)
  scope.leftovers = scope.arguments.find(isLeftovers)
  scope.passthrough = scope.beforeDashes.findIndex(isPassthrough)
  Object.assign(scope, flagTables([...scope.flags, ...scope.inherited]))
}

function addCommands(scope: Draft, { commands, default: usual, flagsFirst }: Of<'Commands'>): void {
  const byWord = new Map<string, () => Scope>()
  for (const [name, command] of commands) {
    const enter = once(() => build(scope.program, { parent: scope, name, command }))
    for (const word of commandWords(name, command)) byWord.set(word, enter)
  }
  scope.commands = byWord
  scope.flagsFirst = flagsFirst === true || scope.chain.at(-2)?.flagsFirst === true
  scope.defaultCommand = usual === undefined ? undefined : byWord.get(usual)
}

function build(program: ProgramNode, step?: { parent: Scope; name: string; command: CommandNode }): Scope {
  const { parent, command } = step ?? {}
  const node = command?.node ?? program.node
  const dialect = command?.program?.dialect ?? parent?.dialect ?? program.dialect ?? GNU
  const above = parent === undefined || dialect.sequential ? [] : [...parent.flags, ...parent.inherited]
  const paths: Paths = step === undefined ? [[]] : pathsBelow(step.parent.paths, step.name, step.command)
  const scope: Draft = {
    program,
    command,
    chain: [],
    path: paths[0],
    paths,
    node,
    dialect,
    members: [...membersOf(node), ...(parent === undefined && program.config ? addedMembers(program) : [])],
    slots: new Map(),
    flags: [],
    inherited: above.filter(({ leaf }) => !leaf.local),
    arguments: [],
    beforeDashes: [],
    afterDashes: [],
    leftovers: undefined,
    passthrough: -1,
    spellings: new Map(),
    keyed: [],
    digits: undefined,
    commands: new Map(),
    defaultCommand: undefined,
    flagsFirst: false,
    builtIns: parent?.builtIns ?? builtInNames(program),
    commandId: parent?.size ?? 0,
    size: (parent?.size ?? 0) + 1,
  }
  scope.chain = [...(parent?.chain ?? []), scope]
  addSlots(scope)
  const commands = commandsIn(scope.members)
  if (commands !== undefined) addCommands(scope, commands)
  return scope
}

export const rootScope: (root: Root<unknown>) => Scope = memo((root) => {
  const node = untyped(root, 'the root')
  if (node._tag === 'Program') return build(node)
  return build({ _tag: 'Program', name: 'program', node: withPlacesChecked(nodeOf(root as AnySchema, 'the root')) })
})
