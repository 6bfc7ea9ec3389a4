// The checks of the options of leaves, for programs that no compiler has seen.
import {
  among,
  ANYTHING,
  FUNCTION,
  isListOf,
  isRecord,
  isText,
  NOTE,
  SEPARATOR,
  TEXT,
  TEXTS,
  YES_OR_NO,
  type OptionChecks,
  type TypeCheck,
} from '../../base/type-checks'
import type {
  Accepted,
  AcceptedFlagOptions,
  AcceptedToggleOptions,
  ArgumentOptions,
  CounterOptions,
  RestOptions,
  TupleOptions,
} from '../leaf-options'

const ENV: TypeCheck = [
  (value) => value === false || isText(value) || isListOf(value, isText),
  'a name, names or false',
]
const SPLIT: TypeCheck = [(value) => value === false || SEPARATOR[0](value), 'a separator that is not empty, or false']
const PRESETS: TypeCheck = [(value) => isListOf(value, isRecord), 'an array of { name, value }']
const KEYED: TypeCheck = [
  (value) => isText(value) && /^[^=\s]+$/.test(value),
  'a separator such as ":", with no "=" or space',
]

const COMMON = { description: TEXT, hidden: YES_OR_NO, deprecated: NOTE, env: ENV, defaultText: TEXT }
const VALUED = { default: ANYTHING, secret: YES_OR_NO, complete: FUNCTION }
const NAMED = { short: TEXT, aliases: TEXTS, formerly: TEXTS, config: YES_OR_NO, local: YES_OR_NO, scoped: YES_OR_NO }

export const COUNTER_CHECKS: OptionChecks<CounterOptions> = { ...COMMON, ...NAMED }

export const TOGGLE_CHECKS: OptionChecks<AcceptedToggleOptions> = {
  ...COUNTER_CHECKS,
  default: YES_OR_NO,
  negatable: YES_OR_NO,
  required: YES_OR_NO,
  takes: among('valid'),
  argv: YES_OR_NO,
}

export const TUPLE_CHECKS: OptionChecks<TupleOptions<unknown>> = { ...COUNTER_CHECKS, ...VALUED, metavar: TEXT }

export const REST_CHECKS: OptionChecks<RestOptions<unknown>> = {
  ...TUPLE_CHECKS,
  until: [SEPARATOR[0], 'a word that is not empty'],
}

export const FLAG_CHECKS: OptionChecks<AcceptedFlagOptions<unknown, unknown, unknown>> = {
  ...TUPLE_CHECKS,
  implicit: ANYTHING,
  takes: among('attached', 'optional', 'valid', 'several'),
  split: SPLIT,
  presets: PRESETS,
  digits: YES_OR_NO,
  keyed: KEYED,
  argv: YES_OR_NO,
}

export const ARGUMENT_CHECKS: OptionChecks<Accepted<ArgumentOptions>> = {
  ...COMMON,
  ...VALUED,
  passthrough: YES_OR_NO,
  afterDashes: YES_OR_NO,
}
