// The layout of the build that Node runs. Compiling code is most of start-up, and `require` can load a file in the
// middle of a call. So lib/ is cut into CommonJS files, and all but the core load when one of their functions is called.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import ts from 'typescript'

/** Each module goes into the first file that has a pattern for it, and else into `core`. */
const FILES = {
  index: /^index$/,
  node: /^node\b/,
  go: /^go\b/,
  testing: /^testing\b/,
  docs: /^(?:docs|text\/(?:man|manual|markdown|markdown-inline|paragraphs|urls|json-schema.*))$/,
  parts: /^(?:parts|run\/own-parts)$/,
  prompt: /^prompt\b/,
  codecs:
    /^(?:codec\/(?:adapters|classic|compound|csv|derived|fields|kind-notes|named|pattern|tuple|union)|schema\/multi-word|base\/equal)$/,
  notations: /^codec\/(?:address|date|units|url)$/,
  groups:
    /^(?:schema\/(?:apply|check-groups|groups|keys|prefixed)|(?:scope|resolve)\/branches|resolve\/(?:choice|merge))$/,
  grammars: /^scan\/(?:early|go)$/,
  graphemes: /^text\/graphemes$/,
  warnings: /^diagnose\/deprecations$/,
  diagnose:
    /^(?:diagnose\/(?!redact)|scan\/faults|schema\/(?:clash|not-a-schema)|codec\/(?:findings|forms|reason)|base\/suggest|text\/carets|run\/failure)/,
  tools: /^(?:unparse\/(?!powershell)|explain|text\/(?:describe|flags|explanation)|run\/(?:capture|files))/,
  help: /^(?:text\/|codec\/notes|run\/respond|diagnose\/redact|schema\/defaults)/,
  completion: /^(?:complete\/|unparse\/powershell)/,
  yaml: /^config\/yaml\//,
  toml: /^config\/toml\//,
  files:
    /^(?:gather|config\/(?!endings)|schema\/config$|sources\/(?:decode|setting|file|tables|dotenv|keys|relative|typed|home|secret-files|variables-of)|base\/paths)/,
}

const MODULES = readdirSync('lib', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => resolve('lib', path))
  .sort()

function fileOf(module) {
  const name = relative('lib', module).replaceAll(sep, '/').slice(0, -'.ts'.length)
  return Object.keys(FILES).find((file) => FILES[file].test(name)) ?? 'core'
}

const statementsOf = (module) =>
  ts.createSourceFile(module, readFileSync(module, 'utf8'), ts.ScriptTarget.Latest).statements

/** The values that a module exports, each with whether it is a function, and its code if it is a literal. */
function valuesOf(module) {
  const about = ({ type, initializer }) => ({
    isFunction: ts.isArrowFunction(initializer) || (type !== undefined && ts.isFunctionTypeNode(type)),
    literal: ts.isStringLiteral(initializer) ? JSON.stringify(initializer.text) : undefined,
  })
  const exported = statementsOf(module).filter(({ modifiers }) => modifiers?.[0]?.kind === ts.SyntaxKind.ExportKeyword)
  return new Map(
    exported.flatMap((one) => {
      if (ts.isVariableStatement(one)) return one.declarationList.declarations.map((d) => [d.name.text, about(d)])
      const isValue = ts.isFunctionDeclaration(one) || ts.isClassDeclaration(one)
      return isValue ? [[one.name.text, { isFunction: ts.isFunctionDeclaration(one) }]] : []
    }),
  )
}

/** For each module, the values that modules of other files import from it. A dynamic import may use any. */
const SHARED = new Map(MODULES.map((module) => [module, new Set()]))
for (const importer of MODULES) {
  const statements = statementsOf(importer)
  for (const { fileName } of ts.preProcessFile(readFileSync(importer, 'utf8')).importedFiles) {
    const module = resolve(dirname(importer), `${fileName}.ts`)
    if (!SHARED.has(module) || fileOf(module) === fileOf(importer)) continue
    const lists = statements.filter(({ moduleSpecifier }) => moduleSpecifier?.text === fileName)
    const named = lists.flatMap((one) => (one.importClause?.namedBindings ?? one.exportClause).elements)
    const isUsed = (name) => lists.length === 0 || named.some((one) => (one.propertyName ?? one.name).text === name)
    for (const name of valuesOf(module).keys()) if (isUsed(name)) SHARED.get(module).add(name)
  }
}

