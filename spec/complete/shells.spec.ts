import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { ROOT } from '../support/results'
import { home, inShell, ORDERED, SHELLS } from '../support/shells'
import { need, output } from '../support/tools'
import { after, BASICS, FILTERED, QUOTING } from './cases'

/** After `=` and `:`, bash and bash-completion disagree about the current word. */
const BREAKS = [
  ['--mark=\t', ["--mark='tis"]],
  ['--level a:\t', ['--level', 'a:b']],
  ['--length=\t', ['--length=']],
  ['--name "two w\t', ['--name', 'two words']],
]

const FILES = after('demo', [
  ['-fsu\td\t', ['-fsub/deep.txt']],
  ['-fit\t', ["-fit's $(touch ran)"]],
  [`"-fit\t`, ["-fit's $(touch ran)"]],
  [`'-fno\t`, ['-fnotes 1.txt']],
  ['-fzz\t', ['-fzz']],
  ['--paths a,sub/d\t', ['--paths', 'a,sub/deep.txt']],
  ['--paths=a,no\t', ['--paths=a,notes 1.txt']],
  ['--paths "a b,no\t', ['--paths', 'a b,notes 1.txt']],
  ['--file x:y\t', ['--file', 'x:yz']],
  ['--paths "a b",no\t', ['--paths', 'a b,notes 1.txt']],
  ['--file ~/no\t', ['--file', 'HOME/notes 1.txt']],
  ['--paths ~/a,x\t', ['--paths', 'HOME/a,x:yz']],
  ['open no\t', ['open', 'notes 1.txt']],
  ['open bu\t', ['open', 'build']],
])

/** Nushell and Elvish have no backslash outside quotes, and no `$HOME`. */
const POSIX = after('demo', [
  ['--name two\\ w\t', ['--name', 'two words']],
  ['--paths a\\ b,no\t', ['--paths', 'a b,notes 1.txt']],
  ['--kinds $HOME,b\t', ['--kinds', 'HOME,big']],
  ['--file $HOME/no\t', ['--file', 'HOME/notes 1.txt']],
  ['--config $PWD/mix/a\t', ['--config', 'HOME/mix/a.json']],
])

/** Bash gives a completion function only the last line. */
const TWO_LINES = [`demo --name 'a\rb' db:s\t`, ['--name', 'a\r\nb', 'db:seed']]

/** For each shell: redirections of stderr or stdin, and ways to write the one word `v`. */
const SYNTAX = {
  bash: {
    redirections: ['2> log', '2>log', '</dev/null', '<<< x'],
    substitutions: ['$(echo v)', '"$(echo "v" | cat)"', '${u:- v}', `$(echo $(echo ')' >&2; echo v))`],
  },
  zsh: { redirections: ['2> log', '2>&1', '</dev/null'], substitutions: ['$(echo v)', '`echo v`'] },
  fish: { redirections: ['2> log', '2>&1', '</dev/null'], substitutions: ['(echo v)', '"$(echo v)"'] },
  nushell: {
    redirections: ['e> log'],
    substitutions: ['(echo v)', '( echo (echo v) | $in )', '$"(echo v)"', '...[v]'],
  },
  elvish: { redirections: ['2> log', '2>&1', '</dev/null'], substitutions: ['(echo v)', `(put (put ')')[..0]v)`] },
}

/** Each defines `a` as `demo db:seed`, and gives it completion as the manual says. */
const ALIASES = {
  bash: [`alias b=demo a='b db:seed'; complete -F _demo_complete a`],
  zsh: [`alias a='demo db:seed'`, 'setopt complete_aliases; compdef a=demo'],
  fish: [`alias a 'demo db:seed'`],
  nushell: ['alias a = demo db:seed'],
  elvish: [
    'fn a {|@words| demo db:seed $@words }; set edit:completion:arg-completer[a] = {|_ @words| $edit:completion:arg-completer[demo] demo db:seed $@words }',
  ],
}

const COMPLAINT = /unknown|not found|error|exception|no such|unexpected|unmatched/i

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion'

const source = (name, path) => (name === 'elvish' ? `eval (slurp < ${path})` : `source ${path}`)

/** The line that loads a script as it was released. */
const load = (version, name) => source(name, join(ROOT, 'spec', 'fixtures', `completion-${version}`, `demo.${name}`))

