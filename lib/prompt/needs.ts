// What a draft still lacks, from the faults of resolving it.
import type { Env } from '../base/io'
import { flatFaults, type ResolveFault } from '../engine/resolve/resolution'
import { resolve } from '../engine/resolve/resolve'
import { arityOf, isForArgv, listedCommands, scopeAt, slotOf, slotsOf } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import type { Inputs } from '../engine/sources/inputs'
import { isConfigFlag } from '../engine/sources/keys'
import { layer } from '../engine/sources/layer'
import type { FaultyCall } from '../run/part'
import { isLeaf, type Member } from '../schema/members'
import { misplaced } from '../unparse/items'
import { entering, giving, itemsIn, recordsOf, spelt, type Draft } from './draft'
import { flagsToOffer } from './ways-in'

/** What fills the slots that a draft leaves empty. */
export interface Fillers {
  readonly env: Env
  readonly files: FaultyCall['files']
}

/** Something that the user can give. */
export type Question =
  /** An argument `isInTheWay` if it is optional, and would take the word of a later one. */
  | { readonly _tag: 'Value'; readonly slot: Slot; readonly isInTheWay?: true }
  /** A toggle or counter, with the words that make it count as given. */
  | { readonly _tag: 'Switch'; readonly slot: Slot; readonly words: ReadonlyArray<string> }
  | { readonly _tag: 'Command'; readonly commands: ReadonlyArray<Scope> }

/** Any one of these will do. It is empty if no answer can. */
export type Need = ReadonlyArray<Question>

export interface Status {
  /** The first thing that is missing. */
  readonly need: Need | undefined
  /** The faults that are not about something missing. */
  readonly others: ReadonlyArray<ResolveFault>
  /** Nothing is wrong, apart from what is missing. */
  readonly isOtherwiseValid: boolean
}

function questionFor(scope: Scope, member: Member, offValue?: unknown): Question {
  if (!isLeaf(member)) {
    return { _tag: 'Command', commands: listedCommands(scope).map((name) => scopeAt(scope, [name])) }
  }
  const slot = slotOf(scope, member.target)
  const { kind, codec } = member.target
  if (kind === 'flag' || kind === 'argument') return { _tag: 'Value', slot }
  return { _tag: 'Switch', slot, words: offValue === true ? [codec.encode(false)] : [] }
}

type Missing = Extract<ResolveFault, { readonly _tag: 'Absent' | 'NoBranch' }>

function needOf(fault: Missing, { given }: Inputs): Need {
  const canBeAsked = ({ member }: { readonly member: Member }): boolean =>
    slotsOf(fault.scope, [member]).every(isForArgv)
  if (fault._tag === 'NoBranch') {
    return flagsToOffer(fault.open)
      .filter(canBeAsked)
      .map(({ member, offValue }) => questionFor(fault.scope, member, offValue))
  }
  const question = questionFor(fault.scope, fault.member)
  const isTurnedOff = question._tag === 'Switch' && (given[question.slot.id]?.length ?? 0) > 0
  return isTurnedOff || !canBeAsked(fault) ? [] : [question]
}

/** Arguments fill from the left. One that has its value from a variable or file cannot be passed over, nor written. */
function gapIn(draft: Draft, { origins }: Inputs): Need | undefined {
  const [slot] = draft.scope.chain.flatMap((scope) => misplaced(scope, itemsIn(draft, scope)) ?? [])
  if (slot === undefined) return undefined
  return origins[slot.id] === undefined ? [{ _tag: 'Value', slot, isInTheWay: true }] : []
}

const isMissing = (fault: ResolveFault): fault is Missing => fault._tag === 'Absent' || fault._tag === 'NoBranch'

const lacksConfigFile = (fault: Missing): boolean =>
  fault._tag === 'Absent' && slotsOf(fault.scope, [fault.member]).some(isConfigFlag)

export function statusOf(draft: Draft, { env, files }: Fillers): Status {
  const inputs = layer(recordsOf(draft), env, files)
  const faults = flatFaults(resolve(inputs).faults)
  const missing = faults.filter(isMissing)
  // A config file may hold the rest.
  const first = missing.find(lacksConfigFile) ?? missing[0]
  const others = faults.filter((fault) => !isMissing(fault))
  return {
    need: first === undefined ? gapIn(draft, inputs) : needOf(first, inputs),
    others,
    isOtherwiseValid: others.length + inputs.faults.length === 0,
  }
}

/** Stands for an answer that is yet to come. It is no flag and no command. */
const SOME_WORD = '\0'

/** The words of one value: these, and a stand-in for each of the rest. */
export const withStandIns = (slot: Slot, words: ReadonlyArray<string>): Array<string> =>
  Array.from({ length: Math.max(arityOf(slot), words.length) }, (_, at) => words[at] ?? SOME_WORD)

/** Whether the draft can be finished if this is given next. */
export function canFinishWith(draft: Draft, question: Question, sources: Fillers): boolean {
  if (question._tag === 'Command')
    return question.commands.some((command) => canFinish(entering(draft, command), sources))
  const words = question._tag === 'Switch' ? question.words : withStandIns(question.slot, [])
  return canFinish(giving(draft, question.slot, words), sources)
}

/** Whether further answers can make a line of the draft. It looks ahead, so that no answer leads to a dead end. */
export function canFinish(draft: Draft, sources: Fillers): boolean {
  const { need } = statusOf(draft, sources)
  if (need === undefined) return spelt(draft) !== undefined
  // One flag is as easy to write as another, and trying each would take exponential time.
  const flag = need.find(({ _tag }) => _tag !== 'Command')
  const tries = need.filter((question) => question === flag || question._tag === 'Command')
  return tries.some((question) => canFinishWith(draft, question, sources))
}