/** What a file gives the others. It exports them as one list, which Node makes much faster than hundreds of names. */
const exportsOf = (file) =>
  MODULES.filter((module) => fileOf(module) === file).flatMap((module) =>
    [...SHARED.get(module)].map((name) => ({ module, name })),
  )

function inletOf(file) {
  const all = exportsOf(file)
  const imports = all.map(({ module, name }, at) => `import { ${name} as value${at} } from ${JSON.stringify(module)}`)
  return [...imports, `export default [${all.map((_, at) => `value${at}`)}]`].join('\n')
}

/** A module of another file. A string is copied, a function is reached when it is called, and all else at once. */
function standIn(module) {
  const file = fileOf(module)
  const values = valuesOf(module)
  const codeOf = ({ isFunction, literal }, at) =>
    literal ??
    (isFunction && file !== 'core' ? `/* @__PURE__ */ $onCall($load, ${at})` : `/* @__PURE__ */ $load()[${at}]`)
  const lines = exportsOf(file).flatMap(({ module: owner, name }, at) =>
    owner === module ? `export const ${name} = ${codeOf(values.get(name), at)}` : [],
  )
  return [
    `import { load as $load } from '\0load:${file}'`,
    `import { onCall as $onCall } from '\0on-call:'`,
    ...lines,
  ].join('\n')
}

const loaderOf = (from, file) => `${from}\nlet loaded\nexport const load = () => (loaded ??= require('./${file}.js'))`

/** The modules that the build makes up, by their kind. ESM has to make its `require`. */
const virtualModules = (format) => ({
  inlet: inletOf,
  'stand-in': standIn,
  load: (file) => loaderOf(format === 'esm' ? `import { require } from '\0require:'` : '', file),
  'on-call': () => 'export const onCall = (load, at) => (...inputs) => load()[at](...inputs)',
  require: () => `import { createRequire } from 'node:module'\nexport const require = createRequire(import.meta.url)`,
})

/**
 * A stand-in loads its file by itself, so a dynamic import of one can be a static import. Rolldown would wrap each in
 * functions that run at every start. The imports go last, so that lines keep their numbers.
 */
function withoutDynamicImports(file, code, importer) {
  const imports = []
  const body = code.replace(/\bimport\(["'](\.[^"']*)["']\)/g, (call, source) => {
    const module = resolve(dirname(importer), `${source}.ts`)
    if (!SHARED.has(module) || fileOf(module) === file) return call
    const names = [...SHARED.get(module)].map((name) => [name, `${name}$${imports.length}`])
    imports.push(`import { ${names.map((pair) => pair.join(' as '))} } from '${source}'`)
    return `Promise.resolve({ ${names.map((pair) => pair.join(': '))} })`
  })
  return imports.length === 0 ? null : { code: [body, ...imports].join('\n'), map: null }
}

/** Builds one file: each module of another file is replaced by a stand-in. */
export const onlyFile = (file, format) => ({
  name: 'only-file',
  transform: (code, importer) => withoutDynamicImports(file, code, importer),
  async resolveId(source, importer) {
    if (source.startsWith('\0')) return source
    if (/^\0(?:load|require):/.test(importer ?? '')) return { id: source, external: true }
    const { id } = (source.startsWith('.') && (await this.resolve(source, importer))) || {}
    return SHARED.has(id) && fileOf(id) !== file ? `\0stand-in:${id}.js` : null
  },
  load(id) {
    const [, kind, subject] = /^\0([\w-]+):(.*?)(?:\.js)?$/.exec(id) ?? []
    return virtualModules(format)[kind]?.(subject) ?? null
  },
})

/** The files that are no entry of the package, each with its input. */
export const innerFiles = (entries) =>
  ['core', ...Object.keys(FILES)].filter((file) => !entries.includes(file)).map((file) => [file, `\0inlet:${file}`])
