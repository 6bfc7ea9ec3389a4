// The tool of docs/how-to/api-client.md, against an API that this spec serves.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect } from 'chai'
import { terminal } from './support/terminal'
import { need } from './support/tools'
import { blocksOf, follow } from './support/walkthrough'

describe('the API client of the manual', () => {
  const blocks = blocksOf('how-to/api-client.md')
  const env = { PATH: process.env.PATH, SHIP_TOKEN: 'good' }
  let cwd, requests
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url} ${await text(request)}`.trim())
    response.writeHead(request.headers.authorization === 'Bearer good' ? 200 : 401).end('["web","worker","db"]')
  })

  before(async function () {
    need(this, 'sh')
    const setUp = blocksOf('tutorial.md').slice(0, 2)
    cwd = follow([...setUp, ...blocks]).cwd
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const profile = `[profiles.test]\nurl = "http://127.0.0.1:${server.address().port}"\ndeploy.region = "syd"\n`
    appendFileSync(join(cwd, 'ship.toml'), profile)
  })
  beforeEach(() => (requests = []))
  after(() => server.close())

  const ship = (argv, variables = {}) =>
    new Promise((resolve) =>
      execFile(process.execPath, ['dist/main.js', ...argv], { cwd, env: { ...env, ...variables } }, (error, out, err) =>
        resolve({ code: error?.code ?? 0, out, err }),
      ),
    )

  it('has no cast, and imports neither fp-ts nor io-ts', () => {
    const code = blocks.map(({ content }) => content).join('')
    expect(code.replace(/'.*?'|import \* as/g, '')).not.to.include(' as ')
    expect(code).not.to.match(/fp-ts|io-ts/)
  })

  it('sends the settings of the file and of the profile', async () => {
    expect(await ship(['deploy', '--profile=test'])).to.deep.equal({ code: 0, out: '', err: '' })
    expect(requests).to.deep.equal(['PUT /apps/web {"region":"syd","limits":{"cpus":2,"memory":"1GB"}}'])
  })

  it('fails with no stack, and with its own exit code', async () => {
    const result = await ship(['apps', 'list', '--profile=test'], { SHIP_TOKEN: 'bad' })
    expect(result).to.deep.equal({ code: 4, out: '', err: 'error: the token was refused\n' })
  })

  it('completes from the API of the profile that was typed', async () => {
    const { out } = await ship(['--completion', 'v3', 'fish', '--profile', 'test', 'deploy', '--app', 'w'])
    expect(out.match(/\w+(?=\t)/g)).to.deep.equal(['web', 'worker'])
  })

  it('destroys without asking under --yes', async () => {
    expect((await ship(['apps', 'destroy', '--profile=test', '--yes'])).code).to.equal(0)
    expect(requests).to.deep.equal(['DELETE /apps/web'])
  })

  for (const [key, code, sent] of [
    ['y', 0, ['DELETE /apps/web']],
    ['\r', 1, []],
    ['\x03', 1, []],
  ]) {
    it(`asks on a terminal, and exits with ${code} after ${JSON.stringify(key)}`, async function () {
      need(this, 'python3')
      const line = `"$0" dist/main.js apps destroy --profile=test; echo "exit $?"`
      const session = terminal(['sh', '-c', line, process.execPath], { cwd, env })
      try {
        await session.type('', /Destroy web\?/)
        expect(await session.type(key, /exit \d/)).to.include(`exit ${code}`)
        expect(requests).to.deep.equal(sent)
      } finally {
        session.close()
      }
    })
  }
})
