// Wording for what is missing, and for what cannot be given together.
import { unique } from '../../base/data'
import { inWords, quoted, shown } from '../../base/display'
import type { Problem, Source } from '../../base/result'
import { usualFiles } from '../../schema/config'
import { formatNames } from '../../schema/file-formats'
import { isAfterDashes } from '../../schema/forms'
import { isLeaf, isRequired, type Member } from '../../schema/members'
import { variablesShown } from '../../schema/names'
import type { ProgramNode } from '../../schema/tree'
import type { Branch } from '../scope/branches'
import { isForArgv, listedCommands, slotOf, slotsOf, usualKey, visible } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import type { Selector } from '../scope/selectors'
import { isSetting, keyOfEntry, sourceOf } from '../sources/inputs'
import { isSettable } from '../sources/keys'
import { expectedClause, inArgv, indexIn, nameOf, placeOf, type FailedParse } from './wording'

function lastSource({ inputs }: FailedParse, { id }: Selector): Source {
  const last = inputs.given[id]?.at(-1)
  if (last === undefined) return inputs.origins[id]?.source ?? { _tag: 'Default' }
  return isSetting(last) ? sourceOf(inputs, id, last) : inArgv(last.at)
}

/** A given flag as the user wrote it. */
function asWritten(at: FailedParse, selector: Selector): string {
  const { id, member } = selector
  const last = at.inputs.given[id]?.at(-1)
  const flag = shown((last !== undefined && keyOfEntry(at.inputs, id, last)) || nameOf(member))
  const source = lastSource(at, selector)
  return source._tag === 'File' ? `${flag} (${placeOf(source)})` : flag
}

/** A key as the program's files need it. In a file with a `key`, it is under that table. */
function keysInFiles(program: ProgramNode, key: string): Array<string> {
  const files = usualFiles(program)
  if (files.every((file) => file.key === undefined)) return [`${quoted(key)} in a config file`]
  const withTables = files.filter((file) => formatNames([], program, file)[0] !== 'dotenv')
  return unique(
    withTables.map((file) => `${quoted(file.key === undefined ? key : `${file.key}.${key}`)} in ${file.path}`),
  )
}

/** The variables and keys that set a slot. */
export function waysToSet({ hasFiles }: FailedParse, slot: Slot): Array<string> {
  const { leaf, variables, scope } = slot
  const hasKeys = isSettable(slot) && (hasFiles || (!isForArgv(slot) && variables.length === 0))
  return [
    ...variablesShown(leaf, scope.program, variables),
    ...(hasKeys ? keysInFiles(scope.program, usualKey(scope, leaf)) : []),
  ]
}

function commandLabel(scope: Scope): string {
  const commands = inWords(listedCommands(scope), 'or')
  return commands === '' ? 'a command' : `a command: ${commands}`
}

/** None of `members` is given, and one must be. */
export function missing(at: FailedParse, scope: Scope, members: ReadonlyArray<Member>, neededBy?: Selector): Problem {
  const slots = slotsOf(scope, members)
  const listed = visible(slots).length > 0 ? visible(slots) : slots
  const labels = [...listed.map(({ label }) => label), ...(slots.length < members.length ? [commandLabel(scope)] : [])]
  const only = members.length === 1 ? slots[0]?.leaf : undefined
  const ways = listed.flatMap((slot) => waysToSet(at, slot))
  const names = members.map(nameOf)
  const need = neededBy && `, which ${asWritten(at, neededBy)} needs`
  if (only !== undefined && !slots.some(isForArgv)) {
    return { _tag: 'Missing', message: `missing setting ${only.name}${need ?? ''}; set ${inWords(ways, 'or')}`, names }
  }
  const otherWays = ways.filter((way) => !listed.some((slot) => !isForArgv(slot) && slot.label === way))
  const message = [
    'missing ',
    only && (only.kind === 'argument' ? 'argument ' : 'flag '),
    labels.length > 1 && 'one of ',
    inWords(labels, 'or'),
    only && isAfterDashes(only) && ' after --',
    only?.kind === 'argument' && scope.commands.size > 0 && ' before the command',
    otherWays.length > 0 && ` (or set ${inWords(otherWays, 'or')})`,
    need,
    only && only.kind !== 'toggle' && expectedClause(only),
  ]
  return { _tag: 'Missing', message: message.filter(Boolean).join(''), names }
}

/** The flags to name when asking for a branch: one, or one for each alternative of a `oneOf` inside it. */
export function flagsToName({ own }: Branch): Array<Member> {
  const members = own.map(({ member }) => member)
  const first = members.find(isRequired) ?? members[0]
  if (first === undefined) return []
  const fork = first.trail.findIndex(({ _tag }) => _tag === 'Branch')
  if (fork < 0) return [first]
  const way = ({ trail }: Member, end: number): string =>
    trail
      .slice(0, end)
      .map((step) => ('key' in step ? step.key : ''))
      .join('\n')
  const siblings = members.filter((member) => way(member, fork) === way(first, fork))
  return siblings.filter(
    (member, at) => siblings.findIndex((other) => way(other, fork + 1) === way(member, fork + 1)) === at,
  )
}

export function conflict(at: FailedParse, given: ReadonlyArray<Selector>, rule = 'cannot be used together'): Problem {
  const sources = given.map((selector) => lastSource(at, selector))
  const flags = given.map((selector) => asWritten(at, selector))
  const order = (source: Source): number => indexIn(source) ?? -1
  return {
    _tag: 'Conflict',
    message: `${inWords(flags, 'and')} ${rule}`,
    source: sources.reduce((last, source) => (order(source) >= order(last) ? source : last)),
    names: given.map(({ member }) => nameOf(member)),
    sources,
  }
}

/** A flag that needs one of the branches that own it. */
export function needsBranch(at: FailedParse, scope: Scope, selector: Selector, owners: ReadonlyArray<Branch>): Problem {
  const labels = owners.flatMap(flagsToName).map((one) => (isLeaf(one) ? slotOf(scope, one.target).label : 'a command'))
  return conflict(at, [selector], `can only be used with ${inWords(labels, 'or')}`)
}
