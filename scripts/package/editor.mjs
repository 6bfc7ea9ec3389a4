// Asks tsserver where names are defined, as an editor does.
import { match, ok } from 'node:assert'
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { createInterface } from 'node:readline'
import { toolPath, write } from './projects.mjs'

/** One export of each entry. */
const NAMES = {
  'flag-codec': 'flag',
  'flag-codec/docs': 'man',
  'flag-codec/go': 'duration',
  'flag-codec/node': 'main',
  'flag-codec/parts': 'toml',
  'flag-codec/prompt': 'prompts',
  'flag-codec/testing': 'checkLaws',
}

const FILES = ['editor/names.mts', 'editor/names.cts']

function startServer(cwd) {
  const args = [toolPath('ts6/bin/tsserver'), '--disableAutomaticTypingAcquisition']
  const server = spawn('node', args, { cwd, stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]()
  async function ask(command, input) {
    server.stdin.write(`${JSON.stringify({ seq: 0, type: 'request', command, arguments: input })}\n`)
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const message = line.value.startsWith('{') ? JSON.parse(line.value) : {}
      if (message.type !== 'response') continue
      ok(message.success, message.message)
      return message.body
    }
    throw new Error('tsserver ended without an answer')
  }
  return { ask, stop: () => server.stdin.end() }
}

/** `dir` is a project with the package installed. */
export async function tryDefinitions(dir) {
  const names = Object.values(NAMES)
  const imports = Object.entries(NAMES).map(([entry, name]) => `import { ${name} } from '${entry}'`)
  for (const file of FILES) write(dir, { [file]: [...names, ...imports].join('\n') })
  write(dir, { 'editor/tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] } }' })
  const { ask, stop } = startServer(dir)
  try {
    for (const file of FILES.map((name) => join(dir, name))) {
      await ask('updateOpen', { openFiles: [{ file }] })
      for (const [at, name] of names.entries()) {
        const [found] = await ask('definition', { file, line: at + 1, offset: 1 })
        const path = relative(dir, found.file)
        ok(path.startsWith('node_modules/flag-codec/lib/'), `${name} in ${relative(dir, file)} leads to ${path}`)
        const line = readFileSync(found.file, 'utf8').split('\n')[found.start.line - 1]
        match(line, new RegExp(`^export .*\\b${name}\\b`))
      }
    }
  } finally {
    stop()
  }
}
