import { isLeft, right, type Either } from 'fp-ts/lib/Either.js'
import { quietly } from '../base/error'
import type { ParseError, Source } from '../base/result'
import { bareText, defaultTexts } from '../schema/defaults'
import { isFallback } from '../schema/members'
import type { Leaf, Of, Root } from '../schema/tree'
import { safeValues } from './diagnose/redact'
import { readSources, usedSlots, type Reading, type Sources } from './parse'
import { withoutUndone } from './resolve/branches'
import { isAnyPresent } from './resolve/presence'
import { resolveNode } from './resolve/resolve'
import { wordsIn } from './scan/records'
import { isForArgv } from './scope/navigate'
import type { Slot } from './scope/scope'
import { groupSelectors } from './scope/selectors'
import { isSetting, sourceOf, type Entry, type Inputs } from './sources/inputs'
import { isAddedSwitch } from './sources/keys'
import { textOf } from './sources/setting'

/** A config, and for each flag that it was read from, by name, where its value came from. */
export interface Explanation<A> {
  readonly config: A
  readonly sources: ReadonlyMap<string, Source>
  /** Each value as text that is safe to print, with secrets masked. A flag with no value has no entry. */
  readonly values: ReadonlyMap<string, string>
  /** How to write the names that are not plain flags, if any: arguments, settings, and local flags whose name is reused. */
  readonly labels?: ReadonlyMap<string, string>
}

/** The words of one value: several for a tuple, and for a bare flag the one that it stands for. */
export function textsIn(leaf: Leaf, entry: Entry): Array<string> {
  if (isSetting(entry)) return [textOf(entry)]
  return wordsIn(entry).map(({ text, preset }) => text ?? bareText(leaf, preset) ?? 'true')
}

/** The default that was used, which `expandHome` may have changed. */
function textsOfDefault({ defaultOf }: Inputs, { member }: Slot, decider: Of<'Default'>): Array<string> | undefined {
  const used = defaultOf === undefined ? decider : { ...decider, value: quietly(() => defaultOf(decider)) }
  const trail = member.trail.map((step) => (step === decider ? used : step))
  return defaultTexts({ ...member, trail }, (step) => step === used)
}

function valueTexts(inputs: Inputs, slot: Slot): ReadonlyArray<string> | undefined {
  const { leaf, member, repeated, scope } = slot
  const isAbsent = (group: Of<'Default' | 'Optional'>): boolean => !isAnyPresent(groupSelectors(scope, group), inputs)
  const decider = member.trail.filter(isFallback).find(isAbsent)
  if (decider?._tag === 'Optional') return undefined
  if (decider?._tag === 'Default') return textsOfDefault(inputs, slot, decider)
  if ((leaf.kind === 'toggle' || leaf.kind === 'counter') && !repeated)
    return [String(resolveNode(scope, leaf)(inputs).value)]
  const entries = inputs.given[slot.id]?.slice(repeated ? 0 : -1)
  return entries?.flatMap((entry) => textsIn(leaf, entry))
}

function sourceFor(inputs: Inputs, { id }: Slot): Source {
  const last = inputs.given[id]?.at(-1)
  return inputs.origins[id]?.source ?? (last === undefined ? { _tag: 'Default' } : sourceOf(inputs, id, last))
}

export function explanationOf<A>(reading: Reading): Explanation<A> {
  const { records, resolution } = reading
  const inputs = withoutUndone(reading.inputs, resolution.undone)
  const sources = new Map<string, Source>()
  const values = new Map<string, string>()
  const labels = new Map<string, string>()
  // An argument with no variable has only one source.
  const hasSources = ({ leaf, variables }: Slot): boolean => leaf.kind !== 'argument' || variables.length > 0
  const slots = usedSlots(reading).filter((slot) => hasSources(slot) && !isAddedSwitch(slot))
  for (const slot of slots) {
    const { leaf, scope, label } = slot
    const reused = leaf.local && slots.some((other) => other.id > slot.id && other.leaf.name === leaf.name)
    const place = reused ? ` (before ${inputs.scope.path[scope.path.length]})` : ''
    const name = leaf.name + place
    if (reused || leaf.kind === 'argument' || !isForArgv(slot)) labels.set(name, label + place)
    sources.set(name, sourceFor(inputs, slot))
    const texts = valueTexts(inputs, slot)
    if (texts !== undefined) values.set(name, safeValues(records, inputs, slot, texts))
  }
  return { config: resolution.value as A, sources, values, ...(labels.size > 0 && { labels }) }
}

/** As `parse`, and also says where each value came from. */
export function explain<A>(
  schema: Root<A>,
  argv: ReadonlyArray<string>,
  sources?: Sources,
): Either<ParseError, Explanation<A>> {
  const result = readSources(schema, argv, sources)
  return isLeft(result) ? result : right(explanationOf<A>(result.right))
}
