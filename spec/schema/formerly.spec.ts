import { expect } from 'chai'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'

const remove = F.struct({ all: F.toggle('all') })
const schema = F.struct({
  jobs: F.flag('jobs', F.int, { default: 1, formerly: ['threads', 't'] }),
  color: F.toggle('color', { negatable: true, default: true, formerly: ['tint'] }),
  db: F.prefixed('db')(F.flag('host', F.string, { default: 'a', formerly: ['server'] })),
  command: F.optional(F.commands({ remove: F.command(remove, { formerly: ['erase'] }) })),
})
const app = F.program(schema, { name: 'app', envPrefix: 'APP' })
const run = F.runner(app, ({ jobs, color, db, command }, io) => io.out(`${jobs} ${color} ${db} ${command.value?._tag}`))

describe('formerly', () => {
  for (const [line, env, out, warning] of [
    ['--threads 2 --threads=3', {}, '3 true a undefined', '--threads has been renamed to --jobs'],
    ['-t4', {}, '4 true a undefined', '-t has been renamed to --jobs'],
    ['--no-tint', {}, '1 false a undefined', '--no-tint has been renamed to --no-color'],
    ['--db-server b', {}, '1 true b undefined', '--db-server has been renamed to --db-host'],
    ['erase', {}, '1 true a remove', 'command erase has been renamed to remove'],
    ['remove', { APP_THREADS: '5' }, '5 true a remove', 'APP_THREADS has been renamed to APP_JOBS'],
  ]) {
    it(`reads ${line} ${Object.keys(env)}, and warns once`, async () => {
      expect(await F.capture(run, line.split(' '), { env })).to.deep.equal({
        code: 0,
        out,
        err: `warning: ${warning}\n`,
      })
    })
  }

  it('lets the new variable win, and says nothing of new names', async () => {
    const env = { APP_THREADS: '5', APP_JOBS: '6' }
    expect(await F.capture(run, ['remove'], { env })).to.deep.equal({ code: 0, out: '6 true a remove', err: '' })
  })

  it('shows old names nowhere', async () => {
    const asked = [
      ['--help'],
      ['--thread'],
      ['eras'],
      ['--completion', 'v1', 'zsh', '-'],
      ['--completion', 'v1', 'zsh', ''],
    ]
    const answers = await Promise.all(asked.map((argv) => F.capture(run, argv)))
    for (const text of [man(app), markdown(app), JSON.stringify([F.describe(app), answers])]) {
      expect(text).not.to.match(/threads|tint|server|erase/i)
    }
  })

  it('keeps old names from being declared again', () => {
    const old = F.toggle('new', { formerly: ['old'] })
    expect(() => F.struct({ a: old, b: F.toggle('old') })).to.throw('--old is declared twice')
    expect(() => F.toggle('new', { formerly: ['new'] })).to.throw('--new is declared twice')
    expect(() => F.commands({ a: F.command(old, { formerly: ['b'] }), b: F.command(old) })).to.throw(
      '"b" is declared twice',
    )
    const both = F.struct({ a: old, b: F.toggle('b', { env: 'APP_OLD' }) })
    expect(() => F.program(both, { name: 'app', envPrefix: 'APP' })).to.throw('APP_OLD is declared twice')
  })
})
