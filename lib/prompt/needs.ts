// What a draft still lacks, from the failures of resolving it.
import type { Failure } from '../resolve/resolution'
import { resolve } from '../resolve/resolve'
import type { FaultyCall } from '../run/part'
import { isLeaf, type Member } from '../schema/members'
import { arityOf, listedCommands, scopeAt, slotOf, slotsOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import type { Inputs } from '../sources/inputs'
import { isConfigFlag } from '../sources/keys'
import { layer } from '../sources/layer'
import type { Env } from '../sources/variables'
import { misplaced } from '../unparse/items'
import { entering, giving, itemsIn, recordsOf, spelt, type Draft } from './draft'
import { leadersOf } from './leaders'

/** What fills the slots that a draft leaves empty. */
export interface Sources {
  readonly env: Env
  readonly files: FaultyCall['files']
}

/** Something that the user can give. */
export type Remedy =
  /** An argument `isInTheWay` if it is optional, and would take the word of a later one. */
  | { readonly _tag: 'Value'; readonly slot: Slot; readonly isInTheWay?: true }
  /** A toggle or counter, with the words that make it count as given. */
  | { readonly _tag: 'Switch'; readonly slot: Slot; readonly words: ReadonlyArray<string> }
  | { readonly _tag: 'Command'; readonly commands: ReadonlyArray<Scope> }

/** Any one of these will do. It is empty if no answer can. */
export type Need = ReadonlyArray<Remedy>

export interface Status {
  /** The first thing that is missing. */
  readonly need: Need | undefined
  /** The failures that are not about something missing. */
  readonly others: ReadonlyArray<Failure>
  /** Nothing is wrong, apart from what is missing. */
  readonly isSound: boolean
}

function remedyOf(scope: Scope, member: Member, idle?: unknown): Remedy {
  if (!isLeaf(member)) {
    return { _tag: 'Command', commands: listedCommands(scope).map((name) => scopeAt(scope, [name])) }
  }
  const slot = slotOf(scope, member.target)
  const { kind, codec } = member.target
  if (kind === 'flag' || kind === 'argument') return { _tag: 'Value', slot }
  return { _tag: 'Switch', slot, words: idle === true ? [codec.encode(false)] : [] }
}

type Missing = Extract<Failure, { readonly _tag: 'Absent' | 'NoBranch' }>

function needOf(failure: Missing, { given }: Inputs): Need {
  if (failure._tag === 'NoBranch') {
    return leadersOf(failure.open).map(({ member, idle }) => remedyOf(failure.scope, member, idle))
  }
  const remedy = remedyOf(failure.scope, failure.member)
  const isTurnedOff = remedy._tag === 'Switch' && (given[remedy.slot.id]?.length ?? 0) > 0
  return isTurnedOff ? [] : [remedy]
}

/** Arguments fill from the left. One that has its value from a variable or file cannot be passed over, nor written. */
function gapIn(draft: Draft, { origins }: Inputs): Need | undefined {
  const [slot] = draft.scope.chain.flatMap((scope) => misplaced(scope, itemsIn(draft, scope)) ?? [])
  if (slot === undefined) return undefined
  return origins[slot.id] === undefined ? [{ _tag: 'Value', slot, isInTheWay: true }] : []
}

const flattened = (failures: ReadonlyArray<Failure>): Array<Failure> =>
  failures.flatMap((failure) => (failure._tag === 'Unchosen' ? flattened(failure.failures) : failure))

const isMissing = (failure: Failure): failure is Missing => failure._tag === 'Absent' || failure._tag === 'NoBranch'

const lacksConfigFile = (failure: Missing): boolean =>
  failure._tag === 'Absent' && slotsOf(failure.scope, [failure.member]).some(isConfigFlag)

export function statusOf(draft: Draft, { env, files }: Sources): Status {
  const inputs = layer(recordsOf(draft), env, files)
  const failures = flattened(resolve(inputs).failures)
  const missing = failures.filter(isMissing)
  // A config file may hold the rest.
  const first = missing.find(lacksConfigFile) ?? missing[0]
  const others = failures.filter((failure) => !isMissing(failure))
  return {
    need: first === undefined ? gapIn(draft, inputs) : needOf(first, inputs),
    others,
    isSound: others.length + inputs.flaws.length === 0,
  }
}

/** Stands for an answer that is yet to come. It is no flag and no command. */
const SOME_WORD = '\0'

/** The words of one value: these, and a stand-in for each of the rest. */
export const padded = (slot: Slot, words: ReadonlyArray<string>): Array<string> =>
  Array.from({ length: arityOf(slot) }, (_, at) => words[at] ?? SOME_WORD)

/** Whether the draft can be finished if this is given next. */
export function canFinishWith(draft: Draft, remedy: Remedy, sources: Sources): boolean {
  if (remedy._tag === 'Command') return remedy.commands.some((command) => canFinish(entering(draft, command), sources))
  const words = remedy._tag === 'Switch' ? remedy.words : padded(remedy.slot, [])
  return canFinish(giving(draft, remedy.slot, words), sources)
}

/** Whether further answers can make a line of the draft. It looks ahead, so that no answer leads to a dead end. */
export function canFinish(draft: Draft, sources: Sources): boolean {
  const { need } = statusOf(draft, sources)
  if (need === undefined) return spelt(draft) !== undefined
  // One flag is as easy to write as another, and trying each would take exponential time.
  const flag = need.find(({ _tag }) => _tag !== 'Command')
  const tries = need.filter((remedy) => remedy === flag || remedy._tag === 'Command')
  return tries.some((remedy) => canFinishWith(draft, remedy, sources))
}
