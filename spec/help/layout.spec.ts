import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'
import { rootScope } from '../../lib/engine/scope/build'
import { commandLines } from '../../lib/help/terminal/wrap'
import { need, output } from '../support/tools'

describe('blank lines around a text', () => {
  const appWith = (text) => {
    const texts = { description: text('Words'), footer: text('Footer') }
    const examples = [text('app go'), { command: text('app go -n1'), description: text('Sample') }]
    const own = F.struct({
      n: F.flag('n', F.int, { default: 1, description: text('Flag'), defaultText: text('one') }),
      old: F.section(text('Past'))(F.toggle('old', { description: text('Old'), deprecated: text('use -n') })),
      file: F.argument('FILE', F.path, { description: text('Argument') }),
    })
    const go = F.command(own, { ...texts, examples, section: text('Main'), deprecated: text('stop') })
    return F.program(F.commands({ go }, { default: 'go' }), { name: 'app', ...texts, examples })
  }
  const pages = (app) => [F.help(app), F.help(app, { path: ['go'], width: 30 }), man(app), markdown(app)]

  it('change no help and no manual', () => {
    for (const end of ['\n', '\n\n', '\r\n', ' \n  '])
      expect(pages(appWith((text) => text + end))).to.deep.equal(pages(appWith((text) => text)))
  })

  it('are dropped before a description too, and between style codes', () => {
    const help = (description) =>
      F.help(F.commands({ go: F.command(F.toggle('a', { description }), { description }) }, { default: 'go' }))
    for (const text of ['\nWords\n', '\x1b[31mWords\x1b[39m\n\x1b[31m\x1b[39m'])
      expect(help(text)).to.equal(help('Words'))
  })
})

describe('the help of a command below many global flags', () => {
  const many = F.struct(Object.fromEntries(Array.from({ length: 20 }, (_, at) => [at, F.toggle(`log${at}`)])))
  const helpWith = (needed) =>
    F.help(F.struct({ many, needed, command: F.commands({ go: F.command(F.toggle('own')) }) }), { path: ['go'] })

  it('lists a required one', () => {
    expect(helpWith(F.flag('token', F.string, { description: 'Your key' })))
      .to.match(/Global options:\n +--token TOKEN +Your key \(required\)\n/)
      .and.to.include('for 20 global options')
  })

  it('lists those of a required choice, and of no other', () => {
    const login = F.oneOf({ token: F.flag('token', F.string), key: F.flag('key', F.path) })
    expect(helpWith(login)).to.match(/Global options:\n +--token TOKEN\n +--key PATH\n/)
    expect(helpWith(F.optional(login))).not.to.include('--token')
  })
})

describe('the list of commands', () => {
  it('builds no scope for them', () => {
    const app = F.commands({ go: F.command(F.toggle('a'), { description: 'Go on' }) })
    rootScope(app).commands.set('go', () => expect.fail('the scope was built'))
    expect(F.help(app)).to.include('go  Go on')
  })
})

describe('a long example', () => {
  it('means the same to a shell when it is wrapped', () => {
    const word = fc.constantFrom('--flag', 'a#b', '"x y # z"', '\'it "is" so\'', 'a\\ b', 'x'.repeat(30), '\\\n')
    const line = fc
      .tuple(fc.array(word, { minLength: 1, maxLength: 12, size: 'max' }), fc.constantFrom('', " # it's a long note"))
      .map(([words, comment]) => `printf '<%s>' ${words.join(' ')} end${comment}`)
    const data = [
      'cat <<END\nsome words that are data, and not a command\nEND',
      'echo "two\nlines of some words that are data"',
    ]
    const scripts = [...fc.sample(line, { seed: 1, numRuns: 200 }), ...data]
    const wrapped = scripts.flatMap((script) => commandLines(script, 24))
    expect(wrapped.length).to.be.above(3 * scripts.length)
    expect(output('sh', [], wrapped.join('\n'))).to.equal(output('sh', [], scripts.join('\n')))
  })
})

for (const [name, args] of Object.entries({ mandoc: ['-T', 'ascii'], groff: ['-man', '-T', 'ascii', '-P', '-c'] })) {
  describe(`a man page in ${name}`, () => {
    const long = `app go ${'--tag "a b" https://example.com/#a '.repeat(6)}`
    const examples = [long, `${long}\n${long}`, { command: `${long}# note`, description: 'Tags' }]
    const own = F.section('Output')(F.toggle('everything', { description: 'All of it' }))
    const app = F.program(F.commands({ go: F.command(own, { examples }) }), { name: 'app', examples })
    const page = () => output(name, args, man(app)).replace(/.[\b]/g, '')

    before(function () {
      need(this, name)
    })

    it('wraps examples', () => {
      expect(
        Math.max(
          ...page()
            .split('\n')
            .map((line) => line.length),
        ),
      ).to.be.at.most(80)
      expect(page().split('--tag').length - 1).to.equal(48)
      if (name === 'mandoc') expect(output(name, ['-T', 'lint'], man(app))).to.equal('')
    })

    it("indents a command's sections under their titles", () => {
      expect(page()).to.match(/^( +)Output:\n+\1 {4}--everything\n +All of it\n\n\1Examples:\n/m)
    })
  })
}
