// Config files that are named pipes, and those that a runtime may not look for.
import { expect } from 'chai'
import { need, toolPath } from '../support/tools'
import { bash, ESM_IMPORTS, program } from './programs'

const files = {
  'app/app.mjs': `${ESM_IMPORTS}
    const config = { flag: 'config', files: ['.env', '/etc/app.toml', { path: '.apprc', search: 'up' }] }
    const app = F.program(F.flag('n', F.int, { default: 0 }), { name: 'app', config })
    main(F.runner(app, (n, io) => io.out(String(n))))`,
  // It does not wait for a reader, but looks for one now and then.
  'poller.py': `import os, time
for _ in range(3000):
    try:
        os.write(os.open('.env', os.O_WRONLY | os.O_NONBLOCK), b'N=7')
        break
    except OSError:
        time.sleep(0.02)`,
}
const RUN = 'node app/app.mjs'
const read = { status: 0, stdout: '7', stderr: '' }

describe('a .env that is a named pipe', () => {
  const WRITERS = {
    'waits for a reader': 'echo N=7 > .env',
    'asks before it writes': '{ sleep 0.6; echo N=7; } > .env',
    'looks for a reader': 'python3 poller.py',
  }
  for (const [name, writer] of Object.entries(WRITERS)) {
    it(`is read from a writer that ${name}`, () => {
      expect(bash(`mkfifo .env; (${writer}) & sleep 0.3; ${RUN}`, files)).to.deep.equal(read)
    })
  }

  it('is read once, with no warning, if it is named too', () => {
    expect(bash(`mkfifo .env; echo N=7 > .env & ${RUN} --config .env`, files)).to.deep.equal(read)
  })

  it('holds up no run if it has no writer', () => {
    const why = 'it is not a regular file, nor a pipe that is being written'
    expect(bash(`mkfifo .env; ${RUN}`, files)).to.deep.equal({
      status: 0,
      stdout: '0',
      stderr: `warning: .env is passed over: ${why}\n`,
    })
    expect(bash(`mkfifo .env; ${RUN} --config .env`, files).stderr).to.include(`error: .env: ${why}`)
  })

  it('is not read if another user owns it', function () {
    if (process.getuid?.() !== 0) this.skip()
    const { stdout, stderr } = bash(`mkfifo .env; chown 54322 .env; echo N=7 > .env & ${RUN}; kill $!`, files)
    expect([stdout, stderr]).to.deep.equal(['0', 'warning: .env is passed over: it is not a regular file\n'])
  })
})

describe('a usual file that may not be looked for', () => {
  const withEnv = { ...files, '.env': 'N=7' }

  it('is passed over under node --permission', function () {
    const node = toolPath('node22/bin/node')
    need(this, node)
    const allowed = `--allow-fs-read="$PWD/*" --allow-fs-read="${require.resolve('flag-codec').replace('index.js', '*')}"`
    expect(bash(`${node} --permission ${allowed} app/app.mjs`, withEnv)).to.deep.equal(read)
  })

  it('is passed over under Deno', function () {
    const deno = toolPath('.bin/deno')
    need(this, deno)
    const env = { DENO_DIR: 'cache', DENO_NO_UPDATE_CHECK: '1' }
    expect(bash(`${deno} run --allow-env --allow-read=. app/app.mjs`, withEnv, env)).to.deep.equal(read)
    expect(bash(`${deno} run --allow-env app/app.mjs`, withEnv, env)).to.deep.equal({ ...read, stdout: '0' })
  })
})

describe('readStdin', () => {
  it('gives bytes after setEncoding', () => {
    const app = program(`process.stdin.setEncoding('utf8'); io.out((await io.readStdin()).join())`)
    expect(bash('printf aé | node app.cjs', { 'app.cjs': app }).stdout).to.equal('97,195,169')
  })
})