for (const shell of Object.keys(SHELLS).filter((one) => one !== 'powershell')) {
  const [name] = shell.split(' ')

  describe(`pressing Tab in ${shell}`, () => {
    it('completes words, and keeps them text', function () {
      return inShell(this, shell, ({ completes }) => completes([...BASICS, ...QUOTING, ...after('demo', BREAKS)]))
    })

    it('completes a file name anywhere in a word', function () {
      return inShell(this, shell, ({ completes }) => completes(FILES))
    })

    it('offers only the files that `file` and `folder` name', function () {
      return inShell(this, shell, ({ completes }) => completes(FILTERED))
    })

    it('lists what a completer gives and nothing that it prints, in its order where the shell can', function () {
      return inShell(this, shell, async ({ type }) => {
        const listed = new RegExp((name === 'elvish' ? ORDERED.toSorted() : ORDERED).join('[^]*'))
        expect(await type(name === 'bash' ? 'demo --tag \t\t' : 'demo --tag \t', listed)).not.to.include('noise')
      })
    })

    it('takes a redirection for no word, and a substitution for one', function () {
      const { redirections, substitutions } = SYNTAX[name]
      return inShell(this, shell, ({ completes }) =>
        completes([
          ...redirections.map((one) => [`demo ${one} db:s\t`, ['db:seed']]),
          ...substitutions.map((one) => [`demo --name ${one} db:s\t`, ['--name', 'v', 'db:seed']]),
          ['demo --name ">" db:s\t', ['--name', '>', 'db:seed']],
          ...(name === 'bash' ? [] : [TWO_LINES]),
        ]),
      )
    })

    it('completes through an alias, and runs no other program of its name', function () {
      return inShell(this, shell, async ({ run, completes }) => {
        for (const line of ALIASES[name]) {
          await run(line)
          await completes([['a --rows m\t', ['db:seed', '--rows', 'many']]])
        }
      })
    })

    it('offers file names, and prints nothing, if the program is not on the PATH', function () {
      return inShell(this, shell, async ({ type, cwd }) => {
        rmSync(join(cwd, '.bin', 'demo'))
        const screen = await type('demo no\t', /1\.txt/)
        expect(screen).not.to.match(COMPLAINT)
      })
    })

    it('keeps the name of the program text', async function () {
      const odd = F.runner(F.program(F.struct({}), { name: `a'b"c $(touch ran) (touch ran) \\` }), () => 0)
      const { out } = await F.capture(odd, ['--completion', name])
      await inShell(this, shell, async ({ run, cwd }) => {
        writeFileSync(join(cwd, 'odd'), out)
        expect(await run(source(name, './odd'))).not.to.match(COMPLAINT)
      })
    })

    it('lists candidates, with the first line of a description where it can', function () {
      return inShell(this, shell, async ({ type }) => {
        const listed =
          name === 'bash'
            ? /--level[^]*--length/
            : /How long[^]*First line: \$\(touch ran\)|First line: \$\(touch ran\)[^]*How long/
        expect(await type(name === 'bash' ? 'demo --le\t\t' : 'demo --le\t', listed)).not.to.include('Second line')
      })
    })

    if (name === 'zsh') {
      it('works from a file on fpath', function () {
        const install = 'demo --completion zsh > _demo; fpath=($PWD $fpath); compinit -u -D'
        return inShell(this, shell, ({ completes }) => completes(BASICS.slice(0, 1)), install)
      })
    }

    if (name !== 'bash') {
      it('completes after a wrapper', function () {
        // Under --no-config, fish does not look for its own completions.
        const install =
          name === 'fish' ? `set fish_complete_path $__fish_data_dir/completions; ${SHELLS.fish.install}` : undefined
        const timed = name === 'elvish' ? [] : after('time', BASICS.slice(0, 1))
        const cases = [...after('sudo demo', BREAKS), ...timed]
        return inShell(this, shell, ({ completes }) => completes(cases), install)
      })
    }

    if (name !== 'elvish') {
      it('asks the copy of the program that the line names', function () {
        return inShell(this, shell, ({ completes, cwd }) => {
          rmSync(join(cwd, '.bin', 'demo'))
          return completes([
            ['./.elsewhere/demo -lw\t', ['-lwarn']],
            ['~/.elsewhere/demo -lw\t', ['-lwarn']],
          ])
        })
      })
    }

    if (name === 'bash' || name === 'zsh' || name === 'fish') {
      it('keeps the meaning of escapes and variables', function () {
        return inShell(this, shell, ({ completes }) => completes(POSIX))
      })

      it('still works with a script installed in format v1', function () {
        return inShell(this, shell, ({ completes }) => completes(BASICS), load('v1', name))
      })

      it('asks a function of the name only if there is no such program', function () {
        const define = {
          bash: (body) => `hash -r; demo() { ${body} "$@"; }`,
          zsh: (body) => `demo() { ${body} "$@"; }`,
          fish: (body) => `function demo; ${body} $argv; end`,
        }[name]
        return inShell(this, shell, async ({ run, completes, cwd }) => {
          await run(define('command demo --length 1'))
          await completes([['demo -lw\t', ['--length', '1', '-lwarn']]])
          rmSync(join(cwd, '.bin', 'demo'))
          await run(define('~/.elsewhere/demo'))
          await completes([['demo -lw\t', ['-lwarn']]])
        })
      })
    }

    it('still works with a script installed in format v2', function () {
      const anyFile = ['demo --config mix/o\t', ['--config', 'mix/only.txt']]
      const cases = [...BASICS.slice(0, 3), ...FILES.slice(0, 3), anyFile]
      return inShell(this, shell, ({ completes }) => completes(cases), load('v2', name))
    })
  })
}

