import { expect } from 'chai'
import * as F from '../../lib'
import { or } from '../support/results'

const schema = F.struct({ n: or(0, F.flag('n', F.int)), old: F.counter('old', { deprecated: 'use -n', env: 'OLD' }) })
const app = F.program(schema, { name: 'app', version: '1.0.0' })
const run = F.runner(app, async ({ n, old }, io) => (io.out(`${old}\n`), n))

describe('runner', () => {
  it('gives the code of the handler, or 0 if it gives none', async () => {
    expect(await F.capture(run, ['-n3'])).to.deep.equal({ code: 3, out: '0\n', err: '' })
    expect(
      (
        await F.capture(
          F.runner(app, () => undefined),
          [],
        )
      ).code,
    ).to.equal(0)
  })

  it('sends help and the version to out, and problems to err', async () => {
    expect(await F.capture(run, ['-h'], { width: 40 })).to.deep.equal({
      code: 0,
      out: `${F.help(app, { width: 40 })}\nRun 'app --completion' to set up Tab\ncompletion.\n`,
      err: '',
    })
    expect(await F.capture(run, ['--version'])).to.deep.equal({ code: 0, out: 'app 1.0.0\n', err: '' })
    const { code, out, err } = await F.capture(run, ['-nx'])
    expect([code, out]).to.deep.equal([2, ''])
    expect(err).to.include('  app -nx\n      ^^^\n')
  })

  it('warns once of a deprecated flag or command, which still works', async () => {
    const warned = { code: 0, out: '2\n', err: 'warning: --old is deprecated: use -n\n' }
    expect(await F.capture(run, ['--old', '--old'])).to.deep.equal(warned)
    expect(await F.capture(run, [], { env: { OLD: '2' } })).to.deep.equal({
      ...warned,
      err: 'warning: --old (set in OLD) is deprecated: use -n\n',
    })
    const filed = F.runner(F.program(schema, { name: 'app', config: { files: ['a.toml'] } }), () => 0)
    expect((await F.capture(filed, [], { files: { 'a.toml': '\nold = 1' } })).err).to.include('--old (set in a.toml:2)')
    const tool = F.runner(F.commands({ go: F.command(schema, { deprecated: true }) }), () => 0)
    expect((await F.capture(tool, ['go'])).err).to.equal('warning: command go is deprecated\n')
  })

  it('ends with 1 after a throw or an impossible code', async () => {
    const thrown = await F.capture(
      F.runner(app, () => Promise.reject(new Error('boom\x1b', { cause: 'why' }))),
      [],
    )
    expect(thrown.code).to.equal(1)
    expect(thrown.err).to.match(/^Error: boom\\x1b\n[^]*caused by error: why\n$/)
    expect((await F.capture(run, ['-n256'])).code).to.equal(1)
  })
})

describe('helpWhenEmpty, for a group', () => {
  const certs = F.commands({ add: F.command(F.argument('HOST', F.string), { description: 'Add one' }) })
  const tool = F.struct({
    verbose: F.toggle('verbose'),
    command: F.commands({ domains: F.command(F.commands({ certs: F.command(certs) })) }),
  })
  const run = (argv, helpWhenEmpty = true) =>
    F.capture(
      F.runner(F.program(tool, { name: 'app', helpWhenEmpty }), () => 0),
      argv,
    )

  it('prints the help of the group that lacks only its command', async () => {
    const { code, err } = await run(['domains', 'certs', '--verbose'])
    expect(code).to.equal(2)
    expect(err).to.match(/^Usage: app domains certs [^]*add +Add one/)
    expect((await run(['--verbose'])).err).to.match(/^Usage: app \[options\] COMMAND/)
  })

  it('prints it although a setting with no flag is missing, but not if a flag is', async () => {
    const errorOf = async (options) => {
      const app = F.program(F.struct({ token: F.flag('token', F.string, options), tool }), {
        name: 'app',
        envPrefix: 'APP',
        helpWhenEmpty: true,
      })
      return (
        await F.capture(
          F.runner(app, () => 0),
          ['domains'],
        )
      ).err
    }
    expect(await errorOf({ argv: false })).to.match(/^Usage: app domains /)
    expect(await errorOf({})).to.match(/^error: missing flag --token/)
  })

  it('leaves any other problem as it is', async () => {
    for (const argv of [
      ['domains', 'certs', 'add'],
      ['domains', '--nope'],
      ['domains', 'cert'],
    ]) {
      expect((await run(argv)).err).to.match(/^error: /)
    }
    expect((await run(['domains'], false)).err).to.match(/^error: missing a command/)
  })
})
