// Real shells on a terminal, with a program named `demo` on the PATH that prints the words it gets.
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from './results'
import { terminal } from './terminal'
import { folder, isInstalled, toolPath, need, output } from './tools'

export const NASTY = [`q1'x"y $(touch ran)\`touch ran\`\\n*?[a]!;&|<>#~{a,b}'`, 'é日本"']

export const ORDERED = ['zulu', 'kilo/', 'alfa', 'mike']

// It prints before, during and after a v3 query: lines like those of a reply, a line left open, and broken UTF-8.
const PROGRAM = `const F = require(${JSON.stringify(join(ROOT, 'dist', 'index.js'))})
const { main } = require(${JSON.stringify(join(ROOT, 'dist', 'node.js'))})
const print = (text) => process.argv[3] === 'v3' && process.stdout.write(Buffer.from(text, 'latin1'))
print('files\\n\\n\\nwords of the program\\xe9')
process.on('exit', () => print('warn of the end\\n'))
const tags = () => (print('noise\\nnoise'), ${JSON.stringify(ORDERED)}.map((value, at) => (at === 2 ? { value, description: 'The first' } : value)))
main(F.runner(F.program(F.struct({
  level: F.flag('level', F.literal('info', 'warn', 'a:b'), { short: 'l', description: 'First line: $(touch ran)\\nSecond line' }),
  length: F.flag('length', F.int, { description: 'How long' }),
  file: F.flag('file', F.path, { short: 'f' }),
  paths: F.flag('paths', F.list(F.path)),
  kinds: F.flag('kinds', F.list(F.literal('big', 'small'))),
  name: F.flag('name', F.string, { complete: async () => ${JSON.stringify(['two words', ...NASTY])} }),
  tag: F.flag('tag', F.string, { complete: tags }),
  config: F.flag('config', F.file('.json', ' (1).yml'), { short: 'c' }),
  dir: F.flag('dir', F.folder),
  mark: F.flag('mark', F.literal("'tis")),
  command: F.commands({
    'db:seed': F.command(F.struct({ rows: F.flag('rows', F.literal('few', 'many')) })),
    'db:migrate': F.command(F.struct({})),
    open: F.command(F.struct({ task: F.optional(F.argument('TASK', F.literal('build'))), file: F.argument('FILE', F.path) })),
  }),
}), { name: 'demo' }), () => 0))
`

// Only a query starts Node, which halves the time of a case.
const DEMO = `#!/bin/sh
[ "$1" = --completion ] && exec node "$HOME/.demo.js" "$@"
printf GOT; printf '\\037%s' "$@"; echo END
`

const WRAPPER = '#!/bin/sh\nexec "$@"\n'

const FILES = {
  '.demo.js': PROGRAM,
  '.bin/demo': DEMO,
  '.elsewhere/demo': DEMO,
  // Another program, whose name the tests give to an alias.
  '.bin/a': '#!/bin/sh\ntouch "$HOME/ran"\n',
  // Completion goes by a wrapper's name, so these need not do its work.
  '.bin/sudo': WRAPPER,
  '.bin/nohup': WRAPPER,
  '.bin/time': WRAPPER,
  'notes 1.txt': '',
  'sub/deep.txt': '',
  'mix/a.json': '',
  'mix/a-json': '',
  'mix/a.txt': '',
  'mix/b (1).yml': '',
  'mix/b 1.yml': '',
  'mix/c.txt': '',
  'mix/cases/d.json': '',
  'mix/only.txt': '',
  'x:yz': '',
  [`it's $(touch ran)`]: '',
}

// The package `nushell` names builds for other systems that npm cannot find, and `npm ci` then refuses the lock file.
const nushell = (from) => ({
  start: [toolPath(`${from}/bin/nu`), '--no-history'],
  prompt: `$env.PROMPT_COMMAND = { 'REA' + 'DY ' }`,
  install: '',
  enter: '\r\r',
})

// `dotnet tool install --global` does not add its folder to the PATH.
export const PWSH = [join(homedir(), '.dotnet', 'tools', 'pwsh')].find(existsSync) ?? 'pwsh'

