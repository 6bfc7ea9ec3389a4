import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, arbitraryInvocation, checkLaws } from '../../lib/testing'
import { checkInvocations } from '../support/settings'

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 200 })

const client = (token = F.flag('token', F.nonEmpty, { argv: false, secret: true }), config = {}) =>
  F.program(
    F.struct({
      token,
      profile: F.orUndefined(F.flag('profile', F.string)),
      command: F.commands({
        deploy: F.command(
          F.struct({
            app: F.flag('app', F.literal('web', 'db'), { scoped: false }),
            replicas: F.flag('replicas', F.between(1, 9)(F.int), { default: 1 }),
          }),
        ),
      }),
    }),
    { name: 'app', envPrefix: 'APP', scoped: true, config: { files: ['app.toml'], ...config } },
  )

describe('a setting with no flag', () => {
  const env = { APP_TOKEN: 'abc' }

  it('is left out of lines, which are valid, or have one problem, where it is set', () => {
    const app = client()
    for (const argv of sample(arbitraryArgv(app))) expect(F.parse(app, argv, { env }).right.token).to.equal('abc')
    const problems = sample(arbitraryInvalidArgv(app)).map((argv) => F.parse(app, argv, { env }).left.problems)
    expect(problems.filter(({ length }) => length !== 1)).to.deep.equal([])
    expect(problems.filter(([{ message }]) => message.includes('APP_TOKEN'))).to.deep.equal([])
  })

  it('has values in configs, and under checkLaws', () => {
    expect(new Set(sample(arbitraryConfig(client())).map(({ token }) => token)).size).to.be.above(50)
    checkLaws(client(), { seed: 1 })
    const hex = F.flag('mask', { ...F.int, encode: (n) => n.toString(16) }, { argv: false })
    expect(() => checkLaws(client(hex), { seed: 1 })).to.throw(/of APP_MASK disagree[^]*config: .*"token":10/)
  })

  it('is in a variable or a file of each invocation, and shrinks there', async () => {
    const cases = arbitraryInvocation(client())
    const places = sample(cases).map(({ world }) => ['APP_TOKEN' in world.env, /^token/m.test(world.files['app.toml'])])
    expect([...new Set(places.map(String))]).to.have.members(['true,false', 'false,true', 'true,true'])
    await checkInvocations(client(), 1, 100)
    const [least] = fc.check(
      fc.property(cases, () => false),
      { seed: 1 },
    ).counterexample
    expect([least.argv, least.config.token]).to.deep.equal([['deploy', '--app=web'], 'a'])
  })
})

describe('an invocation', () => {
  const textsOf = (app) => sample(arbitraryInvocation(app)).map(({ world }) => world.files['app.toml'] ?? '')

  it('sets a flag with scoped: false outside the table of its command', () => {
    expect(textsOf(client()).filter((text) => /^[^[]*^app = /m.test(text)).length).to.be.above(10)
  })

  for (const key of ['profiles', 'profile']) {
    it(`has the profile that it picks under "${key}", with values that win and values that lose`, async () => {
      const app = client(undefined, { profiles: { flag: 'profile', key } })
      await checkInvocations(app, 1, 200)
      const inBoth = new RegExp(
        `^\\[deploy\\]\\nreplicas[^]*^\\[${key}\\..*\\.deploy\\]\\nreplicas|^\\[${key}\\..*\\.deploy\\]\\nreplicas[^]*^\\[deploy`,
        'm',
      )
      expect(textsOf(app).filter((text) => inBoth.test(text)).length).to.be.above(2)
    })
  }
})

describe('the generators', () => {
  it('never write a name with one dash if its letters are shorts', () => {
    const own = F.struct({ x: F.toggle('extract', { short: 'x' }), z: F.toggle('gzip', { short: 'z' }) })
    const tar = F.struct({ xz: F.toggle('xz'), command: F.commands({ a: F.command(own) }, { flagsFirst: true }) })
    const words = fc.sample(arbitraryArgv(tar), { seed: 1, numRuns: 1000 }).flat()
    expect(words).to.include.members(['--xz', '-extract', '-zx'])
    expect(words.filter((word) => /^-xz(=|$)/.test(word))).to.deep.equal([])
  })
})
