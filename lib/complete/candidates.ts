// What could stand at the cursor. The real scanner says where that is.
import type { AnyCodec } from '../codec/codec'
import { guesses } from '../diagnose/guesses'
import { unlessSecret } from '../diagnose/veil'
import { stillOpen } from '../resolve/presence'
import { occurrencesOf, type Records } from '../scan/records'
import { scan } from '../scan/scan'
import { allNames, childrenOf, isRequired } from '../schema/members'
import type { Candidate, Node } from '../schema/tree'
import { childScopes, visibleFlags } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { branchesOf } from '../scope/witnesses'
import type { Inputs } from '../sources/inputs'
import { layer } from '../sources/layer'
import { builtInRows } from '../text/page'

export interface Offer {
  /** The start of the word, such as `--level=`, that comes before each value. */
  readonly lead: string
  /** The shell is to complete a file name. */
  readonly files: boolean
  readonly values: ReadonlyArray<{ readonly value: string; readonly description?: string }>
}

const NOTHING: Offer = { lead: '', files: false, values: [] }

/** No real word holds a NUL, so the record that ends in one is the word at the cursor. */
const CURSOR = '\0'

const offer = (lead: string, prefix: string, candidates: ReadonlyArray<Candidate>): Offer => ({
  lead,
  files: false,
  values: candidates
    .map((one) => (typeof one === 'string' ? { value: one } : one))
    .filter(({ value }) => value.startsWith(prefix)),
})

function codecOffer(codec: AnyCodec, lead: string, prefix: string): Offer {
  const { shape, choices } = codec
  const after = (end: number, inner: AnyCodec): Offer =>
    codecOffer(inner, lead + prefix.slice(0, end), prefix.slice(end))
  if (choices !== undefined) return offer(lead, prefix, choices)
  switch (shape?.kind) {
    case 'path':
      return { lead, files: true, values: [] }
    case 'boolean':
      return offer(lead, prefix, ['true', 'false'])
    case 'list':
      return after(
        prefix.includes(shape.separator) ? prefix.lastIndexOf(shape.separator) + shape.separator.length : 0,
        shape.item,
      )
    case 'pair':
      if (prefix.includes('=')) return after(prefix.indexOf('=') + 1, shape.value)
      return offer(lead, prefix, shape.key.choices?.map((key) => `${key}=`) ?? [])
    default:
      return NOTHING
  }
}

async function valueOffer({ leaf }: Slot, lead: string, prefix: string): Promise<Offer> {
  if (leaf.complete === undefined) return unlessSecret(leaf, codecOffer(leaf.codec, lead, prefix)) ?? NOTHING
  try {
    return offer(lead, prefix, await leaf.complete(prefix))
  } catch {
    // A stack trace in the middle of a command line helps no one.
    return NOTHING
  }
}

/** The slots that the flags given so far rule out, through `oneOf`. */
function excluded(inputs: Inputs, scope: Scope, node: Node): Array<number> {
  if ('node' in node) return excluded(inputs, scope, node.node)
  if (node._tag === 'Leaf' || node._tag === 'Constant' || node._tag === 'Commands') return []
  const below = childrenOf(node).flatMap((child) => excluded(inputs, scope, child))
  if (node._tag !== 'OneOf') return below
  const branches = branchesOf(scope, node)
  const open = new Set(stillOpen(branches, inputs).flatMap(({ all }) => all.map(({ id }) => id)))
  return [...below, ...branches.flatMap(({ all }) => all.map(({ id }) => id)).filter((id) => !open.has(id))]
}

function flagCandidates(scope: Scope, ruledOut: ReadonlySet<number>, prefix: string): Array<Candidate> {
  const declared = visibleFlags(scope).flatMap(({ id, leaf }) =>
    leaf.hidden || ruledOut.has(id)
      ? []
      : allNames(leaf).map((name) => ({ value: scope.dialect.dashed(name), description: leaf.description })),
  )
  const all = [
    ...declared,
    ...builtInRows(scope).flatMap(({ names, description }) => names.map((value) => ({ value, description }))),
  ]
  // Both grammars take a long name with one dash or two, so follow what was typed.
  const usual = all.filter(({ value }) => value.startsWith(prefix))
  const dashes = prefix.startsWith('--') ? '--' : '-'
  const long = all.filter(({ value }) => value.length > 2)
  return usual.length > 0 ? usual : long.map((one) => ({ ...one, value: one.value.replace(/^-+/, dashes) }))
}

function commandCandidates(records: Records): Array<Candidate> {
  const listed = childScopes(records.scope).filter(({ command }) => !command?.hidden)
  const names = listed.map(({ path, command }) => ({ value: path.at(-1) ?? '', description: command?.description }))
  const offersHelp = records.request === undefined && !records.scope.commands.has('help')
  return offersHelp ? [...names, { value: 'help', description: 'Show the help of a command' }] : names
}

/** The arguments that word number `place` could become, given that more words may follow. */
function argumentsAt({ arguments: all }: Scope, place: number): Array<Slot> {
  const variadic = all.findIndex(({ repeated }) => repeated)
  const first = variadic >= 0 ? Math.min(place, variadic) : place
  const required = (slot: Slot): number => (isRequired(slot.member) ? 1 : 0)
  const neededBefore = (at: number): number => all.slice(0, at).reduce((total, slot) => total + required(slot), 0)
  return all.filter((slot, at) => at === first || (at > first && required(slot) === 1 && neededBefore(at) <= place))
}

/** `before` holds the words after the program's name; `current` is the last word, up to the cursor. */
export async function offerAt(root: Scope, before: ReadonlyArray<string>, current: string): Promise<Offer> {
  const probe = scan(root, [...before, current + CURSOR], guesses)
  for (const slot of visibleFlags(probe.scope)) {
    const text = occurrencesOf(probe, slot).at(-1)?.text
    if (text?.endsWith(CURSOR))
      return valueOffer(slot, current.slice(0, current.length + 1 - text.length), text.slice(0, -1))
  }
  const records = scan(root, before, guesses)
  if (records.lost) return NOTHING
  const { scope } = records
  const inputs = layer(records, undefined)
  const ruledOut = new Set(scope.chain.flatMap((outer) => excluded(inputs, outer, outer.node)))
  const flags = records.flagsEnded ? NOTHING : offer('', current, flagCandidates(scope, ruledOut, current))
  if (current.startsWith('-') && !records.flagsEnded) return flags
  if (scope.commands.size > 0)
    return ruledOut.has(scope.commandId) ? flags : offer('', current, commandCandidates(records))
  const slots = argumentsAt(scope, records.positionals.length).filter(({ leaf }) => !leaf.hidden)
  const offers = await Promise.all(slots.map((slot) => valueOffer(slot, '', current)))
  const [first] = offers
  if (first === undefined) return flags
  const alike = offers.filter(({ lead }) => lead === first.lead)
  return { lead: first.lead, files: alike.some(({ files }) => files), values: alike.flatMap(({ values }) => values) }
}
