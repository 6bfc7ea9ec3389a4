// The document model: what there is to say about one scope. Help, man pages and Markdown only lay it out.
import { word } from '../base/display'
import { memo } from '../base/memo'
import { rangeText } from '../codec/compound'
import { unlessSecret } from '../diagnose/veil'
import { defaultCommand, defaultTexts, implicitText } from '../schema/defaults'
import { isOneLetter, isRequired, longNames } from '../schema/members'
import { childScopes, requestOf, titleOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { usageLine, valuePart } from './usage'

export interface Row {
  /** Such as `-a` and `--addr`. */
  readonly names: ReadonlyArray<string>
  /** What follows the last name, such as ` ADDR`. */
  readonly value: string
  readonly description: string
  /** Such as `default: 4`. */
  readonly notes: ReadonlyArray<string>
}

export interface Section {
  readonly title: string
  readonly rows: ReadonlyArray<Row>
}

export interface Page {
  readonly title: string
  readonly description: string
  /** Pieces that a line may break between. */
  readonly usage: ReadonlyArray<string>
  readonly sections: ReadonlyArray<Section>
  readonly examples: ReadonlyArray<{ readonly command: string; readonly description?: string }>
}

export const GLOBAL = 'Global options'

/** A row's description and notes as one text. */
export const rowText = ({ description, notes }: Row): string =>
  [description, notes.length > 0 ? `(${notes.join('; ')})` : ''].filter((part) => part !== '').join(' ')

const deprecation = (note: boolean | string | undefined): string | false =>
  typeof note === 'string' ? `deprecated: ${note}` : note === true && 'deprecated'

function namesOf({ leaf, scope }: Slot): Array<string> {
  const { dashed } = scope.dialect
  const all = [...new Set([...(leaf.short === undefined ? [] : [leaf.short]), ...longNames(leaf)])]
  const long = (name: string): string => (leaf.negatable ? dashed(`[no-]${name}`) : dashed(name))
  const negation = leaf.negatable && isOneLetter(leaf.name) ? [dashed(`no-${leaf.name}`)] : []
  return [...all.filter(isOneLetter).map(dashed), ...all.filter((name) => !isOneLetter(name)).map(long), ...negation]
}

function valueNotes({ leaf, member }: Slot, fallback: ReadonlyArray<string>): Array<string | false> {
  const { shape } = leaf.codec
  const choices = leaf.codec.choices ?? (shape?.kind === 'list' ? shape.item.choices : undefined)
  const obvious = ['', { toggle: 'false', counter: '0' }[leaf.kind as string]].includes(fallback.join())
  const picksBranch = leaf.kind === 'toggle' && member.inChoice && !leaf.negatable
  const implicit = implicitText(leaf)
  return [
    choices !== undefined && `${shape?.kind === 'list' ? 'any' : 'one'} of: ${choices.map(word).join(', ')}`,
    shape?.kind === 'between' && rangeText(shape.of, shape.min, shape.max),
    !obvious && (picksBranch ? 'default' : `default: ${fallback.map(word).join(', ')}`),
    implicit !== undefined && `alone: ${word(implicit)}`,
  ]
}

function slotRow(slot: Slot): Row {
  const { leaf, member, repeated, variable } = slot
  const named = leaf.kind !== 'argument'
  const fallback = defaultTexts(member) ?? []
  const onAlready = leaf.kind === 'toggle' && fallback[0] === 'true' && !leaf.negatable && !member.inChoice
  const notes = [
    named && isRequired(member) && 'required',
    named && (repeated || leaf.kind === 'counter') && 'repeatable',
    ...(unlessSecret(leaf, valueNotes(slot, fallback)) ?? []),
    variable !== undefined && `env: ${variable}`,
    deprecation(leaf.deprecated),
  ]
  return {
    names: named ? namesOf(slot) : [leaf.name + (repeated ? '...' : '')],
    value: onAlready ? '[=false]' : valuePart(leaf),
    description: leaf.description ?? '',
    notes: notes.filter((note) => note !== false),
  }
}

function commandRow({ path, command }: Scope, usual: string | undefined): Row {
  const name = path.at(-1) ?? ''
  return {
    names: [name, ...(command?.aliases ?? [])],
    value: '',
    description: command?.description?.split('\n')[0] ?? '',
    notes: [name === usual && 'default', deprecation(command?.deprecated)].filter((note) => note !== false),
  }
}

export function builtInRows(scope: Scope): Array<Row> {
  const row = (all: ReadonlyArray<string>, description: string): Array<Row> => {
    const names = all.filter((name) => requestOf(scope, name) !== undefined).map(scope.dialect.dashed)
    return names.length === 0 ? [] : [{ names, value: '', description, notes: [] }]
  }
  return [...row(['h', 'help'], 'Show this help'), ...row(['version'], 'Show the version')]
}

function sectionsOf(scope: Scope): Array<Section> {
  const sections = new Map<string, Array<Row>>(['Commands', 'Arguments', 'Options'].map((title) => [title, []]))
  const add = (title: string, row: Row): void => {
    if (sections.get(title)?.push(row) === undefined) sections.set(title, [row])
  }
  const listed = (slots: ReadonlyArray<Slot>): Array<Slot> => slots.filter(({ leaf }) => !leaf.hidden)
  const commands = scope.members.find(({ target }) => target._tag === 'Commands')
  const [commandsTitle, usual] = [commands?.section ?? 'Commands', commands && defaultCommand(commands)]
  for (const child of childScopes(scope)) if (!child.command?.hidden) add(commandsTitle, commandRow(child, usual))
  const positionals = listed(scope.arguments).map(
    (slot) => [slot.member.section ?? 'Arguments', slotRow(slot)] as const,
  )
  // Bare names would only repeat the usage line.
  if (positionals.some(([, row]) => rowText(row) !== '')) for (const [title, row] of positionals) add(title, row)
  for (const slot of listed(scope.flags)) add(slot.member.section ?? 'Options', slotRow(slot))
  for (const slot of listed(scope.inherited)) add(GLOBAL, slotRow(slot))
  for (const row of builtInRows(scope)) add(scope.command === undefined ? 'Options' : GLOBAL, row)
  return [...sections].filter(([, rows]) => rows.length > 0).map(([title, rows]) => ({ title, rows }))
}

export const pageOf: (scope: Scope) => Page = memo((scope) => {
  const { description = '', examples = [] } = scope.command ?? scope.program
  const note = deprecation(scope.command?.deprecated)
  return {
    title: titleOf(scope),
    description: note === false ? description : `${description} (${note})`.trim(),
    usage: usageLine(scope),
    sections: sectionsOf(scope),
    examples: examples.map((example) => (typeof example === 'string' ? { command: example } : example)),
  }
})
