import { type } from 'arktype'
import { expect } from 'chai'
import * as v from 'valibot'
import * as z from 'zod'
import * as F from '../../lib'
import { messages, ok, ran } from '../support/results'

describe('json of a Standard Schema', () => {
  const SCHEMAS = {
    zod: z.object({ hosts: z.array(z.object({ port: z.number() })) }),
    valibot: v.object({ hosts: v.array(v.object({ port: v.number() })) }),
    arktype: type({ hosts: type({ port: 'number' }).array() }),
  }
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    it(`reads a word and a table with ${name}, and names the place of a fault`, async () => {
      const app = F.program(F.flag('pool', F.json(schema)), { name: 'app', config: { files: ['a.toml'] } })
      const value = { hosts: [{ port: 80 }] }
      expect(ok(app, F.unparse(app, value).right)).to.deep.equal(value)
      expect((await ran(app, '', { files: { 'a.toml': '[[pool.hosts]]\nport = 80' } })).value).to.deep.equal(value)
      expect(messages(app, '--pool={"hosts":[{"port":"x"}]}')[0]).to.include('hosts[0].port')
    })
  }
})

describe('fromStandardSchema with no encode', () => {
  it('writes a scalar as text, and refuses to write anything else', () => {
    const flag = (schema) => F.flag('value', F.fromStandardSchema(schema))
    expect(F.unparse(flag(z.coerce.number()), 2.5).right).to.deep.equal(['--value=2.5'])
    expect(F.unparse(flag(z.coerce.bigint()), 2n).right).to.deep.equal(['--value=2'])
    expect(F.unparse(flag(z.coerce.date()), new Date(0)).left.message).to.include('needs a function that encodes')
  })
})

describe('an enum', () => {
  enum Size {
    Small,
    Large = 2.5,
    Huge = Large,
    Other = 'other',
  }

  it('gives named its names, and not its numbers', () => {
    const size = F.flag('size', F.named(Size))
    expect(F.named(Size).choices).to.deep.equal(['Small', 'Large', 'Huge', 'Other'])
    expect(ok(size, '--size Small')).to.equal(Size.Small)
    expect(messages(size, '--size 0')[0]).to.include('expected Small, Large, Huge or Other')
    expect(F.named({ 1: 'one', one: 'one' }).choices).to.deep.equal(['1', 'one'])
  })
})
