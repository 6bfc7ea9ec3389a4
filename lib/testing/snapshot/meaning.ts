// What a good line means, as a text to compare. It is never stored, since it depends on the shape of the config.
import { isObject, isPlain } from '../../base/data'
import { quietly } from '../../base/error'
import { memo } from '../../base/memo'
import { FAILED } from '../../engine/resolve/resolution'
import { resolveNode } from '../../engine/resolve/resolve'
import { rootOf } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import type { Inputs } from '../../engine/sources/inputs'
import { childrenOf, membersOf } from '../../schema/members'
import type { Leaf, Node } from '../../schema/tree'

const MAX_DEPTH = 32

/** Marks a value whose content cannot be seen. JSON text holds no such character. */
const OPAQUE = '\0'

/** What an instance shows beside its properties. */
function contentOf(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return [...value]
  if (value instanceof Date) return value.getTime()
  const shows = value as { toString(): string; toJSON?: () => unknown }
  return quietly(() => (shows.toString === Object.prototype.toString ? shows.toJSON?.() : String(shows)))
}

function printObject(value: object, around: ReadonlyArray<object>): string {
  if (around.length > MAX_DEPTH || around.includes(value)) return OPAQUE
  const path = [...around, value]
  if (Array.isArray(value)) return `[${value.map((item) => print(item, path)).join()}]`
  let fields = ''
  for (const key of Object.keys(value).sort()) {
    const field: unknown = Reflect.get(value, key)
    if (field !== undefined) fields += `${key}:${print(field, path)},`
  }
  if (isPlain(value)) return `{${fields}}`
  const content = contentOf(value)
  return fields === '' && content === undefined
    ? OPAQUE
    : `${value.constructor?.name}{${fields}${print(content, path)}}`
}

/** Equal values give equal texts. */
export function print(value: unknown, around: ReadonlyArray<object> = []): string {
  if (isObject(value)) return printObject(value, around)
  if (typeof value === 'function') return OPAQUE + String(value)
  if (typeof value === 'bigint') return `${value}n`
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

const hasMapBelow = (node: Node): boolean =>
  node._tag === 'Commands' || (node._tag === 'Map' && node.from === undefined) || childrenOf(node).some(hasMapBelow)

const leafIn = (node: Node): Leaf => membersOf(node)[0]?.target as Leaf

const resolversIn = memo<Scope, Map<Node, ReturnType<typeof resolveNode>>>(() => new Map())

function valueOf(scope: Scope, node: Node, inputs: Inputs): unknown {
  const resolvers = resolversIn(scope)
  const resolve = resolvers.get(node) ?? resolveNode(scope, node)
  resolvers.set(node, resolve)
  return resolve(inputs).value
}

/** A list without the functions that its items pass through. */
const plainList = memo((node: Extract<Node, { readonly _tag: 'Many' | 'Sequence' }>): Node => {
  const items = node._tag === 'Many' ? [node.node] : childrenOf(node)
  return { _tag: 'Sequence', items: items.map((item, at) => [String(at), leafIn(item)]) }
})

/** The meanings of what a node is made from. At a leaf that is the word for its value. */
function partsOf(scope: Scope, node: Node, inputs: Inputs, ignoresMaps: boolean): Array<unknown> {
  const encoded = (leaf: Leaf, value: unknown): unknown => value !== FAILED && quietly(() => leaf.codec.encode(value))
  const inner = (within: Scope, part: Node): string => nodeMeaning(within, part, inputs, ignoresMaps)
  switch (node._tag) {
    case 'Leaf':
      return [encoded(node, valueOf(scope, node, inputs))]
    case 'Many':
    case 'Sequence': {
      const leaves = childrenOf(node).map(leafIn)
      const items = valueOf(scope, plainList(node), inputs) as ReadonlyArray<{ _tag: string; value: unknown }>
      return items.map(({ _tag, value }) => [_tag, encoded(leaves[Number(_tag)] as Leaf, value)])
    }
    case 'Commands': {
      const command = inputs.scope.chain[scope.chain.length]
      return command === undefined ? [] : [command.path, inner(command, command.node)]
    }
    default:
      return childrenOf(node).map((child) => inner(scope, child))
  }
}

function nodeMeaning(scope: Scope, node: Node, inputs: Inputs, ignoresMaps: boolean, value?: string): string {
  if (ignoresMaps && hasMapBelow(node)) return print(partsOf(scope, node, inputs, ignoresMaps))
  const printed = value ?? print(valueOf(scope, node, inputs))
  return printed.includes(OPAQUE) ? printed + print(partsOf(scope, node, inputs, ignoresMaps)) : printed
}

/**
 * The meaning of a config. Where it holds something that cannot be compared, such as a closure, the values that went
 * into that count too. With `ignoresMaps`, only the values that go into each `map` count.
 */
export function meaningOf(config: unknown, inputs: Inputs, ignoresMaps: boolean): string {
  const root = rootOf(inputs.scope)
  return nodeMeaning(root, root.node, inputs, ignoresMaps, ignoresMaps ? undefined : print(config))
}

/** The first parts in which two configs differ. */
export function difference(a: unknown, b: unknown, depth = 0): readonly [unknown, unknown] {
  const hasParts = (value: unknown): value is object => isObject(value) && Object.keys(value).length > 0
  if (depth > MAX_DEPTH || !hasParts(a) || !hasParts(b) || Array.isArray(a)) return [a, b]
  const keys = Object.keys({ ...a, ...b }).sort()
  const differ = (x: unknown, y: unknown): boolean => x !== y && print(x) !== print(y)
  const key = keys.find((one) => differ(Reflect.get(a, one), Reflect.get(b, one)))
  return key === undefined || key === '_tag' ? [a, b] : difference(Reflect.get(a, key), Reflect.get(b, key), depth + 1)
}
