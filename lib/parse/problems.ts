// The problems that show while records become values.
import { inWords, quoted, shown } from '../codec/display'
import { isLeaf, manyOf, type Member } from '../schema/members'
import { expectation } from './decode'
import { equalsHint, mistypedLongName } from './mistakes'
import type { Witness } from './presence'
import type { Source } from './result'
import { sourceOf, type Occurrence, type Scan } from './scan'
import { listedCommands, slotOf, type Scope, type Slot } from './scope'
import { swallowsSecret } from './secrets'
import { didYouMean, suggest, wantsHints } from './suggest'

/** What a resolver gives once it has reported why it has no value. */
export const FAILED: unique symbol = Symbol('failed')

export const placeOf = (source: Extract<Source, { _tag: 'File' }>): string =>
  (shown(source.name, 200) || '""') + (source.line === undefined ? '' : `:${source.line}`)

/** A message about a file starts with the place. */
export const located = (source: Source | undefined, message: string): string =>
  source?._tag === 'File' ? `${placeOf(source)}: ${message}` : message

const nameOf = ({ target }: Member): string => (target._tag === 'Leaf' ? target.name : 'COMMAND')

export function invalidValue(scan: Scan, slot: Slot, occurrence: Occurrence, why: string): typeof FAILED {
  const { leaf } = slot
  const { index, outside, text = '' } = occurrence
  if (outside === undefined && scan.doubtful?.has(index)) return FAILED
  const hidden = leaf.secret || swallowsSecret(scan, occurrence)
  // A codec's own message may repeat the value in any form.
  const expected = expectation(leaf)
  const reason = !hidden
    ? why
    : expected === undefined
      ? 'it is secret, so the reason is not shown'
      : `expected ${expected}`
  const hints = !hidden && wantsHints(scan.problems)
  const suggestion = hints ? (suggest(text, leaf.codec.choices ?? []) ?? mistypedLongName(scan, occurrence)) : undefined
  const hint = didYouMean(suggestion) || (hints && leaf.kind === 'argument' ? equalsHint(scan, index) : '')
  const flag = occurrence.flag || slot.label
  const source = sourceOf(occurrence)
  const value = hidden || occurrence.text === undefined ? '' : ` ${quoted(text)}`
  scan.problems.push({
    _tag: 'InvalidValue',
    message: located(source, `invalid value${value} for ${shown(flag)}: ${reason}${hint}`),
    source,
    name: leaf.name,
    flag,
    kind: leaf.kind,
    ...(!hidden && { value: text }),
    reason,
    ...(suggestion !== undefined && { suggestion }),
  })
  return FAILED
}

/** Whether one of these may be absent only because of a mistake that is already reported. */
export const isExcused = (scan: Scan, scope: Scope, members: ReadonlyArray<Member>): boolean =>
  scan.partial ||
  members.some((member) => (isLeaf(member) ? scan.mistyped?.has(slotOf(scope, member.target)) : scan.lost))

function otherWays(scan: Scan, { leaf, variable, scope }: Slot): Array<string> {
  const inFiles = scope.program.config !== undefined || scan.hasFiles
  const key = `${quoted([...scope.path, leaf.name].join('.'))} in a config file`
  return [...(variable === undefined ? [] : [variable]), ...(inFiles && leaf.kind !== 'argument' ? [key] : [])]
}

/** None of `members` is given, and one must be. */
export function missing(scan: Scan, scope: Scope, members: ReadonlyArray<Member>): typeof FAILED {
  if (isExcused(scan, scope, members)) return FAILED
  const leaves = members.filter(isLeaf).map(({ target }) => slotOf(scope, target))
  const listed = leaves.some(({ leaf }) => !leaf.hidden) ? leaves.filter(({ leaf }) => !leaf.hidden) : leaves
  const commands = inWords(listedCommands(scope), 'or')
  const labels = listed.map(({ label }) => label)
  if (leaves.length < members.length) labels.push(commands === '' ? 'a command' : `a command: ${commands}`)
  const [only] = members.length === 1 ? leaves : []
  const what =
    only === undefined ? (labels.length > 1 ? 'one of ' : '') : only.leaf.kind === 'argument' ? 'argument ' : 'flag '
  const ways = listed.flatMap((slot) => otherWays(scan, slot))
  const expected = only === undefined ? undefined : expectation(only.leaf)
  const message = [
    `missing ${what}${inWords(labels, 'or')}`,
    ways.length === 0 ? '' : ` (or set ${inWords(ways, 'or')})`,
    scan.because === undefined ? '' : `, which ${describe(scan, scan.because)} needs`,
    expected === undefined ? '' : `: expected ${expected}`,
  ].join('')
  scan.problems.push({ _tag: 'Missing', message, names: members.map(nameOf) })
  return FAILED
}

