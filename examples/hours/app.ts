// The whole interface. It imports the schema of each command, and no handler.
import * as F from 'flag-codec'
import { add } from './commands/add/schema.js'
import { entry } from './commands/entry/schema.js'
import { report } from './commands/report/schema.js'

const globals = F.struct({
  file: F.flag('file', F.path, { short: 'f', default: '~/hours.jsonl', description: 'The log' }),
  json: F.toggle('json', { description: 'Print JSON in place of a table' }),
})

export const app = F.program(F.struct({ globals, command: F.commands({ add, report, entry }) }), {
  name: 'hours',
  version: '1.0.0',
  description: 'Keep a log of the time that you spend on each project.',
  examples: ['hours add 1h30m website', 'hours report --from 2030-01-01 --json'],
  helpWhenEmpty: true,
  envPrefix: 'HOURS',
  scoped: true,
  expandHome: true,
  config: {
    flag: 'config',
    files: [
      { path: 'hours/config.toml', search: 'user' },
      { path: 'hours.toml', search: 'up' },
    ],
    relativePaths: true,
  },
})

export type Globals = F.TypeOf<typeof globals>
export type Command = F.TypeOf<typeof app>['command']
