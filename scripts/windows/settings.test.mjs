// Variables, the user's folders, and config files.
import { deepStrictEqual, match, strictEqual } from 'node:assert'
import { Buffer } from 'node:buffer'
import { normalize } from 'node:path'
import { test } from 'node:test'
import { app, APPDATA, config, USERPROFILE, write } from './support.mjs'

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

/** The value of `--name`, and the file that set it. */
function nameIn(text, options) {
  const { values, sources } = config(text, options)
  return [values.name, sources.name?.name]
}

test('variables are read in any letter case', () => {
  write({ 'D:\\token.txt': 'секрет\r\n' })
  const { values } = config('', { env: { app_name: 'Ада', App_Force: 'true', app_token_file: 'D:\\token.txt' } })
  deepStrictEqual([values.name, values.force, values.token], ['Ада', true, 'секрет'])
})

test("the user's files are in APPDATA and USERPROFILE", () => {
  write({ [`${APPDATA}\\app\\config.toml`]: 'name = "roaming"', [`${USERPROFILE}\\.app.toml`]: 'force = true' })
  const { sources } = config('')
  deepStrictEqual(
    [sources.name.name, sources.force.name],
    [`${APPDATA}\\app\\config.toml`, `${USERPROFILE}\\.app.toml`],
  )
})

test('APPDATA may be moved, or unset', () => {
  write({ 'D:\\Настройки\\app\\config.toml': 'name = "moved"', [`${APPDATA}\\app\\config.toml`]: 'name = "usual"' })
  strictEqual(config('', { env: { AppData: 'D:\\Настройки' } }).values.name, 'moved')
  strictEqual(config('', { env: { APPDATA: undefined } }).values.name, 'usual')
})

test("~ is USERPROFILE, with either slash, whatever Git's shell puts in HOME", () => {
  const env = { HOME: '/c/users/ada', USERPROFILE: 'C:\\Users\\Ада', APP_DIRS: '~,~/a/b,~c' }
  const { values } = config('--out ~\\notes.txt', { env })
  strictEqual(values.out, 'C:\\Users\\Ада\\notes.txt')
  deepStrictEqual(values.dirs, ['C:\\Users\\Ада', 'C:\\Users\\Ада\\a\\b', '~c'])
})

test('~ with no home folder is refused, and the error names USERPROFILE', () => {
  const { code, err } = app('--out ~\\a', { env: { USERPROFILE: '' } })
  strictEqual(code, 2)
  match(err, /USERPROFILE is not set/)
})

test("the search goes up to a drive's root, and to no other drive", () => {
  write({ 'D:\\up.toml': 'name = "root"', 'D:\\a\\b c\\x': '', 'C:\\a\\x': '' })
  deepStrictEqual(nameIn('', { cwd: 'D:\\a\\b c' }), ['root', 'D:\\up.toml'])
  deepStrictEqual(nameIn('', { cwd: 'D:\\' }), ['root', 'D:\\up.toml'])
  deepStrictEqual(config('', { cwd: 'C:\\a' }).sources, {})
})

test('the search stops at the home folder, in any letter case', () => {
  write({ 'D:\\up.toml': 'name = "root"', 'D:\\Home\\work\\x': '' })
  deepStrictEqual(config('', { cwd: 'D:\\Home\\work', env: { USERPROFILE: 'd:\\HOME\\' } }).sources, {})
})

test('the search stops at a repository', () => {
  write({ 'D:\\up.toml': 'name = "root"', 'D:\\repo\\.git\\HEAD': '', 'D:\\repo\\src\\x': '' })
  deepStrictEqual(config('', { cwd: 'D:\\repo\\src' }).sources, {})
})

test('nearest reads the first file that it finds, from the folder of searchFrom', () => {
  write({ 'D:\\near.yaml': 'name: far', 'D:\\a\\near.json': '{"app": {"name": "near"}}', 'D:\\a\\b\\x': '' })
  deepStrictEqual(nameIn('--cwd D:/a/b', { cwd: 'C:\\' }), ['near', 'D:\\a\\near.json'])
  deepStrictEqual(nameIn('--cwd d:b', { cwd: 'D:\\a' }), ['near', 'D:\\a\\near.json'])
  deepStrictEqual(nameIn('--cwd \\a\\b'), ['near', 'D:\\a\\near.json'])
})

test('the search goes up to the root of a share', () => {
  write({ '\\\\server\\share\\up.toml': 'name = "shared"\nout = "dist"', '\\\\server\\share\\a\\x': '' })
  const { values } = config('--cwd \\\\server\\share\\a')
  strictEqual(values.name, 'shared')
  strictEqual(values.out, '\\\\server\\share\\dist')
})

test('a relative path starts from its file, and one with a drive or a share does not', () => {
  write({
    'D:\\a\\b\\c.toml': "dirs = ['dist', '..\\up', 'x/y', '\\top', 'C:\\x', 'C:/y', 'C:z', '\\\\server\\share\\x']",
  })
  deepStrictEqual(config('--config D:\\a\\b\\c.toml', { cwd: 'C:\\' }).values.dirs, [
    ...['D:\\a\\b\\dist', 'D:\\a\\up', 'D:\\a\\b\\x\\y', 'D:\\top'],
    ...['C:\\x', 'C:/y', 'C:z', '\\\\server\\share\\x'],
  ])
})

test('a config file may be named from the working folder, in any case, or by a long path', () => {
  write({ 'D:\\a\\c.toml': 'out = "dist"' })
  strictEqual(normalize(config('--config a\\c.toml').values.out), 'a\\dist')
  strictEqual(normalize(config('--config A\\C.TOML').values.out), 'A\\dist')
  strictEqual(config('--config \\\\?\\D:\\a\\c.toml').values.out, '\\\\?\\D:\\a\\dist')
})

test('NUL is an empty config file, and a folder or an absent file is an error', () => {
  write({ 'D:\\a\\x': '' })
  deepStrictEqual(Object.keys(config('--config NUL').sources), ['config'])
  match(app('--config D:\\a').err, /^error: D:\\a: it is a directory/)
  match(app('--config Q:\\none.toml').err, /^error: Q:\\none\.toml: there is no such file/)
})

for (const [name, lines] of Object.entries({
  'c.json': ['{', '"force": true,', '"name": "Ада 名前"', '}'],
  'c.toml': ['force = true', '', 'name = "Ада 名前"'],
  'c.yaml': ['force: true', '', 'name: Ада 名前'],
  'c.env': ['APP_FORCE=true', '', 'APP_NAME=Ада 名前'],
})) {
  const text = `${lines.join('\r\n')}\r\n`
  for (const [encoding, content] of Object.entries({ 'UTF-8 with a mark': `\ufeff${text}`, 'UTF-16': utf16(text) })) {
    test(`${name} is read with CRLF, in ${encoding}`, () => {
      write({ [`D:\\${name}`]: content })
      const { values, sources } = config(`--config ${name}`)
      deepStrictEqual([values.force, values.name, sources.name.line], [true, 'Ада 名前', 3])
    })
  }
}

test("a secret's file may be UTF-16, as Windows PowerShell writes it", () => {
  write({ [`${USERPROFILE}\\token.txt`]: utf16('секрет\r\n') })
  strictEqual(config('', { env: { APP_TOKEN_FILE: '~\\token.txt' } }).values.token, 'секрет')
})
