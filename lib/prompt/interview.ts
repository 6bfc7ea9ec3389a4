// The round of questions: one for the first thing that is missing, until nothing is.
import type { Records } from '../engine/scan/records'
import { isConfigFlag } from '../engine/sources/keys'
import type { Asker } from './asker'
import { entering, giving, recordsOf, type Draft } from './draft'
import { canFinish, canFinishWith, statusOf, type Fillers, type Need, type Question } from './needs'
import { commandOption, questionOption, topicOf } from './topics'
import { askValue, type Interview } from './values'

async function askFor(interview: Interview, draft: Draft, question: Question): Promise<Draft> {
  if (question._tag === 'Value') return askValue(interview, draft, question)
  if (question._tag === 'Switch') return giving(draft, question.slot, question.words)
  const open = question.commands.filter((command) => canFinish(entering(draft, command), interview.sources))
  return entering(draft, await interview.asker.pick({ name: 'Command', notes: [] }, open.map(commandOption)))
}

/** Undefined if the need cannot be met, or the user declines. */
async function meet(interview: Interview, draft: Draft, need: Need): Promise<Draft | undefined> {
  const { asker, sources } = interview
  const open = need.filter((question) => canFinishWith(draft, question, sources))
  const [first, second] = open
  if (first === undefined) return undefined
  if (second !== undefined) {
    return askFor(interview, draft, await asker.pick({ name: 'One of', notes: [] }, open.map(questionOption)))
  }
  if (first._tag === 'Switch') {
    const agrees = await asker.confirm({ ...topicOf(first.slot, ['required']), name: questionOption(first).label })
    if (!agrees) return undefined
  }
  return askFor(interview, draft, first)
}

/** Reads the config files of a line. */
export type Load = (records: Records) => Promise<Fillers['files']>

const filesNamed = ({ items }: Draft): number => items.filter(({ slot }) => isConfigFlag(slot)).length

/** Gives the draft with the user's answers. It stops early at a fault that no answer is to blame for by itself. */
export async function complete(asker: Asker, start: Draft, first: Fillers, load: Load): Promise<Draft> {
  let draft = start
  let sources = first
  for (;;) {
    const { need, isOtherwiseValid } = statusOf(draft, sources)
    const next = need !== undefined && isOtherwiseValid ? await meet({ asker, sources }, draft, need) : undefined
    if (next === undefined) return draft
    if (filesNamed(next) > filesNamed(draft)) sources = { ...sources, files: await load(recordsOf(next)) }
    draft = next
  }
}
