// Real processes, on a pseudo-terminal.
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { terminal } from '../support/terminal'
import { folder, need } from '../support/tools'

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
    wipe: command({ sure: F.toggle('sure', { required: true }) }),
  }), { name: 'app' })
  const run = F.runnerWith(prompts)(app, async ({ value }, io) => {
    io.out(JSON.stringify(value.pin === undefined ? value : { correct: value.pin === 739182 }) + '\\n')
    if (io.env.READS) io.out('read ' + String(await io.readStdin()))
  })
  if (process.env.CAPTURE) F.capture(run, ['serve']).then(({ code, err }) => console.log(code, err))
  else main(run)`

const FILES = {
  'app.mjs': NAMES.map(([names, from]) => `import ${names} from '${from}'\n`).join('') + PROGRAM,
  'app.cjs':
    NAMES.map(([names, from]) => `const ${names.replace('* as ', '')} = require('${from}')\n`).join('') + PROGRAM,
}

const DOWN = '\x1b[B'
const ENDED = /code \d+, \w+\r\n/
const USUAL = "error: missing flag --port: expected an integer\n\nRun 'app serve --help' for usage.\n"

/** A project with a copy of the package, and these others. */
function project(...packages) {
  const dir = folder(FILES)
  for (const name of ['dist', 'package.json']) {
    const isBuilt = (path) => !path.includes(join('dist', 'flag-codec-'))
    cpSync(join(ROOT, name), join(dir, 'node_modules', 'flag-codec', name), { recursive: true, filter: isBuilt })
  }
  for (const name of packages) symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name))
  return dir
}

describe('prompts on a terminal', () => {
  let dir
  let bare
  let session
  let seen
  before(function () {
    need(this, 'python3', 'bash')
    dir = project('@clack')
    bare = project()
  })
  afterEach(() => session?.close())

  const env = { PATH: process.env.PATH, TERM: 'xterm', NO_COLOR: '1' }

  /** Runs a line, and then says its code and whether the terminal is as it was. */
  function start(line, cwd = dir) {
    const state = 'if [ "$(stty -g)" = "$before" ]; then echo restored; else echo changed; fi'
    session = terminal(['sh', '-c', `before=$(stty -g); ${line}; echo "code $?, $(${state})"`], { cwd, env })
    seen = ''
  }

  async function type(keys, until) {
    seen += await session.type(keys, until)
  }

  async function finish(keys, code, ending = '') {
    await type(keys, ENDED)
    expect(seen.replaceAll('\r\n', '\n')).to.include(`${ending}code ${code}, restored\n`)
    expect(seen.lastIndexOf('\x1b[?25h'), 'the cursor is shown').to.be.at.least(seen.lastIndexOf('\x1b[?25l'))
  }

  for (const file of Object.keys(FILES)) {
    it(`take text after a wrong first try: ${file}`, async () => {
      start(`node ${file} serve`)
      await type('', /--port/)
      await type('8x\r', /expected an integer/)
      await finish('\x7f0\r', 0, '\n$ app serve --port=80\n{"port":80}\n')
    })

    it(`say how to install the library, only when they need it: ${file}`, async () => {
      start(`node ${file} serve --port 1; node ${file} serve`, bare)
      await finish('', 2)
      const absent =
        "error: cannot ask for what is missing: @clack/prompts is not installed; run 'npm install @clack/prompts'"
      expect(seen.replaceAll('\r', '')).to.equal(`{"port":1}\n${absent}\n${USUAL}code 2, restored\n`)
    })
  }

  it('take a command and then a choice', async () => {
    start('node app.mjs')
    await type('', /wipe/)
    await type(`${DOWN}\r`, /prod/)
    await finish(`${DOWN}\r`, 0, '$ app deploy --env=prod\n{"env":"prod"}\n')
  })

  it('take a branch and then its value', async () => {
    start('node app.mjs fetch')
    await type('', /--url/)
    await type(`${DOWN}\r`, /◆ {2}--url/)
    await finish('a b\r', 0, `$ app fetch '--url=a b'\n{"from":{"_tag":"url","value":"a b"}}\n`)
  })

  it('take a yes, and no mere Enter, for a required toggle', async () => {
    start('node app.mjs wipe')
    await type('', /--sure/)
    await finish('y', 0, '$ app wipe --sure\n{"sure":true}\n')
    start('node app.mjs wipe')
    await type('', /--sure/)
    await finish('\r', 2)
  })

  it('never echo a secret, right or wrong', async () => {
    start('node app.mjs login')
    await type('', /--pin/)
    await type('qzqzqz\r', /invalid value/)
    await finish('739182\r', 0, `$ app login '--pin=***'\n{"correct":true}\n`)
    // eslint-disable-next-line no-control-regex
    expect(seen.replace(/\x1b\[[\d;?]*\w/g, '')).not.to.match(/[qz739182]/)
  })

  it('show descriptions as text', async () => {
    start('node app.mjs')
    await type('', /wipe/)
    await type('\r', /listen/)
    expect(seen).to.include('Serve\\x1b[2J it').and.include('Where\\x1b]0;title\\x07 to listen')
  })

  it('write to standard error alone', async () => {
    start('node app.mjs serve > out.txt')
    await type('', /--port/)
    await finish('80\r', 0, '$ app serve --port=80\n')
    expect(readFileSync(join(dir, 'out.txt'), 'utf8')).to.equal('{"port":80}\n')
  })

  it('leave standard input to the handler', async () => {
    start('READS=1 node app.mjs serve')
    await type('', /--port/)
    await type('80\r', /"port"/)
    await finish('more\n\x04', 0, 'read more\n')
  })

  for (const [name, key] of [
    ['Ctrl-C', '\x03'],
    ['Ctrl-D', '\x04'],
  ]) {
    for (const [command, question, before] of [
      ['serve', /--port/, ''],
      ['deploy', /prod/, 'j'],
      ['login', /--pin/, ''],
      ['wipe', /--sure/, ''],
    ]) {
      it(`give 130 at ${name}: ${command}`, async () => {
        start(`node app.mjs ${command}`)
        await type('', question)
        await finish(before + key, 130)
        expect(seen).not.to.match(/error|\$ app/)
      })
    }
  }

  it('go on after Ctrl-Z and fg', async () => {
    session = terminal(['bash', '--norc'], { cwd: dir, env: { ...env, HISTFILE: '/dev/null' } })
    await type('node app.mjs serve\r', /listen/)
    await type('\x1a', /Stopped/)
    // Until the terminal is raw again, it would turn Enter into a line feed.
    await type(
      '(while stty -a < /dev/tty | grep -q " icanon"; do sleep 0.05; done; echo raw$?) & fg %1; echo code $?\r',
      /raw0/,
    )
    await type('80\r', /"port":80\}.*code 0/s)
  })

  for (const [where, line] of [
    ['with input from a pipe', 'sleep 1 | node app.mjs serve'],
    ['with no input', 'node app.mjs serve < /dev/null'],
    ['with errors to a file', 'node app.mjs serve 2> err.txt; code=$?; cat err.txt; (exit $code)'],
    ['in CI', 'CI=1 node app.mjs serve'],
  ]) {
    it(`leave the usual error ${where}`, async () => {
      start(line)
      await finish('', 2)
      expect(seen.replaceAll('\r', '')).to.equal(`${USUAL}code 2, restored\n`)
    })
  }

  it('leave the usual error under capture', async () => {
    start('CAPTURE=1 node app.mjs')
    await finish('', 0, `2 ${USUAL}\n`)
  })

  it('leave the usual error if anything else is wrong', async () => {
    const { stderr } = spawnSync('node', ['app.mjs', 'serve', '--quiet'], { cwd: dir, env, encoding: 'utf8' })
    expect(stderr).to.include('--port').and.include('--quiet')
    start('node app.mjs serve --quiet')
    await finish('', 2)
    expect(seen.replaceAll('\r', '')).to.equal(`${stderr}code 2, restored\n`)
  })
})
