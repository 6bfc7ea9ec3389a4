import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { compile, folder, SCRATCH } from '../support/tools'

describe('types', () => {
  it('are inferred exactly, refuse misuse, and fit the examples', () => {
    expect(compile(['-p', join(ROOT, 'spec')])).to.equal('')
  })

  it("are exact for codecs, and for fp-ts's helpers", () => {
    expect(compile(['-p', __dirname])).to.equal('')
  })

  it('name the cause of the usual mistakes in the first line of the error', () => {
    const source = `import * as F from 'flag-codec'
      F.commands({ build: F.toggle('minify') })
      F.unparse(F.struct({ n: F.pipe(F.flag('n', F.string), F.map((word) => word.length)) }), { n: 1 })`
    const dir = folder({ 'wrong.ts': source }, SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --noEmit'.split(' ')
    const firstLines = compile([...options, join(dir, 'wrong.ts')]).match(/^\S.*/gm)
    expect(firstLines).to.have.length(2)
    expect(firstLines[0]).to.include('wrap this schema in command(...)')
    expect(firstLines[1]).to.include('use imap or compose in place of map')
  })

  it('stay exact and plain for 200 flags and 30 commands, under declaration: true', () => {
    const list = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(', ')
    const source = `import * as F from 'flag-codec'
      const flags = F.struct({ ${list(200, (at) => `f${at}: F.pipe(F.flag('f${at}', F.int), F.withDefault(1))`)} })
      const command = F.commands({ ${list(30, (at) => `c${at}: F.command(F.struct({ on${at}: F.toggle('on') }))`)} })
      export const schema = F.merge(flags, F.struct({ command }))
      export function wrap<A, D extends F.Direction>(inner: F.Schema<A, D>) { return F.struct({ inner }) }
      export const run = F.runnerWith()
      export const mapped = F.struct({ size: F.pipe(F.flag('n', F.string), F.map((word) => word.length)) })`
    const dir = folder({ 'big.ts': source }, SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --declaration --emitDeclarationOnly'
    expect(compile([...options.split(' '), join(dir, 'big.ts')])).to.equal('')
    const declared = readFileSync(join(dir, 'big.d.ts'), 'utf8').replace(/\s+/g, ' ')
    expect(declared).to.include('schema: F.Schema<{ readonly f0: number; readonly f1: number;')
    expect(declared).to.include('readonly f199: number;')
    expect(declared).to.include('{ readonly _tag: "c29"; readonly value: { readonly on29: boolean; }; }')
    expect(declared).to.include('mapped: F.Schema<{ readonly size: number; }, F.Direction>')
  })
})
