import type { Context } from '../../../context.js'
import { readLog, select } from '../../../log.js'
import { printEntries } from '../../../print.js'
import type { Options } from './schema.js'

export default async function list(selection: Options, context: Context): Promise<void> {
  printEntries(context, select(await readLog(context), selection))
}
