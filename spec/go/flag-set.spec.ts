import { expect } from 'chai'
import { run as backoff } from '../../examples/backoff'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { error, ok, tags } from '../support/results'

const app = Go.flagSet('app', F.struct({ n: Go.int('n', 1, 'a `count`'), args: Go.args }))
const usage = 'Usage of app:\n  -n count\n    \ta count (default 1)\n'

describe('a flagSet', () => {
  it('runs as a Go program does', async () => {
    const run = F.runner(app, () => 0)
    expect(await F.capture(run, ['-n', 'x', '-y'])).to.deep.equal({
      code: 2,
      out: '',
      err: `invalid value "x" for flag -n: parse error\n${usage}`,
    })
    expect(await F.capture(run, ['-h', '-y'])).to.deep.equal({ code: 0, out: '', err: usage })
  })

  it('counts help only before the first problem', () => {
    expect(tags(app, '-n=x -h')).to.deep.equal(['InvalidValue'])
    expect(Go.errorText(error(Go.flagSet('app', F.flag('needed', F.int)), '-h'))).to.equal('flag: help requested')
  })

  it('keeps integers exact', () => {
    expect(Go.errorText(error(app, '-n=9007199254740992'))).to.equal(
      'invalid value "9007199254740992" for flag -n: value out of range',
    )
  })

  it('escapes control characters in an unknown flag', () => {
    expect(Go.errorText(error(app, ['-a\x1bb']))).to.equal('flag provided but not defined: -a\\x1bb')
  })

  describe('with commands', () => {
    const add = Go.flagSet('add', F.struct({ v: Go.bool('v', false, 'own'), args: Go.args }))
    const format = F.oneOf({ json: F.toggle('json'), width: F.flag('width', F.bytes) })
    const commands = F.commands({ add: F.command(add, { description: 'add things' }), show: F.command(format) })
    const tool = Go.flagSet('tool', F.struct({ v: Go.bool('v', false, 'global'), commands }), {
      envPrefix: 'T',
      version: '2',
    })

    it('reads the flags of each as a FlagSet of its own', () => {
      expect(ok(tool, '-- add -v x -v')).to.deep.equal({
        v: false,
        commands: { _tag: 'add', value: { v: true, args: ['x', '-v'] } },
      })
      expect(Go.errorText(error(tool, 'show -json -v'))).to.equal('flag provided but not defined: -v')
      expect([error(tool, '-v=x add -h').path, error(tool, 'add -v=x').path]).to.deep.equal([[], ['add']])
      expect(error(tool, '-version')._tag).to.equal('Version')
    })

    it('has a usage text for each', () => {
      expect(F.help(tool)).to.equal(
        'Usage of tool:\n  -v\tglobal (env T_V)\nCommands:\n  add\n    \tadd things\n  show\n',
      )
      expect(F.help(tool, { path: ['add'] })).to.equal('Usage of add:\n  -v\town (env T_V)\n')
    })

    it('takes other sources, and unparses', () => {
      const config = ok(tool, 'show', { env: { T_V: 'T' }, config: [{ name: 'f', data: { show: { width: '1KiB' } } }] })
      expect(F.unparse(tool, config).right).to.deep.equal(['-v', 'show', '-width=1KiB'])
    })
  })

  it('accumulates a custom value in the example', async () => {
    const { out } = await F.capture(backoff, ['-wait', '1s,5s', '-wait=1m', '-n', '5', 'fetch', '-v'])
    expect(out).to.equal(['0s', '1s', '6s', '1m6s', '2m6s'].map((time) => `${time} fetch -v\n`).join(''))
  })
})
