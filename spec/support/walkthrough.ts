// Follows a page of the manual from an empty folder: it writes each `file=` block, and runs each `console` block.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import MarkdownIt from 'markdown-it'
import { ROOT } from './results'
import { folder, output } from './tools'

export const blocksOf = (page) =>
  new MarkdownIt().parse(readFileSync(join(ROOT, 'docs', page), 'utf8'), {}).filter(({ type }) => type === 'fence')

/** In what a command prints, `...` stands for any text. */
function patternOf(printed) {
  const pieces = printed.trim().split(/\s*\.\.\.\s*/)
  return new RegExp(`^${pieces.map((piece) => piece.replace(/[^\w\s]/g, '\\$&')).join('[^]*')}$`)
}

/** A folder with this package and its tools installed. */
export function project() {
  const cwd = folder({})
  const link = (target, name) => symlinkSync(target, join(cwd, 'node_modules', name), 'junction')
  mkdirSync(join(cwd, 'node_modules'))
  link(ROOT, 'flag-codec')
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((one) => !/^\.(?!bin$)/.test(one))) {
    link(join(ROOT, 'node_modules', name), name)
  }
  return cwd
}

/** Gives the folder, and how many commands were run. */
export function follow(blocks) {
  const cwd = project()
  const env = { ...process.env, NO_COLOR: '1', NODE_OPTIONS: '' }
  let commands = 0
  for (const { info, content } of blocks) {
    const [, file] = / file=(.+)/.exec(info) ?? []
    if (file !== undefined) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true })
      writeFileSync(join(cwd, file), content)
    }
    for (const session of info === 'console' ? content.split(/^\$ /m).slice(1) : []) {
      const [, command, printed] = /^(.*)\n([^]*)/.exec(session)
      const stdout = output('sh', ['-c', `${command} 2>&1`], '', { cwd, env })
      expect(stdout.trim(), `${command}\n${stdout}`).to.match(patternOf(printed))
      commands++
    }
  }
  return { cwd, commands }
}
