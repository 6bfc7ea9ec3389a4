import { isLeft, right, type Either } from 'fp-ts/lib/Either.js'
import { safeValues } from './diagnose/veil'
import { runStages, type Reading, type Sources } from './parse'
import { isTouched } from './resolve/presence'
import { resolveNode } from './resolve/resolve'
import type { ParseError, Source } from './result'
import { defaultTexts, implicitText } from './schema/defaults'
import type { Of, Root } from './schema/tree'
import { rootScope, type Slot } from './scope/scope'
import { triggersOf } from './scope/witnesses'
import { sourceOf, textIn, type Inputs } from './sources/inputs'
import { layerOfData } from './sources/layer'

/** A config, and for each flag that it was read from, by name, where its value came from. */
export interface Explanation<A> {
  readonly config: A
  readonly sources: ReadonlyMap<string, Source>
  /** Each value as text that is safe to print, with secrets masked. A flag with no value has no entry. */
  readonly values: ReadonlyMap<string, string>
}

function valueTexts(inputs: Inputs, slot: Slot): ReadonlyArray<string> | undefined {
  const { leaf, member, repeated, scope } = slot
  const untouched = (group: Of<'Default' | 'Optional'>): boolean => !isTouched(triggersOf(scope, group), inputs)
  const decider = member.trail.find((step) => (step._tag === 'Default' || step._tag === 'Optional') && untouched(step))
  if (decider !== undefined) return defaultTexts(member, (step) => step === decider)
  if (leaf.kind !== 'flag' && !repeated) return [String(resolveNode(scope, leaf)(inputs).value)]
  const entries = inputs.given[slot.id]?.slice(repeated ? 0 : -1)
  return entries?.map((entry) => textIn(inputs, entry) ?? implicitText(leaf) ?? 'true')
}

function sourceFor(inputs: Inputs, { id }: Slot): Source {
  const last = inputs.given[id]?.at(-1)
  return inputs.origins[id]?.source ?? (last === undefined ? { _tag: 'Default' } : sourceOf(inputs, id, last))
}

/** The flags that a config was read from. */
export function usedFlags({ inputs, resolution }: Reading): Array<Slot> {
  const unused = new Set(resolution.unused)
  return inputs.scope.chain.flatMap(({ flags }) => flags).filter(({ id }) => !unused.has(id))
}

export function explanationOf<A>(reading: Reading): Explanation<A> {
  const { records, inputs, resolution } = reading
  const sources = new Map<string, Source>()
  const values = new Map<string, string>()
  for (const slot of usedFlags(reading)) {
    sources.set(slot.leaf.name, sourceFor(inputs, slot))
    const texts = valueTexts(inputs, slot)
    if (texts !== undefined) values.set(slot.leaf.name, safeValues(records, inputs, slot, texts))
  }
  return { config: resolution.value as A, sources, values }
}

/** As `parse`, and also says where each value came from. */
export function explain<A>(
  schema: Root<A>,
  argv: ReadonlyArray<string>,
  sources?: Sources,
): Either<ParseError, Explanation<A>> {
  const result = runStages(rootScope(schema), argv, sources?.env, sources?.config?.map(layerOfData))
  return isLeft(result) ? result : right(explanationOf<A>(result.right))
}
