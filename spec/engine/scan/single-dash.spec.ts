import { expect } from 'chai'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'
import { error, messages, ok, ran } from '../../support/results'

const tar = F.struct({
  extract: F.toggle('extract', { short: 'x' }),
  gzip: F.toggle('gzip', { short: 'z' }),
  xz: F.toggle('xz'),
  file: F.flag('file', F.string, { short: 'f', default: '-' }),
  fx: F.toggle('fx'),
  port: F.flag('port', F.int, { default: 0 }),
})
const usual = F.program(tar, { name: 'tar' })
const getopt = F.program(tar, { name: 'tar', singleDashNames: false })

describe('a name with one dash', () => {
  it('wins over a cluster that is spelt the same, with a warning', async () => {
    const { value, said } = await ran(usual, '-xz -xz -fx')
    expect(value).to.include({ xz: true, extract: false, fx: true })
    expect(said).to.deep.equal([
      'warning: -xz is read as --xz; write --xz for that, or -x -z for the short flags',
      'warning: -fx is read as --fx; write --fx for that, or -f x for the short flags',
    ])
  })

  it('gives a warning under singleDashNames: false if it becomes the value of a short', async () => {
    const { value, said } = await ran(getopt, '-file')
    expect(value).to.include({ file: 'ile' })
    expect(said).to.deep.equal(['warning: -file is read as -f with a value; write --file for that flag'])
    expect((await ran(getopt, '-xz -fx -fa.tar -f=file --file=a')).err).to.equal('')
  })

  it('gives no warning where it can be no cluster', async () => {
    expect((await ran(usual, '-port 80 --xz -zx')).err).to.equal('')
    expect((await ran(Go.flagSet('tar', tar), '-xz')).err).to.equal('')
  })

  it('counts the shorts of the command that the line has entered', async () => {
    const app = F.struct({
      all: F.toggle('al'),
      command: F.commands({ ls: F.command(F.struct({ a: F.toggle('a'), l: F.toggle('l') })) }),
    })
    expect([(await ran(app, '-al ls')).said.length, (await ran(app, 'ls -al')).said.length]).to.deep.equal([0, 1])
  })
})

describe('singleDashNames: false', () => {
  it('reads one dash as shorts, and two as a name', async () => {
    expect(await ran(getopt, '-xz')).to.deep.include({ err: '', value: ok(getopt, '-x -z') })
    expect(ok(getopt, '--xz -fx')).to.include({ xz: true, fx: false, file: 'x' })
    expect(ok(getopt, '-file')).to.include({ file: 'ile' })
  })

  it('suggests the second dash', () => {
    expect(messages(getopt, '-port 80')).to.deep.equal(['unknown flag -port; did you mean --port?'])
  })

  it('keeps --help, and lets a declared one win', () => {
    expect(error(getopt, '--help')._tag).to.equal('Help')
    expect(ok(F.program(F.toggle('help'), { name: 'a', singleDashNames: false }), '--help')).to.equal(true)
    expect(error(F.program(tar, { name: 'a', version: '1', singleDashNames: false }), '-version')._tag).to.equal(
      'Invalid',
    )
  })

  it("is refused under Go's grammar, and on a command", () => {
    expect(() => Go.flagSet('tar', tar, { singleDashNames: false })).to.throw(F.SchemaError, "Go's grammar")
    expect(() => F.command(getopt)).to.throw(F.SchemaError, 'set singleDashNames on the root program')
  })
})
