// One command line, declared for each parser. Each `define` gives a function from argv to that parser's own result.

export const SPEC = {
  strings: ['addr', 'log', 'user', 'region', 'mode'],
  numbers: ['workers', 'retries', 'depth'],
  toggles: ['quiet', 'force', 'dry', 'trace'],
  shorts: { addr: 'a', workers: 'w', quiet: 'q', force: 'f' },
  lists: [],
}

// prettier-ignore
export const WORDS = [
  '-a', ':9090', '--log=app.log', '--user', 'ada', '--region=eu', '--mode', 'fast',
  '-w', '8', '--retries=3', '--depth=12', '-q', '-f', '--dry', '--trace',
]

export const PARSERS = {
  'flag-codec': {
    modules: ['flag-codec'],
    define: ([F], { strings, numbers, toggles, shorts, lists }) => {
      const fields = {}
      for (const name of strings) fields[name] = F.withDefault('')(F.flag(name, F.string, { short: shorts[name] }))
      for (const name of numbers) fields[name] = F.withDefault(0)(F.flag(name, F.int, { short: shorts[name] }))
      for (const name of toggles) fields[name] = F.toggle(name, { short: shorts[name] })
      for (const name of lists) fields[name] = F.many(F.flag(name, F.string))
      const schema = F.struct(fields)
      return (argv) => F.parse(schema, argv).right
    },
  },
  mri: {
    modules: ['mri'],
    define: ([module], { strings, toggles, shorts, lists }) => {
      const mri = module.default ?? module
      // mri changes its options as it parses, so each call needs its own.
      return (argv) => mri(argv, { string: [...strings, ...lists], boolean: [...toggles], alias: { ...shorts } })
    },
  },
  // Far faster, but it guesses types and knows no shorts, so its keys differ.
  'mri, told nothing': {
    modules: ['mri'],
    key: (name) => SPEC.shorts[name] ?? name,
    define: ([module]) => module.default ?? module,
  },
  arg: {
    modules: ['arg'],
    key: (name) => `--${name}`,
    define: ([module], { strings, numbers, toggles, shorts, lists }) => {
      const arg = module.default ?? module
      const spec = {}
      for (const [names, type] of [
        [strings, String],
        [numbers, Number],
        [toggles, Boolean],
        [lists, [String]],
      ]) {
        for (const name of names) spec[`--${name}`] = type
      }
      for (const name in shorts) spec[`-${shorts[name]}`] = `--${name}`
      return (argv) => arg(spec, { argv })
    },
  },
  'util.parseArgs': {
    modules: ['node:util'],
    define: ([{ parseArgs }], { strings, numbers, toggles, shorts, lists }) => {
      const options = {}
      for (const name of [...strings, ...numbers, ...lists])
        options[name] = { type: 'string', multiple: lists.includes(name) }
      for (const name of toggles) options[name] = { type: 'boolean' }
      for (const name in shorts) options[name].short = shorts[name]
      return (args) => {
        const { values } = parseArgs({ args, options })
        for (const name of numbers) values[name] = Number(values[name])
        return values
      }
    },
  },
  commander: {
    modules: ['commander'],
    define: ([{ Command }], { strings, numbers, toggles, shorts, lists }) => {
      const program = new Command()
      const flags = (name) => (shorts[name] ? `-${shorts[name]}, --${name}` : `--${name}`)
      for (const name of strings) program.option(`${flags(name)} <text>`, '', '')
      for (const name of numbers) program.option(`${flags(name)} <n>`, '', Number, 0)
      for (const name of toggles) program.option(flags(name))
      for (const name of lists) program.option(`${flags(name)} <text>`, '', (item, all = []) => (all.push(item), all))
      return (argv) => program.parse(argv, { from: 'user' }).opts()
    },
  },
  'yargs-parser': {
    modules: ['yargs-parser'],
    define: ([module], { strings, numbers, toggles, shorts, lists }) => {
      const parse = module.default ?? module
      const options = { string: [...strings, ...lists], number: numbers, boolean: toggles, alias: shorts }
      return (argv) => parse(argv, options)
    },
  },
  'cmd-ts': {
    modules: ['cmd-ts'],
    define: ([C], { strings, numbers, toggles, shorts, lists }) => {
      const args = {}
      const names = (name) => ({ long: name, short: shorts[name] })
      for (const name of strings) args[name] = C.option({ ...names(name), type: C.string, defaultValue: () => '' })
      for (const name of numbers) args[name] = C.option({ ...names(name), type: C.number, defaultValue: () => 0 })
      for (const name of toggles) args[name] = C.flag(names(name))
      for (const name of lists) args[name] = C.multioption({ ...names(name), type: C.array(C.string) })
      const app = C.command({ name: 'app', args, handler: (config) => config })
      return (argv) => C.run(app, argv)
    },
  },
  '@optique/core': {
    modules: ['@optique/core'],
    define: ([O], { strings, numbers, toggles, shorts, lists }) => {
      const fields = {}
      const names = (name) => (shorts[name] ? [`-${shorts[name]}`, `--${name}`] : [`--${name}`])
      for (const name of strings) fields[name] = O.withDefault(O.option(...names(name), O.string()), '')
      for (const name of numbers) fields[name] = O.withDefault(O.option(...names(name), O.integer()), 0)
      for (const name of toggles) fields[name] = O.option(...names(name))
      for (const name of lists) fields[name] = O.multiple(O.option(...names(name), O.string()))
      const parser = O.object(fields)
      return (argv) => O.parse(parser, argv).value
    },
  },
}
