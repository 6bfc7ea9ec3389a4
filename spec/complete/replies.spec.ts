// The exchanges that installed scripts rely on, word for word.
import { expect } from 'chai'
import * as F from '../../lib'
import { SHELLS } from '../../lib/base/shells'

const app = F.program(
  F.struct({
    level: F.flag('level', F.literal('warn', 'a:b', 'me@host', 'x y', 'x(y', "'tis")),
    file: F.flag('file', F.path, { short: 'f' }),
    name: F.flag('name', F.string),
    data: F.flag('data', F.union(F.literal('-'), F.file('.json'), F.folder, F.file('.yml'))),
    dir: F.flag('dir', F.list(F.folder)),
    any: F.flag('any', F.union(F.file('.json'), F.path)),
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

const v3 = (...lines) => ['', ...lines.map((line) => `completion-v3:${line}`)]
const base64 = (...words) => Buffer.from(`\0${words.join('\0')}`).toString('base64')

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

  [['v1', 'zsh', '--dir', 'x'], ['files', '']],
  [['v2', 'bash', 'app --dir x', BREAKS], ['default']],
  [['v2', 'nushell', '--dir', 'x'], ['files', '', 'x']],

  [['v3', 'bash', 'app r', BREAKS], v3('words', '', 'r', 'r', '', 'run ')],
  [['v3', 'bash', 'app --file x', BREAKS], v3('default')],
  [['v3', 'bash', 'app --data "x', BREAKS], v3('files', '.json/.yml', 'x', 'x', '"')],
  [['v3', 'bash', 'app --dir x', BREAKS], v3('folders', '', 'x', 'x', '')],
  [['v3', 'bash', 'app --dir ~root/x', BREAKS], v3('default')],
  [['v3', 'bash', 'app --level $(a b)w', BREAKS], v3('words', '')],
  [['v3', 'zsh', '--data='], v3('files', '.json/.yml', '--data=', '', '-\t')],
  [['v3', 'zsh', '--any', 'x'], v3('files', '', '', 'x')],
  [['v3', 'fish', '--dir', 'a,b'], v3('folders', '', 'a,', 'b')],
  [['v3', 'fish', '-fa\nb'], v3('words', '', '', '')],
  [['v3', 'nushell', '"r'], v3('words', '', '', 'r', 'run\tRun it')],
  [['v3', 'elvish', 'app r', 'app', 'r'], v3('words', '', '', 'r', 'run\tRun it')],
  [['v3', 'powershell', base64('--name', '', '-fé')], v3('files', '', '-f', 'é')],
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
      ['v2', 'powershell', 'AA=='],
      ['v3', 'csh', 'r'],
      ['v3', 'powershell', 'A'],
      ['v4', 'bash', 'app r'],
    ]) {
      const { code, out, err } = await ask(...query)
      expect([code, out]).to.deep.equal([2, ''])
      expect(err).to.include(`${SHELLS.at(-1)}, not "${query.join(' ')}"`)
    }
  })

  it('knows Nushell and PowerShell by the names of their programs too', async () => {
    expect(await ask('nu')).to.deep.equal(await ask('nushell'))
    expect(await ask('pwsh')).to.deep.equal(await ask('powershell'))
  })
})
