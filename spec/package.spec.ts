import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { golden, ROOT } from './support/results'
import { output } from './support/tools'

const ENTRIES = ['index', 'node', 'go', 'testing', 'docs', 'parts']

describe('the package', () => {
  it('exports just what is promised, each with a doc comment', () => {
    const files = ENTRIES.map((entry) => join(ROOT, 'dist', 'types', `${entry}.d.ts`))
    const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
    const checker = program.getTypeChecker()
    const lines = files.flatMap((file, at) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
        const target = checker.getAliasedSymbol(symbol)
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

  it('loads no help, parser, completion, manual or Go code until it is needed', () => {
    const script = `const F = require('flag-codec')
      const run = F.runner(F.program(F.struct({}), { name: 'a', config: { files: ['a.toml', 'a.yaml'] } }), () => 0)
      const marks = { help: 'Show this help', go: 'flag provided but', completion: 'COMPREPLY', man: '.TH ', toml: 'invalid TOML', yaml: 'invalid YAML' }
      const loaded = () => Object.keys(marks).filter((name) => Object.keys(require.cache).some((path) => fs.readFileSync(path, 'utf8').includes(marks[name])))
      F.capture(run, []).then(() => console.log(loaded())).then(() => F.capture(run, [], { files: { 'a.toml': '' } })).then(() => console.log(loaded()))`
    expect(output(process.execPath, ['-e', script], '', { cwd: ROOT })).to.equal("[]\n[ 'toml' ]\n")
  })

  it('carries the licences of what it inlines', () => {
    const notices = readFileSync(join(ROOT, 'dist', 'THIRD-PARTY-NOTICES.md'), 'utf8')
    expect(notices.match(/^## .*/gm)).to.deep.equal(['## fp-ts', '## get-east-asian-width', '## io-ts'])
  })
})
