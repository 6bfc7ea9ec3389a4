export { pipe } from 'fp-ts/lib/function.js'

export { fromStandardSchema, fromType } from './codec/adapters'
export { address, type Address } from './codec/address'
export type { ValueCodec } from './codec/codec'
export { between, json, list, pair } from './codec/compound'
export { date } from './codec/date'
export { composeCodec, imapCodec, refineCodec } from './codec/derived'
export { fields } from './codec/fields'
export { named } from './codec/named'
export { bigint, int, number, port } from './codec/numbers'
export { union } from './codec/union'
export { bytes, duration } from './codec/units'
export { boolean, file, folder, literal, nonEmpty, path, pattern, string, url } from './codec/words'

export { command, commands, type CommandOptions } from './schema/commands'
export { SchemaError } from './base/error'
export { merge, oneOf, sequence, struct } from './schema/groups'
export { Applicative, Apply, Functor } from './schema/instances'
export { argument, constant, counter, flag, leftovers, rest, toggle, tuple } from './schema/leaves'
export type { ArgumentOptions, CounterOptions, FlagOptions, ToggleOptions, TupleOptions } from './schema/leaf-options'
export { match } from './schema/match'
export { prefixed } from './schema/prefixed'
export { program, type ProgramOptions } from './schema/program'
export type {
  Command,
  Completer,
  ConfigFile,
  ConfigOptions,
  Direction,
  LineCompleter,
  Program,
  Root,
  Schema,
  TypeOf,
} from './schema/tree'
export { compose, imap, many, many1, map, optional, orUndefined, refine, section, withDefault } from './schema/wrappers'

export { explain, type Explanation } from './explain'
export { parse, type Sources } from './parse'
export { matchError, type ParseError, type Problem, type Source } from './result'

export { shellQuote } from './unparse/quote'
export { unparse } from './unparse/unparse'
export type { UnparseError } from './unparse/refusal'

export { describe, type ArgumentInfo, type Description } from './text/describe'
export { formatError } from './text/errors'
export { formatExplanation } from './text/explanation'
export { flags, type FlagInfo } from './text/flags'
export { help } from './text/help'
export type { Style } from './text/terminal'

export { capture, type Captured, type World } from './run/capture'
export type { FpHandler, Handler } from './run/handler'
export type { Io, Run } from './io'
export type { Part } from './run/part'
export { runnerWith } from './run/runner'
export { runner } from './run/standard'
