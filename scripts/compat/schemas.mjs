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

/** Gives a function from a seed to a program of the library in `tree`, or to the name of the error that it throws. */
export function schemasOf(release, tree) {
  const { outputText } = ts.transpileModule(release.read('spec/support/schemas.ts'), {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  })
  const load = compileFunction(outputText, ['exports', 'require'])
  const [F, Go] = [tree.require('flag-codec'), tree.require('flag-codec/go')]
  return (seed) => {
    const modules = withSources(F, Go, seed)
    const generator = {}
    load(generator, (id) => modules[id] ?? release.require(id))
    try {
      return generator.randomSchema(seed)
    } catch (error) {
      return error.name
    }
  }
}
