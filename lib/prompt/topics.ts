// The schema's names and descriptions, as text that cannot drive a terminal.
import { escape } from '../base/display'
import type { Scope, Slot } from '../engine/scope/scope'
import { prose } from '../help/terminal/style'
import type { Preset } from '../schema/forms'
import type { Option, Topic } from './asker'
import type { Question } from './needs'

/** The first paragraph of a description, on one line. */
function summaryOf(description = ''): string | undefined {
  const [first = ''] = prose(description.trim()).split(/\n\s*\n/, 1)
  return first.replace(/\s+/g, ' ') || undefined
}

export function topicOf({ label, leaf }: Slot, notes: ReadonlyArray<string> = []): Topic {
  return { name: escape(label), description: summaryOf(leaf.description), notes }
}

export const commandOption = (scope: Scope): Option<Scope> => ({
  value: scope,
  label: escape(scope.path.at(-1) ?? ''),
  hint: summaryOf(scope.command?.description),
})

export const presetOption = ({ scope }: Slot, preset: Preset): Option<Preset> => ({
  value: preset,
  label: escape(scope.dialect.dashed(preset.name)),
  hint: summaryOf(preset.description),
})

export function questionOption(question: Question): Option<Question> {
  if (question._tag === 'Command') return { value: question, label: 'a command' }
  const { name, description } = topicOf(question.slot)
  const words = question._tag === 'Switch' ? question.words : []
  return { value: question, label: [name, ...words.map(escape)].join('='), hint: description }
}
