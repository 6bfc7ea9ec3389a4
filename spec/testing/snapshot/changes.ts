// Random changes to a schema, made on its tree. None of `BREAKING` changes the shape of the config.
import * as F from '../../../lib'
import { nodeOf, typed, untyped } from '../../../lib/schema/casts'

/** A copy of a tree, with `change` applied to each node from the leaves up. */
function rewritten(node, change) {
  const each = (entries) => entries.map(([key, child]) => [key, rewritten(child, change)])
  const children = {
    ...(node.node && { node: rewritten(node.node, change) }),
    ...(node.parts && { parts: node.parts.map((part) => rewritten(part, change)) }),
    ...Object.fromEntries(
      ['fields', 'branches', 'items', 'commands'].flatMap((key) => (node[key] ? [[key, each(node[key])]] : [])),
    ),
  }
  return change({ ...node, ...children }, node)
}

const isFlag = (node) => node._tag === 'Leaf' && node.kind !== 'argument'
const isValue = (node) => node._tag === 'Leaf' && ['Value', 'Argument'].includes(node.form._tag)
const isInt = (node) => isValue(node) && node.codec === F.int
const isPlainToggle = (node) => node.kind === 'toggle' && !node.form.negatable
const isDefault = (node) => node._tag === 'Default' && node.node._tag === 'Leaf' && !node.node.secret
const treeOf = (schema) => nodeOf(schema, 'a part')

/** Adds a part that leaves no trace in the config. */
const beside = (node, schema) => ({
  _tag: 'Map',
  node: {
    _tag: 'Struct',
    fields: [
      ['old', node],
      ['added', treeOf(schema)],
    ],
  },
  to: ({ old }) => old,
  from: undefined,
})
const isScope = (node) => node._tag === 'Program' || node._tag === 'Command'
const inScope = (schema) => (scope) => ({ ...scope, node: beside(scope.node, schema) })

const OTHER = {
  number: (n) => (n === 2 ? 1 : 2),
  string: (text) => `${text}z`,
  boolean: (on) => !on,
  bigint: (n) => n + 5n,
}

/** Each has the nodes that it suits, and what it makes of one. */
export const BREAKING = {
  'a lost name': [isFlag, (leaf) => ({ ...leaf, name: 'renamed', mounted: undefined })],
  'a lost short': [(node) => isFlag(node) && node.short, (leaf) => ({ ...leaf, short: undefined })],
  'a lost alias': [(node) => node.aliases?.length, (node) => ({ ...node, aliases: [] })],
  'a lost negation': [
    (node) => node.form?.negatable,
    (leaf) => ({ ...leaf, form: { ...leaf.form, negatable: false } }),
  ],
  'a lost variable': [isFlag, (leaf) => ({ ...leaf, env: false })],
  'a lost choice': [
    (node) => isValue(node) && node.codec.choices,
    (leaf) => ({ ...leaf, codec: F.literal('a', '-b') }),
  ],
  'a lost command': [
    (node) => node.commands?.length > 1 && !node.default,
    (node) => ({ ...node, commands: node.commands.slice(1) }),
  ],
  'a lost default command': [
    (node) => node._tag === 'Commands' && node.default,
    (node) => ({ ...node, default: undefined }),
  ],
  'a lost lastWins': [(node) => node.lastWins, (node) => ({ ...node, lastWins: false })],
  'a local flag': [(node) => isFlag(node) && !node.local, (leaf) => ({ ...leaf, local: true })],
  'a narrower range': [isInt, (leaf) => ({ ...leaf, codec: F.between(-50, 50)(F.int) })],
  'a new default': [
    (node) => isDefault(node) && (typeof node.value) in OTHER,
    (node) => ({ ...node, value: OTHER[typeof node.value](node.value) }),
  ],
  'a lost default': [(node) => node._tag === 'Default', (node) => node.node],
  'a new required flag': [isScope, inScope(F.flag('needed', F.int))],
  'a list that may not be empty': [(node) => node.min === 0, (node) => ({ ...node, min: 1 })],
  'a list that keeps its last item': [
    (node) => node._tag === 'Many',
    (node) => ({ _tag: 'Map', node, to: (items) => items.slice(-1) }),
  ],
  'a toggle that takes a value': [
    isPlainToggle,
    (leaf) => ({ ...treeOf(F.flag('x', F.boolean)), ...leaf, kind: 'flag', form: { _tag: 'Value' } }),
  ],
}

export const HARMLESS = {
  'a new flag': [isScope, inScope(F.flag('added', F.int, { default: 1, short: 'Q' }))],
  'a new toggle': [isScope, inScope(F.toggle('added', { negatable: true }))],
  'a new short': [(node) => isFlag(node) && !node.short, (leaf) => ({ ...leaf, short: 'Q' })],
  'a new alias': [
    (node) => isFlag(node) || node._tag === 'Command',
    (node) => ({ ...node, aliases: [...(node.aliases ?? []), 'added'] }),
  ],
  'a new negation': [isPlainToggle, (leaf) => ({ ...leaf, form: { ...leaf.form, negatable: true } })],
  // Beside a default command, its name may have been an argument.
  'a new command': [
    (node) => node._tag === 'Commands' && !node.default,
    (node) => ({ ...node, commands: [['added', untyped(F.command(F.constant(0)), 'a command')], ...node.commands] }),
  ],
  'a wider codec': [isInt, (leaf) => ({ ...leaf, codec: F.union(F.literal('added'), F.int) })],
  'new wording': [
    (node) => node._tag === 'Leaf',
    (leaf) => ({ ...leaf, description: 'New', hidden: true, deprecated: true }),
  ],
  'a rename': [
    (node) => isFlag(node) && !node.mounted && !node.name.includes('.'),
    (leaf) => ({ ...leaf, name: 'added', aliases: [leaf.name, ...(leaf.aliases ?? [])] }),
  ],
  'another shape of config': [
    isScope,
    (scope) => ({ ...scope, node: { _tag: 'Map', node: scope.node, to: (value) => [{ value }] } }),
  ],
  'a closure for a config': [
    isScope,
    (scope) => ({ ...scope, node: { _tag: 'Map', node: scope.node, to: (value) => () => value } }),
  ],
}

/** The program with one suitable node changed, wherever it is used. Undefined if it has none. */
export function changed(program, [suits, change], choice) {
  const tree = untyped(program, 'the root')
  const suitable = new Set()
  rewritten(tree, (node, original) => (suits(original) && suitable.add(original), node))
  const target = [...suitable][choice % suitable.size]
  const isTarget = (node) => node === target || (isFlag(node) && isFlag(target) && node.name === target.name)
  return target && typed(rewritten(tree, (node, original) => (isTarget(original) ? change(node) : node)))
}

/** A program that has config files keeps them. */
export function withOptions(program, options) {
  const node = untyped(program, 'the root')
  return typed({ ...node, ...options, config: node.config ?? options.config })
}
