import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { terminal } from '../support/terminal'
import { folder, need } from '../support/tools'

const NASTY = ['two words', `q1'x"y`, 'q2$(touch ran)', 'q3`touch ran`', 'q4\\n*?[a]!;&|<>#~{a,b}', 'é日本']

const DEMO = `#!/usr/bin/env node
const F = require(${JSON.stringify(join(ROOT, 'dist', 'index.js'))})
const { main } = require(${JSON.stringify(join(ROOT, 'dist', 'node.js'))})
const run = F.runner(F.program(F.struct({
  level: F.flag('level', F.literal('info', 'warn'), { short: 'l', description: 'First line: $(touch ran)\\nSecond line' }),
  length: F.flag('length', F.int, { description: 'How long' }),
  file: F.flag('file', F.path),
  name: F.flag('name', F.string, { complete: async () => ${JSON.stringify(NASTY)} }),
  command: F.commands({ 'db:seed': F.command(F.struct({})), 'db:migrate': F.command(F.struct({})) }),
}), { name: 'demo' }), () => 0)
main((argv, io) => argv[0] === '--completion' ? run(argv, io) : (io.out('GOT' + JSON.stringify(argv) + 'END\\n'), 0))
`

const SHELLS = {
  bash: {
    start: ['bash', '--norc', '-i'],
    prompt: `PS1='REA''DY '; BASH_COMPAT=32`,
    install: 'eval "$(demo --completion bash)"',
  },
  zsh: {
    start: ['zsh', '-f'],
    prompt: `PS1='REA''DY '; autoload -Uz compinit; compinit -u`,
    install: 'eval "$(demo --completion zsh)"',
  },
  fish: {
    start: ['fish', '--no-config'],
    prompt: `function fish_prompt; echo 'REA''DY '; end`,
    install: 'demo --completion fish | source',
  },
}

const CASES = [
  ['--level=w\t', ['--level=warn']],
  ['--level=w\tx', ['--level=warn', 'x']],
  ['--lev\tw\t', ['--level', 'warn']],
  ['-lw\t', ['-lwarn']],
  ['db:s\t', ['db:seed']],
  ['d\tm\t', ['db:migrate']],
  ['--file no\t', ['--file', 'notes 1.txt']],
  ['--file=no\t', ['--file=notes 1.txt']],
  ['--length no\t', ['--length', 'no']],
  ['--name "" --level w\t', ['--name', '', '--level', 'warn']],
  ['--name two\\ w\t', ['--name', 'two words']],
  ...NASTY.flatMap((value) => [
    [`--name ${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name=${value.slice(0, 2)}\t`, [`--name=${value}`]],
    [`--name '${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name "${value.slice(0, 2)}\t`, ['--name', value]],
  ]),
]

for (const [name, { start, prompt, install }] of Object.entries(SHELLS)) {
  const stored = `source ${join(ROOT, 'spec', 'fixtures', 'completion-v1', `demo.${name}`)}`

  describe(`pressing Tab in ${name}`, () => {
    async function inShell(test, setUp, use) {
      need(test, name, 'python3')
      const cwd = folder({ 'bin/demo': DEMO, 'notes 1.txt': '' })
      const env = {
        PATH: `${cwd}/bin:${process.env.PATH}`,
        HOME: cwd,
        TERM: 'xterm',
        LC_ALL: 'C.UTF-8',
        COLUMNS: '200',
        LINES: '50',
      }
      const shell = terminal(start, { cwd, env })
      try {
        await shell.type(`${prompt}; ${setUp}\r`, /READY/)
        await use(shell)
        expect(existsSync(join(cwd, 'ran'))).to.equal(false)
      } finally {
        shell.close()
      }
    }

    const completes = (cases) => async (shell) => {
      for (const [keys, argv] of cases) {
        const screen = await shell.type(`demo ${keys}\r`, /END[^]*READY/)
        expect(JSON.parse(/GOT(.*)END/.exec(screen)[1]), keys).to.deep.equal(argv)
      }
    }

    it('completes words, and keeps them text', function () {
      expect(readFileSync(join(ROOT, 'docs', 'completion.md'), 'utf8')).to.include(
        install.replace('demo', 'app').replace('|', '\\|'),
      )
      return inShell(this, install, completes(CASES))
    })

    it('still works with a script installed in format v1', function () {
      return inShell(this, stored, completes(CASES.slice(0, 11)))
    })

    it('lists candidates, with the first line of a description where it can', function () {
      return inShell(this, install, async (shell) => {
        const listed = name === 'bash' ? /--length[^]*--level/ : /How long[^]*First line: \$\(touch ran\)/
        expect(await shell.type(name === 'bash' ? 'demo --le\t\t' : 'demo --le\t', listed)).not.to.include(
          'Second line',
        )
      })
    })

    if (name !== 'zsh') return
    it('works from a file on fpath', function () {
      return inShell(
        this,
        'demo --completion zsh > _demo; fpath=($PWD $fpath); compinit -u -D',
        completes(CASES.slice(0, 1)),
      )
    })
  })
}
