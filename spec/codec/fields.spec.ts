import { expect } from 'chai'
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import * as F from '../../lib'
import { ok } from '../support/results'
import { behaves, dataReason, mount, read, readData, readInFolder } from './support'

describe('fields', () => {
  behaves(
    'a mount',
    mount,
    [
      ['type=bind,src=/a,ro', { type: 'bind', src: '/a', ro: true }],
      ['ro=no,src=a=b,type=volume', { type: 'volume', src: 'a=b', ro: false }],
      ['type=bind,"src=/a,""b"""', { type: 'bind', src: '/a,"b"' }],
      ['"type=bind",src=5" disk', { type: 'bind', src: '5" disk' }],
      ['type=bind,src=', { type: 'bind', src: '' }],
    ],
    [
      ['', 'the keys type and src are missing'],
      ['type=bind', 'the key src is missing'],
      ['type=bind,src=a,type=bind', 'the key type is given twice'],
      ['type=bind,src', 'the key src needs a value, as in src=PATH'],
      ['type=bind,dst=a', '"dst" in "type=bind,dst=a" is not one of the keys type, src, ro and size'],
      ['type=bind,src=a,size=x', '"x" in "size=x" is not an integer'],
      ['type=bind,src=a,', 'a key of "type=bind,src=a," is empty'],
      ['type=bind,"src=a', 'a closing quote'],
      ['"type=bind"x', 'a comma after the closing quote'],
      ['type=bind,src="a,b"', 'the quotes around the whole field'],
    ],
  )

  it('writes its keys in order, and a true one bare', () => {
    expect(mount.encode({ size: undefined, ro: true, src: 'a,b', type: 'bind' })).to.equal('type=bind,"src=a,b",ro')
  })

  it('gives back any text', () => {
    const codec = F.fields({ a: F.string, b: F.string }, { optional: ['a', 'b'] })
    const text = fc.string({ unit: fc.constantFrom(...'",=a \n') })
    const roundTrips = (value) => void expect(read(codec, codec.encode(value))).to.deep.equal({ ...value })
    fc.assert(fc.property(fc.record({ a: text, b: text }, { requiredKeys: [] }), roundTrips), { seed: 1, numRuns: 500 })
  })

  it('takes the names of Object.prototype as ordinary keys', () => {
    const codec = F.fields({ ['__proto__']: F.int, constructor: F.int }, { optional: ['constructor'] })
    expect(Object.entries(read(codec, '__proto__=1'))).to.deep.equal([['__proto__', 1]])
    expect(codec.encode(read(codec, '__proto__=1'))).to.equal('__proto__=1')
  })

  it('reads a table, with arrays and tables inside it', () => {
    const codec = F.fields({ tags: F.list(F.string), mount, extra: F.json(C.number) }, { optional: ['extra'] })
    const value = { tags: ['a,b'], mount: { type: 'bind', src: 'a', ro: true, size: 1 } }
    expect(readData(codec, { ...value, extra: null })).to.deep.equal(value)
    expect(dataReason(mount, { type: 'bind', src: 'a', dst: null })).to.include('"dst" in the table is not one of')
    expect(dataReason(mount, { type: 'bind', src: null })).to.equal('the key src is missing')
    expect(dataReason(mount, ['a'])).to.equal('expected a table, not an array')
  })

  it('fills many from one table, or from an array of tables and words', () => {
    const [a, b] = ['a', 'b'].map((src) => ({ type: 'bind', src }))
    const from = (x) => ok(F.many(F.flag('x', mount)), [], { config: [{ name: 'a.json', data: { x } }] })
    expect(from(a)).to.deep.equal([a])
    expect(from([a, 'type=bind,src=b'])).to.deep.equal([a, b])
  })

  it('starts its paths from the folder of the file, and nothing else', async () => {
    const codec = F.fields({ src: F.folder, name: F.string, more: F.list(F.file(), ':') })
    const value = { src: 'etc/a,b', name: 'n', more: ['etc/c', '/d'] }
    expect(await readInFolder(codec, { src: 'a,b', name: 'n', more: ['c', '/d'] })).to.deep.equal(value)
    expect(await readInFolder(codec, '"src=a,b",name=n,more=c:/d')).to.deep.equal(value)
    expect(await readInFolder(F.union(F.path, mount), { type: 'bind', src: 'a' })).to.include({ src: 'etc/a' })
  })

  it('refuses a faulty definition', () => {
    expect(() => F.fields({})).to.throw(F.SchemaError, 'at least one key')
    expect(() => F.fields({ 'a=b': F.int })).to.throw(F.SchemaError, 'cannot have the key "a=b"')
    expect(() => F.fields({ a: 1 })).to.throw(F.SchemaError, 'the key a of fields needs a codec')
    expect(() => F.fields({ a: F.int }, { optional: ['b'] })).to.throw(F.SchemaError, 'no key "b"')
    expect(() => F.fields({ a: F.int }, { optionals: ['a'] })).to.throw(F.SchemaError, 'no option "optionals"')
    expect(() => F.list(mount)).to.throw(F.SchemaError, 'a separator other than the comma')
  })
})
