// One large tool, which each library builds from the same data. It has choices, lists and optional flags, and names that
// differ from command to command. Each prints the same line when it has parsed.
import { OURS } from './whole-runs.mjs'

/** Groups of ten commands, each with 17 flags. It runs in the programs, so it names nothing outside itself. */
function toolOf(commandCount) {
  const verbs = ['list', 'show', 'create', 'update', 'delete', 'start', 'stop', 'export', 'import', 'watch']
  const flagsOf = (verb, noun) => [
    { kind: 'text', name: 'name', short: 'n', required: true, description: `The ${noun} to ${verb}` },
    { kind: 'text', name: `${noun}-id`, description: `Find the ${noun} by its id` },
    { kind: 'text', name: 'region', short: 'r', default: 'eu-west', description: `Where the ${noun} runs` },
    { kind: 'text', name: 'owner', description: `Who owns the ${noun}` },
    { kind: 'text', name: `${verb}-log`, description: `The file that records each ${verb}` },
    { kind: 'number', name: 'limit', short: 'l', default: 100, description: `The most items to ${verb}` },
    { kind: 'number', name: 'timeout', default: 30, description: `Seconds to wait for the ${noun}` },
    { kind: 'number', name: 'retries', description: `How often to try the ${verb} again` },
    {
      kind: 'choice',
      name: 'output',
      short: 'o',
      choices: ['table', 'json', 'yaml'],
      default: 'table',
      description: `How to print the ${noun}`,
    },
    { kind: 'choice', name: 'tier', choices: ['free', 'basic', 'premium'], description: `The tier of the ${noun}` },
    { kind: 'list', name: 'tag', short: 't', description: `A tag of the ${noun}; may be repeated` },
    { kind: 'list', name: 'exclude', description: `A pattern of names not to ${verb}` },
    { kind: 'toggle', name: 'force', short: 'f', description: `Do not ask before the ${verb}` },
    { kind: 'toggle', name: 'dry-run', description: `Only show what the ${verb} would do` },
    { kind: 'toggle', name: 'all', short: 'a', description: `Include each hidden ${noun}` },
    { kind: 'toggle', name: 'wait', description: `Return only when the ${noun} is ready` },
    { kind: 'toggle', name: `${verb}-children`, description: `Also ${verb} what the ${noun} holds` },
  ]
  const groups = Array.from({ length: commandCount / verbs.length }, (_, at) => {
    const noun = `service${at}`
    const commands = verbs.map((verb) => ({
      name: verb,
      description: `Run ${verb} on a ${noun}`,
      flags: flagsOf(verb, noun),
    }))
    return { name: noun, description: `Manage each ${noun}`, commands }
  })
  const globals = [
    { kind: 'text', name: 'profile', default: 'default', description: 'The account to use' },
    { kind: 'text', name: 'endpoint', description: 'The address of the server' },
    { kind: 'toggle', name: 'debug', description: 'Log each request' },
  ]
  return { groups, globals }
}

const SHARED = `
  const byName = (items, make) => Object.fromEntries(items.map((item) => [item.name, make(item)]))
  const lineOf = (group, command, { name, limit, timeout, output, tag, force, debug, profile }) =>
    JSON.stringify([group, command, name, limit, timeout, output, tag, force, debug, profile]) + '\\n'`

/** A good line, and what each program prints for it. */
export const GOOD_LINE = {
  args: 'service2 create -n web --limit 5 -o json -t a -t b --force --debug'.split(' '),
  expected: /^\["service2","create","web",5,30,"json",\["a","b"\],true,true,"default"\]\n$/,
}

const FLAG_CODEC = `
  function flagOf({ kind, name, short, description, choices, required, default: usual }) {
    if (kind === 'toggle') return F.toggle(name, { short, description })
    const codec = kind === 'choice' ? F.literal(...choices) : kind === 'number' ? F.int : F.string
    if (usual !== undefined) return F.flag(name, codec, { short, description, default: usual })
    const flag = F.flag(name, codec, { short, description })
    if (kind === 'list') return F.many(flag)
    return required ? flag : F.orUndefined(flag)
  }
  const commandOf = ({ flags, description }) => F.command(F.struct(byName(flags, flagOf)), { description })
  const groupOf = ({ commands, description }) => F.command(F.commands(byName(commands, commandOf)), { description })
  const schema = F.struct({ ...byName(globals, flagOf), group: F.commands(byName(groups, groupOf)) })
  const app = F.program(schema, { name: 'cloud', version: '1.0.0' })
  main(F.runner(app, ({ group, ...given }, io) => io.out(lineOf(group._tag, group.value._tag, { ...given, ...group.value.value }))))`

const COMMANDER = `
  const collect = (value, values) => [...values, value]
  function optionOf({ kind, name, short, description, choices, required, default: usual }) {
    const option = new Option((short ? '-' + short + ', --' : '--') + name + (kind === 'toggle' ? '' : ' <value>'), description)
    if (kind === 'choice') option.choices(choices)
    if (kind === 'number') option.argParser(Number)
    if (kind === 'list') option.argParser(collect).default([])
    if (usual !== undefined) option.default(usual)
    return required ? option.makeOptionMandatory() : option
  }
  const app = new Command('cloud').version('1.0.0')
  for (const flag of globals) app.addOption(optionOf(flag))
  for (const group of groups) {
    const parent = app.command(group.name).description(group.description)
    for (const { name, description, flags } of group.commands) {
      const command = parent.command(name).description(description)
      for (const flag of flags) command.addOption(optionOf(flag))
      command.action(() => process.stdout.write(lineOf(group.name, name, command.optsWithGlobals())))
    }
  }
  app.parse()`

// Stricli has no global flags, so its commands share one definition of them.
const STRICLI = `
  function flagOf({ kind, description: brief, choices, required, default: usual }) {
    if (kind === 'toggle') return { kind: 'boolean', brief }
    const optional = !required && usual === undefined
    if (kind === 'choice') return { kind: 'enum', values: choices, brief, optional, default: usual }
    const parse = kind === 'number' ? numberParser : String
    return { kind: 'parsed', parse, brief, optional, variadic: kind === 'list', default: usual?.toString() }
  }
  const globalFlags = byName(globals, flagOf)
  const commandOf = (group) => ({ name, description, flags }) => buildCommand({
    func: (given) => void process.stdout.write(lineOf(group, name, given)),
    parameters: {
      flags: { ...globalFlags, ...byName(flags, flagOf) },
      aliases: Object.fromEntries(flags.filter(({ short }) => short).map(({ short, name }) => [short, name])),
    },
    docs: { brief: description },
  })
  const groupOf = ({ name, description, commands }) =>
    buildRouteMap({ routes: byName(commands, commandOf(name)), docs: { brief: description } })
  const root = buildRouteMap({ routes: byName(groups, groupOf), docs: { brief: '' } })
  run(buildApplication(root, { name: 'cloud', versionInfo: { currentVersion: '1.0.0' } }), process.argv.slice(2), { process })`

/** For each library, the imports and the code of the tool with this many commands. */
export function programs(commandCount) {
  const start = `const { groups, globals } = (${toolOf})(${commandCount})${SHARED}`
  return {
    'flag-codec': [OURS, start + FLAG_CODEC],
    commander: [{ '{ Command, Option }': 'commander' }, start + COMMANDER],
    stricli: [
      { '{ buildApplication, buildCommand, buildRouteMap, numberParser, run }': '@stricli/core' },
      start + STRICLI,
    ],
  }
}
