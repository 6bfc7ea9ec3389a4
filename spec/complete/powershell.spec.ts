import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { home, inShell, NASTY, needPowerShell, ORDERED, PWSH, SHELLS } from '../support/shells'
import { output } from '../support/tools'
import { after, BASICS, FILTERED, QUOTING } from './cases'

/** Runs a script in a fresh home folder, and gives the lines that it prints. */
function linesOf(test, script, files = {}) {
  needPowerShell(test)
  const options = home({ ...files, 'test.ps1': script })
  const printed = output(PWSH, ['-NoProfile', '-File', 'test.ps1'], '', options)
  expect(existsSync(join(options.cwd, 'ran')), 'something else ran').to.equal(false)
  return printed.replaceAll(options.cwd, 'HOME').split('\n').slice(0, -1)
}

/** Compares what `TabExpansion2` makes of each line with the lines expected. A `^` is the cursor, if not at the end. */
function expands(test, cases, { before = '', show = '$start + $_.CompletionText + $end', files = {} } = {}) {
  const script = `Set-StrictMode -Version Latest
    $ErrorActionPreference = 'Stop'
    ${before}
    ${SHELLS.powershell.install}
    $global:LASTEXITCODE = 7
    foreach ($case in Get-Content -Raw lines.json | ConvertFrom-Json) {
      $line = $case.Replace('^', '')
      $found = TabExpansion2 $line ($case + '^').IndexOf('^')
      $start = $line.Substring(0, $found.ReplacementIndex)
      $end = $line.Substring($found.ReplacementIndex + $found.ReplacementLength)
      ConvertTo-Json -Compress @($found.CompletionMatches | ForEach-Object { ${show} })
    }
    "exit code $LASTEXITCODE, $($Error.Count) errors"`
  const lines = linesOf(test, script, { ...files, 'lines.json': JSON.stringify(cases.map(([line]) => line)) })
  expect(lines.pop(), lines.join('\n')).to.equal('exit code 7, 0 errors')
  expect(lines.map((found, at) => [cases[at][0], JSON.parse(found)])).to.deep.equal(cases)
}

/** What npm installs on Windows, in short. */
const SHIM = (program) =>
  `if ($MyInvocation.ExpectingInput) { $input | & ${program} $args } else { & ${program} $args }`

