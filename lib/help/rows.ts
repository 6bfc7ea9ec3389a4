// What there is to say about one flag, argument or command.
import { unique } from '../base/data'
import { word } from '../base/display'
import { memo } from '../base/memo'
import { isText } from '../base/type-checks'
import { publicText, unlessSecret } from '../engine/diagnose/redact'
import { branchesOf, hasSlot } from '../engine/scope/branches'
import { isForArgv, requestOf, slotsOf, usualKey, visible } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { isProfileFlag } from '../engine/sources/keys'
import { searchesOf } from '../schema/config'
import { defaultTexts, implicitText, presetText } from '../schema/defaults'
import { factsOf, presetsOf } from '../schema/forms'
import { inSequence, isRequired } from '../schema/members'
import { dashed, isOneLetter, longNames, presetNames, variablesShown, type BuiltIn } from '../schema/names'
import type { ConfigFile } from '../schema/program-options'
import type { ProgramNode } from '../schema/tree'
import { codecNotes } from './codec-notes'
import { metavarOf, valuePart } from './usage'

export interface Row {
  /** Such as `-a` and `--addr`. */
  readonly names: ReadonlyArray<string>
  /** What follows the last name, such as ` ADDR`. */
  readonly value: string
  readonly description: string
  /** Such as `default: 4`. */
  readonly notes: ReadonlyArray<string>
  readonly isCommand?: boolean
}

type Note = string | false | undefined

const present = (notes: ReadonlyArray<Note>): Array<string> => notes.filter(isText)

/** A row's description and notes as one text. */
export const rowText = ({ description, notes }: Row): string =>
  [description, notes.length > 0 ? `(${notes.join('; ')})` : ''].filter((part) => part !== '').join(' ')

export const deprecation = (note: boolean | string | undefined): string | false =>
  typeof note === 'string' ? `deprecated: ${note}` : note === true && 'deprecated'

const shortsFirst = (names: ReadonlyArray<string>): Array<string> => [
  ...names.filter(isOneLetter),
  ...names.filter((name) => !isOneLetter(name)),
]

function namesOf({ leaf, scope }: Slot): Array<string> {
  const { dashed } = scope.dialect
  const all = unique([...(leaf.short === undefined ? [] : [leaf.short]), ...longNames(leaf)])
  const written = (name: string): string =>
    dashed(factsOf(leaf).negatable && !isOneLetter(name) ? `[no-]${name}` : name)
  const negation = factsOf(leaf).negatable && isOneLetter(leaf.name) ? [dashed(`no-${leaf.name}`)] : []
  return [...shortsFirst(all).map(written), ...negation]
}

function defaultNote({ leaf, member }: Slot, fallback: ReadonlyArray<string>): Note {
  const obvious = ['', { toggle: 'false', counter: '0' }[leaf.kind as string]].includes(fallback.join())
  const picksBranch = leaf.kind === 'toggle' && member.inChoice && !factsOf(leaf).negatable
  return !obvious && (picksBranch ? 'default' : `default: ${fallback.map(word).join(', ')}`)
}

function valueNotes(slot: Slot, fallback: ReadonlyArray<string>): Array<Note> {
  const { leaf } = slot
  const implicit = publicText(leaf, implicitText(leaf))
  return [
    ...(unlessSecret(leaf, codecNotes(leaf.codec)) ?? []),
    leaf.defaultText === undefined
      ? publicText(leaf, defaultNote(slot, fallback) || undefined)
      : `default: ${leaf.defaultText}`,
    implicit !== undefined && `without a value: ${word(implicit)}`,
  ]
}

/** The flags that it undoes under `lastWins`: the first of each other branch. */
function overridesNote({ member, scope, id }: Slot): Note {
  const choices = member.trail.flatMap((step) =>
    'of' in step && step.of._tag === 'OneOf' && step.of.lastWins ? step.of : [],
  )
  const others = choices.flatMap((choice) => branchesOf(scope, choice)).filter((branch) => !hasSlot(branch, id))
  const firsts = others.flatMap(({ own }) => own[0]?.member ?? [])
  const excluded = visible(slotsOf(scope, firsts))
  return excluded.length > 0 && `overrides ${excluded.map(({ label }) => label).join(', ')}`
}

