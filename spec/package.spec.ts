import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { golden, ROOT } from './support/results'
import { output } from './support/tools'

const ENTRIES = ['index', 'node', 'go', 'testing', 'docs', 'parts', 'prompt']

describe('the package', () => {
  it('exports just what is promised, each with a doc comment', () => {
    const files = ENTRIES.map((entry) => join(ROOT, 'dist', `${entry}.d.ts`))
    const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
    const checker = program.getTypeChecker()
    const lines = files.flatMap((file, at) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
        const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
        expect(target.getDocumentationComment(checker), symbol.name).not.to.deep.equal([])
        expect(target.declarations.map((one) => one.getText()).join(), symbol.name).not.to.match(/[:<|,] ?any\b/)
        return `${ENTRIES[at]} ${target.flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${symbol.name}\n`
      }),
    )
    golden('exports.txt', lines.sort().join(''))
  })

  it('bundles for a browser, and runs with no process, config files included', async () => {
    const contents = `import * as F from 'flag-codec'
      import 'flag-codec/go'
      import 'flag-codec/docs'
      const files = { 'a.json': '{"a": 1}', 'a.toml': 'b = 2', 'a.yaml': 'c: 3', '.env': 'D=4' }
      const schema = F.struct(Object.fromEntries([...'abcd'].map((name) => [name, F.flag(name, F.int)])))
      const app = F.program(schema, { name: 'app', config: { files: Object.keys(files) } })
      globalThis.done = F.capture(F.runner(app, (config, io) => io.out(JSON.stringify(config))), [], { files })`
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      platform: 'browser',
      write: false,
      logLevel: 'error',
    }).outputFiles
    const browser = { URL, TextEncoder, TextDecoder }
    runInNewContext(text, browser)
    expect((await browser.done).out).to.equal('{"a":1,"b":2,"c":3,"d":4}')
  })

  // A loose guard, against a change that stops a bundler from dropping the parts.
  it('keeps the bundle of a two-flag program with no parts under 160 kB', () => {
    const contents = `import * as F from 'flag-codec'
      import { main } from 'flag-codec/node'
      const schema = F.struct({ name: F.flag('name', F.string, { short: 'n', default: 'world' }), loud: F.toggle('loud') })
      main(F.runnerWith()(F.program(schema, { name: 'greet', version: '1.0.0' }), ({ name }, io) => io.out(name)))`
    const options = { bundle: true, minify: true, format: 'esm', platform: 'node', write: false } as const
    const [bundle] = buildSync({ stdin: { contents, resolveDir: ROOT }, ...options }).outputFiles
    expect(bundle.contents.length).to.be.below(160_000)
  })

  it('leaves out of a bundle what a program does not use', () => {
    const marks = { parser: 'unknown flag', toml: 'invalid TOML', yaml: 'invalid YAML', completion: 'COMPREPLY' }
    const bundled = (code) => {
      const contents = `import * as F from 'flag-codec'\nimport { toml } from 'flag-codec/parts'\nconsole.log(${code})`
      const [{ text }] = buildSync({
        stdin: { contents, resolveDir: ROOT },
        bundle: true,
        minify: true,
        write: false,
      }).outputFiles
      return { size: text.length, holds: Object.keys(marks).filter((name) => text.includes(marks[name])) }
    }
    expect(bundled('F.pipe').size).to.be.below(5000)
    expect(
      ['F.int', 'F.runnerWith()', 'F.runnerWith(toml)', 'F.runner'].map((code) => bundled(code).holds),
    ).to.deep.equal([[], ['parser'], ['parser', 'toml'], Object.keys(marks)])
  })

  it('lets its ESM and CommonJS builds share schemas and errors', () => {
    const script = `import * as A from './dist/index.mjs'
      import { createRequire } from 'node:module'
      const B = createRequire(import.meta.url)('flag-codec')
      const thrownBy = (define) => { try { define() } catch (error) { return error } }
      class Own extends A.SchemaError {}
      const errors = [thrownBy(() => A.toggle('')), thrownBy(() => B.toggle('')), new Error('x')]
      console.log(A.parse(A.struct({ n: B.flag('n', B.int) }), ['-n1']).right, A.SchemaError === B.SchemaError)
      for (const kind of [A.SchemaError, B.SchemaError, Own]) console.log(errors.map((error) => error instanceof kind).join())
      console.log(thrownBy(() => A.struct({ n: { ...B.toggle('n'), edition: undefined } })).message.split(':')[0])`
    expect(
      output(process.execPath, ['--input-type=module', '-e', script], '', { cwd: ROOT }).trim().split('\n'),
    ).to.deep.equal([
      '{ n: 1 } false',
      'true,true,false',
      'true,true,false',
      'false,false,false',
      'field "n" comes from another version of flag-codec',
    ])
  })

  it('carries the licences of what it inlines', () => {
    const notices = readFileSync(join(ROOT, 'dist', 'THIRD-PARTY-NOTICES.md'), 'utf8')
    expect(notices.match(/^## .*/gm)).to.deep.equal([
      '## fp-ts',
      '## get-east-asian-width',
      '## io-ts',
      '## is-fullwidth-code-point',
    ])
  })
})