describe('TabExpansion2 in PowerShell', () => {
  it('completes commands, flags and values, wherever the cursor is', function () {
    expands(this, [
      ['demo db:', ['demo db:seed ', 'demo db:migrate ']],
      ['demo --le', ['demo --level ', 'demo --length ']],
      ['demo -lw', ['demo -lwarn ']],
      ['demo --level=a', ['demo --level=a:b ']],
      ['demo --level ', ['demo --level info ', 'demo --level warn ', 'demo --level a:b ']],
      ['demo --tag ', ORDERED.map((tag) => `demo --tag ${tag}${tag.endsWith('/') ? '' : ' '}`)],
      ['demo --level w^ open', ['demo --level warn  open']],
      ['demo --level w^xyz', ['demo --level warn ']],
      ['demo --mark ^ open', [`demo --mark '''tis'  open`]],
      ['echo é; echo 1 | demo db:s', ['echo é; echo 1 | demo db:seed ']],
      ['if (1) { demo db:s^ }', ['if (1) { demo db:seed  }']],
      ['demo 2>log --name "" `\n db:s', ['demo 2>log --name "" `\n db:seed ']],
      ['demo --name é', [`demo --name 'é日本"' `]],
      ['demo --kinds small,b', ['demo --kinds small,big']],
      ['demo --kinds=s^,big', ['demo --kinds=small,big']],
      ['demo --kinds big,', ['demo --kinds big,big', 'demo --kinds big,small']],
      [`demo --kinds 'small,b`, [`demo --kinds 'small,big' `]],
    ])
  })

  it('completes files, and only where a file is wanted', function () {
    const files = { 'mix/‘q’ [1].txt': '', 'mix/.hidden': '', '[d]/e': '' }
    const cases = [
      ['demo --file NO', [`demo --file 'notes 1.txt' `]],
      ['demo -fsub/', [`demo '-fsub/deep.txt' `]],
      ['demo --file mix/.', ['demo --file mix/.hidden ']],
      [`demo --file "mix/‘`, [`demo --file 'mix/‘‘q’’ [1].txt' `]],
      [`demo --file '[d]/`, [`demo --file '[d]/e' `]],
      ['demo --config mix/', ['mix/cases/', 'mix/a.json ', `'mix/b (1).yml' `].map((end) => `demo --config ${end}`)],
      ['demo --config $HOME/mix/a', ['demo --config HOME/mix/a.json ']],
      ['demo --config ~/mix/a', ['demo --config ~/mix/a.json ']],
      ['demo --paths a,sub/d', ['demo --paths a,sub/deep.txt']],
      ['demo --paths a,no', ['demo --paths a,no']],
      ['demo --length "no"', ['demo --length "no"']],
      ['demo --length ', ['demo --length  ']],
    ]
    expands(this, cases, { files })
  })

  it('gives the first line of a description', function () {
    const described = ['--level: First line: $(touch ran)', '--length: How long']
    expands(this, [['demo --le', described]], { show: `$_.ListItemText + ': ' + $_.ToolTip` })
  })

  it('runs nothing that is on the line', function () {
    const words = ['$(touch ran)', '(touch ran)', '"$(touch ran)"', '{ touch ran }', `'"& touch ran'`, '$unset']
    expands(this, [
      ...words.map((word) => [`demo --name ${word} db:s`, [`demo --name ${word} db:seed `]]),
      ['demo --kinds "$(touch ran),b', []],
    ])
  })

  it('asks the copy of the program that the line or an alias names, and no other program', function () {
    const before = 'Set-Alias a demo; Set-Alias e "$HOME/.elsewhere/demo"; Set-Alias nothing /absent/demo'
    const starts = ['a', 'e', './.elsewhere/demo', `& '~/.elsewhere/demo'`]
    const other = '#!/bin/sh\nprintf "completion-v3:%s\\n" words "" "" "" other'
    const cases = starts.map((start) => [`${start} db:s`, [`${start} ${start === 'a' ? 'db:seed' : 'other'} `]])
    const files = { '.elsewhere/demo': other, '.bin/demo.sh': '#!/bin/sh\ntouch ran' }
    expands(
      this,
      [...cases, ['demo.sh db:s', ['demo.sh db:seed ']], ['./absent/demo sub/', ['./absent/demo ./sub/deep.txt']]],
      { before, files },
    )
  })

  it("works through npm's shim, with the argument passing of 5.1 and another code page", function () {
    const before = `$PSNativeCommandArgumentPassing = 'Legacy'; [Console]::OutputEncoding = [Text.Encoding]::Latin1`
    const cases = [
      [`./demo.ps1 --name '' --mark '"' --level w`, ['warn']],
      ['./demo.ps1 --name é', [encodeURIComponent('é日本"')]],
    ]
    expands(this, cases, {
      before,
      show: '[Uri]::EscapeDataString($_.ListItemText)',
      files: { 'demo.ps1': SHIM('demo') },
    })
  })

  it('keeps the name of the program text, in ASCII', async function () {
    const name = `é'’"c $(touch ran)`
    const { out } = await F.capture(
      F.runner(F.program(F.struct({}), { name }), () => 0),
      ['--completion', 'pwsh'],
    )
    expect(out).to.match(/^[\n -~]*$/)
    const line = `& 'é''’’"c $(touch ran)'`
    const files = { 'odd.ps1': out, [`.bin/${name}`]: '#!/bin/sh\nexec demo "$@"' }
    expands(this, [[`${line} db:s`, [`${line} db:seed `]]], { before: '. ./odd.ps1', files })
  })
})

