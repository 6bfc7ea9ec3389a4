import { snapshot } from '../base/data'
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { checkName, checkOptions, checkUnique } from './check'
import {
  entries,
  nodeOf,
  typed,
  untyped,
  type AnySchema,
  type Command,
  type CommandNode,
  type Direction,
  type DirectionOf,
  type Example,
  type Root,
  type Schema,
  type TypeOf,
} from './tree'

/** The options of `command`. */
export interface CommandOptions {
  /** What help says about it. The list of commands shows the first line. */
  readonly description?: string
  /** Other words for the same command. */
  readonly aliases?: ReadonlyArray<string>
  /** Command lines for its help. */
  readonly examples?: ReadonlyArray<Example>
  /** Leaves it out of help, manuals, suggestions and completion. */
  readonly hidden?: boolean
  /** It still works, and `runner` warns. A string says what to use instead. */
  readonly deprecated?: boolean | string
}

/** Describes one entry of `commands`. */
export function command<A, D extends Direction>(schema: Root<A, D>, options: CommandOptions = {}): Command<A, D> {
  checkOptions('command', options, ['description', 'aliases', 'examples', 'hidden', 'deprecated'])
  const program = untyped(schema)
  if (program?._tag !== 'Program') {
    return typed({ _tag: 'Command', ...snapshot(options), node: nodeOf(schema as AnySchema, 'the input of command') })
  }
  const { node, description, examples } = program
  if ((program.version ?? program.envPrefix ?? program.config) !== undefined) {
    throw new SchemaError(`${program.name} is a command here: set version, envPrefix and config on the root program`)
  }
  return typed({ _tag: 'Command', description, examples, ...snapshot(options), node, program })
}

/** Alternatives chosen by a word, as `{ _tag, value }`. Flags beside it in a struct are global. */
export function commands<C extends Readonly<Record<string, Command<unknown, Direction>>>>(
  choices: C,
): Schema<
  { [K in keyof C]: { readonly _tag: `${K & (string | number)}`; readonly value: TypeOf<C[K]> } }[keyof C],
  'two-way' | DirectionOf<C[keyof C]>
> {
  const nodes = entries(choices, (choice, name): CommandNode => {
    const node = untyped(choice)
    if (node?._tag !== 'Command') throw new SchemaError(`command ${quoted(name)} must be wrapped in command(...)`)
    return node
  })
  if (nodes.length === 0) throw new SchemaError('commands needs at least one command')
  const words = nodes.flatMap(([name, node]) => [name, ...(node.aliases ?? [])])
  for (const word of words) checkName('the name of a command', word)
  checkUnique(words, (word) => `command ${quoted(word)}`)
  return typed({ _tag: 'Commands', commands: nodes })
}
