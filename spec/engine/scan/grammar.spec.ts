import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../../lib'
import { error, messages, ok, or, problems, tags } from '../../support/results'

const server = F.struct({
  addr: or(':8080', F.flag('addr', F.string, { short: 'a' })),
  workers: or(4, F.flag('workers', F.int, { short: 'w' })),
  quiet: F.toggle('quiet', { short: 'q' }),
  files: F.many(F.argument('FILE', F.string)),
})

describe('the default grammar', () => {
  it('reads Go and GNU spellings alike', () => {
    const config = { addr: ':9090', workers: 8, quiet: true, files: [] }
    for (const argv of [
      '-addr=:9090 -workers=8 -quiet',
      '--workers 8 -qa :9090',
      '-qw8 -a=:9090',
      '-addr :9090 -w 8 -q',
    ]) {
      expect(ok(server, argv)).to.deep.equal(config)
    }
  })

  it('gives a flag the next word, whatever it is', () => {
    for (const word of ['-7', '--', '--help', '']) expect(ok(server, ['--addr', word]).addr).to.equal(word)
    expect(['-a=', '--addr=', '-addr=', '--addr=a=b'].map((word) => ok(server, [word]).addr)).to.deep.equal([
      '=',
      '',
      '',
      'a=b',
    ])
  })

  it('takes a negative number for an argument, unless a short is a digit', () => {
    expect(ok(server, '-7 -1.5e3 - -- -q --').files).to.deep.equal(['-7', '-1.5e3', '-', '-q', '--'])
    expect(tags(F.merge(server, F.struct({ one: F.toggle('1') })), '-7')).to.deep.equal(['UnknownFlag'])
  })

  it('has exact names', () => {
    expect(problems(server, '--work=1 --QUIET --q').map(({ suggestion }) => suggestion)).to.deep.equal([
      '--workers',
      '--quiet',
      '-q',
    ])
    expect(tags(server, '---x --=x')).to.deep.equal(['BadSyntax', 'BadSyntax'])
  })

  it('refuses a pasted long dash only before a declared name', () => {
    expect(messages(server, '\u2014workers 8')).to.deep.equal([
      'bad flag syntax "\u2014workers": it starts with a long dash, as pasted text often does; type --workers',
    ])
    expect(ok(server, '\u2014other -- \u2013quiet').files).to.deep.equal(['\u2014other', '\u2013quiet'])
  })

  it('treats the names of Object.prototype as ordinary', () => {
    for (const name of ['constructor', 'toString', '__proto__']) {
      const inner = F.merge(F.struct({ [name]: F.flag(name, F.list(F.string), { env: name }) }))
      const schema = F.commands({ [name]: F.command(inner) })
      const { value } = ok(schema, [name, `--${name}=x`])
      expect(Object.entries(value)).to.deep.equal([[name, ['x']]])
      expect(Object.getPrototypeOf(value)).to.equal(Object.prototype)
      expect(tags(inner, '', { env: {} })).to.deep.equal(['Missing'])
      expect(tags(server, [`--${name}`])).to.deep.equal(['UnknownFlag'])
    }
  })

  it('lets help and version outrank every problem', () => {
    const app = F.program(F.commands({ db: F.command(F.commands({ up: F.command(server, { aliases: ['u'] }) })) }), {
      name: 'app',
      version: '1',
    })
    for (const argv of ['db u -wx --bad -h', 'help db up', 'db help up', 'db up -qh', 'db up -help']) {
      expect(error(app, argv), argv).to.deep.equal({ _tag: 'Help', path: ['db', 'up'] })
    }
    expect(error(app, 'nope --help')).to.deep.equal({ _tag: 'Help', path: [] })
    expect(error(app, 'db --bad --version')).to.deep.equal({ _tag: 'Version' })
    expect(tags(server, '--version')).to.deep.equal(['UnknownFlag'])
    expect(ok(F.flag('host', F.string, { short: 'h' }), '-h x')).to.equal('x')
    expect(ok(app, '-- db up -h').value.value.files).to.deep.equal(['-h'])
  })

  it('never throws, on any array of strings', () => {
    const piece = fc.oneof(
      fc.constantFrom('-', '--', '=', 'a', 'w', 'q', 'h', 'addr', '\u2014', '\ud83d'),
      fc.string({ unit: 'binary' }),
    )
    const argvs = fc.array(fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')))
    const property = fc.property(argvs, (argv) => {
      const result = F.parse(server, Object.freeze(argv))
      if (result._tag === 'Left') expect(F.formatError(server, result.left, { argv })).not.to.match(/[^\n\P{Cc}]/u)
    })
    fc.assert(property, { seed: 1, numRuns: 2000 })
  })

  it('reads long command lines without running out of stack', () => {
    expect(ok(server, [`-${'1_'.repeat(1e7)}1`]).files).to.have.length(1)
    expect(ok(server, new Array(200_000).fill('x')).files).to.have.length(200_000)
    expect(problems(server, new Array(200_000).fill('--nope'))).to.have.length(200_000)
  })
})
