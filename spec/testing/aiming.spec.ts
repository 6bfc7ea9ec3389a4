import { expect } from 'chai'
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../lib'
import { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, checkLaws } from '../../lib/testing'
import { error, ok } from '../support/results'

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 200 })

const remote = F.commands({ add: F.command(F.argument('URL', F.url)), list: F.command(F.toggle('all')) })
const sealed = F.flag('code', C.refine((word) => word === 'open sesame', 'right')(F.string))
const commands = F.commands({ remote: F.command(remote, { aliases: ['r'] }), vault: F.command(sealed) })
const git = F.program(F.struct({ quiet: F.toggle('quiet'), command: commands }), { name: 'git' })

const pathsOf = (configs) => [...new Set(configs.map(({ command }) => `${command._tag} ${command.value._tag}`))]

describe('path', () => {
  it('gives only lines of that command and those below it, and needs no words for the others', () => {
    expect(() => arbitraryArgv(git)).to.throw('Cannot generate values for --code')
    expect(pathsOf(sample(arbitraryConfig(git, { path: ['r'] })))).to.have.members(['remote add', 'remote list'])
    const configs = sample(arbitraryArgv(git, { path: ['remote', 'add'] })).map((argv) => ok(git, argv))
    expect(pathsOf(configs)).to.deep.equal(['remote add'])
    expect(configs.map(({ quiet }) => quiet)).to.include.members([true, false])
    checkLaws(git, { path: ['remote'], seed: 1 })
  })

  it('keeps a faulty line in the command', () => {
    for (const argv of sample(arbitraryInvalidArgv(git, { path: ['remote', 'list'] }))) {
      expect(error(git, argv).path, argv.join(' ')).to.deep.equal(['remote', 'list'])
    }
  })

  it('enters commands that are optional, or in a branch', () => {
    const tagsOf = (schema) => sample(arbitraryConfig(schema, { path: ['add'] })).map(({ value }) => value._tag)
    for (const schema of [F.optional(remote), F.oneOf({ remote, about: F.toggle('about'), none: F.constant(0) })]) {
      expect([...new Set(tagsOf(schema))]).to.deep.equal(['add'])
    }
  })

  it('allows values for the flags of other commands', () => {
    const values = { code: fc.constant('open sesame') }
    expect(sample(arbitraryArgv(git, { path: ['remote'], values }))).to.have.length(200)
  })

  it('is refused if it names no command', () => {
    for (const make of [arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, checkLaws]) {
      expect(() => make(git, { path: ['remote', 'ad'] })).to.throw(
        'path has "ad", which is no command of git remote. It has "add" and "list".',
      )
    }
    expect(() => arbitraryArgv(git, { path: ['vault', 'x'] })).to.throw('It has no commands.')
    expect(() => arbitraryArgv(git, { path: 'remote' as never })).to.throw('path must be an array of command names')
  })
})
