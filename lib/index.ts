export { pipe } from 'fp-ts/lib/function.js'

export { fromStandardSchema, fromType } from './codec/adapters'
export type { ValueCodec } from './codec/codec'
export { between } from './codec/built-in/between'
export { json } from './codec/built-in/json'
export { list } from './codec/built-in/list'
export { pair } from './codec/built-in/pair'
export { composeCodec, imapCodec, refineCodec } from './codec/derived'
export { fields } from './codec/built-in/fields'
export { named } from './codec/built-in/named'
export { address, type Address } from './codec/built-in/address'
export { bytes } from './codec/built-in/bytes'
export { date } from './codec/built-in/date'
export { duration } from './codec/built-in/duration'
export { url } from './codec/built-in/url'
export { bigint, int, number, port } from './codec/built-in/numbers'
export { pattern } from './codec/built-in/pattern'
export { union } from './codec/built-in/union'
export { boolean } from './codec/built-in/boolean'
export { file, folder, path } from './codec/built-in/path'
export { literal } from './codec/built-in/literal'
export { nonEmpty, string } from './codec/built-in/string'

export { command, commands } from './schema/constructors/commands'
export type { CommandOptions, ConfigFile, ConfigOptions, NearestFile, ProgramOptions } from './schema/program-options'
export { SchemaError } from './base/error'
export { merge, oneOf, sequence, struct } from './schema/constructors/groups'
export { Applicative, Apply, Functor } from './schema/constructors/instances'
export { argument, constant, counter, flag, leftovers, rest, toggle, tuple } from './schema/constructors/flags'
export type { ArgumentOptions, CounterOptions, FlagOptions, ToggleOptions, TupleOptions } from './schema/leaf-options'
export { match } from './schema/constructors/match'
export { prefixed } from './schema/constructors/prefixed'
export { program } from './schema/constructors/program'
export type { Command, Direction, Program, Root, Schema, TypeOf } from './schema/tree'
export type { Completer, LineCompleter } from './schema/leaf-options'
export {
  compose,
  imap,
  many,
  many1,
  map,
  optional,
  orUndefined,
  refine,
  section,
  withDefault,
} from './schema/constructors/wrappers'

export { explain, type Explanation } from './engine/explain'
export { parse, type Sources } from './engine/parse'
export { matchError, type ParseError, type Problem, type Source } from './base/result'

export { shellQuote } from './unparse/quote'
export { unparse } from './unparse/unparse'
export type { UnparseError } from './unparse/refusal'

export { describe, type ArgumentInfo, type Description } from './help/describe'
export { formatError } from './help/errors'
export { formatExplanation } from './help/explanation'
export { flags, type FlagInfo } from './help/flags'
export { help } from './help/help'

export { capture, type Captured, type World } from './run/capture'
export { ExitError } from './run/exit-error'
export type { FpHandler, Handler } from './run/handler'
export type { FileStatus, Io, Run, Style } from './base/io'
export { lazy } from './run/lazy'
export type { Part } from './run/part'
export { route } from './run/route'
export { runnerWith } from './run/runner'
export { load, respond, runner, withCompletion } from './run/standard'
