import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'
import * as Go from '../../lib/go'
import { report } from '../../lib/parts'
import { arbitraryArgv, arbitraryInvalidArgv } from '../../lib/testing'

const print = (config, io) => io.out(JSON.stringify(config))

const ownRun = (app) => async (argv, io) => {
  const result = await F.load(app, argv, io)()
  if (result._tag === 'Left') return F.respond(app, result.left, argv, io)
  print(result.right, io)
  return 0
}

const schema = F.struct({
  jobs: F.flag('jobs', F.int, { default: 1, formerly: ['threads'] }),
  old: F.toggle('old', { deprecated: true }),
  command: F.commands({ add: F.command(F.argument('NAME', F.string)), list: F.command(F.toggle('all')) }),
})
const appWith = (options = {}) =>
  F.program(schema, {
    name: 'app',
    version: '1.0.0',
    envPrefix: 'APP',
    config: { flag: 'config', files: ['app.toml'] },
    ...options,
  })

describe('a run made of load and respond', () => {
  it('reads variables and config files, and warns', async () => {
    const world = { env: { APP_OLD: '1' }, files: { 'app.toml': 'jobs = 3' } }
    expect(await F.capture(ownRun(appWith()), ['list'], world)).to.deep.equal({
      code: 0,
      out: '{"jobs":3,"old":true,"command":{"_tag":"list","value":false}}',
      err: 'warning: --old (set in APP_OLD) is deprecated\n',
    })
  })

  it('does nothing until its task is run, and prints no error itself', async () => {
    const run = async (argv, io) => {
      F.load(appWith(), ['--old', 'list'], io)
      expect((await F.load(appWith(), argv, io)()).left._tag).to.equal('Invalid')
      return 0
    }
    expect(await F.capture(run, ['--nope'])).to.deep.equal({ code: 0, out: '', err: '' })
  })

  it('does all that runner does, once it has completion', async () => {
    const app = appWith({ usageExitCode: 64, helpWhenEmpty: true })
    const [own, usual] = [F.withCompletion(app, ownRun(app)), F.runner(app, print)]
    const requests = ['', '-h', 'help add', '--version', '--threads=2 list', '--completion zsh', '--completion=no']
    const lines = [
      ...requests.map((line) => line.split(' ').filter(Boolean)),
      ['--completion', 'v2', 'bash', 'app li', ' '],
      ...fc.sample(fc.oneof(arbitraryArgv(app), arbitraryInvalidArgv(app)), { seed: 1, numRuns: 60 }),
    ]
    for (const files of [{ 'app.toml': 'jobs = 3' }, { 'app.toml': 'jobs =' }]) {
      const world = { files, width: 40, color: true }
      for (const argv of lines)
        expect(await F.capture(own, argv, world), argv.join(' ')).to.deep.equal(await F.capture(usual, argv, world))
    }
  })

  it('tells of --completion only if it answers it', async () => {
    const app = appWith()
    expect((await F.capture(ownRun(app), ['-h'])).out).to.equal(F.help(app))
    expect((await F.capture(F.withCompletion(app, ownRun(app)), ['-h'])).out).to.include('app --completion')
  })

  it("puts Go's usage on err", async () => {
    const app = Go.flagSet('app', F.toggle('v'))
    expect(await F.capture(ownRun(app), ['-h'])).to.deep.equal({ code: 0, out: '', err: F.help(app) })
  })
})

