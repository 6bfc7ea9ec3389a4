import { frozenCopy } from '../../base/data'
import { quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import {
  among,
  checkOptions,
  isListOf,
  isRecord,
  isText,
  NOTE,
  optionsIn,
  TEXT,
  TEXTS,
  YES_OR_NO,
  type OptionChecks,
  type OrIndex,
  type TypeCheck,
} from '../../base/type-checks'
import { EDITION, entries, nodeOf, typed, untyped, type WithEdition } from '../casts'
import { withPlacesChecked } from '../checks/leaf'
import { checkName, checkUnique } from '../checks/names'
import { commandsIn, membersOf } from '../members'
import { commandWords } from '../names'
import type { CommandOptions } from '../program-options'
import type {
  AnySchema,
  Command,
  CommandNode,
  Direction,
  DirectionOf,
  Node,
  ProgramNode,
  Root,
  Schema,
  TypeOf,
} from '../tree'

const isExample = (one: unknown): boolean =>
  isText(one) || (isRecord(one) && isText(one.command) && isText(one.description ?? ''))

export const EXAMPLES: TypeCheck = [
  (all) => isListOf(all, isExample),
  'an array of strings or { command, description }',
]

const COMMAND_CHECKS: OptionChecks<CommandOptions> = {
  description: TEXT,
  aliases: TEXTS,
  formerly: TEXTS,
  examples: EXAMPLES,
  footer: TEXT,
  section: TEXT,
  hidden: YES_OR_NO,
  deprecated: NOTE,
}

const ROOT_OPTIONS = [
  'usageExitCode',
  'singleDashNames',
  'helpWhenEmpty',
  'scoped',
  'secretFiles',
  'expandHome',
] as const

function commandNode(node: Node, options: CommandOptions, program: ProgramNode | undefined): WithEdition<CommandNode> {
  const { description, examples, footer } = { ...program, ...options }
  const lists = frozenCopy({ aliases: options.aliases, formerly: options.formerly, examples })
  return { _tag: 'Command', edition: EDITION, node, program, ...options, description, footer, ...lists }
}

/** A program that is to be a command may set nothing that concerns the whole. */
function checkIsNoRoot(program: ProgramNode): void {
  const hasRootOption = (program.version ?? program.helpFlag ?? program.envPrefix ?? program.config) !== undefined
  const rootOnly = hasRootOption
    ? 'version, helpFlag, envPrefix and config'
    : ROOT_OPTIONS.find((option) => program[option] !== undefined)
  if (rootOnly !== undefined)
    throw new SchemaError(`${program.name} is a command here: set ${rootOnly} on the root program`)
}

/** Whether a value is no schema, but would do as the options of `command`. */
const isCommandOptions = (value: unknown): boolean =>
  isRecord(value) &&
  !('_tag' in value) &&
  Object.entries(value).every(([key, option]) => (COMMAND_CHECKS as OptionChecks)[key]?.[0]?.(option))

/** Describes one entry of `commands`. */
export function command<A, D extends Direction>(
  // The second type is there for the compiler's error, which quotes it.
  root: Root<A, D> | { readonly 'wrap a record of schemas in struct(...), or for no flags give it struct({})': never },
  options: CommandOptions = {},
): Command<A, D> {
  checkOptions('command', options, COMMAND_CHECKS)
  if (root === undefined || isCommandOptions(root)) {
    throw new SchemaError('command takes a schema before its options: for a command with no flags, give it struct({})')
  }
  const schema = root as Root<A, D>
  const program = untyped(schema, 'the input of command')
  if (program._tag !== 'Program') {
    const node = withPlacesChecked(nodeOf(schema as AnySchema, 'the input of command'))
    return typed(commandNode(node, options, undefined))
  }
  checkIsNoRoot(program)
  return typed(commandNode(program.node, options, program))
}

/** Before its word, the flags of a command would be read by another grammar than its own. */
function checkSharesGrammar([name, { node, program }]: readonly [string, CommandNode]): void {
  if (program?.dialect !== undefined) {
    throw new SchemaError(
      `command ${quoted(name)} has a grammar of its own, so its flags cannot come first: drop flagsFirst`,
    )
  }
  commandsIn(membersOf(node))?.commands.forEach(checkSharesGrammar)
}

/**
 * Alternatives chosen by a word, as `{ _tag, value }`. Flags beside it in a struct are global. The `default` command
 * is entered, with no word, at the first word or flag that its parent does not know, or at the end. With `flagsFirst`, a
 * command's flags may also come before its word.
 *
 * @example
 * const action = F.commands(
 *   { dev: F.command(F.flag('port', F.port, { default: 5173 })), build: F.command(F.toggle('minify')) },
 *   { default: 'dev' },
 * )
 */
export function commands<
  // The property is there for the compiler's error, which quotes it.
  C extends Readonly<Record<string, Command<unknown, Direction> & { 'wrap this schema in command(...)'?: never }>>,
>(
  choices: C,
  given: OrIndex<{ readonly default?: `${keyof C & (string | number)}`; readonly flagsFirst?: boolean }> = {},
): Schema<
  { [K in keyof C]: { readonly _tag: `${K & (string | number)}`; readonly value: TypeOf<C[K]> } }[keyof C],
  'two-way' | DirectionOf<C[keyof C]>
> {
  const nodes = entries<CommandNode>('commands', choices, (choice, name) => {
    const node = untyped(choice, () => `command ${quoted(name)}`)
    if (node._tag !== 'Command') throw new SchemaError(`command ${quoted(name)} must be wrapped in command(...)`)
  })
  if (nodes.length === 0) throw new SchemaError('commands needs at least one command')
  const options = optionsIn(given)
  checkOptions('commands', options, {
    default: options?.default === undefined ? TEXT : among(...Object.keys(choices)),
    flagsFirst: YES_OR_NO,
  })
  const words = nodes.flatMap(([name, node]) => commandWords(name, node))
  for (const word of words) checkName('the name of a command', word)
  checkUnique(words, (word) => `command ${quoted(word)}`)
  if (options.flagsFirst) nodes.forEach(checkSharesGrammar)
  return typed({ _tag: 'Commands', edition: EDITION, commands: nodes, ...options })
}
