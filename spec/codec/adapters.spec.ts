import { runInNewContext } from 'node:vm'
import { type } from 'arktype'
import { expect } from 'chai'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import * as F from '../../lib'
import { reasonOf } from '../../lib/codec/reason'

const decode = (schema, text = 'a') => F.fromStandardSchema(schema, String).decode(text)
const giving = (result) => ({ '~standard': { validate: () => result } })
const reason = (schema, text?) => reasonOf(decode(schema, text).left)

describe('fromStandardSchema', () => {
  const parse = (text) => JSON.parse(text)
  const OBJECTS = {
    zod: z
      .string()
      .transform(parse)
      .pipe(z.object({ ports: z.array(z.number()) })),
    valibot: v.pipe(v.string(), v.transform(parse), v.object({ ports: v.array(v.number()) })),
    arktype: type('string.json.parse').to({ ports: 'number[]' }),
  }
  for (const [name, schema] of Object.entries(OBJECTS)) {
    it(`names the field that ${name} refuses`, () => {
      expect(reason(schema, '{"ports": [1, "x"]}')).to.match(/^ports\[1\] (is not valid:|must be) \S/)
    })
  }

  it('takes any key in a path, and a path that is empty or absent', () => {
    const issues = [{ message: 'a', path: [Symbol('s'), { key: 'k' }] }, { message: 'b', path: [] }, { message: 'c' }]
    expect(reason(giving({ issues }))).to.equal('["Symbol(s)"].k is not valid: a; b; c')
  })

  it('takes `issues: null` as success, and an empty list as failure', () => {
    expect(decode(giving({ value: 1, issues: null })).right).to.equal(1)
    expect(reason(giving({ issues: [] }))).to.equal('its schema refuses it')
  })

  it('tells a zod schema that throws from one that is asynchronous', () => {
    const fail = () => {
      throw new Error('no such user')
    }
    for (const zod of [z, z3]) {
      expect(reason(zod.string().transform(fail))).to.equal('no such user')
      expect(reason(zod.string().refine(fail))).to.equal('no such user')
      expect(reason(zod.string().transform(async (text) => text))).to.include('its schema is asynchronous')
      expect(reason(zod.string().refine(async () => true))).to.include('its schema is asynchronous')
    }
    expect(reason(mini.pipe(mini.string(), mini.transform(fail)))).to.equal('no such user')
  })

  it('refuses a promise of another realm or library', () => {
    expect(reason(giving(runInNewContext('Promise.resolve({ value: 1 })')))).to.include('asynchronous')
    expect(reason(giving({ then: (resolve) => resolve({ value: 1 }) }))).to.include('asynchronous')
  })

  it('leaves no rejection unhandled', async () => {
    const unhandled = []
    const record = (error) => unhandled.push(error)
    process.on('unhandledRejection', record)
    decode(giving(runInNewContext('Promise.reject(new Error("late"))')))
    await new Promise((resolve) => setImmediate(resolve))
    process.off('unhandledRejection', record)
    expect(unhandled).to.deep.equal([])
  })
})
