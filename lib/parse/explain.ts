import { isLeft, right, type Either } from 'fp-ts/lib/Either.js'
import { MASK, word } from '../codec/display'
import { defaultTexts, implicitText } from '../schema/defaults'
import type { Of, Root } from '../schema/tree'
import { conclude, layersOf, type Sources } from './parse'
import { isTouched, triggersOf } from './presence'
import type { ParseError, Source } from './result'
import { scanArgv, sourceOf, type Scan } from './scan'
import { rootScope, type Slot } from './scope'
import { swallowsSecret } from './secrets'
import { valueOf } from './values'

/** A config, and for each flag that it was read from, by name, where its value came from. */
export interface Explanation<A> {
  readonly config: A
  readonly sources: ReadonlyMap<string, Source>
  /** Each value as text that is safe to print, with secrets masked. A flag with no value has no entry. */
  readonly values: ReadonlyMap<string, string>
}

function valueTexts(scan: Scan, slot: Slot): ReadonlyArray<string> | undefined {
  const { leaf, member, repeated } = slot
  const all = scan.found[slot.id]
  const untouched = (group: Of<'Default' | 'Optional'>): boolean => !isTouched(triggersOf(slot.scope, group), scan)
  const decider = member.trail.find((step) => (step._tag === 'Default' || step._tag === 'Optional') && untouched(step))
  if (decider !== undefined) return defaultTexts(member, (step) => step === decider)
  if (leaf.kind !== 'flag' && !repeated) return [String(valueOf(scan, slot))]
  return all?.slice(repeated ? 0 : -1).map(({ text }) => text ?? implicitText(leaf) ?? 'true')
}

/** The flags that the config of a finished scan was read from. */
export const usedFlags = (scan: Scan): Array<Slot> =>
  scan.scope.chain.flatMap(({ flags }) => flags).filter(({ id }) => !scan.unused?.has(id))

export function explanationOf<A>(scan: Scan, config: A): Explanation<A> {
  const sources = new Map<string, Source>()
  const values = new Map<string, string>()
  for (const slot of usedFlags(scan)) {
    const last = scan.found[slot.id]?.at(-1)
    sources.set(
      slot.leaf.name,
      scan.layers?.get(slot.id)?.source ?? (last === undefined ? { _tag: 'Default' } : sourceOf(last)),
    )
    const texts = valueTexts(scan, slot)
    const hidden = slot.leaf.secret || scan.found[slot.id]?.some((occurrence) => swallowsSecret(scan, occurrence))
    if (texts !== undefined) values.set(slot.leaf.name, hidden ? MASK : texts.map(word).join(', '))
  }
  return { config, sources, values }
}

/** As `parse`, and also says where each value came from. */
export function explain<A>(
  schema: Root<A>,
  argv: ReadonlyArray<string>,
  sources?: Sources,
): Either<ParseError, Explanation<A>> {
  const scan = scanArgv(rootScope(schema), argv)
  const result = conclude<A>(scan, sources?.env, layersOf(sources))
  return isLeft(result) ? result : right(explanationOf(scan, result.right))
}