describe('the bash script', () => {
  it('works without compopt, as in bash 3.2', function () {
    const old = `BASH_COMPAT=32; enable -n compopt; ${SHELLS.bash.install}`
    const cases = [
      ...BASICS.slice(6),
      ...FILTERED,
      ...POSIX,
      ['demo --paths a,su\t', ['--paths', 'a,sub/']],
      ['demo 2> su\td\t', ['']],
    ]
    return inShell(this, 'bash', ({ completes }) => completes(cases), old)
  })

  it('registers the aliases that exist, whatever they put before the program', function () {
    const aliases = `alias a=demo demo='demo --length 1' e='X=1 env ~/.elsewhere/demo db:seed'`
    const cases = [
      ['a -lw\t', ['--length', '1', '-lwarn']],
      ['e --rows f\t', ['db:seed', '--rows', 'few']],
      [`demo '-fit\t`, ['--length', '1', "-fit's $(touch ran)"]],
    ]
    const install = `set -u; ${aliases}; ${SHELLS.bash.install.replace('(', '(command ')}; complete -F _demo_complete e`
    return inShell(this, 'bash', ({ completes }) => completes(cases), install)
  })
})

for (const shell of ['nushell', 'nushell 0.115']) {
  describe(`the script in ${shell}`, () => {
    it('leaves other commands to the completer before it', function () {
      return inShell(this, shell, ({ completes }) => completes([['env demo f\t', ['from-before']]]))
    })

    // npm has no Nushell 0.116, so the completer is called here as that version's manual describes.
    it('takes its inputs by name, and passes them on by name', function () {
      const [nu] = SHELLS[shell].start
      need(this, nu)
      const options = home()
      writeFileSync(join(options.cwd, 'demo.nu'), output('demo', ['--completion', 'nu'], '', options))
      const answer = (previous, command) => {
        const call = `do $env.config.completions.external.completer {command: ${command}} {text: t} 'the line'`
        const code = `$env.config.completions.external.completer = ${previous}; source demo.nu; ${call} | to json`
        return JSON.parse(output(nu, ['-n', '-c', code], '', options))
      }
      expect(answer('null', `[demo '-lw']`)).to.deep.equal([{ value: '-lwarn ', description: '' }])
      expect(answer('{|spans: list<string>| $spans }', '[git a]')).to.deep.equal(['git', 'a'])
      const named = '{ |buffer: string, token: record<text: string> place?| [$buffer $token.text $place.command.0] }'
      expect(answer(named, '[git a]')).to.deep.equal(['the line', 't', 'git'])
      expect(answer('{ [none] }', '[git a]')).to.deep.equal(['none'])
      expect(answer('{|token| [$token.text] }; source demo.nu', '[git a]')).to.deep.equal(['t'])
    })
  })
}

describe('pressing Tab with bash-completion loaded', () => {
  const wrapped = ['sudo demo', 'nohup demo', 'time demo'].flatMap((start) => after(start, BREAKS))

  function inBash(test, install, cases) {
    need(test, BASH_COMPLETION)
    return inShell(test, 'bash', ({ completes }) => completes(cases), `source ${BASH_COMPLETION}; ${install}`)
  }

  it('completes after sudo, nohup and time', function () {
    return inBash(this, SHELLS.bash.install, [...wrapped, ...after('nohup', FILES.slice(0, 3))])
  })

  it('does so for a script installed in format v1 too', function () {
    return inBash(this, load('v1', 'bash'), wrapped)
  })
})
