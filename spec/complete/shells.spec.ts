import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { SHELLS as NAMES } from '../../lib/base/shells'
import { ROOT } from '../support/results'
import { inShell, NASTY, NUSHELL_INSTALL, SHELLS } from '../support/shells'
import { need } from '../support/tools'

const after = (start, cases) => cases.map(([keys, words]) => [`${start} ${keys}`, words])

/** What every released script does. */
const BASICS = after('demo', [
  ['--level=w\t', ['--level=warn']],
  ['--level w\tx', ['--level', 'warn', 'x']],
  ['--lev\tw\t', ['--level', 'warn']],
  ['-lw\t', ['-lwarn']],
  ['db:s\t', ['db:seed']],
  ['d\tm\t', ['db:migrate']],
  ['--file no\t', ['--file', 'notes 1.txt']],
  ['--file=no\t', ['--file=notes 1.txt']],
  ['--length no\t', ['--length', 'no']],
  ['--name "" --level w\t', ['--name', '', '--level', 'warn']],
  ['--name "two w\t', ['--name', 'two words']],
])

const QUOTING = after('demo', [
  ...NASTY.flatMap((value) => [
    [`--name ${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name=${value.slice(0, 2)}\t`, [`--name=${value}`]],
    [`--name '${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name "${value.slice(0, 2)}\t`, ['--name', value]],
  ]),
  [`--mark '\t`, ['--mark', "'tis"]],
])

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

for (const name of NAMES) {
  describe(`pressing Tab in ${name}`, () => {
    it('completes words, and keeps them text', function () {
      const manual = readFileSync(join(ROOT, 'docs', 'completion.md'), 'utf8').replaceAll('\\|', '|')
      expect(manual).to.include((SHELLS[name].install || NUSHELL_INSTALL).replaceAll('demo', 'app'))
      return inShell(this, name, ({ completes }) => completes([...BASICS, ...QUOTING, ...after('demo', BREAKS)]))
    })

    it('completes a file name anywhere in a word', function () {
      return inShell(this, name, ({ completes }) => completes(FILES))
    })

    it('takes a redirection for no word, and a substitution for one', function () {
      const { redirections, substitutions } = SYNTAX[name]
      return inShell(this, name, ({ completes }) =>
        completes([
          ...redirections.map((one) => [`demo ${one} db:s\t`, ['db:seed']]),
          ...substitutions.map((one) => [`demo --name ${one} db:s\t`, ['--name', 'v', 'db:seed']]),
          ['demo --name ">" db:s\t', ['--name', '>', 'db:seed']],
          ...(name === 'bash' ? [] : [TWO_LINES]),
        ]),
      )
    })

    it('completes through an alias, and runs no other program of its name', function () {
      return inShell(this, name, async ({ run, completes }) => {
        for (const line of ALIASES[name]) {
          await run(line)
          await completes([['a --rows m\t', ['db:seed', '--rows', 'many']]])
        }
      })
    })

    it('offers file names, and prints nothing, if the program is not on the PATH', function () {
      return inShell(this, name, async ({ type, cwd }) => {
        rmSync(join(cwd, '.bin', 'demo'))
        const screen = await type('demo no\t', /1\.txt/)
        expect(screen).not.to.match(COMPLAINT)
      })
    })

    it('keeps the name of the program text', async function () {
      const odd = F.runner(F.program(F.struct({}), { name: `a'b"c $(touch ran) (touch ran) \\` }), () => 0)
      const { out } = await F.capture(odd, ['--completion', name])
      await inShell(this, name, async ({ run, cwd }) => {
        writeFileSync(join(cwd, 'odd'), out)
        expect(await run(source(name, './odd'))).not.to.match(COMPLAINT)
      })
    })

    it('lists candidates, with the first line of a description where it can', function () {
      return inShell(this, name, async ({ type }) => {
        const listed =
          name === 'bash'
            ? /--length[^]*--level/
            : /How long[^]*First line: \$\(touch ran\)|First line: \$\(touch ran\)[^]*How long/
        expect(await type(name === 'bash' ? 'demo --le\t\t' : 'demo --le\t', listed)).not.to.include('Second line')
      })
    })

    if (name === 'zsh') {
      it('works from a file on fpath', function () {
        const install = 'demo --completion zsh > _demo; fpath=($PWD $fpath); compinit -u -D'
        return inShell(this, name, ({ completes }) => completes(BASICS.slice(0, 1)), install)
      })
    }

    if (name !== 'bash') {
      it('completes after a wrapper', function () {
        // Under --no-config, fish does not look for its own completions.
        const install =
          name === 'fish' ? `set fish_complete_path $__fish_data_dir/completions; ${SHELLS.fish.install}` : undefined
        const timed = name === 'elvish' ? [] : after('time', BASICS.slice(0, 1))
        const cases = [...after('sudo demo', BREAKS), ...timed]
        return inShell(this, name, ({ completes }) => completes(cases), install)
      })
    }

    if (name !== 'elvish') {
      it('asks the copy of the program that the line names', function () {
        return inShell(this, name, ({ completes, cwd }) => {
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
        return inShell(this, name, ({ completes }) => completes(POSIX))
      })

      it('still works with a script installed in format v1', function () {
        return inShell(this, name, ({ completes }) => completes(BASICS), load('v1', name))
      })

      it('asks a function of the name only if there is no such program', function () {
        const define = {
          bash: (body) => `hash -r; demo() { ${body} "$@"; }`,
          zsh: (body) => `demo() { ${body} "$@"; }`,
          fish: (body) => `function demo; ${body} $argv; end`,
        }[name]
        return inShell(this, name, async ({ run, completes, cwd }) => {
          await run(define('command demo --length 1'))
          await completes([['demo -lw\t', ['--length', '1', '-lwarn']]])
          rmSync(join(cwd, '.bin', 'demo'))
          await run(define('~/.elsewhere/demo'))
          await completes([['demo -lw\t', ['-lwarn']]])
        })
      })
    }

    it('still works with a script installed in format v2', function () {
      const cases = [...BASICS.slice(0, 3), ...FILES.slice(0, 3)]
      return inShell(this, name, ({ completes }) => completes(cases), load('v2', name))
    })
  })
}

describe('the bash script', () => {
  it('works without compopt, as in bash 3.2', function () {
    const old = `BASH_COMPAT=32; enable -n compopt; ${SHELLS.bash.install}`
    const cases = [
      ...BASICS.slice(6),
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

describe('the Nushell script', () => {
  it('leaves other commands to the completer before it', function () {
    return inShell(this, 'nushell', ({ completes }) => completes([['env demo f\t', ['from-before']]]))
  })
})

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
