import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt } from './decode'
import type { Source } from './result'
import type { Occurrence, Scan } from './scan'
import type { Slot } from './scope'
import { textOf, type Setting } from './setting'

export type Env = Readonly<Record<string, string | undefined>>

export const occurrenceOf = (flag: string, source: Source, value: string | Setting): Occurrence =>
  typeof value === 'string'
    ? { flag, text: value, at: -1, index: -1, outside: { source } }
    : { flag, text: textOf(value), at: -1, index: -1, outside: { source, setting: value } }

/** Fills a slot that no higher layer has filled. */
export function fill(scan: Scan, slot: Slot, rank: number, source: Source, occurrences: Array<Occurrence>): void {
  scan.found[slot.id] = occurrences
  ;(scan.layers ??= new Map()).set(slot.id, { rank, source })
}

/** An empty variable is a value only if the codec accepts empty text. A repeated flag's is split at commas. */
export function fillFromVariable(
  scan: Scan,
  slot: Slot,
  rank: number,
  source: Source,
  name: string,
  text: string,
): void {
  if (text === '' && isLeft(attempt(slot.leaf.codec, ''))) return
  const parts = !slot.repeated ? [text] : text === '' ? [] : text.split(',')
  fill(
    scan,
    slot,
    rank,
    source,
    parts.map((part) => occurrenceOf(name, source, part)),
  )
}

export function applyEnv(scan: Scan, env: Env, rank: number): void {
  for (const scope of scan.scope.chain) {
    for (const slot of scope.flags) {
      const name = slot.variable
      if (name === undefined || scan.found[slot.id] !== undefined) continue
      const text = env[name]
      if (typeof text === 'string') fillFromVariable(scan, slot, rank, { _tag: 'Env', name }, name, text)
    }
  }
}
