// Finds a least valid line around a command, a flag or an argument. It starts from nothing, and adds what each fault asks for.
import { memo } from '../../base/memo'
import { flatFaults, type ResolveFault } from '../../engine/resolve/resolution'
import { childScopes, isForArgv, slotOf } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isProfileFlag } from '../../engine/sources/keys'
import { endsLine } from '../../schema/forms'
import { isLeaf, type Member } from '../../schema/members'
import { misplaced } from '../../unparse/items'
import { needsDashes } from '../../unparse/layout'
import { NONE, type GapLine } from './notation'
import { isAccepted, overrulesSetting, type Outcome, type Replay } from './replay'
import { keyOfSlot, plainInput, plainWords, profileTables, slotsInOrder, sortedBy } from './spellings'
import { valuesFor, type Hints, type Value } from './values'

/** How many lines one search may try. Only a rule over several flags needs more than a few. */
const MOST_TRIES = 20_000

/** A line before it is spelt. */
interface Draft {
  /** The innermost command. */
  readonly scope: Scope
  readonly given: ReadonlyMap<Slot, Value>
}

/** The lines of one program. Each is undefined if the search finds none. */
export interface Lines {
  /** The gap is where the command's flags go. */
  readonly ofCommand: (scope: Scope) => GapLine | undefined
  /** The gap is the command's name. */
  readonly ofName: (scope: Scope) => GapLine | undefined
  /** The gap is where the slot goes. With `partner`, that flag is on the line too. */
  readonly ofSlot: (slot: Slot, partner?: Slot) => GapLine | undefined
}

const GAP = Symbol('gap')
type Word = string | typeof GAP

/** What the gap stands for: a slot, the name of a command, or just the place of a command's flags. */
type Gap = { readonly slot: Slot } | { readonly nameOf: Scope } | { readonly flagsOf: Scope } | Record<never, never>

export const childrenInOrder = (scope: Scope): Array<Scope> =>
  sortedBy(childScopes(scope), ({ path }) => path.join(' '))

const orderedSlots = memo(slotsInOrder)

function scopeWords(scope: Scope, given: Draft['given'], gap: Gap): Array<Word> {
  const target = 'slot' in gap ? gap.slot : undefined
  const slots = orderedSlots(scope).filter((slot) => given.has(slot) && !endsLine(slot))
  const wordsOf = (some: ReadonlyArray<Slot>): Array<Word> =>
    some.flatMap((slot): ReadonlyArray<Word> =>
      slot === target ? [GAP] : plainInput(slot, given.get(slot) ?? []).words,
    )
  const flags = slots.filter((slot) => slot.kind !== 'argument' || slot === scope.leftovers)
  const holdsGap = ('flagsOf' in gap && gap.flagsOf === scope) || flags.some((slot) => slot === target)
  const plain = slots.filter((slot) => scope.beforeDashes.includes(slot))
  const afterDashes = wordsOf(slots.filter((slot) => scope.afterDashes.includes(slot)))
  const startsWithDash = plain.some((slot) => needsDashes(scope, given.get(slot)?.[0] ?? ''))
  return [
    ...(scope.path.length === 0 ? [] : ['nameOf' in gap && gap.nameOf === scope ? GAP : (scope.path.at(-1) as string)]),
    ...wordsOf(flags.filter((slot) => slot !== target)),
    ...(holdsGap ? [GAP] : []),
    ...(startsWithDash ? ['--'] : []),
    ...wordsOf(plain),
    ...(afterDashes.length > 0 ? ['--', ...afterDashes] : []),
  ] as Array<Word>
}

/** The settings with no flag, and a profile for each name that the line or its gap may have. */
const settingsOf = ({ given }: Draft, gap: Gap, hints: Hints): GapLine['settings'] =>
  sortedBy([...given], ([slot]) => keyOfSlot(slot)).flatMap(([slot, value]) =>
    'slot' in gap && gap.slot === slot
      ? profileTables(slot, isProfileFlag(slot) ? valuesFor(slot, hints) : [])
      : [...profileTables(slot, [value]), ...(plainInput(slot, value).settings ?? [])],
  )

