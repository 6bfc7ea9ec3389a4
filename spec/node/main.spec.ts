import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { folder, need, spawnOrSkip } from '../support/tools'

const dir = folder({
  'app.js': `
    const F = require(${JSON.stringify(join(ROOT, 'dist', 'index.js'))})
    const { main } = require(${JSON.stringify(join(ROOT, 'dist', 'node.js'))})
    const app = F.program(F.argument('WHAT', F.string), { name: 'app', config: { flag: 'config' } })
    main(F.runner(app, async (what, io) => {
      if (what === 'throw') throw new Error('boom')
      if (what === 'stall') await new Promise(() => {})
      if (what === 'cat') return io.out(String(await io.readStdin()))
      for (let line = 0; line < 100000; line++) io.out('0123456789\\n')
      return 3
    }))`,
})

const sh = (line, env = {}) =>
  spawnOrSkip('sh', ['-c', line], {
    cwd: dir,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
  })

describe('main', () => {
  it('never cuts piped output short, and sets the exit code', () => {
    const { stdout, stderr } = sh('(node app.js flood; echo $? >&2) | (sleep 0.3; wc -c)')
    expect([stdout.trim(), stderr]).to.deep.equal(['1100000', '3\n'])
  })

  it('is silent when the reader leaves', () =>
    void expect(sh('node app.js flood | head -1')).to.include({ stdout: '0123456789\n', stderr: '' }))

  it('reads standard input', () => void expect(sh('echo é | node app.js cat').stdout).to.equal('é\n'))

  // prettier-ignore
  for (const [line, status, words] of [
    ['throw', 1, 'Error: boom'],
    ['stall', 1, 'can never settle'],
    ['flood > /dev/full', 1, 'ENOSPC'],
    ['x --config .', 2, 'it is a directory'],
    ['x --config no.toml', 2, 'no.toml: there is no such file'],
  ]) {
    it(`fails with its cause: ${line}`, function () {
      if (line.includes('/dev/full') && process.platform !== 'linux') this.skip()
      const result = sh(`node app.js ${line}`)
      expect(result.status).to.equal(status)
      expect(result.stderr).to.include(words)
    })
  }

  it('uses colour only on a terminal, unless the environment says otherwise', function () {
    need(this, 'python3')
    const terminal = `python3 -c 'import pty; pty.spawn(["node", "app.js", "-h"])'`
    const colored = (line, env) => sh(line, env).stdout.includes('\x1b[')
    expect(
      [{}, { NO_COLOR: '1' }, { NO_COLOR: '' }, { TERM: 'dumb' }, { FORCE_COLOR: '0' }].map((env) =>
        colored(terminal, env),
      ),
    ).to.deep.equal([true, false, true, false, false])
    expect([{}, { FORCE_COLOR: '1' }].map((env) => colored('node app.js -h', env))).to.deep.equal([false, true])
  })
})
