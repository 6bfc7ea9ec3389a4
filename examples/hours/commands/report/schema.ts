import * as F from 'flag-codec'
import { selection } from '../../values.js'

const options = F.struct({
  by: F.flag('by', F.literal('project', 'day', 'month'), { default: 'project', description: 'What to add up by' }),
  selection,
})

export type Options = F.TypeOf<typeof options>

export const report = F.command(options, {
  description: 'Add up the time',
  examples: ['hours report --by month --project website'],
})