function wordsAround({ scope, given }: Draft, gap: Gap): GapLine {
  const closing = [...given].flatMap(([slot, value]): ReadonlyArray<Word> => {
    if (!endsLine(slot)) return []
    return 'slot' in gap && gap.slot === slot ? [GAP] : plainWords(slot, value)
  })
  const words = [...scope.chain.flatMap((one) => scopeWords(one, given, gap)), ...closing]
  const at = words.includes(GAP) ? words.indexOf(GAP) : words.length
  return { before: words.slice(0, at) as Array<string>, after: words.slice(at + 1) as Array<string> }
}

const withValue = ({ scope, given }: Draft, slot: Slot, value: Value): Draft => ({
  scope: slot.scope.chain.length > scope.chain.length ? slot.scope : scope,
  given: new Map([...given, [slot, value]]),
})

const identityOf = ({ scope, given }: Draft): string =>
  JSON.stringify([scope.path, Array.from(given, ([{ id }, value]) => `${id} ${JSON.stringify(value)}`).sort()])

/** The members that a fault is about, any of which may correct it. */
function suspects(fault: ResolveFault): { readonly scope: Scope; readonly members: ReadonlyArray<Member> } | undefined {
  switch (fault._tag) {
    case 'Absent':
      return { scope: fault.scope, members: [fault.member] }
    case 'NoBranch':
    case 'NeedsBranch': {
      const branches = fault._tag === 'NoBranch' ? fault.open : fault.owners
      return { scope: fault.scope, members: branches.flatMap(({ own }) => own.map(({ member }) => member)) }
    }
    case 'Unchosen':
      return fault
    case 'Refused':
    case 'Threw':
      return fault.subject
    case 'BadValue':
    case 'Conflict':
    case 'Unmergeable':
      return undefined
  }
}

