// One large tool, written for each library as plain loops. Every command has the same 17 flags: toggles, texts and
// numbers in turn, with a short for the first four. Each prints the same line when it has parsed.
import { OURS } from './whole-runs.mjs'

const FLAG_CODEC = `
  const groups = {}
  for (let g = 0; g < GROUPS; g++) {
    const commands = {}
    for (let c = 0; c < 10; c++) {
      const flags = {}
      for (let i = 0; i < 17; i++) {
        const name = 'option-' + i
        const description = 'Option ' + i + ' of command ' + c
        const short = 'abcd'[i]
        if (i % 3 === 0) flags['option' + i] = F.toggle(name, { short, description })
        else if (i % 3 === 1) flags['option' + i] = F.flag(name, F.string, { short, description, default: 'x' })
        else flags['option' + i] = F.flag(name, F.int, { short, description, default: 1 })
      }
      commands['command' + c] = F.command(F.struct(flags), { description: 'Command ' + c })
    }
    groups['group' + g] = F.command(F.commands(commands), { description: 'Group ' + g })
  }
  const schema = F.struct({ verbose: F.toggle('verbose', { description: 'Say more' }), group: F.commands(groups) })
  const app = F.program(schema, { name: 'tool', version: '1.0.0' })
  main(F.runner(app, ({ group }, io) => io.out(lineOf(group.value.value))))`

const COMMANDER = `
  const app = new Command('tool').version('1.0.0').option('--verbose', 'Say more')
  for (let g = 0; g < GROUPS; g++) {
    const group = app.command('group' + g).description('Group ' + g)
    for (let c = 0; c < 10; c++) {
      const command = group.command('command' + c).description('Command ' + c)
      for (let i = 0; i < 17; i++) {
        const names = (i < 4 ? '-' + 'abcd'[i] + ', ' : '') + '--option-' + i
        const description = 'Option ' + i + ' of command ' + c
        if (i % 3 === 0) command.option(names, description)
        else if (i % 3 === 1) command.option(names + ' <text>', description, 'x')
        else command.option(names + ' <n>', description, Number, 1)
      }
      command.action((given) => process.stdout.write(lineOf(given)))
    }
  }
  app.parse()`

// Stricli has no global flags, so it goes without `--verbose`.
const STRICLI = `
  const aliases = { a: 'option0', b: 'option1', c: 'option2', d: 'option3' }
  const func = (given) => void process.stdout.write(lineOf(given))
  const groups = {}
  for (let g = 0; g < GROUPS; g++) {
    const commands = {}
    for (let c = 0; c < 10; c++) {
      const flags = {}
      for (let i = 0; i < 17; i++) {
        const brief = 'Option ' + i + ' of command ' + c
        if (i % 3 === 0) flags['option' + i] = { kind: 'boolean', brief }
        else if (i % 3 === 1) flags['option' + i] = { kind: 'parsed', parse: String, brief, default: 'x' }
        else flags['option' + i] = { kind: 'parsed', parse: numberParser, brief, default: '1' }
      }
      commands['command' + c] = buildCommand({ func, parameters: { flags, aliases }, docs: { brief: 'Command ' + c } })
    }
    groups['group' + g] = buildRouteMap({ routes: commands, docs: { brief: 'Group ' + g } })
  }
  const root = buildRouteMap({ routes: groups, docs: { brief: '' } })
  run(buildApplication(root, { name: 'tool', versionInfo: { currentVersion: '1.0.0' } }), process.argv.slice(2), { process })`

const startOf = (commandCount) => `const GROUPS = ${commandCount / 10}
  const lineOf = ({ option1, option2, option3, option4 }) => JSON.stringify([option1, option2, option3, option4]) + '\\n'`

export const IN_LOOPS = {
  name: 'in plain loops',
  goodLine: { args: 'group2 command3 -b y -c 5 -d'.split(' '), expected: /^\["y",5,true,"x"\]\n$/ },
  /** For each library, the imports and the code of the tool with this many commands. */
  programs: (commandCount) => ({
    'flag-codec': [OURS, startOf(commandCount) + FLAG_CODEC],
    commander: [{ '{ Command }': 'commander' }, startOf(commandCount) + COMMANDER],
    stricli: [
      { '{ buildApplication, buildCommand, buildRouteMap, numberParser, run }': '@stricli/core' },
      startOf(commandCount) + STRICLI,
    ],
  }),
}
