// A command line before it is spelt: what stands, with which text. `unparse` and the generators both work on this.
import { leadingDashes } from '../base/dashes'
import { shares } from '../scan/arguments'
import type { Occurrence } from '../scan/records'
import type { Scope, Slot } from '../scope/scope'
import type { Inputs } from '../sources/inputs'

/** A flag or argument with its text, which is undefined for a bare flag. */
export interface Given {
  readonly slot: Slot
  readonly text: string | undefined
}

export type Item = Given | { readonly command: Scope; readonly items: ReadonlyArray<Item> }

/** The inputs that these items would give. */
export function inputsOf(start: Scope, all: ReadonlyArray<Item>): Inputs {
  const given: Array<Array<Occurrence>> = []
  let innermost = start
  const add = (scope: Scope, items: ReadonlyArray<Item>): void => {
    innermost = scope
    for (const item of items) {
      const [id, text] = 'slot' in item ? [item.slot.id, item.text] : [scope.commandId, '']
      given[id] ??= []
      given[id].push({ flag: '', text, at: -1, index: -1 })
      if ('command' in item) add(item.command, item.items)
    }
  }
  add(start, all)
  return { argv: [], scope: innermost, given, origins: [], flaws: [] }
}

/** The first argument that has too few words, so that it would take one meant for another. */
export function misplaced(scope: Scope, items: ReadonlyArray<Item>): Slot | undefined {
  const { given } = inputsOf(scope, items)
  const counts = scope.arguments.map(({ id }) => given[id]?.length ?? 0)
  const taken = shares(
    scope.arguments,
    counts.reduce((total, count) => total + count, 0),
  )
  return scope.arguments.find((_, place) => (counts[place] ?? 0) < (taken[place] ?? 0))
}

/** It starts with a dash, plain or typographic, and has more after it. */
export const looksLikeFlag = (word: string): boolean => word.length > 1 && leadingDashes(word) !== ''

/** How many arguments may have flags after them. */
export function wordsAmongFlags({ dialect, passthrough }: Scope): number {
  if (dialect.sequential) return 0
  return passthrough < 0 ? Infinity : passthrough
}
