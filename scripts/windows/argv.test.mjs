// Command lines, output and exit codes.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { app, APP, cmd, config, write } from './support.mjs'

const QUOTE = /^error: invalid value for (\S+): a path cannot hold a double quote\./

test('drive letters and backslashes arrive as typed', () => {
  const { values } = config('--out=D:\\a\\b --dirs C:\\,d:rel,\\\\server\\share\\x "D:\\my dir\\a.txt" ..\\b.txt')
  strictEqual(values.out, 'D:\\a\\b')
  deepStrictEqual(values.dirs, ['C:\\', 'd:rel', '\\\\server\\share\\x'])
  deepStrictEqual(values.files, ['D:\\my dir\\a.txt', '..\\b.txt'])
})

for (const [text, name] of [
  ['--out "D:\\my dir\\" --force', '--out'],
  ['--dirs=a,"D:\\my dir\\" --force', '--dirs'],
  ['"D:\\my dir\\" --force', 'FILE'],
  ['--config "D:\\my dir\\" -t hunter2', '--config'],
]) {
  test(`a backslash before a closing quote is refused: ${text}`, () => {
    const { code, out, err } = app(text)
    deepStrictEqual({ code, out, name: QUOTE.exec(err)?.[1] }, { code: 2, out: '', name })
    doesNotMatch(err, /hunter2/)
  })
}

test('what that error says to type works, and text may hold a quote', () => {
  const { values } = config('--out "D:\\my dir\\\\" "D:\\my dir" --name "a\\"b" --force')
  deepStrictEqual([values.out, values.files, values.name, values.force], ['D:\\my dir\\', ['D:\\my dir'], 'a"b', true])
})

test('parseOrExit gives a path, and refuses one with a quote', () => {
  const env = { AS_SCRIPT: '1' }
  deepStrictEqual(app('--out "D:\\my dir"', { env }), { code: 0, out: 'D:\\my dir\n', err: '' })
  const { code, err } = app('--out "D:\\my dir\\" --force', { env })
  strictEqual(code, 2)
  match(err, QUOTE)
})

test('the CommonJS build reads a file, and refuses a quote', () => {
  write({ 'D:\\app.yaml': 'out: D:\\new\r\n' })
  deepStrictEqual(cmd(`${process.execPath} P:\\app.cjs`), { code: 0, out: 'D:\\new', err: '' })
  match(cmd(`${process.execPath} P:\\app.cjs --out "D:\\a b\\"`).err, QUOTE)
})

for (const [text, code, stream, expected] of [
  ['--version', 0, 'out', /^app 1\.0\.0\n$/],
  ['--help', 0, 'out', /^Usage: app[^]*Имя, 名前/],
  ['--act=名前', 2, 'err', /^error: invalid value "名前" for --act/],
  ['--act=throw', 1, 'err', /Error: сбой\n/],
  ['--act=fail', 42, 'err', /^$/],
]) {
  test(`${text} ends with ${code}`, () => {
    const result = app(text)
    strictEqual(result.code, code)
    match(result[stream], expected)
    strictEqual(result[stream === 'out' ? 'err' : 'out'], '')
  })
}

test('non-Latin text goes from argv to a file as UTF-8', () => {
  write({ 'D:\\out.json': '' })
  strictEqual(app('--name "Ада 名前 🙂" > D:\\out.json').code, 0)
  strictEqual(JSON.parse(readFileSync('D:\\out.json', 'utf8')).values.name, 'Ада 名前 🙂')
})

test('standard input is read as it is', () => {
  deepStrictEqual(app('--act=echo', { input: 'один\r\n二\r\n' }), { code: 0, out: 'один\r\n二\r\n', err: '' })
  deepStrictEqual(cmd(`${APP} --act=echo < NUL`), { code: 0, out: '', err: '' })
})

test('a long output arrives whole', () => {
  const expected = Array.from({ length: 500 }, (_, line) => `строка ${line}\n`.repeat(100)).join('')
  deepStrictEqual(app('--act=flood'), { code: 0, out: expected, err: '' })
})

test('a reader that leaves ends the program quietly', async () => {
  const child = spawn(process.execPath, ['P:\\app.mjs', '--act=flood'], { cwd: 'D:\\' })
  child.stdout.once('data', () => child.stdout.destroy())
  const [err, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  deepStrictEqual({ code, err: err.join('') }, { code: 141, err: '' })
})
