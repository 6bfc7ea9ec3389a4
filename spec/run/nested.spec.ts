import { expect } from 'chai'
import * as F from '../../lib'

describe('a run of a command that has no variable and nothing deprecated of its own', () => {
  const below = (options = {}) =>
    F.commands({ group: F.command(F.commands({ go: F.command(F.toggle('all')) }), options) })
  const run = (schema, argv, env = {}) =>
    F.capture(
      F.runner(schema, (config, io) => io.out(String(config.region))),
      argv,
      { env },
    )

  it('reads the variable of a global flag', async () => {
    const schema = F.struct({ region: F.flag('region', F.string, { env: 'REGION' }), command: below() })
    expect(await run(schema, ['group', 'go'], { REGION: 'eu' })).to.include({ code: 0, out: 'eu', err: '' })
  })

  it('warns of a deprecated global flag', async () => {
    const schema = F.struct({ region: F.flag('region', F.string, { deprecated: true }), command: below() })
    expect((await run(schema, ['group', 'go', '--region=eu'])).err).to.equal('warning: --region is deprecated\n')
  })

  it('warns of a deprecated command above it', async () => {
    const { err } = await run(below({ deprecated: true }), ['group', 'go'])
    expect(err).to.equal('warning: command group is deprecated\n')
  })

  it('warns of the former name of a command above it', async () => {
    const { err } = await run(below({ formerly: ['old'] }), ['old', 'go'])
    expect(err).to.equal('warning: command old has been renamed to group\n')
  })
})
