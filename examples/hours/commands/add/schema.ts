import * as F from 'flag-codec'
import { day, minutes, project } from '../../values.js'

const options = F.struct({
  minutes: F.argument('TIME', minutes, { description: 'How long you worked, such as 45m or 1h30m' }),
  project: F.argument('PROJECT', project, { description: 'What you worked on' }),
  day: F.orUndefined(F.flag('day', day, { short: 'd', defaultText: 'today', description: 'When you worked' })),
  note: F.flag('note', F.string, { short: 'n', default: '', description: 'What you did' }),
})

export type Options = F.TypeOf<typeof options>

export const add = F.command(options, {
  description: 'Log some time',
  examples: ["hours add 45m website --note 'Fix the menu'"],
})
