// A command line before it is spelt: what is given, with which text. `unparse` and the generators both work on this.
import { isLeft, right, type Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../base/result'
import { leadingDashes } from '../base/typography'
import { guesses } from '../engine/diagnose/guesses'
import { readRecords } from '../engine/parse'
import { shares } from '../engine/scan/arguments'
import type { Occurrence } from '../engine/scan/records'
import { scan } from '../engine/scan/scan'
import { allSlots, isForArgv } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import type { Inputs } from '../engine/sources/inputs'
import type { Preset } from '../schema/forms'

/** A flag or argument with its text, which is undefined for a bare flag. */
export interface Given {
  readonly slot: Slot
  readonly text: string | undefined
  /** The further words of a tuple or a `rest`. */
  readonly rest?: ReadonlyArray<string>
  /** Set if the bare flag is a preset. */
  readonly preset?: Preset
  /** Set if it is a counter's only item, so that repeating the flag this often means the same. */
  readonly count?: number
}

export type Item = Given | { readonly command: Scope; readonly items: ReadonlyArray<Item> }

export const isGiven = (item: Item): item is Given => 'slot' in item

/** The inputs that these items would give, in this order. */
export function inputsOf(start: Scope, all: ReadonlyArray<Item>): Inputs {
  const given: Array<Array<Occurrence>> = []
  let innermost = start
  const add = (scope: Scope, items: ReadonlyArray<Item>): void => {
    innermost = scope
    items.forEach((item, index) => {
      const { text, rest, preset }: Partial<Given> = isGiven(item) ? item : { text: '' }
      const id = isGiven(item) ? item.slot.id : scope.commandId
      given[id] ??= []
      given[id].push({ flag: '', text, rest, preset, at: index, index, start: 0 })
      if (!isGiven(item)) add(item.command, item.items)
    })
  }
  add(start, all)
  return { scope: innermost, given, origins: [], faults: [] }
}

/** The first argument that has too few words, so that it would take one meant for another. */
export function misplaced(scope: Scope, items: ReadonlyArray<Item>): Slot | undefined {
  const { given } = inputsOf(scope, items)
  const countOf = ({ id }: Slot): number => given[id]?.length ?? 0
  return [scope.beforeDashes, scope.afterDashes].flatMap((side) => {
    const words = side.reduce((total, slot) => total + countOf(slot), 0)
    const taken = shares(side, words)
    return side.filter((slot, place) => countOf(slot) < (taken[place] ?? 0))
  })[0]
}

/** It starts with a dash, plain or typographic, and has more after it. */
export const looksLikeFlag = (word: string): boolean => word.length > 1 && leadingDashes(word) !== ''

/** The items that a command line holds: all but those of settings with no flag. */
export const withoutSettings = (items: ReadonlyArray<Item>): Array<Item> =>
  items.flatMap((item): Array<Item> => {
    if (isGiven(item)) return isForArgv(item.slot) ? [item] : []
    return [{ command: item.command, items: withoutSettings(item.items) }]
  })

/** As `parse`, where the settings with no flag have the values that `items` give them. */
export function parseWithSettings(
  root: Scope,
  argv: ReadonlyArray<string>,
  items: ReadonlyArray<Item>,
): Either<ParseError, unknown> {
  const records = scan(root, argv, guesses)
  const { scope, given } = inputsOf(root, items)
  const found = [...records.found]
  for (const slot of allSlots(scope.chain.filter((one) => records.scope.chain.includes(one)))) {
    if (!isForArgv(slot)) found[slot.id] = given[slot.id] as Array<Occurrence> | undefined
  }
  const result = readRecords(
    { ...records, found },
    undefined,
    root.program.expandHome ? { files: undefined } : undefined,
  )
  return isLeft(result) ? result : right(result.right.resolution.value)
}
