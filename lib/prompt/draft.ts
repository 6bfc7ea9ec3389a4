// A command line while it is being completed. It is kept as items, since an answer can change how other words are spelt.
import { equal } from '../base/equal'
import { guesses } from '../engine/diagnose/guesses'
import { byPlace, occurrencesOf, type Records } from '../engine/scan/records'
import { scan } from '../engine/scan/scan'
import { allSlots, defaultChain, rootOf } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { sequenceOf } from '../schema/members'
import { inputsOf, type Given, type Item } from '../unparse/items'
import { canonicalWords } from '../unparse/words'

export interface Draft {
  /** The innermost command entered. */
  readonly scope: Scope
  /** It is a default command, which no word has named. */
  readonly isImplied: boolean
  /** Of all commands entered, in the order that they were given. */
  readonly items: ReadonlyArray<Given>
}

export function draftOf(records: Records): Draft {
  const { scope, defaultedScopes } = records
  const slots = allSlots(scope.chain)
  const given = slots.flatMap((slot) => occurrencesOf(records, slot).map((occurrence) => ({ slot, occurrence })))
  given.sort((a, b) => byPlace(a.occurrence, b.occurrence))
  const items = given.map(({ slot, occurrence: { text, rest, preset } }) => ({ slot, text, rest, preset }))
  return { scope, isImplied: defaultedScopes.length > 0, items }
}

/** The draft with one more use of a flag or argument. With no words, the flag is bare. */
export function giving(draft: Draft, slot: Slot, [first, ...rest]: ReadonlyArray<string>): Draft {
  const texts = first === undefined || slot.separator === undefined ? [first] : first.split(slot.separator)
  return { ...draft, items: [...draft.items, ...texts.map((text) => ({ slot, text, rest }))] }
}

export function entering({ items }: Draft, command: Scope): Draft {
  const scope = defaultChain(command).at(-1) ?? command
  return { scope, isImplied: scope !== command, items }
}

/** Arguments stand in the order of the schema, and the flags of a sequence stay with its argument. */
function placeOf(slot: Slot): number {
  const sequence = sequenceOf(slot.member)
  const sharesSequence = ({ member }: Slot): boolean => sequence !== undefined && sequenceOf(member) === sequence
  return slot.scope.arguments.findIndex((argument) => argument === slot || sharesSequence(argument))
}

export const itemsIn = ({ items }: Draft, scope: Scope): Array<Given> =>
  items.filter(({ slot }) => slot.scope === scope).sort((a, b) => placeOf(a.slot) - placeOf(b.slot))

function nested(draft: Draft, scope: Scope): Array<Item> {
  const own = itemsIn(draft, scope)
  const command = draft.scope.chain[scope.chain.length]
  return command === undefined ? own : [...own, { command, items: nested(draft, command) }]
}

/** What a scan of the draft would give, even while no line can spell it. */
export function recordsOf(draft: Draft): Records {
  const root = rootOf(draft.scope)
  const found = inputsOf(root, nested(draft, root)).given as Records['found']
  return { ...scan(root, [], guesses), scope: draft.scope, found }
}

const contentOf = ({ items }: Draft): unknown =>
  [...items]
    .sort((a, b) => a.slot.id - b.slot.id)
    .map(({ slot, text, preset, rest = [] }) => [slot.id, text, preset?.name, ...rest])

/** The records of a line that gives just what the draft holds. None if the grammar would read every spelling otherwise. */
export function spelt(draft: Draft): Records | undefined {
  const root = rootOf(draft.scope)
  const items = nested(draft, root)
  for (const brief of [draft.isImplied, !draft.isImplied]) {
    const records = scan(root, canonicalWords(root, items, brief), guesses)
    const isOtherwiseValid =
      records.faults.length === 0 && records.request === undefined && records.scope === draft.scope
    if (isOtherwiseValid && equal(contentOf(draftOf(records)), contentOf(draft))) return records
  }
  return undefined
}
