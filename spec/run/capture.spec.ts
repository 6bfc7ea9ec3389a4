import { posix, win32 } from 'node:path'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'

/** The text of a file, or the code of the error. */
async function read(path, world) {
  const run = async (_, io) => {
    io.out(await io.readFile(path).then(String, (error) => error.code))
    return 0
  }
  return (await F.capture(run, [], world)).out
}

describe('capture', () => {
  it('shows its cwd, and none unless given one', async () => {
    const run = (_, io) => (io.out(String(io.cwd)), 0)
    expect((await F.capture(run, [], { cwd: '/app' })).out).to.equal('/app')
    expect((await F.capture(run, [])).out).to.equal('undefined')
  })

  it('refuses a relative cwd', async () => {
    const error = await F.capture(() => 0, [], { cwd: 'work' }).catch((error) => error)
    expect(error.message).to.equal('cwd must be an absolute path, not "work"')
  })

  it('rejects with what the program threw under rethrow, and else gives code 1', async () => {
    for (const thrown of [new RangeError('too far'), 'text', undefined]) {
      const fail = () => {
        throw thrown
      }
      for (const handler of [fail, async () => fail()]) {
        const run = F.runner(F.toggle('x'), handler)
        const outcome = await F.capture(run, [], { rethrow: true }).catch((caught) => ({ caught }))
        expect(outcome).to.have.property('caught', thrown)
        expect((await F.capture(run, [], { rethrow: false })).code).to.equal(1)
      }
    }
  })

  it('changes nothing under rethrow for a program that does not throw, and runs it once', async () => {
    for (const [argv, code] of [
      [[], 0],
      [[], 3],
      [[], 256],
      [['--nope'], 0],
    ] as const) {
      const run = F.runner(F.toggle('x'), (_, io) => (io.out('ran'), code))
      expect(await F.capture(run, argv, { rethrow: true })).to.deep.equal(await F.capture(run, argv))
    }
  })

  const worlds = {
    posix: { cwd: '/home/ada/app/', files: { 'a.txt': 'a', '/home/ada/.rc': 'rc', '.git/HEAD': '', 'x\\y': 'xy' } },
    windows: { cwd: 'C:\\Users\\Ada', files: { 'src\\a.txt': 'a', 'D:/b.txt': 'b' } },
    bare: { files: { 'src/a.txt': 'a' } },
  }
  // prettier-ignore
  for (const [world, path, found] of [
    ['posix', '/home/ada/app/a.txt', 'a'], ['posix', '../.rc', 'rc'], ['posix', 'A.txt', 'ENOENT'], ['posix', 'x/y', 'ENOENT'],
    ['posix', '/home/ada/app/.git', 'EISDIR'], ['posix', '/', 'EISDIR'], ['posix', 'a.txt/b', 'ENOTDIR'],
    ['posix', '', 'ENOENT'], ['posix', '/dev/null', ''],
    ['windows', 'c:/users/ada/SRC/a.txt', 'a'], ['windows', '\\Users\\Ada\\src\\a.txt', 'a'], ['windows', 'D:\\b.txt', 'b'],
    ['windows', '\\b.txt', 'ENOENT'], ['windows', 'src', 'EISDIR'], ['windows', '/dev/null', ''],
    ['bare', './src/a.txt', 'a'], ['bare', '/src/a.txt', 'ENOENT'], ['bare', 'src/', 'EISDIR'], ['bare', '/dev/null', ''],
  ]) {
    it(`reads ${JSON.stringify(path)} in a ${world} world`, async () => void expect(await read(path, worlds[world])).to.equal(found))
  }

  for (const [rules, cwd, roots, slashes] of [
    [posix, '/a/b', ['', '/'], ['/', '//']],
    [win32, 'C:\\a\\b', ['', '\\', 'C:\\', 'D:/'], ['/', '\\']],
    [win32, '\\\\host\\share\\a', ['', '\\', 'C:\\', '\\\\host\\share\\'], ['/', '\\']],
  ]) {
    it(`takes two names for one file just when node:path does, from ${cwd}`, () => {
      const folders = fc.array(fc.constantFrom('a', 'b', '.', '..'), { maxLength: 3 })
      const path = fc
        .tuple(fc.constantFrom(...roots), folders, fc.constantFrom(...slashes))
        .map(([root, names, slash]) => root + [...names, 'file'].join(slash))
      const property = fc.asyncProperty(path, path, async (given, asked) => {
        const isSame = rules.resolve(cwd, given) === rules.resolve(cwd, asked)
        expect(await read(asked, { cwd, files: { [given]: 'found' } })).to.equal(isSame ? 'found' : 'ENOENT')
      })
      return fc.assert(property, { seed: 1, numRuns: 1000 })
    })
  }

  it("gives copies, so a program cannot change the world's bytes", async () => {
    const bytes = Buffer.from('abc')
    await F.capture(async (_, io) => ((await io.readFile('a')).fill(0), 0), [], { files: { a: bytes } })
    expect(String(bytes)).to.equal('abc')
  })
})