describe('usageExitCode', () => {
  it('takes the place of 2 for a faulty line, variable, file or shell, and for nothing else', async () => {
    const run = F.runner(appWith({ usageExitCode: 64 }), () => 2)
    const codeOf = async (argv, world?) => (await F.capture(run, argv, world)).code
    expect(await codeOf(['--nope'])).to.equal(64)
    expect(await codeOf(['list'], { env: { APP_JOBS: 'x' } })).to.equal(64)
    expect(await codeOf(['list'], { files: { 'app.toml': '=' } })).to.equal(64)
    expect(await codeOf(['--completion', 'nope'])).to.equal(64)
    expect([await codeOf(['-h']), await codeOf(['list'])]).to.deep.equal([0, 2])
  })

  it('is in the manuals', () => {
    const codes = (usageExitCode) => markdown(appWith({ usageExitCode })).match(/^- `\d+`.*/gm)
    expect(codes(64)).to.deep.equal([
      '- `0`: Success.',
      '- `1`: The program failed.',
      '- `64`: The command line or a setting is wrong.',
    ])
    expect(codes(1)).to.deep.equal([
      '- `0`: Success.',
      '- `1`: The program failed, or the command line or a setting is wrong.',
    ])
    expect(man(appWith({ usageExitCode: 64 })))
      .to.include('\\fB64\\fR')
      .and.not.to.include('\\fB2\\fR')
  })
})

describe('versionText', () => {
  const version = (versionText) => F.capture(F.runner(appWith({ versionText }), print), ['--version'], { width: 20 })

  it('is all that --version prints', async () => {
    for (const text of ['1.0.0', '', 'app 1.0.0 (built for a rather long platform)\nnode\t20'])
      expect(await version(text)).to.deep.equal({ code: 0, out: `${text}\n`, err: '' })
  })

  it('cannot drive a terminal', async () =>
    void expect((await version('1\x1b]0;x\x07')).out).to.equal('1\\x1b]0;x\\x07\n'))
})

describe('helpWhenEmpty', () => {
  const app = appWith({ helpWhenEmpty: true, usageExitCode: 3 })
  const run = F.runner(app, print)

  it('puts the help on err, with the usage code', async () => {
    const { out } = await F.capture(run, ['--help'], { width: 50 })
    expect(await F.capture(run, [], { width: 50 })).to.deep.equal({ code: 3, out: '', err: out })
  })

  it('hides no other problem, and changes no other line', async () => {
    expect((await F.capture(run, [], { env: { APP_JOBS: 'x' } })).err).to.match(/^error: .*APP_JOBS/)
    expect((await F.capture(run, ['add'])).err).to.match(/^error: missing/)
    expect((await F.capture(F.runner(appWith(), print), [])).err).to.match(/^error: missing/)
    const complete = F.program(F.toggle('all'), { name: 'app', helpWhenEmpty: true })
    expect(await F.capture(F.runner(complete, print), [])).to.deep.equal({ code: 0, out: 'false', err: '' })
  })

  it('gives a report the help to render', async () => {
    const plain = F.program(schema, { name: 'app', helpWhenEmpty: true })
    const reporting = F.runnerWith(report(({ _tag }) => _tag))(plain, print)
    expect(await F.capture(reporting, [])).to.deep.equal({ code: 2, out: '', err: 'Help' })
  })
})

describe('parse of the whole process.argv', () => {
  const HINT = 'leave out the first two words'
  const hints = (root, argv) => F.parse(root, argv).left.problems.filter(({ message }) => message.includes(HINT))

  it('gives one hint, whatever the schema makes of the two paths', () => {
    const file = F.argument('FILE', F.path)
    const roots = [
      schema,
      F.toggle('v'),
      file,
      F.argument('N', F.int),
      F.struct({ file, to: F.argument('TO', F.path) }),
    ]
    for (const root of [...roots, Go.flagSet('app', F.toggle('v'))]) {
      for (const start of [
        ['/usr/bin/node', '/srv/app.js'],
        ['C:\\Program Files\\nodejs\\node.exe', 'C:\\app.js'],
        ['/opt/bun', '/srv/app.ts'],
      ])
        expect(hints(root, [...start, 'list'])).to.have.length(1)
    }
  })

  it('gives none for other lines', () => {
    for (const argv of [['node', 'app.js'], ['/usr/bin/node'], ['/srv/anode', '/srv/app.js']])
      expect(hints(F.toggle('v'), argv)).to.have.length(0)
  })
})
