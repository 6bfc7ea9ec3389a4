// Whole programs: the time that each takes in a new process, and the size of its bundle.
import { buildSync } from 'esbuild'
import { figure, script, table, verdict } from './measure.mjs'
import { OURS, sources, timed } from './whole-runs.mjs'

const flagCodec = (run, options = '') => `
  const schema = F.struct({
    name: F.flag('name', F.string, { short: 'n', default: 'world', description: 'Whom to greet' }),
    loud: F.toggle('loud', { description: 'Shout' }),
  })
  const app = F.program(schema, { name: 'greet', version: '1.0.0', ${options} })
  main(${run}(app, ({ name, loud }, io) => io.out('hello ' + name + (loud ? '!' : '') + '\\n')))`

/** The same two-flag program for each library: what it imports, and its code. */
const PROGRAMS = {
  'flag-codec': [OURS, flagCodec('F.runner')],
  commander: [
    { '{ Command }': 'commander' },
    `new Command('greet').version('1.0.0').option('-n, --name <name>', 'Whom to greet', 'world').option('--loud', 'Shout')
      .action(({ name, loud }) => console.log('hello ' + name + (loud ? '!' : ''))).parse()`,
  ],
  stricli: [
    { '{ buildApplication, buildCommand, run }': '@stricli/core' },
    `const flags = {
      name: { kind: 'parsed', parse: String, brief: 'Whom to greet', default: 'world' },
      loud: { kind: 'boolean', brief: 'Shout' },
    }
    const func = ({ name, loud }) => console.log('hello ' + name + (loud ? '!' : ''))
    const command = buildCommand({ func, parameters: { flags, aliases: { n: 'name' } }, docs: { brief: '' } })
    run(buildApplication(command, { name: 'greet', versionInfo: { currentVersion: '1.0.0' } }), process.argv.slice(2), { process })`,
  ],
  'cmd-ts': [
    { '{ command, flag, option, run, string }': 'cmd-ts' },
    `const args = {
      name: option({ long: 'name', short: 'n', type: string, defaultValue: () => 'world', description: 'Whom to greet' }),
      loud: flag({ long: 'loud', description: 'Shout' }),
    }
    const handler = ({ name, loud }) => console.log('hello ' + name + (loud ? '!' : ''))
    run(command({ name: 'greet', version: '1.0.0', args, handler }), process.argv.slice(2))`,
  ],
  Optique: [
    { '{ message, object, option, string, withDefault }': '@optique/core', '{ run }': '@optique/run' },
    `const parser = object({
      name: withDefault(option('-n', '--name', string(), { description: message\`Whom to greet\` }), 'world'),
      loud: option('--loud', { description: message\`Shout\` }),
    })
    const { name, loud } = run(parser, { programName: 'greet', help: 'option', version: '1.0.0' })
    console.log('hello ' + name + (loud ? '!' : ''))`,
  ],
  yargs: [
    { yargs: 'yargs' },
    `const { name, loud } = yargs(process.argv.slice(2)).scriptName('greet').version('1.0.0').strict()
      .option('name', { alias: 'n', type: 'string', default: 'world', description: 'Whom to greet' })
      .option('loud', { type: 'boolean', description: 'Shout' }).parseSync()
    console.log('hello ' + name + (loud ? '!' : ''))`,
  ],
  'No parser': [{}, `console.log('hello ada! Shout')`],
}

const FILES = { JSON: ['a.json', '{"name": "ada"}'], TOML: ['a.toml', 'name = "ada"'], YAML: ['a.yaml', 'name: ada'] }

export function startUp() {
  const good = (args) => (path) => ({ path, args, expected: /hello ada!/ })
  const help = (path) => ({ path, args: ['--help'], expected: /Shout/ })
  const plain = Object.entries(PROGRAMS).map(([name, program]) => {
    const paths = sources(name, program)
    return [name, [...paths.map(good(['-n', 'ada', '--loud'])), ...paths.map(help)]]
  })
  const withFiles = Object.entries(FILES).map(([format, [file, text]]) => {
    script(file, text)
    const program = [OURS, flagCodec('F.runner', `config: { files: ['${file}'] }`)]
    return [`flag-codec, reading ${format}`, sources(format, program).map(good(['--loud']))]
  })
  const all = timed(
    [...plain, ...withFiles].flatMap(([, runs]) => runs),
    61,
  )
  const times = Object.fromEntries([...plain, ...withFiles].map(([name, runs]) => [name, all.splice(0, runs.length)]))
  const isAheadOf = (peer) => times['flag-codec'].every((time, at) => time < times[peer][at])
  table(
    'A whole program, in ms',
    ['Program', 'ESM', 'CommonJS', 'ESM, `--help`', 'CommonJS, `--help`'],
    Object.entries(times).map(([name, row]) => [name, ...row.map(figure), ...Array(4 - row.length).fill('')]),
  )
  console.log()
  for (const peer of ['cmd-ts', 'Optique', 'yargs']) console.log(`Ahead of ${peer}: ${verdict(isAheadOf(peer))}`)
}

export function bundles() {
  const size = (name, program) => {
    const [path] = sources(`bundled ${name}`, program)
    const options = { bundle: true, minify: true, format: 'esm', platform: 'node', write: false, logLevel: 'error' }
    return buildSync({ entryPoints: [path], ...options }).outputFiles[0].contents.length / 1000
  }
  const rows = [
    ['`import { pipe }` alone', [{ '{ pipe }': 'flag-codec' }, 'console.log(pipe(1))']],
    ['flag-codec, `runnerWith()`', [OURS, flagCodec('F.runnerWith()')]],
    ['flag-codec, `runner`', PROGRAMS['flag-codec']],
    ['commander', PROGRAMS.commander],
    ['stricli', PROGRAMS.stricli],
  ]
  table(
    'The same program, bundled and minified by esbuild, in kB',
    ['Program', 'Size'],
    rows.map(([name, program]) => [name, figure(size(name, program))]),
  )
}
