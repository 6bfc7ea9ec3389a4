// With `expandHome`, a `path` value that starts with `~` is in the home folder, whatever its source.
import { isLeft, isRight } from 'fp-ts/lib/Either.js'
import { copy } from '../../base/data'
import { equal } from '../../base/equal'
import { messageOf, quietly } from '../../base/error'
import { attempt, type AnyCodec } from '../../codec/codec'
import { holdsPath } from '../../codec/shapes'
import { bareText } from '../../schema/defaults'
import { wordCodec } from '../../schema/forms'
import { isLeaf, membersOf } from '../../schema/members'
import type { Node, Tagged } from '../../schema/tree'
import type { Occurrence } from '../scan/records'
import { allSlots } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import { noHome, withHome, type Whereabouts } from './home'
import { isSetting, type Entry, type Inputs } from './inputs'
import { withPathsMoved } from './move-paths'
import { scalar } from './setting'

/** Gives a path with its `~` replaced. It throws if there is no home folder. */
type Expand = (path: string) => string

function expandedText(expand: Expand, codec: AnyCodec, text: string): string {
  if (!text.includes('~')) return text
  const moved = withPathsMoved(expand, codec, scalar(text, undefined))
  if (moved.kind !== 'scalar') throw new Error('the name of the home folder holds the separator, so ~ cannot be used')
  return moved.text
}

function expandedOccurrence(expand: Expand, slot: Slot, occurrence: Occurrence): Occurrence {
  const text = occurrence.text ?? bareText(slot.leaf, occurrence.preset)
  if (text === undefined) return occurrence
  const words = [text, ...(occurrence.rest ?? [])]
  const expanded = words.map((word, at) => expandedText(expand, wordCodec(slot, at), word))
  if (equal(words, expanded)) return occurrence
  return { ...occurrence, text: expanded[0], rest: occurrence.rest && expanded.slice(1), preset: undefined }
}

/** A value is taken back to its text, since only the codec knows which parts of it are paths. */
function expandedValue(expand: Expand, codec: AnyCodec, value: unknown): unknown {
  const text = quietly(() => String(codec.encode(value)))
  const expanded = text && expandedText(expand, codec, text)
  if (expanded === undefined || expanded === text) return value
  const result = attempt(codec, expanded)
  if (isLeft(result)) throw new Error('its default is refused once ~ is the home folder')
  return result.right
}

/** The default `value` of a node, with its paths expanded. Behind `map` there is no way back to them. */
function expandedDefault(expand: Expand, node: Node, value: unknown): unknown {
  const inside = (inner: Node, part: unknown): unknown => expandedDefault(expand, inner, part)
  const inBranch = (branches: ReadonlyArray<readonly [string, Node]>, tagged: Tagged): Tagged => {
    const branch = branches.find(([key]) => key === tagged._tag)?.[1]
    return branch === undefined ? tagged : { ...tagged, value: inside(branch, tagged.value) }
  }
  const record = value as Readonly<Record<string, unknown>>
  switch (node._tag) {
    case 'Leaf':
      return holdsPath(node.codec) ? expandedValue(expand, node.codec, value) : value
    case 'Constant':
      return value
    case 'Struct':
      return { ...record, ...Object.fromEntries(node.fields.map(([key, field]) => [key, inside(field, record[key])])) }
    case 'Merge':
      return node.parts.reduce((whole, part) => ({ ...whole, ...(inside(part, whole) as object) }), record)
    case 'OneOf':
      return inBranch(node.branches, value as Tagged)
    case 'Sequence':
      return (value as ReadonlyArray<Tagged>).map((item) => inBranch(node.items, item))
    case 'Commands':
      return inBranch(
        node.commands.map(([name, command]) => [name, command.node]),
        value as Tagged,
      )
    case 'Optional':
      return inBranch([['Some', node.node]], value as Tagged)
    case 'Many':
      return (value as ReadonlyArray<unknown>).map((item) => inside(node.node, item))
    case 'Map':
    case 'Compose': {
      const before = quietly(() => node.from?.(value))
      const after = before === undefined ? before : inside(node.node, before)
      if (equal(before, after)) return value
      if (node._tag === 'Map') return node.to(after)
      const result = node.to(after)
      if (isRight(result)) return result.right
      throw new Error('its default is refused once ~ is the home folder')
    }
    case 'Default':
    case 'Refine':
    case 'Section':
      return inside(node.node, value)
  }
}

const mayHoldPath = (node: Node): boolean => membersOf(node).some((one) => !isLeaf(one) || holdsPath(one.target.codec))

function withEntriesExpanded(expand: Expand, inputs: Inputs): Inputs {
  const given = [...inputs.given]
  const faults = [...inputs.faults]
  const expandedEntry = (slot: Slot, entry: Entry): Entry => {
    try {
      if (isSetting(entry)) return withPathsMoved(expand, slot.codec, entry)
      return expandedOccurrence(expand, slot, entry)
    } catch (thrown) {
      faults.push({ _tag: 'Unexpanded', slot, entry, why: messageOf(thrown) })
      return entry
    }
  }
  for (const slot of allSlots(inputs.scope.chain)) {
    if (holdsPath(slot.codec)) given[slot.id] = given[slot.id]?.map((entry) => expandedEntry(slot, entry))
  }
  return { ...inputs, given, faults }
}

/** With no `world`, as for `parse` with no `env`, a `~` that the user gave is refused, and a default stays as it is. */
export function withHomeExpanded(inputs: Inputs, world: Whereabouts | undefined): Inputs {
  const expand: Expand = (path) => {
    const expanded = withHome(world ?? { env: {} }, path)
    if (expanded === undefined)
      throw new Error(world === undefined ? 'parse has no env, so ~ has no meaning' : noHome(world))
    return expanded
  }
  const defaultOf: Inputs['defaultOf'] = ({ node, value }) =>
    mayHoldPath(node) ? expandedDefault(expand, node, copy(value)) : copy(value)
  return { ...withEntriesExpanded(expand, inputs), defaultOf: world && defaultOf }
}
