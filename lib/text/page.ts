// The document model: what there is to say about one scope. Help, man pages and Markdown only lay it out.
import { ruledOut } from '../resolve/presence'
import { isCommands } from '../schema/members'
import type { ProgramNode } from '../schema/tree'
import { childScopes, defaultChain, requestOf, rootOf, titleOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { inputsOf, itemsEntering } from '../unparse/items'
import { builtInRows, commandRow, deprecation, fileRows, presetRows, rowText, slotRow, type Row } from './rows'
import { usageLines } from './usage'

export interface Section {
  readonly title: string
  readonly rows: ReadonlyArray<Row>
}

export interface Page {
  readonly title: string
  readonly description: string
  /** One for each way to call it, in pieces that a line may break between. */
  readonly usages: ReadonlyArray<ReadonlyArray<string>>
  readonly sections: ReadonlyArray<Section>
  readonly examples: ReadonlyArray<{ readonly command: string; readonly description?: string }>
  /** Sentences that say where more help is. */
  readonly pointers: ReadonlyArray<string>
  readonly footer: string
}

/** A row under its heading. */
type Listed = readonly [title: string, row: Row]

const GLOBAL = 'Global options'

/** How many global flags the help of a command repeats. */
const FEW_GLOBALS = 10

const visible = (slots: ReadonlyArray<Slot>): Array<Slot> => slots.filter(({ leaf }) => !leaf.hidden)

function commandRows(scope: Scope): Array<Listed> {
  const usual = scope.members.find(isCommands)?.section ?? 'Commands'
  return childScopes(scope)
    .filter(({ command }) => !command?.hidden)
    .map((child) => [child.command?.section ?? usual, commandRow(scope, child)])
}

function argumentRows(scope: Scope): Array<Listed> {
  const rows = visible(scope.arguments).map((slot): Listed => [slot.member.section ?? 'Arguments', slotRow(slot)])
  // Bare names would only repeat the usage line.
  return rows.some(([, row]) => rowText(row) !== '') ? rows : []
}

const flagRows = (slots: ReadonlyArray<Slot>, usual: string): Array<Listed> =>
  visible(slots).flatMap((slot) =>
    [slotRow(slot), ...presetRows(slot)].map((row): Listed => [slot.member.section ?? usual, row]),
  )

/** What a default command takes is valid in its parent too. A hidden one has no name to be listed under. */
function defaultRows(scope: Scope, rowsOf: (child: Scope) => Array<Listed>): Array<Listed> {
  return defaultChain(scope).flatMap((child) => {
    const owner = child.command?.hidden ? '' : ` for ${child.path.slice(scope.path.length).join(' ')}`
    return rowsOf(child).map(([title, row]): Listed => [title + owner, row])
  })
}

/** The global flags that can be used in a command, parted into those to list and, if they are many, the others. */
function globalsOf(scope: Scope): { listed: Array<Slot>; others: Array<Slot> } {
  const excluded = ruledOut(inputsOf(rootOf(scope), itemsEntering(scope)))
  const all = visible(scope.inherited).filter(({ id }) => !excluded.has(id))
  // Those of nearer commands come first, and each command's stay together.
  const cut = all[FEW_GLOBALS]?.scope
  const end = cut === undefined ? all.length : all.findIndex((slot) => slot.scope === cut)
  return { listed: all.slice(0, end), others: all.slice(end) }
}

function grouped(rows: ReadonlyArray<Listed>): Array<Section> {
  const sections = new Map<string, Array<Row>>()
  for (const [title, row] of rows) {
    if (!sections.has(title)) sections.set(title, [])
    sections.get(title)?.push(row)
  }
  return Array.from(sections, ([title, rows]) => ({ title, rows }))
}

function sectionsOf(scope: Scope, extra: ReadonlyArray<Listed>): Array<Section> {
  const options = [
    ...flagRows(scope.flags, 'Options'),
    ...defaultRows(scope, ({ flags }) => flagRows(flags, 'Options')),
    ...extra,
  ]
  return grouped([
    ...commandRows(scope),
    ...defaultRows(scope, commandRows),
    ...argumentRows(scope),
    ...defaultRows(scope, argumentRows),
    ...options.filter(([title]) => title === 'Options'),
    ...options.filter(([title]) => title.startsWith('Options for ')),
    ...options.filter(([title]) => title !== 'Options' && !title.startsWith('Options for ') && title !== GLOBAL),
    ...options.filter(([title]) => title === GLOBAL),
  ])
}

/** The exit code for a faulty command line. */
export const usageCodeOf = ({ usageExitCode = 2 }: ProgramNode): number => usageExitCode

/** How to ask a scope for its help, if the schema has left a way. */
export function helpCall(scope: Scope): string | undefined {
  const name = ['help', ...scope.builtIns.keys()].find((one) => requestOf(scope, one) === 'Help')
  return name && `${titleOf(scope)} ${scope.dialect.dashed(name)}`
}

function pointersOf(scope: Scope, globals: ReadonlyArray<Slot>): Array<string> {
  const owner = globals[0]?.scope
  const call = owner && (helpCall(owner) ?? `${titleOf(owner)} help`)
  const hasHelpCommand = scope.commands.size > 0 && !scope.commands.has('help')
  return [
    ...(call === undefined ? [] : [`Run '${call}' for ${globals.length} global options, which work here too.`]),
    ...(scope.flagsFirst ? ["A command's options may also come before its name."] : []),
    ...(hasHelpCommand ? [`Run '${titleOf(scope)} help COMMAND' for more on a command.`] : []),
  ]
}

/** A page as a manual has it: a global flag is described once, where it is declared. */
export function manualPageOf(scope: Scope): Page {
  const { description = '', examples = [], footer = '' } = scope.command ?? scope.program
  const note = deprecation(scope.command?.deprecated)
  const builtIns = scope.command === undefined ? builtInRows(scope) : []
  return {
    title: titleOf(scope),
    description: note === false ? description : `${description} (${note})`.trim(),
    usages: usageLines(scope),
    sections: sectionsOf(
      scope,
      builtIns.map((row) => ['Options', row]),
    ),
    examples: examples.map((example) => (typeof example === 'string' ? { command: example } : example)),
    pointers: [],
    footer,
  }
}

/** A page that stands alone, as help does. */
export function pageOf(scope: Scope): Page {
  const page = manualPageOf(scope)
  if (scope.command === undefined) {
    const rows = scope.program.config === undefined ? [] : fileRows(scope.program)
    const files = { title: rows.length > 1 ? 'Config files (a later one wins)' : 'Config file', rows }
    return {
      ...page,
      sections: [...page.sections, ...(rows.length > 0 ? [files] : [])],
      pointers: pointersOf(scope, []),
    }
  }
  const { listed, others } = globalsOf(scope)
  const builtIns = builtInRows(scope).map((row): Listed => [others.length > 0 ? 'Options' : GLOBAL, row])
  return {
    ...page,
    sections: sectionsOf(scope, [...flagRows(listed, GLOBAL), ...builtIns]),
    pointers: pointersOf(scope, others),
  }
}
