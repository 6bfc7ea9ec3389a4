// Asking for the value of a flag or argument.
import { right } from 'fp-ts/lib/Either.js'
import { escape, word } from '../base/display'
import { equal } from '../base/equal'
import { maskPasswords } from '../base/passwords'
import { attempt } from '../codec/codec'
import { unlessSecret } from '../engine/diagnose/redact'
import { arityOf } from '../engine/scope/navigate'
import type { Slot } from '../engine/scope/scope'
import { defaultTexts, presetText } from '../schema/defaults'
import { factsOf, presetsOf, wordCodec, type Preset } from '../schema/forms'
import type { Asker, Option, Topic } from './asker'
import { whyRefused } from './check-answer'
import { giving, type Draft } from './draft'
import { canFinishWith, type Fillers, type Question } from './needs'
import { presetOption, topicOf } from './topics'

/** Who is asked, and what need not be asked for. */
export interface Interview {
  readonly asker: Asker
  readonly sources: Fillers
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
  const words: Array<string> = []
  const isOpenEnded = slot.item !== undefined
  for (let at = 0; isOpenEnded || at < arityOf(slot); at++) {
    const { choices, expected } = wordCodec(slot, at)
    const place = isOpenEnded ? `word ${at + 1}` : slot.parts && `word ${at + 1} of ${arityOf(slot)}`
    const kind = choices === undefined ? expected && escape(expected) : undefined
    const laterBlank = isOpenEnded ? 'no more' : undefined
    const answer = await askWord(asker, {
      ...topic,
      notes: [...topic.notes, ...[place, kind].filter((note) => note !== undefined)],
      slot,
      choices,
      check: (text) => whyRefused(draft, slot, [...words, text], sources),
      blank: at === 0 ? blank : laterBlank,
    })
    if (answer === undefined) break
    words.push(answer)
  }
  return words
}

/** The draft with the preset that the user picks. Only presets whose value cannot be typed need a question. */
async function askPreset({ asker }: Interview, draft: Draft, slot: Slot, topic: Topic): Promise<Draft | undefined> {
  const canBeTyped = (preset: Preset): boolean => {
    const text = presetText(slot.leaf, preset)
    return text !== undefined && equal(attempt(slot.codec, text), right(preset.value))
  }
  const options = presetsOf(slot.leaf)
    .filter((preset) => !canBeTyped(preset))
    .map((preset) => presetOption(slot, preset))
  if (options.length === 0) return undefined
  const preset = await asker.pick<Preset | undefined>(topic, [{ value: undefined, label: 'a value' }, ...options])
  return preset && { ...draft, items: [...draft.items, { slot, text: undefined, preset }] }
}

/** Why an optional argument is asked for, and what it would be otherwise. */
function notesFor({ leaf, member }: Slot): Array<string> {
  const usual = unlessSecret(leaf, defaultTexts(member)) ?? []
  return ['a later argument needs it', ...usual.map((text) => `default: ${word(maskPasswords(text))}`)]
}

/** Asks for a value, and if the slot holds a list, for more until the user has none. */
export async function askValue(interview: Interview, start: Draft, value: Value): Promise<Draft> {
  const { slot, isInTheWay } = value
  const { sources } = interview
  const topic = topicOf(slot, isInTheWay ? notesFor(slot) : [])
  const mayBeBare = factsOf(slot.leaf).implicit !== undefined && whyRefused(start, slot, [], sources) === undefined
  const preset = await askPreset(interview, start, slot, topic)
  const blank = mayBeBare ? 'no value' : undefined
  let draft = preset ?? giving(start, slot, await askWords(interview, start, slot, topic, blank))
  while (slot.repeated && canFinishWith(draft, value, sources)) {
    const more = await askWords(interview, draft, slot, { name: topic.name, notes: ['another'] }, 'no more')
    if (more.length === 0) break
    draft = giving(draft, slot, more)
  }
  return draft
}