function lastSource(scan: Scan, { id }: Witness): Source {
  const last = scan.found[id]?.at(-1)
  return last === undefined ? (scan.layers?.get(id)?.source ?? { _tag: 'Default' }) : sourceOf(last, last.at)
}

/** A given flag as the user wrote it. */
function describe(scan: Scan, witness: Witness): string {
  const source = lastSource(scan, witness)
  const flag = shown(scan.found[witness.id]?.at(-1)?.flag || nameOf(witness.member))
  return source._tag === 'File' ? `${flag} (${placeOf(source)})` : flag
}

/** These cannot stand together. `rule` replaces that wording. */
export function conflict(scan: Scan, given: ReadonlyArray<Witness>, rule?: string): typeof FAILED {
  const sources = given.map((witness) => lastSource(scan, witness))
  const flags = given.map((witness) => describe(scan, witness))
  const order = (source: Source): number => (source._tag === 'Argv' ? source.index : -1)
  scan.problems.push({
    _tag: 'Conflict',
    message: `${inWords(flags, 'and')} ${rule ?? 'cannot be used together'}`,
    source: sources.reduce((last, source) => (order(source) >= order(last) ? source : last)),
    names: given.map(({ member }) => nameOf(member)),
    sources,
  })
  return FAILED
}

/** The one word that a rule is about, if it is about one. */
function soleOccurrence(scan: Scan, witnesses: ReadonlyArray<Witness>): Occurrence | undefined {
  const [only] = witnesses
  if (only === undefined || witnesses.length > 1 || !isLeaf(only.member)) return undefined
  const all = scan.found[only.id] ?? []
  return manyOf(only.member) && all.length > 1 ? undefined : all.at(-1)
}

export function refinement(scan: Scan, witnesses: ReadonlyArray<Witness>, rule: string): typeof FAILED {
  const occurrence = soleOccurrence(scan, witnesses)
  const source = occurrence && sourceOf(occurrence)
  const names = [...new Set(witnesses.map(({ member }) => nameOf(member)))]
  const message = located(source, source?._tag === 'Env' ? `${source.name}: ${shown(rule, 300)}` : shown(rule, 300))
  scan.problems.push({ _tag: 'Refinement', message, ...(source !== undefined && { source }), names })
  return FAILED
}

/** A function given to `map`, `imap` or `refine` threw. */
export function threw(scan: Scan, scope: Scope, witnesses: ReadonlyArray<Witness>, why: string): typeof FAILED {
  const slots = witnesses.flatMap(({ member }) => (isLeaf(member) ? [slotOf(scope, member.target)] : []))
  const occurrence = soleOccurrence(scan, witnesses)
  if (occurrence !== undefined && slots[0] !== undefined)
    return invalidValue(scan, slots[0], occurrence, shown(why, 300))
  const below = scan.scope.chain.slice(scope.chain.length).flatMap((inner) => [...inner.slots.values()])
  const secret = [...slots, ...below].some(({ leaf }) => leaf.secret)
  const reason = secret ? 'it holds a secret, so the reason is not shown' : shown(why, 300)
  const flag = inWords([...new Set(slots.map(({ label }) => label))], 'and')
  const message = `invalid value${flag && ` for ${flag}`}: ${reason}`
  scan.problems.push({ _tag: 'InvalidValue', message, name: slots[0]?.leaf.name ?? '', flag, kind: 'group', reason })
  return FAILED
}
