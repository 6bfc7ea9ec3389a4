// Asking for the value of a flag or argument.
import { escape, word } from '../base/display'
import { unlessSecret } from '../diagnose/redact'
import { defaultTexts } from '../schema/defaults'
import { implicitOf } from '../schema/forms'
import { arityOf } from '../scope/navigate'
import type { Slot } from '../scope/scope'
import type { Asker, Option, Topic } from './asker'
import { giving, type Draft } from './draft'
import { canFinishWith, type Question, type Sources } from './needs'
import { whyRefused } from './check-answer'
import { topicOf } from './topics'

/** Who is asked, and what need not be asked for. */
export interface Interview {
  readonly asker: Asker
  readonly sources: Sources
}

type Value = Extract<Question, { readonly _tag: 'Value' }>

interface WordQuestion extends Topic {
  readonly slot: Slot
  readonly choices: ReadonlyArray<string> | undefined
  readonly check: (text: string) => string | undefined
  /** What it means to give no word, if that is allowed. */
  readonly blank: string | undefined
}

/** Undefined for a blank answer. */
async function askWord(asker: Asker, question: WordQuestion): Promise<string | undefined> {
  const { slot, choices = [], check, blank, ...topic } = question
  const offered = unlessSecret(slot.leaf, choices)?.filter((choice) => check(choice) === undefined) ?? []
  if (offered.length > 0) {
    const options: Array<Option<string | undefined>> = offered.map((value) => ({ value, label: word(value) }))
    if (blank !== undefined) options.unshift({ value: undefined, label: `(${blank})` })
    return asker.pick(topic, options)
  }
  const isBlank = (text: string): boolean => blank !== undefined && text === ''
  const text = await asker.line({
    ...topic,
    notes: blank === undefined ? topic.notes : [...topic.notes, `empty for ${blank}`],
    secret: slot.leaf.secret === true,
    check: (typed) => (isBlank(typed) ? undefined : check(typed)),
  })
  return isBlank(text) ? undefined : text
}

/** The words of one value. There are none if the first answer is blank. */
async function askWords(
  { asker, sources }: Interview,
  draft: Draft,
  slot: Slot,
  topic: Topic,
  blank: string | undefined,
): Promise<Array<string>> {
  const codecs = slot.parts ?? [slot.codec]
  const words: Array<string> = []
  for (const [at, { choices, expected }] of codecs.entries()) {
    const place = slot.parts && `word ${at + 1} of ${arityOf(slot)}`
    const kind = choices === undefined ? expected && escape(expected) : undefined
    const answer = await askWord(asker, {
      ...topic,
      notes: [...topic.notes, ...[place, kind].filter((note) => note !== undefined)],
      slot,
      choices,
      check: (text) => whyRefused(draft, slot, [...words, text], sources),
      blank: at === 0 ? blank : undefined,
    })
    if (answer === undefined) break
    words.push(answer)
  }
  return words
}

/** Why an optional argument is asked for, and what it would be otherwise. */
function notesFor({ leaf, member }: Slot): Array<string> {
  const usual = unlessSecret(leaf, defaultTexts(member)) ?? []
  return ['a later argument needs it', ...usual.map((text) => `default: ${word(text)}`)]
}

/** Asks for a value, and if the slot holds a list, for more until the user has none. */
export async function askValue(interview: Interview, start: Draft, value: Value): Promise<Draft> {
  const { slot, isInTheWay } = value
  const { sources } = interview
  const topic = topicOf(slot, isInTheWay ? notesFor(slot) : [])
  const mayBeBare = implicitOf(slot.leaf) !== undefined && whyRefused(start, slot, [], sources) === undefined
  const first = await askWords(interview, start, slot, topic, mayBeBare ? 'no value' : undefined)
  let draft = giving(start, slot, first)
  while (slot.repeated && canFinishWith(draft, value, sources)) {
    const more = await askWords(interview, draft, slot, { name: topic.name, notes: ['another'] }, 'no more')
    if (more.length === 0) break
    draft = giving(draft, slot, more)
  }
  return draft
}