describe('pressing Tab in powershell', () => {
  it('gives the program each candidate whole', function () {
    const files = after('demo', [
      ['--file su\td\t', ['--file', 'sub/deep.txt']],
      ['-fsu\t\t', ['-fsub/deep.txt']],
      ['-fit\t', ["-fit's $(touch ran)"]],
      ['--paths "a b,no\t', ['--paths', 'a b,notes 1.txt']],
      ['--level w open\x02\x02\x02\x02\x02\t', ['--level', 'warn', 'open']],
    ])
    return inShell(this, 'powershell', ({ completes }) => completes([...BASICS, ...QUOTING, ...FILTERED, ...files]))
  })

  it('works with the keys of Windows, where Tab goes from one candidate to the next', function () {
    const cases = ORDERED.map((tag, at) => [`demo --tag ${'\t'.repeat(at + 1)}`, ['--tag', tag]])
    const install = `Set-PSReadLineOption -EditMode Windows; ${SHELLS.powershell.install}`
    return inShell(this, 'powershell', ({ completes }) => completes(cases), install)
  })

  it('shows descriptions in the menu, and completes an alias that is registered later', function () {
    const manual = readFileSync(join(__dirname, '..', '..', 'docs', 'reference', 'completion.md'), 'utf8')
    const register = /`(Register-ArgumentCompleter .*?)`/.exec(manual)[1].replace('_app_', '_demo_')
    return inShell(this, 'powershell', async ({ run, type, completes }) => {
      await run(`Set-PSReadLineKeyHandler Tab MenuComplete; Set-Alias a demo; ${register}`)
      await completes([['a db:s\t', ['db:seed']]])
      await type('demo --le\t', /--length[^]*First line: \$\(touch ran\)/)
    })
  })
})

describe('shellQuote for PowerShell', () => {
  const anything = F.many(F.argument('A', F.string))

  it('quotes only what needs it, and masks secrets', () => {
    const schema = F.struct({ token: F.flag('token', F.string, { secret: true }), words: anything })
    const line = F.shellQuote(schema, ['--token=x', 'C:\\a.txt', "it's", 'a,b', '--', '-a.b'], { shell: 'powershell' })
    expect(line).to.equal(`'--token=***' C:\\a.txt 'it''s' 'a,b' '--' '-a.b'`)
  })

  it('refuses a shell that it does not know', () => {
    expect(() => F.shellQuote(anything, [], { shell: 'cmd' })).to.throw('must be "posix" or "powershell", not "cmd"')
  })

  it("gives Node the same words back, also through npm's shim", function () {
    const numbers = ['1kb', '0x10', '1.0', '007', '1e3', '-1', '-0', '.5', '1d', '1l', '-1kb', '1..3', '9'.repeat(30)]
    const hard = [
      ...NASTY,
      ...numbers,
      '',
      '--',
      '-a:b',
      '-a.b',
      '--a:b',
      '--%',
      '%HOME%',
      '~',
      '~/a',
      '*',
      'a\\',
      'a b\\',
    ]
    const piece = fc.constantFrom(
      ...`'"‘’‚‛“”„–—\\$\`!*?~#&;|<>(){}[]=@%+,:./ \n\t\u00a0é😀`,
      ...'--aa11',
      '$(touch ran)',
    )
    const plain = fc.constantFrom(...'--a1e_./\\:=+@')
    const drawn = [piece, plain].flatMap((unit) =>
      fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 700 }),
    )
    const words = [...hard, ...drawn]
    // Inside a shim, PowerShell expands these whatever quotes they had.
    const forShim = words.filter((word) => !/^~|[*?[]/.test(word))
    const line = (argv) => F.shellQuote(anything, argv, { shell: 'powershell', revealSecrets: true })
    const files = { 'echo.js': 'console.log(JSON.stringify(process.argv.slice(2)))', 'shim.ps1': SHIM('node echo.js') }
    const printed = linesOf(this, `node echo.js ${line(words)}\n./shim.ps1 ${line(forShim)}`, files)
    expect(printed.map((one) => JSON.parse(one))).to.deep.equal([words, forShim])
  })
})
