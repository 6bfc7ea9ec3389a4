import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as F from '../../lib'
import { bash, ESM_IMPORTS, IMPORTS } from '../node/programs'
import { folder, need, output, SCRATCH, toolPath } from '../support/tools'

const tagged = (_tag, value?) => ({ _tag, value })
const rejection = (promise) => promise.then(expect.fail, (thrown) => thrown)

const remote = F.commands({ add: F.command(F.argument('NAME', F.string), { aliases: ['new'] }) })
const app = F.program(F.commands({ remote: F.command(remote) }), { name: 'app' })

describe('route', () => {
  it('calls the case with its value and the context, at any depth', () => {
    const handle = F.route({ a: () => 'a', b: F.route({ c: (...inputs) => inputs }) })
    expect(handle(tagged('a'))).to.equal('a')
    expect(handle(tagged('b', tagged('c', 1)), 2, 3)).to.deep.equal([1, 2, 3])
  })

  it('is a handler, whose cases may give all that a handler may', async () => {
    const run = F.runner(app, F.route({ remote: F.route({ add: (name) => TE.left(`no ${name}`) }) }))
    expect(await F.capture(run, ['remote', 'new', 'x'])).to.deep.equal({ code: 1, out: '', err: 'error: no x\n' })
  })

  it('keeps a promise that has members of its own', () => {
    const child = Object.assign(Promise.resolve(0), { pid: 1 })
    expect(F.route({ a: () => child })(tagged('a'))).to.equal(child)
  })

  it('names a case that is absent or no function', () => {
    expect(() => F.route({ a: () => 0 })(tagged('constructor'))).to.throw('route has no case for "constructor"')
    expect(() => F.route({ a: undefined })).to.throw(F.SchemaError, 'the case "a" of route must be a function')
  })
})

describe('lazy', () => {
  const broken = new Error('no such module')
  const unloadable = F.lazy(() => Promise.reject(broken))
  const add = tagged('remote', tagged('add'))

  it('loads its module only when it is called', async () => {
    const loaded = []
    const lazily = (name) => F.lazy(async () => (loaded.push(name), { default: (...inputs) => inputs }))
    const handle = F.route({ a: lazily('a'), b: lazily('b') })
    expect(loaded).to.deep.equal([])
    expect(await handle(tagged('b', 1), 2)).to.deep.equal([1, 2])
    expect(loaded).to.deep.equal(['b'])
  })

  it('names the whole path of a command that fails to load', async () => {
    const inner = F.route({ add: unloadable })
    const waiting = async (value) => inner(await value)
    for (const remote of [inner, waiting, F.lazy(async () => ({ default: inner }))]) {
      const error = await rejection(F.route({ remote })(add))
      expect(error.message).to.equal('cannot load the command "remote add": its module failed to load')
      expect(error.cause).to.equal(broken)
    }
  })

  it('does so under runner without a route too', async () => {
    for (const handler of [unloadable, F.match({ remote: F.route({ add: unloadable }) })]) {
      const { code, err } = await F.capture(F.runner(app, handler), ['remote', 'add', 'x'])
      expect(code).to.equal(1)
      expect(err).to.match(/^Error: cannot load the command "remote add": [^]*\ncaused by Error: no such module/)
    }
    const { err } = await F.capture(F.runner(F.program(F.struct({}), { name: 'app' }), unloadable), [])
    expect(err).to.include('cannot load the command "app"')
  })

  it('names a command whose module has no default export', async () => {
    for (const module of [{ add: () => 0 }, { default: { add: () => 0 } }, { default: 1 }, undefined]) {
      const { message } = await rejection(F.route({ remote: F.lazy(async () => module) })(add))
      expect(message).to.equal('cannot load the command "remote": its module has no default export that is a function')
    }
  })

  it('leaves alone what the handler throws', async () => {
    for (const thrown of [new Error('boom'), 'text', undefined]) {
      const failing = F.lazy(async () => ({ default: () => Promise.reject(thrown) }))
      expect(await rejection(F.route({ remote: F.route({ add: failing }) })(add))).to.equal(thrown)
    }
  })

  it('refuses a promise in place of a function', () =>
    void expect(() => F.lazy(Promise.resolve({}))).to.throw(F.SchemaError, 'the input of lazy must be a function'))

  it('loads ES modules and both forms of CommonJS, from either', () => {
    const handler = '(_, io) => io.out("ran ")'
    const start = (load) => `main(F.runner(F.struct({}), F.lazy(async () => ${load}(process.env.MODULE))))`
    const files = {
      'esm.mjs': `export default ${handler}`,
      'plain.cjs': `module.exports = ${handler}`,
      'compiled.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = ${handler}`,
      'import.mjs': ESM_IMPORTS + start('import'),
      'require.cjs': IMPORTS + start('require'),
    }
    const line = `for m in esm.mjs plain.cjs compiled.cjs; do MODULE=./$m node import.mjs; done
      for m in plain.cjs compiled.cjs; do MODULE=./$m node require.cjs; done`
    expect(bash(line, files)).to.deep.equal({ status: 0, stdout: 'ran '.repeat(5), stderr: '' })
  })
})

const MISTAKES = `import * as F from 'flag-codec'
const remote = F.command(F.commands({ add: F.command(F.toggle('a')), rm: F.command(F.toggle('r')) }))
const app = F.commands({ count: F.command(F.flag('n', F.int)), remote })
F.runner(app, F.route({ count: (n) => n }))
F.runner(app, F.route({ count: (n) => n, remote: F.route({ add: (all) => Number(all) }) }))
F.runner(app, F.route({ count: (n) => n, remote: F.route({ add: () => 0, rm: () => 0, mv: () => 0 }) }))
F.runner(app, F.route({ count: F.lazy(() => import('./text.cjs')), remote: () => 0 }))
F.runner(app, F.route({ count: F.lazy(() => import('./text.mjs')), remote: () => 0 }))
F.runner(F.flag('name', F.string), F.lazy(() => import('./text.cjs')))
F.runner(F.flag('name', F.string), F.lazy(() => import('./text.mjs')))`

for (const version of ['ts5.0', 'ts5', 'ts6', 'ts7']) {
  describe(`the types of route and lazy under ${version}`, () => {
    const tsc = toolPath(`${version}/bin/tsc`)

    it('are inferred, and give one readable error for each mistake', function () {
      if (!existsSync(tsc)) need(this, tsc)
      const handler = 'export default (name: string) => name.length'
      const dir = folder({ 'wrong.mts': MISTAKES, 'text.cts': handler, 'text.mts': handler }, SCRATCH)
      const options = '--strict --skipLibCheck --module nodenext --target es2022 --declaration --noEmit'.split(' ')
      if (!version.startsWith('ts5')) options.push('--ignoreConfig')
      const files = [join(__dirname, 'route.types.ts'), join(dir, 'wrong.mts')]
      const errors = output(process.execPath, [tsc, ...options, '--types', 'node', ...files]).split(/^(?=\S)/m)
      expect(errors, errors.join('')).to.have.length(5)
      expect(errors[0]).to.include("Property 'remote' is missing")
      expect(errors[1]).to.include("Property 'rm' is missing")
      expect(errors[2]).to.include('there is no such command')
      for (const error of errors.slice(3)) expect(error).to.include("Type 'number' is not assignable to type 'string'")
    })
  })
}
