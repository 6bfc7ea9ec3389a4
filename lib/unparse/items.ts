// A command line before it is spelt: what stands, with which text. `unparse` and the generators both work on this.
import { shares } from '../parse/positionals'
import { record, scanArgv, type Scan } from '../parse/scan'
import type { Scope, Slot } from '../parse/scope'
import { leadingDashes } from '../schema/dashes'

/** A flag or argument with its text, which is undefined for a bare flag. */
export interface Given {
  readonly slot: Slot
  readonly text: string | undefined
}

export type Item = Given | { readonly command: Scope; readonly items: ReadonlyArray<Item> }

/** The records that scanning these items would make. */
export function scanOf(scope: Scope, items: ReadonlyArray<Item>, scan: Scan = scanArgv(scope, [])): Scan {
  scan.scope = scope
  for (const item of items) {
    const [id, text] = 'slot' in item ? [item.slot.id, item.text] : [scope.commandId, '']
    record(scan, id, { flag: '', text, at: -1, index: -1, outside: undefined })
    if ('command' in item) scanOf(item.command, item.items, scan)
  }
  return scan
}

/** The first argument that has too few words, so that it would take one meant for another. */
export function misplaced(scope: Scope, items: ReadonlyArray<Item>): Slot | undefined {
  const { found } = scanOf(scope, items)
  const counts = scope.arguments.map(({ id }) => found[id]?.length ?? 0)
  const taken = shares(
    scope,
    counts.reduce((total, count) => total + count, 0),
  )
  return scope.arguments.find((_, place) => (counts[place] ?? 0) < (taken[place] ?? 0))
}

/** It starts with a dash, plain or typographic, and has more after it. */
export const looksLikeFlag = (word: string): boolean => word.length > 1 && leadingDashes(word) !== ''
