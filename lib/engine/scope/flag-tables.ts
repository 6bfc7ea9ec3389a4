// Every way to write the flags of a scope.
import { factsOf, presetsOf, type NamedForm } from '../../schema/forms'
import { allNames, formerNames, isNegation, presetNames } from '../../schema/names'
import type { FlagTables, Slot, Spelling } from './scope'

/** A name takes one dash or two, and a short only one. */
function spellingsOf(slot: Slot): Array<Spelling> {
  const { leaf } = slot
  if (leaf.kind === 'argument') return []
  const all: Array<Spelling> = []
  const add = (name: string, named: Pick<Slot['leaf'], 'name' | 'short'>, form: NamedForm): void => {
    all.push({ slot, flag: `-${name}`, form, ...factsOf({ form }) })
    if (name !== named.short || name === named.name) all.push({ slot, flag: `--${name}`, form, ...factsOf({ form }) })
  }
  for (const name of [...allNames(leaf), ...formerNames(leaf)]) {
    add(name, leaf, isNegation(leaf, name) ? { _tag: 'Negation' } : leaf.form)
  }
  for (const preset of presetsOf(leaf)) {
    for (const name of presetNames(preset)) add(name, preset, { _tag: 'Preset', preset })
  }
  return all
}

export function flagTables(slots: ReadonlyArray<Slot>): FlagTables {
  const spellings = new Map(slots.flatMap(spellingsOf).map((spelling) => [spelling.flag, spelling]))
  const all = [...spellings.values()]
  const keyed = all.filter(({ slot, refusesValue }) => slot.leaf.shorthands?.keyed && !refusesValue)
  return {
    spellings,
    keyed: keyed.sort((a, b) => b.flag.length - a.flag.length),
    digits: all.find(({ slot, flag }) => slot.leaf.shorthands?.digits && flag === slot.label),
  }
}
