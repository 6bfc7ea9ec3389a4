// The document model of a whole program: a page for each command, and what a manual adds to help.
import { inWords } from '../base/display'
import { SHELLS } from '../base/shells'
import { rootScope } from '../engine/scope/build'
import { allSlots, defaultChain, isDeclared, isForArgv, listedScopes } from '../engine/scope/navigate'
import { manualPageOf, trimmedPage, usageCodeOf, type Page, type Section } from '../help/page'
import { fileRows, type Row } from '../help/rows'
import { prose } from '../help/terminal/style'
import { fileVariable, hasFileVariables } from '../schema/names'
import type { ProgramNode, Root } from '../schema/tree'

/** A line that is not blank. */
export interface ProseLine {
  /** In spaces; a tab counts as four. */
  readonly indent: number
  /** With no space at either end. */
  readonly text: string
}

const lineOf = (line: string): ProseLine => ({ indent: line.length - line.trimStart().length, text: line.trim() })

/** Blank lines part paragraphs; other line breaks stay. */
export const paragraphsOf = (description: string): Array<Array<ProseLine>> =>
  prose(description)
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split('\n').map(lineOf))
    .map((lines) => lines.filter(({ text }) => text !== ''))
    .filter((lines) => lines.length > 0)

/** The options of `man` and `markdown`. */
export interface ManualOptions {
  /** The program's own exit codes and their meanings. They add to or replace 0, 1 and the usage code. */
  readonly exitCodes?: Readonly<Record<number, string>>
  /** `false` leaves out `--completion`, for a program that does not answer it, as under `runnerWith()`. */
  readonly completion?: boolean
}

export interface Manual {
  readonly name: string
  readonly version: string | undefined
  readonly root: Page
  readonly commands: ReadonlyArray<Page>
  /** Variables, files, completion and exit codes. */
  readonly closing: ReadonlyArray<Section>
}

const row = (name: string, description: string): Row => ({ names: [name], value: '', description, notes: [] })

function exitCodesOf(program: ProgramNode): Record<number, string> {
  const usageCode = usageCodeOf(program)
  if (usageCode === 1) return { 0: 'Success.', 1: 'The program failed, or the command line or a setting is wrong.' }
  return { 0: 'Success.', 1: 'The program failed.', [usageCode]: 'The command line or a setting is wrong.' }
}

export function manualOf(program: Root<unknown>, options: ManualOptions): Manual {
  const root = rootScope(program)
  const { name, version } = root.program
  const scopes = listedScopes(root)
  const variables = new Map<string, Array<string>>()
  const hiddenDefaults = scopes.flatMap(defaultChain).filter((scope) => !scopes.includes(scope))
  const slots = allSlots([...scopes, ...hiddenDefaults])
  for (const slot of slots) {
    const target = [
      ...(hiddenDefaults.includes(slot.scope) ? [] : slot.scope.path),
      isForArgv(slot) ? slot.label : slot.leaf.name,
    ].join(' ')
    for (const name of slot.leaf.hidden ? [] : slot.variables)
      variables.set(name, [...(variables.get(name) ?? []), target])
  }
  const secrets = new Set(
    slots.filter(({ leaf }) => hasFileVariables(leaf, root.program)).flatMap(({ variables }) => variables),
  )
  const variableRows = ([variable, flags]: [string, Array<string>]): Array<Row> => [
    row(variable, `Sets ${flags.join(', ')}.`),
    ...(secrets.has(variable)
      ? [row(fileVariable(variable), `Names a file that holds the value of ${variable}.`)]
      : []),
  ]
  const home = root.program.expandHome ? [row('HOME', 'The folder that ~ stands for at the start of a path.')] : []
  const completion = row(
    '--completion [SHELL]',
    `Alone, shows how to set up Tab completion. With SHELL, prints the script for ${inWords(SHELLS, 'or')}.`,
  )
  const answersCompletion = options.completion !== false && !isDeclared(root, '--completion')
  const closing = [
    {
      title: 'Environment',
      rows: [...[...variables].flatMap(variableRows), ...home],
    },
    { title: 'Files', rows: fileRows(root.program) },
    { title: 'Shell completion', rows: answersCompletion ? [completion] : [] },
    {
      title: 'Exit status',
      rows: Object.entries({ ...exitCodesOf(root.program), ...options.exitCodes }).map(([code, meaning]) =>
        row(code, meaning),
      ),
    },
  ]
  const commands = scopes.slice(1).map(manualPageOf).map(trimmedPage)
  return {
    name,
    version,
    root: trimmedPage(manualPageOf(root)),
    commands,
    closing: closing.filter(({ rows }) => rows.length > 0),
  }
}
