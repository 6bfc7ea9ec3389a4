// An offer, made fit for replies that are lines of text.
import { clip, escape, holdsControl } from '../../base/display'
import { prose } from '../../help/terminal/style'
import { offerAt } from '../candidates'
import { NOTHING, type Completing, type Offer } from '../values'

/** `words` follow the program's name, and end at the cursor. A value with a control character cannot be sent. */
export async function offerFor(program: Completing, words: ReadonlyArray<string>): Promise<Offer> {
  const offer = await offerAt(program, words.slice(0, -1), words.at(-1) ?? '')
  const values = offer.values.filter(({ value }) => value !== '' && !holdsControl(value))
  return { ...offer, values: [...new Map(values.map((one) => [one.value, one])).values()] }
}

const summary = (description = ''): string => clip(prose(description).trim().split('\n')[0] ?? '', 100)

const valueLines = ({ values }: Offer): Array<string> =>
  values.map(({ value, description }) => `${value}\t${summary(description)}`)

/** The v1 reply to a shell that quotes for itself. */
export async function wordsReplyV1(program: Completing, words: ReadonlyArray<string>): Promise<Array<string>> {
  const offer = await offerFor(program, words)
  return [offer.files ? 'files' : 'words', escape(offer.lead), ...valueLines(offer)]
}

/** The formats whose replies also tell what was typed of the value. */
export type Version = 'v2' | 'v3'

/** The first lines of a reply: which file names the shell is to add. A `/` parts the endings, since none holds one. */
export function heading({ files, endings }: Offer, version: Version): Array<string> {
  if (version === 'v2') return [files ? 'files' : 'words']
  if (!files) return ['words', '']
  return endings?.length === 0 ? ['folders', ''] : ['files', endings?.join('/') ?? '']
}

/** The v2 or v3 reply to a shell that quotes for itself. */
export async function wordsReply(
  program: Completing,
  words: ReadonlyArray<string>,
  version: Version,
): Promise<Array<string>> {
  const current = words.at(-1) ?? ''
  if (holdsControl(current)) return [...heading(NOTHING, version), '', '']
  const offer = await offerFor(program, words)
  return [...heading(offer, version), offer.lead, current.slice(offer.lead.length), ...valueLines(offer)]
}