export function leastLines(replay: Replay, hints: Hints): Lines {
  const choicesFor = memo((slot: Slot): Array<Value> => {
    const values = valuesFor(slot, hints)
    if (slot.kind !== 'toggle' && slot.kind !== 'counter') return values
    return [...(isForArgv(slot) ? [[]] : []), ...values.slice(0, 2)]
  })

  const lineOf = (draft: Draft, gap: Gap): GapLine => ({
    ...wordsAround(draft, gap),
    settings: settingsOf(draft, gap, hints),
  })

  /** The gap comes after the other flags, which matters under `lastWins`, so `slot` is tried there. */
  const outcomeOf = (draft: Draft, slot?: Slot): Outcome =>
    slot === undefined
      ? replay(lineOf(draft, {}), NONE)
      : replay(lineOf(draft, { slot }), plainInput(slot, draft.given.get(slot) ?? []))

  /** An argument gets a word only after those before it, and a list gets a second only after all others. */
  const withEarlierArguments = (draft: Draft, scope: Scope, list?: Slot): Draft => {
    const given = scope.arguments.filter((slot) => draft.given.has(slot))
    const items = [...given, ...given.filter((slot) => slot === list)].map((slot) => ({ slot, text: '' }))
    const slot = items.length === 0 ? undefined : misplaced(scope, items)
    const [value] = slot === undefined ? [] : choicesFor(slot)
    return slot && value ? withEarlierArguments(withValue(draft, slot, value), scope, list) : draft
  }

  const withSlot = (draft: Draft, slot: Slot, most = Infinity): Array<Draft> =>
    choicesFor(slot)
      .slice(0, most)
      .map((value) => withEarlierArguments(withValue(draft, slot, value), slot.scope))

  /** Words before a command's name are arguments, so the name is not seen without them. */
  const entering = (draft: Draft, scope: Scope): Draft =>
    scope.chain
      .filter(({ commands }) => commands.size > 0)
      .flatMap(({ beforeDashes }) => beforeDashes.filter((slot) => slot.scope !== scope && !draft.given.has(slot)))
      .reduce((done, slot) => withSlot(done, slot, 1)[0] ?? done, { ...draft, scope })

  function corrections(draft: Draft, fault: ResolveFault): Array<Draft> {
    const { scope = draft.scope, members = [] } = suspects(fault) ?? {}
    const isRule = fault._tag === 'Refused' || fault._tag === 'Threw'
    const own = members.filter(isLeaf).map(({ target }) => slotOf(scope, target))
    const aboutCommand = own.length < members.length
    const below = isRule && aboutCommand ? draft.scope.chain.slice(scope.chain.length).flatMap(orderedSlots) : []
    const values = [...sortedBy(own, keyOfSlot), ...below].flatMap((slot) =>
      withSlot(draft, slot, isRule || !slot.needsValue ? Infinity : 1),
    )
    const commands = aboutCommand && scope.chain.includes(draft.scope) ? childrenInOrder(scope) : []
    const further = fault._tag === 'Unchosen' ? fault.faults.slice(0, 1).flatMap((one) => corrections(draft, one)) : []
    return [...further, ...values, ...commands.map((child) => entering(draft, child))]
  }

  const isSound = (draft: Draft, outcome: Outcome): boolean =>
    outcome.records.faults.length + outcome.inputs.faults.length === 0 &&
    outcome.records.request === undefined &&
    outcome.inputs.scope.chain.includes(draft.scope) &&
    [...draft.given.keys()].every((slot) => slot.kind === 'argument' || outcome.inputs.given[slot.id] !== undefined) &&
    !overrulesSetting(outcome)

  /** Best first: the drafts with the fewest faults, and of those the earliest. */
  function search(starts: ReadonlyArray<Draft>, slot?: Slot): Draft | undefined {
    const seen = new Set<string>()
    const open: Array<Array<readonly [Draft, ResolveFault]> | undefined> = []
    let drafts = starts
    while (seen.size < MOST_TRIES) {
      for (const draft of drafts) {
        if (seen.size === seen.add(identityOf(draft)).size) continue
        const outcome = outcomeOf(draft, slot)
        const { faults } = outcome.resolution
        if (!isSound(draft, outcome)) continue
        if (isAccepted(outcome)) return draft
        const count = flatFaults(faults).length
        open[count] ??= []
        open[count].push([draft, faults[0] as ResolveFault])
      }
      const next = open.find((queue) => queue !== undefined && queue.length > 0)?.shift()
      if (next === undefined) break
      drafts = corrections(...next)
    }
    return undefined
  }

  const blank = (scope: Scope): Draft => entering({ scope, given: new Map() }, scope)
  const least = memo((scope: Scope) => ({ draft: search([blank(scope)]) }))

  function ofSlot(slot: Slot, partner?: Slot): GapLine | undefined {
    const { draft: usual } = least(slot.scope)
    const fits = (draft: Draft): boolean => {
      const outcome = outcomeOf(draft, slot)
      return isSound(draft, outcome) && isAccepted(outcome)
    }
    const starts = partner === undefined ? [blank(slot.scope)] : withSlot(blank(slot.scope), partner, 1)
    const draft =
      (usual && partner === undefined ? withSlot(usual, slot, 1).find(fits) : undefined) ??
      search(
        starts.flatMap((start) => withSlot(start, slot, 1)),
        slot,
      ) ??
      search(
        starts.flatMap((start) => withSlot(start, slot)),
        slot,
      )
    const roomy = draft && slot.repeated ? withEarlierArguments(draft, slot.scope, slot) : undefined
    return draft && lineOf(roomy && fits(roomy) ? roomy : draft, { slot })
  }

  const around = (scope: Scope, gap: Gap): GapLine | undefined => {
    const { draft } = least(scope)
    return draft && lineOf(draft, gap)
  }

  return {
    ofCommand: (scope) => around(scope, { flagsOf: scope }),
    ofName: (scope) => around(scope, { nameOf: scope }),
    ofSlot,
  }
}
