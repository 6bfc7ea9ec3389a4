// The values that a flag or an argument offers.
import { fieldAt } from '../codec/built-in/fields'
import type { AnyCodec } from '../codec/codec'
import { dropsWord } from '../codec/shapes'
import { safeValue, unlessSecret } from '../engine/diagnose/redact'
import { textsIn } from '../engine/explain'
import { occurrencesOf, type Records } from '../engine/scan/records'
import { isForArgv } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import type { Gathered } from '../engine/sources/inputs'
import { isProfileFlag } from '../engine/sources/keys'
import { profileNames } from '../engine/sources/profiles'
import { wordCodec } from '../schema/forms'
import type { Candidate } from '../schema/leaf-options'

/** The program that a query is for. */
export interface Completing {
  readonly root: Scope
  /** Reads the config files of a line, for the names of their profiles. */
  readonly load?: (records: Records) => Promise<Gathered | undefined> | undefined
}

export interface Offer {
  /** The start of the word, such as `--level=`, that comes before each value. */
  readonly lead: string
  /** The shell is to complete a file name. */
  readonly files: boolean
  /** Only folders, and the files with one of these endings. All files if absent. */
  readonly endings?: ReadonlyArray<string> | undefined
  readonly values: ReadonlyArray<{ readonly value: string; readonly description?: string }>
}

export const NOTHING: Offer = { lead: '', files: false, values: [] }

export const offer = (lead: string, prefix: string, candidates: ReadonlyArray<Candidate>): Offer => ({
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
      return { lead, files: true, endings: shape.foldersOnly ? [] : shape.endings, values: [] }
    case 'boolean':
      return offer(lead, prefix, ['true', 'false'])
    case 'list':
      return after(
        prefix.includes(shape.separator) ? prefix.lastIndexOf(shape.separator) + shape.separator.length : 0,
        shape.item,
      )
    case 'pair': {
      const { key, value, separator } = shape
      if (prefix.includes(separator)) return after(prefix.indexOf(separator) + separator.length, value)
      return offer(lead, prefix, key.choices?.map((name) => name + separator) ?? [])
    }
    case 'fields': {
      const { start, keys, codec: value } = fieldAt(shape.fields, prefix)
      return value === undefined ? offer(lead + prefix.slice(0, start), prefix.slice(start), keys) : after(start, value)
    }
    case 'derived':
    case 'between': {
      const beneath = codecOffer(shape.of, lead, prefix)
      return { ...beneath, values: beneath.values.filter(({ value }) => !dropsWord(codec, value)) }
    }
    case 'union':
      return joinedOffers(shape.members.map((member) => codecOffer(member, lead, prefix)))
    default:
      return NOTHING
  }
}

/** Several offers as one. Those that replace another part of the word than the first are left out. */
export function joinedOffers(offers: ReadonlyArray<Offer>): Offer {
  const { lead } = offers.find(({ files, values }) => files || values.length > 0) ?? offers[0] ?? NOTHING
  const alike = offers.filter((one) => one.lead === lead)
  const ofFiles = alike.filter(({ files }) => files)
  const takesAnyFile = ofFiles.some(({ endings }) => endings === undefined)
  const endings = takesAnyFile ? undefined : ofFiles.flatMap(({ endings = [] }) => endings)
  return { lead, files: ofFiles.length > 0, endings, values: alike.flatMap(({ values }) => values) }
}

/** By flag name, the texts typed so far. */
function givenIn(records: Records): Record<string, ReadonlyArray<string>> {
  const given = new Map<string, ReadonlyArray<string>>()
  for (const slot of records.scope.chain.flatMap(({ flags }) => flags)) {
    const typed = occurrencesOf(records, slot).filter(
      ({ text, preset }) => (text ?? preset) !== undefined || !slot.needsValue,
    )
    const safe = typed.filter((one) => safeValue(records, slot, one) !== undefined)
    if (safe.length > 0)
      given.set(
        slot.leaf.name,
        safe.flatMap((one) => textsIn(slot.leaf, one)),
      )
  }
  return Object.fromEntries(given)
}

/** The values of a slot, or of word `place` of a tuple. `records` hold the words before the cursor. */
export async function valueOffer(
  { root, load }: Completing,
  records: Records,
  slot: Slot,
  place: number,
  lead: string,
  prefix: string,
): Promise<Offer> {
  const { leaf } = slot
  if (!isForArgv(slot)) return NOTHING
  if (leaf.complete === undefined && isProfileFlag(slot) && slot.codec.choices === undefined) {
    return offer(lead, prefix, profileNames(root, (await load?.(records))?.files ?? []))
  }
  if (leaf.complete === undefined)
    return unlessSecret(leaf, codecOffer(wordCodec(slot, place), lead, prefix)) ?? NOTHING
  try {
    return offer(lead, prefix, await leaf.complete(prefix, { given: givenIn(records) }))
  } catch {
    // A stack trace in the middle of a command line helps no one.
    return NOTHING
  }
}
