// A program that asks, and a user who runs it on a pseudo-terminal.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { terminal } from '../support/terminal'
import { folder } from '../support/tools'

const NAMES = [
  ['* as F', 'flag-codec'],
  ['{ main }', 'flag-codec/node'],
  ['{ prompts }', 'flag-codec/prompt'],
]

const PROGRAM = `
  const command = (fields, description) => F.command(F.struct(fields), { description })
  const app = F.program(F.commands({
    serve: command({ port: F.flag('port', F.int, { description: 'Where\\x1b]0;title\\x07 to listen' }) }, 'Serve\\x1b[2J it'),
    deploy: command({ env: F.flag('env', F.literal('dev', 'prod')) }),
    fetch: command({ from: F.oneOf({ file: F.flag('file', F.path), url: F.flag('url', F.string) }) }),
    login: command({ pin: F.flag('pin', F.int, { secret: true }) }),
    sign: command({ key: F.flag('key', F.string, { secret: true }), note: F.flag('note', F.string) }),
    wipe: command({ sure: F.toggle('sure', { required: true }) }),
  }), { name: 'app' })
  const run = F.runnerWith(prompts)(app, async ({ value }, io) => {
    io.out(JSON.stringify(value.pin === undefined ? value : { correct: value.pin === 739182 }) + '\\n')
    if (io.env.READS) io.out('read ' + String(await io.readStdin()))
  })
  if (process.env.FIRST) eval(process.env.FIRST)
  if (process.env.CAPTURE) F.capture(run, ['serve']).then(({ code, err }) => console.log(code, err))
  else main(run)`

export const FILES = {
  'app.mjs': NAMES.map(([names, from]) => `import ${names} from '${from}'\n`).join('') + PROGRAM,
  'app.cjs':
    NAMES.map(([names, from]) => `const ${names.replace('* as ', '')} = require('${from}')\n`).join('') + PROGRAM,
}

export const DOWN = '\x1b[B'
export const ENV = { PATH: process.env.PATH, TERM: 'xterm', NO_COLOR: '1' }
export const CLACK = join(ROOT, 'node_modules', '@clack', 'prompts')

/** A project with a copy of the package, and with this folder as @clack/prompts, if one is given. */
export function project(clack?) {
  const dir = folder({ ...FILES, 'package.json': '{}' })
  for (const name of ['dist', 'package.json']) {
    const isBuilt = (path) => !path.includes(join('dist', 'flag-codec-'))
    cpSync(join(ROOT, name), join(dir, 'node_modules', 'flag-codec', name), { recursive: true, filter: isBuilt })
  }
  mkdirSync(join(dir, 'node_modules', '@clack'))
  if (clack !== undefined) symlinkSync(clack, join(dir, 'node_modules', '@clack', 'prompts'))
  return dir
}

/** A user at one terminal at a time. `seen` is all that it has shown. */
export class User {
  seen = ''
  session

  open(command, cwd, env = {}) {
    this.close()
    this.session = terminal(command, { cwd, env: { ...ENV, ...env } })
    this.seen = ''
  }

  /** Runs a line. Then it says what input is left for the shell, its code, and whether the terminal is as it was. */
  start(line, cwd, env = {}) {
    const state = 'if [ "$(stty -g)" = "$before" ]; then echo restored; else echo changed; fi'
    const rest = 'stty -icanon min 0 time 0; left=$(cat); [ -z "$left" ] || echo "left for the shell: $left"'
    const script = `before=$(stty -g); ${line}; ending="code $?, $(${state})"; ${rest}; echo "$ending"`
    this.open(['sh', '-c', script], cwd, env)
  }

  async type(keys, until) {
    this.seen += await this.session.type(keys, until)
  }

  /** Types the last keys, and expects this code after this output. */
  async finish(keys, code, ending = '') {
    await this.type(keys, /code \d+, \w+\r\n/)
    expect(this.seen.replaceAll('\r\n', '\n')).to.include(`${ending}code ${code}, restored\n`)
    expect(this.seen).not.to.include('left for the shell')
    this.expectUsualModes()
  }

  expectUsualModes() {
    const last = (mode) => this.seen.lastIndexOf(`\x1b[?${mode}`)
    expect(last('25h'), 'the cursor is shown').to.be.at.least(last('25l'))
    expect(last('2004l'), 'bracketed paste is off').to.be.at.least(last('2004h'))
  }

  close() {
    this.session?.close()
  }
}
