import { execFileSync } from 'node:child_process'
import { type } from 'arktype'
import { expect } from 'chai'
import * as t from 'io-ts'
import { NumberFromString, withMessage } from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as v from 'valibot'
import { z } from 'zod'
import * as F from '../../lib'
import { ROOT } from '../support/results'
import { behaves, read, reason } from './support'

// prettier-ignore
describe('codecs', () => {
  behaves('string', F.string, [['00420', '00420'], ['12e4567', '12e4567'], ['', '']], [])
  behaves('int', F.int,
    [['010', 10], ['+7', 7], ['-0', 0], ['-0x1F', -31], ['0o17', 15], ['0b11', 3], ['1_000', 1000], ['9007199254740991', 2 ** 53 - 1]],
    [['9007199254740992', 'to 9007199254740991'], ...['', '1.0', '1e3', ' 1', '1_', '_1', '1__0', '0x', '--1', '١', '1\n'].map((text) => [text, 'an integer'])])
  behaves('bigint', F.bigint, [['9007199254740993', 9007199254740993n], ['-0xff', -255n]], [['', 'an integer'], ['1n', 'an integer']])
  behaves('number', F.number,
    [['1.5', 1.5], ['-.5', -0.5], ['2e3', 2000], ['1_000.5', 1000.5], ['-0', -0], ['1e21', 1e21], ['123456789012345680000', 1.2345678901234568e20]],
    [['', 'a number'], ['NaN', 'a number'], ['Infinity', 'a number'], ['1,5', 'a number'], ['1_.5', 'a number'], ['_', 'a number'], ['1e999', '64-bit'], ['1e-999', '64-bit'], ['9007199254740993', '64-bit']])
  behaves('boolean', F.boolean, [['TRUE', true], ['t', true], ['1', true], ['Yes', true], ['on', true], ['F', false], ['0', false], ['no', false], ['OFF', false]], [['', 'true or false'], ['y', 'true or false']])
  behaves('literal', F.literal('a', 'b c'), [['a', 'a']], [['A', 'a or "b c"'], ['toString', 'a or']])
  behaves('duration', F.duration,
    [['1h30m', 5_400_000], ['250ms', 250], ['2d', 172_800_000], ['1.1s', 1100], ['0', 0], ['-5m', -300_000]],
    [['5', 'a unit'], ['1h30', 'units'], ['', 'units'], ['1M', 'units'], ['0.5ms', 'whole number'], ['999999999999d', '2^53']])
  behaves('bytes', F.bytes,
    [['10MB', 1e7], ['4KiB', 4096], ['1.5kb', 1500], ['512', 512], ['0', 0], ['1 GiB', 2 ** 30]],
    [['10M', 'MB (powers of 1000) or MiB'], ['0.5B', 'whole number'], ['-1', 'a size'], ['9PiB', 'under 8PiB']])
  behaves('port', F.port, [['0', 0], ['65535', 65535]], [['65536', '0 to 65535'], ['-1', '0 to 65535'], ['http', 'a port']])
  behaves('url', F.url, [['https://example.com/a b', new URL('https://example.com/a%20b')]], [['example.com', 'a URL'], ['localhost:8080', 'a URL'], ['C:\\dir', 'a URL'], ['http://a\nb', 'a URL']])
  behaves('date', F.date,
    [['2030-01-31', new Date('2030-01-31T00:00Z')], ['2030-01-31T09:30', new Date('2030-01-31T09:30Z')], ['2030-01-31T09:30:05.25+02:00', new Date('2030-01-31T07:30:05.250Z')], ['0001-01-01', new Date('0001-01-01T00:00Z')]],
    [['2030-02-30', 'exist'], ['2030-01-01T25:00', 'exist'], ['01/02/2030', 'ISO 8601'], ['2030-01-01T00:00:00.0001Z', 'milliseconds']])
  behaves('between', F.between(1, 5)(F.int), [['1', 1], ['5', 5]], [['0', 'from 1 to 5'], ['6', 'from 1 to 5'], ['x', 'an integer']])
  behaves('between on durations', F.between(1000, Infinity)(F.duration), [['1s', 1000]], [['1ms', 'at least 1s']])
  behaves('list', F.list(F.int), [['1,2', [1, 2]], ['', []]], [['1,,2', 'item 2 of "1,,2" is empty; expected an integer']])
  behaves('pair', F.pair(F.string, F.string), [['a=b=c', ['a', 'b=c']], ['=', ['', '']]], [['a', 'KEY=VALUE']])
  behaves('json', F.json(C.struct({ a: C.array(C.number), s: C.string })),
    [['{"a":[1.5],"s":"\\"9007199254740993"}', { a: [1.5], s: '"9007199254740993' }]],
    [['{', 'valid JSON'], ['{"a":["x"],"s":""}', '"x" at a[0] is not a number'], ['{"a":[9007199254740993],"s":""}', 'unlike 9007199254740993']])
  behaves('nonEmpty', F.nonEmpty, [['a', 'a'], [' ', ' ']], [['', 'text that is not empty']])
  behaves('file', F.file('.json'), [['a.txt', 'a.txt'], ['', '']], [])
  behaves('folder', F.folder, [['a.txt', 'a.txt']], [])
  behaves('pattern', F.pattern(/a|ab/, 'a tag'), [['a', 'a'], ['ab', 'ab']], [['abc', 'a tag'], ['ca', 'a tag'], ['a\n', 'a tag'], ['', 'a tag']])
  behaves('pattern with g, m and y', F.pattern(/^[a-z]+$/gimy, 'a word'), [['Ab', 'Ab'], ['Ab', 'Ab'], ['c', 'c']], [['a\nb', 'a word'], ['1\nb', 'a word'], ['a\n', 'a word']])
  behaves('pattern with groups', F.pattern(/(\p{L})\1/u, 'a double letter'), [['éé', 'éé']], [['ab', 'a double letter']])
  behaves('named', F.named({ low: 1, high: 9, max: 9, off: undefined, ['__proto__']: [0] }),
    [['low', 1], ['max', 9], ['off', undefined], ['__proto__', [0]]], [['1', 'low, high, max, off or __proto__'], ['toString', 'low, high']])
  behaves('address', F.address,
    [['example.org:80', { host: 'example.org', port: 80 }], ['[::1]:7000', { host: '::1', port: 7000 }], [':8080', { host: '', port: 8080 }],
      ['[fe80::1%eth0]:0', { host: 'fe80::1%eth0', port: 0 }], ['10.0.0.1:65535', { host: '10.0.0.1', port: 65535 }], ['*:80', { host: '*', port: 80 }]],
    [['example.org', 'an address such as'], ['[::1]', 'an address such as'], ['http://a:80', 'an address such as'], ['8080', 'as in :8080'],
      ['::1', 'brackets'], ['::1:80', 'brackets'], ['[a]:80', '"a" in "[a]:80" is not an IPv6 address'], ['[]:80', 'an IPv6 address'], ['me@a:80', 'a host name'],
      ['...:80', 'a host name'], ['a..b:1', 'a host name'], ['.a:1', 'a host name'], ['999.1.1.1:80', 'an IP address'], ['1.2.3:80', 'an IP address'],
      ['a:65536', '"65536" in "a:65536" is not a port'], ['a:', 'the port of "a:" is empty'], ['a:0x50', 'a port'], ['a:-1', 'a port']])
  behaves('fromType', F.fromType(NumberFromString), [['1.5', 1.5]], [['x', 'expected NumberFromString']])
  behaves('fromType with a message', F.fromType(withMessage(t.keyof({ a: null }), () => 'only a will do')), [['a', 'a']], [['b', 'only a will do']])
  behaves('zod', F.fromStandardSchema(z.coerce.number().min(2, 'too low'), String), [['3', 3]], [['1', 'too low']])
  behaves('valibot', F.fromStandardSchema(v.pipe(v.string(), v.email('no address')), String), [['a@example.com', 'a@example.com']], [['a', 'no address']])
  behaves('arktype', F.fromStandardSchema(type('string.integer.parse'), String), [['3', 3]], [['x', 'integer']])
  behaves('an asynchronous schema', F.fromStandardSchema(z.string().refine(async () => true), String), [], [['a', 'asynchronous']])
  behaves("io-ts's refine", C.refine((n) => n % 2 === 0, 'an even number')(F.int), [['2', 2]], [['3', 'expected an even number']])
  behaves("io-ts's compose", C.compose(C.literal(1, 2))(F.int), [['2', 2]], [['3', 'expected 1 or 2']])
  behaves('a union', C.fromDecoder(D.union(D.literal('a'), D.literal('b'))), [['a', 'a']], [['c', 'expected "a" or "b"']])
  behaves('a codec that throws', { decode: (text) => D.success(new RegExp(text)), encode: ({ source }) => source }, [['a+', /a+/]], [['(', 'Unterminated group']])

  it('named writes the first word of a value, and shares no value between parses', () => {
    const codec = F.named({ some: ['a'], few: ['a'] })
    read(codec, 'few').push('b')
    expect(read(codec, 'few')).to.deep.equal(['a'])
    expect(codec.encode(['a'])).to.equal('some')
    expect(F.unparse(F.flag('x', codec), ['b'])._tag).to.equal('Left')
  })

  it('reads a number by its value, however many zeros it has', () => {
    const zeros = '0'.repeat(100)
    expect([read(F.int, `-0x${zeros}f`), read(F.bytes, `${zeros}1.5${zeros}kB`), read(F.duration, `0.${zeros}s`)]).to.deep.equal([-15, 1500, 0])
    expect(reason(F.port, `1${zeros}`)).to.include('from 0 to 65535')
    expect(reason(F.bytes, `1${zeros}`)).to.include('under 8PiB')
    expect(reason(F.duration, `1.${zeros}1s`)).to.include('a whole number')
  })

  it('url refuses a huge international host, and takes a huge path', () => {
    expect(reason(F.url, `http://${'日本'.repeat(3000)}`)).to.include('a URL')
    expect(read(F.url, `http://日本.jp/${'日本'.repeat(3000)}`).host).to.equal('xn--wgv71a.jp')
  })

  it('refuses a faulty definition where it is built', () => {
    const faults = [
      [() => F.pattern('a+', 'letters'), 'a regular expression'], [() => F.pattern(/a+/), 'the second input of pattern'],
      [() => F.named({}), 'at least one word'], [() => F.named(['a']), 'an object'],
      [() => F.file('*.json'), 'such as ".json"'], [() => F.file(['.json']), 'such as ".json"'],
      [() => F.flag('x', { ...F.int, examples: '1' }), 'examples are an array'],
      [() => F.refineCodec(Boolean), 'the second input'], [() => F.imapCodec(String), 'a function'],
      [() => F.refineCodec(Boolean, 'a')(F.toggle('a')), 'needs a codec'], [() => F.composeCodec(D.number), 'needs a codec'],
    ]
    for (const [build, words] of faults) expect(build, String(build)).to.throw(F.SchemaError, words)
  })

  it('gives errors that io-ts can draw', () => {
    expect(D.draw(F.int.decode('x').left)).to.equal('cannot decode "x", should be an integer')
  })

  it('reads a date alike in every time zone', () => {
    const script = `console.log(require('flag-codec').date.decode('2030-06-01T12:00').right.toISOString())`
    const env = { ...process.env, TZ: 'Asia/Tokyo' }
    expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, env, encoding: 'utf8' })).to.equal('2030-06-01T12:00:00.000Z\n')
  })
})
