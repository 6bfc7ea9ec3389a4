// The release's own random schemas, built with either library, and given variables, files and secrets.
import { compileFunction } from 'node:vm'
import ts from 'typescript'

export const FILES = ['app.json', 'app.toml', 'app.yaml', '.env']

/** The library as the generator sees it. Its schemas have no sources or secrets, so they are added here. */
function withSources(F, Go, seed) {
  const sources = { envPrefix: 'APP', config: { flag: 'config', files: FILES } }
  const secret = (name) => seed % 3 === 0 && /[14]$/.test(name)
  return {
    '../../lib': {
      ...F,
      flag: (name, codec, options) => F.flag(name, codec, { ...options, secret: secret(name) }),
      argument: (name, codec, options) => F.argument(name, codec, { ...options, secret: secret(name) }),
      program: (schema, options) => F.program(schema, { ...options, ...sources }),
    },
    '../../lib/go': { ...Go, flagSet: (name, schema) => Go.flagSet(name, schema, sources) },
  }
}

/** The library with one kind of mistake forced on its users, so that many definitions are refused. */
function withMistake(F, seed) {
  const renaming =
    (rename) =>
    (make) =>
    (name, ...rest) =>
      make(rename(name), ...rest)
  const fewNames = renaming((name) => name.replace(/\d+/, (number) => number % 7))
  const withOptions = (make, more) => (name, codec, options) => make(name, codec, { ...options, ...more(name) })
  const isOdd = (name) => /[13579]$/.test(name)
  const mistakes = [
    { flag: fewNames(F.flag), toggle: fewNames(F.toggle), counter: fewNames(F.counter) },
    { toggle: renaming((name) => `no-${name.replace(/\d+/, (number) => number - 1)}`)(F.toggle) },
    { flag: renaming((name) => (isOdd(name) ? ['-', ' ', '='][seed % 3] + name : name))(F.flag) },
    { flag: withOptions(F.flag, (name) => isOdd(name) && { short: 'a' }) },
    { flag: withOptions(F.flag, (name) => isOdd(name) && { env: 'SAME' }) },
    { flag: withOptions(F.flag, () => [{ takes: 'several' }, { split: ',' }, { sort: 'x' }][seed % 3]) },
    { argument: (...all) => F.many(F.argument(...all)) },
    { argument: withOptions(F.argument, (name) => isOdd(name) && { passthrough: true }) },
    { many: (schema) => schema, many1: (schema) => schema },
    { optional: F.many },
    { command: (schema) => F.command(schema, { aliases: ['x'] }) },
  ]
  return { ...F, ...mistakes[seed % mistakes.length] }
}

/** Gives a function from a seed to a program of the library in `tree`, or to the error that it throws. */
export function schemasOf(release, tree) {
  const { outputText } = ts.transpileModule(release.read('spec/support/schemas.ts'), {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  })
  const load = compileFunction(outputText, ['exports', 'require'])
  const [F, Go] = [tree.require('flag-codec'), tree.require('flag-codec/go')]
  return (seed, { damaged = false } = {}) => {
    const modules = withSources(damaged ? withMistake(F, seed) : F, Go, seed)
    const generator = {}
    load(generator, (id) => modules[id] ?? release.require(id))
    try {
      return generator.randomSchema(seed)
    } catch (error) {
      return error
    }
  }
}

/** What a program has, for the corrections that concern only some programs. */
export function traitsOf(tree, program) {
  const counters = []
  const described = JSON.stringify(tree.require('flag-codec').describe(program), (_, value) => {
    if (value?.kind === 'counter') counters.push(value.name)
    return value
  })
  return {
    hasSecrets: described.includes('"secret":true'),
    hasAfterDashes: described.includes('"afterDashes":true'),
    counters,
  }
}
