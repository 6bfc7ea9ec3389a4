import { programWith, type ProgramOptions } from '../schema/program'
import type { Dialect, Direction, Program, Schema } from '../schema/tree'
import { report } from './text'

const go: Dialect = Object.freeze({ report, sequential: true, dashed: (name: string): string => `-${name}` })

/** A program with Go's grammar, usage text and error text. Inside `command` it is that command's own FlagSet. */
export const flagSet = <A, D extends Direction>(
  name: string,
  schema: Schema<A, D>,
  options: Omit<ProgramOptions, 'name'> = {},
): Program<A, D> => programWith(schema, { ...options, name }, go)
