// The exchanges that installed scripts rely on, word for word.
import { expect } from 'chai'
import * as F from '../../lib'
import { SHELLS } from '../../lib/base/shells'

const app = F.program(
  F.struct({
    level: F.flag('level', F.literal('warn', 'a:b', 'me@host', 'x y', 'x(y', "'tis")),
    file: F.flag('file', F.path, { short: 'f' }),
    name: F.flag('name', F.string),
    command: F.commands({ run: F.command(F.struct({}), { description: 'Run it' }) }),
  }),
  { name: 'app' },
)
const ask = (...query) =>
  F.capture(
    F.runner(app, () => expect.fail('the handler ran')),
    ['--completion', ...query],
  )

const BREAKS = ` \t\n"'@><=;|&(:`
const RUN = ['words', '', 'r', 'run\tRun it']
const RUN_IN_BASH = ['words', 'r', 'r', '', 'run ']

// prettier-ignore
const EXCHANGES = [
  [['v1', 'bash', 'app --level=w', 'w'], ['warn ']],
  [['v1', 'bash', 'app --level a:', ''], ['b ']],
  [['v1', 'bash', 'app --level a:', 'a:'], ['a:b ']],
  [['v1', 'bash', 'app --name x', 'x'], ['x']],
  [['v1', 'bash', 'app --file x', 'x'], []],
  [['v1', 'bash', ' app --level a:', ':'], ['b ']],
  [['v1', 'bash', ' app --name=', '='], ['']],
  [['v1', 'bash', ' app --level "w', '"w'], ['warn']],
  [['v1', 'bash', ' app --level w', 'wXX'], ['warn ']],
  [['v1', 'bash', 'app >log --name $(a b) r', 'r'], ['run ']],
  [['v1', 'bash', `app --level \\''`, ''], ['tis']],
  [['v1', 'bash', `app --level '`, ''], ['warn', 'a:b', 'me@host', 'x y', 'x(y', `''\\''tis`]],
  [['v1', 'zsh', '--level=w'], ['words', '--level=', 'warn\t']],
  [['v1', 'fish', '-fx'], ['files', '-f']],

  [['v2', 'bash', 'app --level a:', BREAKS], ['words', 'a:', '', '', 'b ']],
  [['v2', 'bash', 'app --level a:', ' '], ['words', 'a:', 'a:', '', 'a:b ']],
  [['v2', 'bash', 'app --level a\\:', BREAKS], ['words', 'a:', 'a\\:', '', 'a\\:b ']],
  [['v2', 'bash', 'app --level me@h', BREAKS], ['words', 'me@h', '@h', '', '@host ']],
  [['v2', 'bash', 'app --level x\\', BREAKS], ['words', 'x', 'x', '', 'x\\ y ', 'x\\(y ']],
  [['v2', 'bash', 'app --level="x ', BREAKS], ['words', 'x ', 'x ', '"', 'x y']],
  [['v2', 'bash', 'app --file=x', BREAKS], ['default']],
  [['v2', 'bash', 'app --file "${HOME}/x', BREAKS], ['default']],
  [['v2', 'bash', 'app -fx', BREAKS], ['files', 'x', '-fx', '']],
  [['v2', 'bash', 'app --level $(a b)w', BREAKS], ['words']],
  [['v2', 'bash', 'app --level "w\n', BREAKS], ['words']],
  [['v2', 'bash', 'app --level $(cat w', BREAKS], ['default']],
  [['v2', 'bash', 'app --level 2>w', BREAKS], ['default']],
  ...['> log', '2>&1', '&>>log', '>|log', '<<-END', '> "a b"', '< <(a b)', '\\\n', '--name x2>log', '--name \\>'].map(
    (text) => [['v2', 'bash', `app ${text} r`, BREAKS], RUN_IN_BASH],
  ),
  ...['`a b`', '<(a b)', '$((1 > 2))', '$(a; b | c)', `$'a\\' b'`, '"a $(b ")" c)"', `'$(a'`].map(
    (text) => [['v2', 'bash', `app --name ${text} r`, BREAKS], RUN_IN_BASH],
  ),

  [['v2', 'nushell', '--level=`x '], ['words', '--level=', 'x ', 'x y\t']],
  [['v2', 'nushell', '"-fa \\"b'], ['files', '-f', 'a "b']],
  [['v2', 'nushell', `r#'--name'#`, 'x', 'r'], RUN],
  [['v2', 'nushell', '--name=', '(', 'a', 'b', ')', 'r'], RUN],
  [['v2', 'nushell', '--name', '$env', 'HOME', 'r'], RUN],
  [['v2', 'nushell', '-f"a\nb'], ['words', '', '']],

  [['v2', 'elvish', 'app $flag x r', 'app', '--name', 'x', 'r'], RUN],
  [['v2', 'elvish', 'app x\nput (app --name ^\n *.txt 2>log r', 'app', '--name', 'r'], RUN],
  [['v2', 'elvish', `a | sudo app --name (b 'c\\') r`, 'app', '--name', 'r'], RUN],
]

describe('replies to completion scripts', () => {
  for (const [query, lines] of EXCHANGES) {
    it(JSON.stringify(query.filter((word) => word !== BREAKS)), async () => {
      const { code, out, err } = await ask(...query)
      expect([code, err]).to.deep.equal([0, ''])
      expect(out.split('\n')).to.deep.equal([...lines, ''])
    })
  }

  it('refuses a format that it does not know', async () => {
    for (const query of [
      ['v2', 'zsh', 'r'],
      ['v3', 'bash', 'app r'],
    ]) {
      const { code, out, err } = await ask(...query)
      expect([code, out]).to.deep.equal([2, ''])
      expect(err).to.include(`${SHELLS.at(-1)}, not "${query.join(' ')}"`)
    }
  })

  it('knows Nushell by the name of its program too', async () => {
    expect(await ask('nu')).to.deep.equal(await ask('nushell'))
  })
})
