// How a user learns of completion, and what is then installed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { SHELLS as NAMES } from '../../lib/base/shells'
import { man, markdown } from '../../lib/docs'
import * as Go from '../../lib/go'
import { completion, json, standard } from '../../lib/parts'
import { ROOT } from '../support/results'
import { NUSHELL_INSTALL, SHELLS } from '../support/shells'

const named = (name, schema = F.commands({ go: F.command(F.struct({})) })) => F.program(schema, { name })
const answer = (program, argv, runner = F.runner) => F.capture(runner(program, Boolean), argv)

const own = F.flag('completion', F.string)
const DECLARING = [named('app', own), named('app', F.commands({ go: F.command(own) }, { default: 'go' }))]

describe('a bare --completion', () => {
  it('prints the lines that the specs install each script with', async () => {
    const { code, out, err } = await answer(named('demo'), ['--completion'])
    expect([code, err]).to.deep.equal([0, ''])
    const lines = out.split('\n\n').map((step) => step.replace(/^#.*\n/, '').trim())
    expect(lines).to.deep.equal(NAMES.map((name) => SHELLS[name].install || NUSHELL_INSTALL))
  })

  it('keeps an odd name text', async () => {
    const { out } = await answer(named(`it's $(x)`), ['--completion'])
    expect(out).to.include(`eval "$('it'\\''s $(x)' --completion bash)"`)
    expect(out).to.include(`'it\\'s $(x)' --completion fish`)
    expect(out).to.include(`eval ('it''s $(x)' --completion elvish`)
    expect(out).to.include(`^"it's $(x)" --completion nushell`).and.to.include(`path join "it's $(x).nu"`)
    expect(out).to.include(`& 'it''s $(x)' --completion powershell`)
  })
})

describe('the note on completion', () => {
  async function notes(program, argv, runner?) {
    const { out, err } = await answer(program, argv, runner)
    expect(out + err).to.match(/^Usage/)
    return (out + err).split("Run 'app --completion'").length - 1
  }

  it("is in the root's help, once", async () => {
    expect(await notes(named('app'), ['--help'])).to.equal(1)
    expect(await notes(named('app'), ['help'], F.runnerWith(standard, completion))).to.equal(1)
    expect(await notes(named('app'), ['go', '--help'])).to.equal(0)
  })

  it("is absent where the program would not answer, and from Go's usage", async () => {
    expect(await notes(named('app'), ['--help'], F.runnerWith(json))).to.equal(0)
    for (const program of DECLARING) expect(await notes(program, ['--help'])).to.equal(0)
    expect(await notes(Go.flagSet('app', F.toggle('v')), ['-h'])).to.equal(0)
  })

  it('is in the manuals, unless the flag is declared or `completion` is false', () => {
    for (const manual of [man, markdown]) {
      expect(manual(named('app'))).to.match(/shell completion/i)
      expect(manual(named('app'), { completion: false })).not.to.match(/completion/i)
      for (const program of DECLARING) expect(manual(program)).not.to.match(/shell completion/i)
    }
  })
})

describe('the scripts', () => {
  // If a script has to change, keep its released copy, and press Tab with that as with those of v1 and v2.
  it('are those of format v3', async () => {
    for (const name of NAMES) {
      const released = readFileSync(join(ROOT, 'spec', 'fixtures', 'completion-v3', `demo.${name}`), 'utf8')
      expect((await answer(named('demo'), ['--completion', name])).out, name).to.equal(released)
    }
  })
})
