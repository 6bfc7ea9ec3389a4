// Real processes, on a pseudo-terminal.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { need } from '../support/tools'
import { CLACK, DOWN, ENV, FILES, project, User } from './session'

const USUAL = "error: missing flag --port: expected an integer\n\nRun 'app serve --help' for usage.\n"

describe('prompts on a terminal', () => {
  let dir
  let bare
  const user = new User()
  before(function () {
    need(this, 'python3', 'bash')
    dir = project(CLACK)
    bare = project()
  })
  afterEach(() => user.close())

  const start = (line, cwd = dir) => user.start(line, cwd)

  for (const file of Object.keys(FILES)) {
    it(`take text after a wrong first try: ${file}`, async () => {
      start(`node ${file} serve`)
      await user.type('', /--port/)
      await user.type('8x\r', /expected an integer/)
      await user.finish('\x7f0\r', 0, '\n$ app serve --port=80\n{"port":80}\n')
    })

    it(`say how to install the library, only when they need it: ${file}`, async () => {
      start(`node ${file} serve --port 1; node ${file} serve`, bare)
      await user.finish('', 2)
      const absent =
        "error: cannot ask for what is missing: @clack/prompts is not installed; run 'npm install @clack/prompts'"
      expect(user.seen.replaceAll('\r', '')).to.equal(`{"port":1}\n${absent}\n${USUAL}code 2, restored\n`)
    })
  }

  it('take a command and then a choice', async () => {
    start('node app.mjs')
    await user.type('', /wipe/)
    await user.type(`${DOWN}\r`, /prod/)
    await user.finish(`${DOWN}\r`, 0, '$ app deploy --env=prod\n{"env":"prod"}\n')
  })

  it('take a branch and then its value', async () => {
    start('node app.mjs fetch')
    await user.type('', /--url/)
    await user.type(`${DOWN}\r`, /◆ {2}--url/)
    await user.finish('a b\r', 0, `$ app fetch '--url=a b'\n{"from":{"_tag":"url","value":"a b"}}\n`)
  })

  it('take a yes, and no mere Enter, for a required toggle', async () => {
    start('node app.mjs wipe')
    await user.type('', /--sure/)
    await user.finish('y', 0, '$ app wipe --sure\n{"sure":true}\n')
    start('node app.mjs wipe')
    await user.type('', /--sure/)
    await user.finish('\r', 2)
  })

  it('never echo a secret, right or wrong', async () => {
    start('node app.mjs login')
    await user.type('', /--pin/)
    await user.type('qzqzqz\r', /invalid value/)
    await user.finish('739182\r', 0, `$ app login '--pin=***'\n{"correct":true}\n`)
    // eslint-disable-next-line no-control-regex
    expect(user.seen.replace(/\x1b\[[\d;?]*\w/g, '')).not.to.match(/[qz739182]/)
  })

  it('show descriptions as text', async () => {
    start('node app.mjs')
    await user.type('', /wipe/)
    await user.type('\r', /listen/)
    expect(user.seen).to.include('Serve\\x1b[2J it').and.include('Where\\x1b]0;title\\x07 to listen')
  })

  it('write to standard error alone', async () => {
    start('node app.mjs serve > out.txt')
    await user.type('', /--port/)
    await user.finish('80\r', 0, '$ app serve --port=80\n')
    expect(readFileSync(join(dir, 'out.txt'), 'utf8')).to.equal('{"port":80}\n')
  })

  it('leave standard input to the handler', async () => {
    start('READS=1 node app.mjs serve')
    await user.type('', /--port/)
    await user.type('80\r', /"port"/)
    await user.finish('more\n\x04', 0, 'read more\n')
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
        await user.type('', question)
        await user.finish(before + key, 130)
        expect(user.seen).not.to.match(/error|\$ app/)
      })
    }
  }

  it('go on after Ctrl-Z and fg', async () => {
    user.open(['bash', '--norc'], dir, { HISTFILE: '/dev/null' })
    await user.type('node app.mjs serve\r', /listen/)
    await user.type('\x1a', /Stopped/)
    expect(user.seen.lastIndexOf('\x1b[?25h'), 'the cursor is shown').to.be.above(user.seen.lastIndexOf('\x1b[?25l'))
    // Until the terminal is raw again, it would turn Enter into a line feed.
    await user.type(
      '(while stty -a < /dev/tty | grep -q " icanon"; do sleep 0.05; done; echo raw$?) & fg %1; echo code $?\r',
      /raw0/,
    )
    await user.type('80\r', /"port":80\}.*code 0/s)
  })

  for (const [where, line] of [
    ['with input from a pipe', 'sleep 1 | node app.mjs serve'],
    ['with no input', 'node app.mjs serve < /dev/null'],
    ['with errors to a file', 'node app.mjs serve 2> err.txt; code=$?; cat err.txt; (exit $code)'],
    ['in CI', 'CI=1 node app.mjs serve'],
    ['in a CI that gives its name', 'CI=woodpecker node app.mjs serve'],
  ]) {
    it(`leave the usual error ${where}`, async () => {
      start(line)
      await user.finish('', 2)
      expect(user.seen.replaceAll('\r', '')).to.equal(`${USUAL}code 2, restored\n`)
    })
  }

  for (const value of ['', '0', 'false', 'False', 'no', 'off']) {
    it(`ask with CI=${value}`, async () => {
      start(`CI=${value} node app.mjs serve`)
      await user.type('', /listen/)
      await user.finish('80\r', 0, '{"port":80}\n')
    })
  }

  it('leave the usual error under capture', async () => {
    start('CAPTURE=1 node app.mjs')
    await user.finish('', 0, `2 ${USUAL}\n`)
  })

  it('leave the usual error if anything else is wrong', async () => {
    const { stderr } = spawnSync('node', ['app.mjs', 'serve', '--quiet'], { cwd: dir, env: ENV, encoding: 'utf8' })
    expect(stderr).to.include('--port').and.include('--quiet')
    start('node app.mjs serve --quiet')
    await user.finish('', 2)
    expect(user.seen.replaceAll('\r', '')).to.equal(`${stderr}code 2, restored\n`)
  })
})
