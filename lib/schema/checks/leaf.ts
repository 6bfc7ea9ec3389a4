// The rules for one leaf: its own options, and the wrappers around it.
import { quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { factsOf } from '../forms'
import { isFallback, isRepeated, membersOf, ownDefault, type Member } from '../members'
import { acceptedNames, dashed, hasOtherNames, labelOf, ownVariables } from '../names'
import type { Leaf, Node } from '../tree'
import { checkName, checkSpellings, checkUnique, isPrintable } from './names'

function checkOtherNames(leaf: Leaf): void {
  leaf.formerly?.forEach((former) => checkName(`a former name of ${dashed(leaf.name)}`, former))
  const names = acceptedNames(leaf)
  checkUnique(names, dashed)
  const digit = leaf.shorthands?.digits ? names.find((name) => /^\d$/.test(name)) : undefined
  if (digit !== undefined) throw new SchemaError(`${labelOf(leaf)} has digits, so -${digit} is a value: drop that name`)
}

function checkMetavar(name: string): void {
  if (name.trim() !== '' && isPrintable(name)) return
  throw new SchemaError(`${quoted(name)} cannot name an argument: use a word such as FILE`)
}

export function checkLeaf(leaf: Leaf): void {
  const { kind, name } = leaf
  if (kind === 'argument') checkMetavar(name)
  else {
    checkName('the name of a flag', name)
    if ((leaf.short ?? leaf.aliases) !== undefined) checkSpellings(name, leaf)
    if (hasOtherNames(leaf)) checkOtherNames(leaf)
  }
  if (leaf.env) for (const variable of ownVariables(leaf)) checkName('the name of a variable', variable)
}

/**
 * The flag in a node, if it is one flag in wrappers, and no rule on places concerns it. Such a flag can be at odds
 * with others only by a name or a variable. Most are such, so the checks of a group make no member for them.
 */
export function plainFlagIn(outer: Node): Leaf | undefined {
  let node = outer
  while (node._tag !== 'Leaf') {
    if (!('node' in node)) return undefined
    node = node.node
  }
  const { split, takes, required, item } = factsOf(node)
  const hasRuleOnPlace = split !== undefined || takes === 'several' || required || item !== undefined
  return node.kind === 'argument' || hasRuleOnPlace ? undefined : node
}

/** A member whose trail is complete, as far as `many` goes. */
export function checkPlace(member: Member): void {
  const { target } = member
  if (target._tag === 'Commands') {
    if (target.default === undefined || (!member.optional && !member.inChoice)) return
    throw new SchemaError(
      'commands with a default always gives a command: take it out of orUndefined, withDefault or oneOf, or drop the default',
    )
  }
  const { takes, split, required } = factsOf(target)
  if ((takes === 'several' || split !== undefined) && !isRepeated(member)) {
    const option = takes === 'several' ? "takes: 'several'" : 'split'
    const cure = ownDefault(member)
      ? 'its default is a list: drop the option default, and put withDefault([...]) around many(...)'
      : 'put it in many(...)'
    throw new SchemaError(`${labelOf(target)} has ${option}, so ${cure}`)
  }
  if (required && ownDefault(member) !== undefined) {
    throw new SchemaError(`${labelOf(target)} is required, so drop its default`)
  }
}

/** Checks the places in a node that has just been wrapped or made a root. */
export function withPlacesChecked<N extends Node>(node: N): N {
  const isChecked = node._tag === 'Struct' || node._tag === 'Merge' || plainFlagIn(node) !== undefined
  if (!isChecked) membersOf(node).forEach(checkPlace)
  return node
}

/** The leaf in a node that is to be an item of `many` or `sequence`. */
export function checkItem(owner: 'many' | 'sequence', node: Node): Leaf {
  if (isFallback(node)) {
    throw new SchemaError(`${owner} comes first: put withDefault or orUndefined around it, not inside it`)
  }
  if ('node' in node && node._tag !== 'Many') return checkItem(owner, node.node)
  if (node._tag !== 'Leaf') throw new SchemaError(`${owner} takes one flag or argument, not a group or a list`)
  if (node.kind === 'counter') throw new SchemaError(`${owner} cannot take a counter, which counts its repeats itself`)
  if (factsOf(node).required)
    throw new SchemaError(`${owner} cannot take a required toggle: use many1, or refine the list`)
  return node
}

export function refuseUnsettable(name: string): never {
  throw new SchemaError(
    `${quoted(name)} has argv: false, and no variable or config file can set it: give it env, or the program envPrefix or config`,
  )
}
