// Pastes, signals and odd terminals, with the oldest and the newest @clack/prompts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { expect } from 'chai'
import { need, toolPath } from '../support/tools'
import { CLACK, DOWN, project, User } from './session'

const VERSIONS = { '1.0.0': toolPath('clack1.0'), '1.5.1': toolPath('clack1.5'), newest: CLACK }

const marked = (text) => `\x1b[200~${text}\x1b[201~`

// More than a terminal hands over in one read.
const KEY = ['-----BEGIN KEY-----', ...Array(150).fill('qz'.repeat(32)), '-----END KEY-----', ''].join('\r')

for (const [version, clack] of Object.entries(VERSIONS)) {
  describe(`prompts with @clack/prompts ${version}`, () => {
    let dir
    const user = new User()
    before(function () {
      need(this, 'python3', 'sh', join(clack, 'package.json'))
      dir = project(clack)
    })
    afterEach(() => user.close())

    /** Starts a command, and waits for its question. The function that it gives sends the program a signal. */
    async function asking(command, question, env = {}) {
      user.start(`ulimit -c 0; sh -c 'echo $$ > pid; exec node app.mjs ${command}'`, dir, env)
      await user.type('', question)
      return (signal) => process.kill(Number(readFileSync(join(dir, 'pid'), 'utf8')), signal)
    }

    it('take an empty secret, and keep the other answers', async () => {
      await asking('sign', /--key/)
      await user.type('\r', /--note/)
      await user.finish('hi\r', 0, '{"key":"","note":"hi"}\n')
    })

    for (const [kind, paste, reason] of [
      ['several lines', KEY, /several lines/],
      ['several lines, marked', marked(KEY), /several lines/],
      ['lines that end in line feeds', 'qz\nqz\n', /several lines/],
      ['a tab', 'qz\tqz\r', /has a tab/],
      ['a control character, marked', marked('qz\x15qz'), /control character/],
    ]) {
      it(`refuse a pasted secret with ${kind}, and ask again`, async () => {
        await asking('sign --note=hi', /--key/)
        await user.type(paste, reason)
        await user.finish('good\r', 0, '{"key":"good","note":"hi"}\n')
        expect(user.seen).not.to.include('qz')
      })
    }

    it('wait for the end of a marked paste that comes slowly', async () => {
      await asking('sign --note=hi', /--key/)
      expect(user.seen, 'the terminal is asked to mark pastes').to.include('\x1b[?2004h')
      await user.type('\x1b[200~qz\r', /^/)
      await setTimeout(400)
      await user.type('qz\x1b[201~', /several lines/)
      await user.finish('good\r', 0, '{"key":"good","note":"hi"}\n')
    })

    it('take a pasted line, with any line ending or none', async () => {
      await asking('sign', /--key/)
      await user.type(marked('ключ\r\n'), /--note/)
      await user.type(marked('a b'), /a b/)
      await user.finish('\n', 0, '{"key":"ключ","note":"a b"}\n')
    })

    it('refuse several lines for text that is no secret', async () => {
      await asking('serve', /listen/)
      await user.type('1\r2\r', /several lines/)
      await user.finish('80\r', 0, '{"port":80}\n')
    })

    it('pick nothing from a list for several lines', async () => {
      await asking('deploy', /prod/)
      await user.type(marked('one\rtwo\r'), /^/)
      await setTimeout(1000)
      await user.finish(`${DOWN}\r`, 0, '{"env":"prod"}\n')
    })

    for (const [signal, code, command, question] of [
      ['SIGTERM', 143, 'login', /--pin/],
      ['SIGHUP', 129, 'deploy', /prod/],
      ['SIGINT', 130, 'wipe', /--sure/],
      ['SIGQUIT', 131, 'serve', /listen/],
    ]) {
      it(`leave the terminal as it was, and die of ${signal}`, async () => {
        const send = await asking(command, question)
        send(signal)
        await user.finish('', code)
      })
    }

    it('leave the terminal as it was if the program exits', async () => {
      const FIRST = "process.on('SIGUSR2', () => process.exit(7))"
      const send = await asking('serve', /listen/, { FIRST })
      send('SIGUSR2')
      await user.finish('', 7)
    })

    it('go on after a signal that the program handles', async () => {
      const FIRST = "process.on('SIGHUP', () => console.error('reloaded'))"
      const send = await asking('login', /--pin/, { FIRST })
      send('SIGHUP')
      await user.type('', /reloaded.*\[\?2004h/s)
      await user.finish('739182\r', 0, '{"correct":true}\n')
      expect(user.seen).not.to.include('739182')
    })

    it('give 1 and the cause if the terminal cannot be read', async () => {
      const FIRST = "process.on('SIGUSR2', () => process.stdin.emit('error', new Error('read EIO')))"
      const send = await asking('serve', /listen/, { FIRST })
      send('SIGUSR2')
      await user.finish('', 1, 'error: cannot read the answer: read EIO\n')
    })

    it('draw on a terminal of no size as on one of 80 by 24', async () => {
      async function drawn(size) {
        user.start(`stty ${size}; node app.mjs`, dir)
        await user.type('', /wipe.*└/s)
        await user.type('\r', /listen.*└/s)
        await user.finish('80\r', 0)
        return user.seen
      }
      const usual = await drawn('cols 80 rows 24')
      expect(stripVTControlCharacters(usual)).to.include('--port: Where')
      expect(await drawn('cols 0 rows 0')).to.equal(usual)
    })
  })
}