/** The other ways to give a flag its value. */
function shorthandNotes({ leaf, label }: Slot): Array<Note> {
  const { digits, keyed } = leaf.shorthands ?? {}
  return [digits === true && 'or -NUMBER', keyed && `or ${label}${keyed.separator}KEY=VALUE`]
}

/** What sets it besides the command line. A setting with no flag is listed by its first variable, or else its key. */
function sourceNotes(slot: Slot): Array<Note> {
  const { leaf, label, scope } = slot
  const { config } = scope.program
  const variables = variablesShown(leaf, scope.program, slot.variables).filter(
    (name) => isForArgv(slot) || name !== label,
  )
  const hasKey = !isForArgv(slot) && config !== undefined && leaf.config !== false
  return [
    isProfileFlag(slot) && `picks ${config?.profiles?.key}.${metavarOf(leaf)} in config files`,
    variables.length > 0 && `env: ${variables.join(', ')}`,
    hasKey && (slot.variables.length > 0 ? `key: ${usualKey(scope, leaf)}` : 'a key of config files'),
    leaf.config === false && config !== undefined && 'not in config files',
  ]
}

/** A row for each preset of a flag. */
export function presetRows({ leaf, label, scope }: Slot): Array<Row> {
  return presetsOf(leaf).map((preset) => {
    const text = publicText(leaf, presetText(leaf, preset))
    const separator = factsOf(leaf).needsValue ? ' ' : '='
    return {
      names: presetNames(preset).reverse().map(scope.dialect.dashed),
      value: '',
      description: preset.description ?? '',
      notes: present([
        text === undefined ? `sets ${label}` : `same as ${label}${separator}${word(text)}`,
        deprecation(leaf.deprecated),
      ]),
    }
  })
}

export const slotRow: (slot: Slot) => Row = memo((slot) => {
  const { leaf, member, repeated, scope } = slot
  const named = leaf.kind !== 'argument'
  const fallback = defaultTexts(member) ?? []
  const onAlready = leaf.kind === 'toggle' && fallback[0] === 'true' && !factsOf(leaf).negatable && !member.inChoice
  const notes = [
    named && isRequired(member) && 'required',
    named && (repeated || leaf.kind === 'counter') && (inSequence(member) ? 'repeatable, in order' : 'repeatable'),
    leaf.local === true && scope.commands.size > 0 && 'before the command',
    overridesNote(slot),
    ...shorthandNotes(slot),
    ...valueNotes(slot, fallback),
    ...sourceNotes(slot),
    deprecation(leaf.deprecated),
  ]
  const row = { description: leaf.description ?? '', notes: present(notes) }
  if (!isForArgv(slot)) return { ...row, names: [slot.label], value: '' }
  return {
    names: named ? namesOf(slot) : [leaf.name + (repeated ? '...' : '')],
    value: valuePart(leaf) || (onAlready ? '[=false]' : ''),
    ...row,
  }
})

export function builtInRows(scope: Scope): Array<Row> {
  const row = (request: BuiltIn, description: string): Array<Row> => {
    const all = [...scope.builtIns.keys()].filter((name) => requestOf(scope, name) === request)
    const names = shortsFirst(all).map(scope.dialect.dashed)
    return names.length === 0 ? [] : [{ names, value: '', description, notes: [] }]
  }
  return [...row('Help', 'Show this help'), ...row('Version', 'Show the version')]
}

function placeText({ config }: ProgramNode, files: ReadonlyArray<ConfigFile>): string {
  const search = files[0]?.search
  if (search === undefined) return 'Read if it exists'
  if (search === 'user') return 'In $XDG_CONFIG_HOME or ~/.config; on Windows, in %APPDATA%'
  const flag = config?.searchFrom === undefined ? '' : `${dashed(config.searchFrom)} or `
  return `${files.length > 1 ? 'Only the nearest of these' : 'The nearest'}, from ${flag}the working folder up`
}

function fileNotes(files: ReadonlyArray<ConfigFile>): Array<string> {
  return files.flatMap(({ path, key, format }) => {
    const which = files.length > 1 ? ` of ${path}` : ''
    return present([key && `key${which}: ${key}`, format && `format${which}: ${format}`])
  })
}

/** Where settings are looked for, in the order that they are read. */
export const fileRows = (program: ProgramNode): Array<Row> =>
  searchesOf(program).map((files) => ({
    names: files.map(({ path }) => path),
    value: '',
    description: placeText(program, files),
    notes: fileNotes(files),
  }))
