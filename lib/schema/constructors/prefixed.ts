import { frozenCopy } from '../../base/data'
import { checkOptions, optionsIn, SEPARATOR, type OrIndex } from '../../base/type-checks'
import { EDITION, nodeOf, typed } from '../casts'
import { checkName } from '../checks/names'
import { presetsOf } from '../forms'
import { mapChildren, mapCommands } from '../members'
import { isOneLetter, ownVariables, screaming } from '../names'
import type { Direction, Leaf, Node, Schema } from '../tree'

function renameLeaf(prefix: string, separator: string, leaf: Leaf): Leaf {
  const prefixes = Object.freeze([prefix, ...(leaf.mounted?.prefixes ?? [])])
  const renamed = (names: Leaf['aliases']): Leaf['aliases'] =>
    frozenCopy(names?.filter((name) => !isOneLetter(name)).map((name) => prefix + separator + name))
  const made: Leaf = {
    ...leaf,
    name: prefix + separator + leaf.name,
    short: undefined,
    aliases: renamed(leaf.aliases),
    formerly: frozenCopy(leaf.formerly?.map((name) => prefix + separator + name)),
    mounted: Object.freeze({ prefixes, origin: leaf.mounted?.origin ?? leaf }),
  }
  if (made.shorthands === undefined) return made
  const presets = presetsOf(leaf).map((one) => ({ ...one, name: prefix + separator + one.name, short: undefined }))
  return { ...made, shorthands: frozenCopy({ ...made.shorthands, presets, digits: false }) }
}

const renameVariables = (prefix: string, leaf: Leaf): Leaf['env'] =>
  leaf.env && frozenCopy(ownVariables(leaf).map((name) => `${screaming(prefix)}_${name}`))

function rename(prefix: string, separator: string, root: Node): Node {
  const done = new Map<Node, Node>()
  const rebuild = (node: Node): Node => {
    if (node._tag === 'Commands') return mapCommands(node, visit)
    if (node._tag !== 'Leaf') return mapChildren(node, visit)
    return {
      ...(node.kind === 'argument' ? node : renameLeaf(prefix, separator, node)),
      env: renameVariables(prefix, node),
    }
  }
  // What branches shared before, they share after.
  const visit = (node: Node): Node => {
    const made = done.get(node) ?? Object.freeze(rebuild(node))
    done.set(node, made)
    return made
  }
  return visit(root)
}

/** Turns `--host` into `--db-host` and `HOST` into `DB_HOST`, and drops shorts, so one schema can be mounted twice. */
export function prefixed(
  prefix: string,
  given: OrIndex<{ readonly separator?: string }> = {},
): <A, D extends Direction>(schema: Schema<A, D>) => Schema<A, D> {
  const options = optionsIn(given)
  checkOptions('prefixed', options, { separator: SEPARATOR })
  const { separator = '-' } = options
  checkName('a prefix', prefix)
  checkName('a prefix with its separator', prefix + separator)
  return (schema) => typed({ ...rename(prefix, separator, nodeOf(schema, 'the input of prefixed')), edition: EDITION })
}