/** As `need`, but CI has PowerShell only where it has the .NET SDK. */
export function needPowerShell(test) {
  if (isInstalled(PWSH) || isInstalled('dotnet')) return need(test, PWSH)
  console.log('\n  skipped: pwsh is not installed')
  test.skip()
}

/** `prompt` makes the prompt READY without showing that word. Where Tab may open a menu, `enter` closes it first. */
export const SHELLS = {
  bash: {
    start: ['bash', '--norc', '-i'],
    prompt: `PS1='REA''DY '`,
    install: 'eval "$(demo --completion bash)"',
  },
  zsh: {
    start: ['zsh', '-f'],
    prompt: `PS1='REA''DY '; autoload -Uz compinit; compinit -u -D`,
    install: 'eval "$(demo --completion zsh)"',
  },
  fish: {
    start: ['fish', '--no-config'],
    prompt: `function fish_prompt; echo 'REA''DY '; end; set fish_autosuggestion_enabled 0`,
    install: 'demo --completion fish | source',
  },
  nushell: nushell('@nushell/linux-x64'),
  'nushell 0.115': nushell('nushell115'),
  elvish: {
    start: ['elvish', '-norc'],
    prompt: `set edit:prompt = { put REA''DY' ' }`,
    install: 'eval (demo --completion elvish | slurp)',
    enter: '\r\r',
  },
  powershell: {
    start: [PWSH, '-NoLogo', '-NoProfile'],
    prompt: `function prompt { 'REA' + 'DY ' }; Set-PSReadLineOption -PredictionSource None`,
    install: 'demo --completion powershell | Out-String | Invoke-Expression',
  },
}

/** The documented lines that install Nushell's script. They run before the shell under test starts. */
export const NUSHELL_INSTALL = `mkdir $nu.user-autoload-dirs.0
demo --completion nushell | save -f ($nu.user-autoload-dirs.0 | path join demo.nu)`

const NUSHELL_CONFIG = `$env.config.show_banner = false
$env.config.completions.external.completer = {|spans| ['from-before'] }`

/** A home folder with the program and some files, and the options to start a shell in it. */
export function home(files = {}) {
  const cwd = folder({ ...FILES, '.config/nushell/config.nu': NUSHELL_CONFIG, ...files })
  const env = {
    PATH: `${cwd}/.bin:${process.env.PATH}`,
    HOME: cwd,
    TERM: 'xterm',
    LC_ALL: 'C.UTF-8',
    DOTNET_ROOT: process.env.DOTNET_ROOT,
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
  }
  return { cwd, env }
}

/** Starts a shell, installs completion as the manual says or with `install`, and hands it to `use`. */
export async function inShell(test, name, use, install = SHELLS[name].install) {
  const { start, prompt, enter = '\r' } = SHELLS[name]
  if (name === 'powershell') needPowerShell(test)
  need(test, start[0], 'python3')
  const { cwd, env } = home()
  if (install === '') expect(output(start[0], ['-c', NUSHELL_INSTALL], '', { cwd, env })).to.equal('')
  const { type, close } = terminal(start, { cwd, env })

  /** Runs a line that prints nothing of interest. */
  const run = (line) => type(`${line}; demo\r`, /END[^]*READY/)

  /** Types each line, presses Enter, and compares the words that the program gets. */
  async function completes(cases) {
    for (const [keys, expected] of cases) {
      const screen = await type(keys + enter, /GOT[^]*END[^]*READY/)
      const words = /GOT(.*?)END/s.exec(screen)[1].replaceAll(cwd, 'HOME').split('\x1f').slice(1)
      expect(words, keys).to.deep.equal(expected)
    }
  }

  try {
    // PowerShell takes a key that is typed ahead for another one.
    if (name === 'powershell') await type('', /PS .*> /)
    await type(`${prompt}; ${install}\r`, /READY/)
    await use({ type, run, completes, cwd })
    expect(existsSync(join(cwd, 'ran')), 'something else ran').to.equal(false)
  } finally {
    close()
  }
}
