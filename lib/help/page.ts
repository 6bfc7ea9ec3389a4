// The document model: what there is to say about one scope. Help, man pages and Markdown only lay it out.
import { isText } from '../base/type-checks'
import { ruledOutByPath } from '../engine/resolve/branches'
import { defaultChain, isForArgv, requestOf, titleOf, visible } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { commandsIn, isCommands, isRequired } from '../schema/members'
import type { CommandNode, ProgramNode } from '../schema/tree'
import { builtInRows, deprecation, fileRows, presetRows, rowText, slotRow, type Row } from './rows'
import { trimmed } from './terminal/style'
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

const SETTINGS = 'Settings with no flag'

/** How many global flags the help of a command repeats. */
const FEW_GLOBALS = 10

/** The first line of a description. */
export const summaryOf = (description: string): string => description.trim().split('\n', 1).join().trimEnd()

function commandRow(
  name: string,
  { aliases = [], description = '', deprecated }: CommandNode,
  isDefault: boolean,
): Row {
  return {
    isCommand: true,
    names: [name, ...aliases],
    value: '',
    description: summaryOf(description),
    notes: [isDefault && 'default', deprecation(deprecated)].filter(isText),
  }
}

/** These come from the tree, since building a scope for each command would be most of the work of a large help. */
function commandRows({ members }: Scope): Array<Listed> {
  const usual = members.find(isCommands)?.section ?? 'Commands'
  const { commands = [], default: usualName } = commandsIn(members) ?? {}
  return commands
    .filter(([, command]) => !command.hidden)
    .map(([name, command]) => [command.section ?? usual, commandRow(name, command, name === usualName)])
}

function argumentRows(scope: Scope): Array<Listed> {
  const rows = visible(scope.arguments).map((slot): Listed => [slot.member.section ?? 'Arguments', slotRow(slot)])
  // Bare names would only repeat the usage line.
  return rows.some(([, row]) => rowText(row) !== '') ? rows : []
}

const flagRows = (slots: ReadonlyArray<Slot>, usual: string): Array<Listed> =>
  visible(slots).flatMap((slot) =>
    [slotRow(slot), ...presetRows(slot)].map((row): Listed => [
      isForArgv(slot) ? (slot.member.section ?? usual) : SETTINGS,
      row,
    ]),
  )

/** What a default command takes is valid in its parent too. A hidden one has no name to be listed under. */
function defaultRows(scope: Scope, rowsOf: (child: Scope) => Array<Listed>): Array<Listed> {
  return defaultChain(scope).flatMap((child) => {
    const owner = child.command?.hidden ? '' : ` for ${child.path.slice(scope.path.length).join(' ')}`
    return rowsOf(child).map(([title, row]): Listed => [title.trim() + owner, row])
  })
}

/** Whether a line may fail for want of a flag: it is required, or one of a required choice. */
const isNeeded = ({ member }: Slot): boolean => isRequired(member) || (member.inChoice && !member.optional)

/** The global flags that can be used in a command, parted into those to list and, if they are many, the others. */
function globalsOf(scope: Scope): { listed: Array<Slot>; others: Array<Slot> } {
  const hasChoice = scope.inherited.some(({ member }) => member.inChoice)
  const excluded = hasChoice ? ruledOutByPath(scope) : undefined
  const all = visible(scope.inherited).filter(({ id }) => !excluded?.has(id))
  // Those of nearer commands come first, and each command's stay together.
  const cut = all[FEW_GLOBALS]?.scope
  const end = cut === undefined ? all.length : all.findIndex((slot) => slot.scope === cut)
  const far = all.slice(end)
  return { listed: [...all.slice(0, end), ...far.filter(isNeeded)], others: far.filter((slot) => !isNeeded(slot)) }
}

const trimmedRow = (row: Row): Row => ({ ...row, description: trimmed(row.description), notes: row.notes.map(trimmed) })

function grouped(rows: ReadonlyArray<Listed>): Array<Section> {
  const sections = new Map<string, Array<Row>>()
  for (const [heading, row] of rows) {
    const title = heading.trim()
    if (!sections.has(title)) sections.set(title, [])
    sections.get(title)?.push(trimmedRow(row))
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
    ...options.filter(
      ([title]) => title !== 'Options' && !title.startsWith('Options for ') && ![GLOBAL, SETTINGS].includes(title),
    ),
    ...options.filter(([title]) => title === GLOBAL),
    ...options.filter(([title]) => title === SETTINGS),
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
  const counted =
    globals.length === 1
      ? '1 global option, which works here too'
      : `${globals.length} global options, which work here too`
  const hasHelpCommand = scope.commands.size > 0 && !scope.commands.has('help')
  return [
    ...(call === undefined ? [] : [`Run '${call}' for ${counted}.`]),
    ...(scope.flagsFirst ? ["A command's options may also come before its name."] : []),
    ...(hasHelpCommand ? [`Run '${titleOf(scope)} help COMMAND' for more on a command.`] : []),
  ]
}

const builtIns = (scope: Scope, title: string): Array<Listed> => builtInRows(scope).map((row) => [title, row])

/** What a scope declares itself, and the `extra` options. */
function pageWith(scope: Scope, extra: ReadonlyArray<Listed>): Page {
  const { description = '', examples = [], footer = '' } = scope.command ?? scope.program
  const note = deprecation(scope.command?.deprecated)
  return {
    title: titleOf(scope),
    description: note === false ? description : `${trimmed(description)} (${trimmed(note)})`.trim(),
    usages: usageLines(scope),
    sections: sectionsOf(scope, extra),
    examples: examples.map((example) => (typeof example === 'string' ? { command: example } : example)),
    pointers: [],
    footer,
  }
}

/** A page as a manual has it: a global flag is described once, where it is declared. */
export const manualPageOf = (scope: Scope): Page =>
  pageWith(scope, scope.command === undefined ? builtIns(scope, 'Options') : [])

/** A page to lay out, with no blank lines around its texts. */
export const trimmedPage = (page: Page): Page => ({
  ...page,
  description: trimmed(page.description),
  examples: page.examples.map(({ command, description }) => ({
    command: trimmed(command),
    description: description && trimmed(description),
  })),
  footer: trimmed(page.footer),
})

function fileSections({ command, program }: Scope): Array<Section> {
  const rows = command === undefined && program.config !== undefined ? fileRows(program) : []
  return rows.length === 0 ? [] : [{ title: rows.length > 1 ? 'Config files (a later one wins)' : 'Config file', rows }]
}

/** A page that stands alone, as help does. */
export function pageOf(scope: Scope): Page {
  const { listed, others } = globalsOf(scope)
  const title = scope.command === undefined || others.length > 0 ? 'Options' : GLOBAL
  const page = trimmedPage(pageWith(scope, [...flagRows(listed, GLOBAL), ...builtIns(scope, title)]))
  return { ...page, sections: [...page.sections, ...fileSections(scope)], pointers: pointersOf(scope, others) }
}
