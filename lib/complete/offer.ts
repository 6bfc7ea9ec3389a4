// An offer, made fit for replies that are lines of text.
import { clip, escape } from '../base/display'
import type { Scope } from '../scope/scope'
import { prose } from '../text/terminal'
import { offerAt } from './candidates'
import type { Offer } from './values'

/** `words` follow the program's name, and end at the cursor. A value with a control character cannot be sent. */
export async function offerFor(root: Scope, words: ReadonlyArray<string>): Promise<Offer> {
  const offer = await offerAt(root, words.slice(0, -1), words.at(-1) ?? '')
  const values = offer.values.filter(({ value }) => value !== '' && escape(value) === value)
  return { ...offer, values: [...new Map(values.map((one) => [one.value, one])).values()] }
}

const summary = (description = ''): string => clip(prose(description).trim().split('\n')[0] ?? '', 100)

const valueLines = ({ values }: Offer): Array<string> =>
  values.map(({ value, description }) => `${value}\t${summary(description)}`)

/** The v1 reply to a shell that quotes for itself. */
export async function wordsReplyV1(root: Scope, words: ReadonlyArray<string>): Promise<Array<string>> {
  const offer = await offerFor(root, words)
  return [offer.files ? 'files' : 'words', escape(offer.lead), ...valueLines(offer)]
}

/** The v2 reply, which also tells what was typed of the value. */
export async function wordsReply(root: Scope, words: ReadonlyArray<string>): Promise<Array<string>> {
  const current = words.at(-1) ?? ''
  if (escape(current) !== current) return ['words', '', '']
  const offer = await offerFor(root, words)
  return [offer.files ? 'files' : 'words', offer.lead, current.slice(offer.lead.length), ...valueLines(offer)]
}
