// What Windows makes of `"D:\my dir\" --force`. `npm run check:windows` types such lines into a real Node for Windows.
import { expect } from 'chai'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'

const CUT = 'D:\\my dir" --force'

const errorFor = (name) =>
  `error: invalid value for ${name}: a path cannot hold a double quote. Windows reads \\" as one, and takes the words ` +
  'after it into the path; type "D:\\my dir" or "D:\\my dir\\\\", not "D:\\my dir\\"\n\nRun \'app --help\' for usage.\n'

function on(platform, app, argv) {
  const run = F.runner(app, (config, io) => io.out(JSON.stringify(config)))
  return F.capture((words, io) => run(words, { ...io, platform }), argv)
}

const program = (schema, options = {}) => F.program(schema, { name: 'app', ...options })
const out = (codec) => F.flag('out', codec)
const mount = F.fields({ src: F.path, note: F.string }, { optional: ['note'] })
const pathOrJson = F.union(F.json(C.UnknownRecord), F.path)

describe('a double quote in a path, on Windows', () => {
  for (const [kind, schema, argv, name = '--out'] of [
    ['path', out(F.path), ['--out', CUT]],
    ['a value after =', out(F.path), [`--out=${CUT}`]],
    ['a value in a cluster', F.flag('out', F.path, { short: 'o' }), [`-o${CUT}`]],
    ['a value that a later one replaces', out(F.path), ['--out', CUT, '--out', 'a']],
    ['the last word of the line', out(F.path), ['--out', 'D:\\my dir"']],
    ['file', out(F.file('.json')), ['--out', CUT]],
    ['folder', out(F.folder), ['--out', CUT]],
    ['a refined path', out(F.refineCodec((text) => text !== '', 'a name')(F.path)), ['--out', CUT]],
    [
      'a mapped path',
      out(
        F.imapCodec(
          (path) => ({ path }),
          ({ path }) => path,
        )(F.path),
      ),
      ['--out', CUT],
    ],
    ['a list', out(F.list(F.folder)), ['--out', `a,${CUT}`]],
    ['a pair', out(F.pair(F.string, F.path)), ['--out', `a=${CUT}`]],
    ['fields', out(mount), ['--out', `note=a,src=${CUT}`]],
    ['a union', out(pathOrJson), ['--out', CUT]],
    ['a tuple', F.tuple('out', [F.string, F.path]), ['--out', 'a', CUT]],
    ['rest', F.rest('out', F.path), ['--out', 'a', 'b', CUT]],
    ['a repeated flag', F.many(out(F.path)), ['--out=a', '--out', CUT]],
    ['an argument', F.argument('DIR', F.path), [CUT], 'DIR'],
    ['one of many arguments', F.many(F.argument('DIR', F.path)), ['a', CUT], 'DIR'],
    ['a line that then lacks a flag', F.struct({ a: out(F.path), b: F.flag('force', F.int) }), ['--out', CUT]],
  ]) {
    it(`is refused in ${kind}`, async () => {
      expect(await on('win32', program(schema), argv)).to.deep.equal({ code: 2, out: '', err: errorFor(name) })
    })
  }

  for (const [kind, schema, argv] of [
    ['text', out(F.string), ['--out', CUT]],
    ['the name of a pair', out(F.pair(F.string, F.path)), ['--out', '"a"=b']],
    ['a quoted field', out(mount), ['--out', '"src=D:\\a,b"']],
    ['a field that is text', out(mount), ['--out', 'src=a,"note=b,src=""c"""']],
    ['JSON where a path would do too', out(pathOrJson), ['--out', '{"a": 1}']],
    ['the text of a tuple', F.tuple('out', [F.string, F.path]), ['--out', '"a"', 'b']],
  ]) {
    it(`is left alone in ${kind}`, async () => {
      const result = await on('win32', program(schema), argv)
      expect(result).to.deep.equal({ code: 0, out: JSON.stringify(F.parse(schema, argv).right), err: '' })
    })
  }

  it('is refused below a command', async () => {
    const { err } = await on('win32', program(F.commands({ build: F.command(out(F.path)) })), ['build', '--out', CUT])
    expect(err).to.equal(errorFor('--out').replace('app --help', 'app build --help'))
  })

  it('is refused before a config file of that name is read', async () => {
    const app = program(F.struct({ config: F.optional(F.flag('config', F.path)) }), { config: { flag: 'config' } })
    expect((await on('win32', app, ['--config', CUT])).err).to.equal(errorFor('--config'))
  })

  it("is refused under Go's grammar", async () => {
    const { code, err } = await on('win32', Go.flagSet('app', out(F.path)), ['-out', CUT])
    expect(code).to.equal(2)
    expect(err).to.match(/^invalid value for -out: a path cannot hold a double quote/)
  })

  it('shows no secret that the path took in', async () => {
    const token = F.flag('token', F.string, { secret: true, short: 't' })
    const app = program(F.struct({ out: out(F.path), token }))
    for (const argv of [['D:\\a" -t hunter2'], ['D:\\a" --token hunter', '2']]) {
      expect((await on('win32', app, ['--out', ...argv])).err).to.equal(errorFor('--out'))
    }
  })

  it('does not stand in the way of help', async () => {
    expect((await on('win32', program(out(F.path)), ['--help', '--out', CUT])).out).to.match(/^Usage: app/)
  })

  it('is part of the path on other platforms, and for an Io that names none', async () => {
    for (const platform of ['linux', 'darwin', undefined]) {
      expect((await on(platform, program(out(F.path)), ['--out', CUT])).out).to.equal(JSON.stringify(CUT))
    }
  })
})
