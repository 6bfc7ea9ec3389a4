// The layout of the CommonJS build. Compiling code is most of start-up, and `require` can load a file in the middle of
// a call. So lib/ is cut into a few files, and all but the core load when one of their functions is first called.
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
  extras:
    /^(?:codec\/(?:adapters|classic|compound|csv|derived|fields|named|tuple|union)|base\/equal|schema\/(?:apply|prefixed)|resolve\/choice|scan\/go|text\/graphemes)$/,
  diagnose:
    /^(?:diagnose\/(?!redact|deprecations)|codec\/(?:findings|forms|reason)|base\/suggest|text\/carets|run\/failure)/,
  tools: /^(?:unparse\/(?!items|powershell)|explain|text\/(?:describe|flags|explanation)|run\/(?:capture|files))/,
  help: /^(?:text\/|codec\/notes|run\/respond|diagnose\/redact|schema\/defaults|unparse\/items)/,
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

/** The values that a module exports, each with whether it is a function. */
function valuesOf(module) {
  const isFunction = ({ type, initializer }) => ts.isArrowFunction(initializer) || (type && ts.isFunctionTypeNode(type))
  const exported = statementsOf(module).filter(({ modifiers }) => modifiers?.[0]?.kind === ts.SyntaxKind.ExportKeyword)
  return new Map(
    exported.flatMap((one) => {
      if (ts.isVariableStatement(one)) return one.declarationList.declarations.map((d) => [d.name.text, isFunction(d)])
      return ts.isFunctionDeclaration(one) || ts.isClassDeclaration(one)
        ? [[one.name.text, ts.isFunctionDeclaration(one)]]
        : []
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

const keyOf = (module, name) => `${name}$${MODULES.indexOf(module).toString(36)}`

/** What a file gives the others. */
const inletOf = (file) =>
  MODULES.filter((module) => fileOf(module) === file)
    .map(
      (module) =>
        `export { ${[...SHARED.get(module)].map((name) => `${name} as ${keyOf(module, name)}`)} } from ${JSON.stringify(module)}`,
    )
    .join('\n')

/** A module of another file. A function is reached when it is called; any other value loads that file at once. */
function standIn(module) {
  const file = fileOf(module)
  const lines = [...SHARED.get(module)].map((name) =>
    file !== 'core' && valuesOf(module).get(name)
      ? `export const ${name} = (...inputs) => $load().${keyOf(module, name)}(...inputs)`
      : `export const ${name} = /* @__PURE__ */ $load().${keyOf(module, name)}`,
  )
  return [`import { load as $load } from '\0load:${file}'`, ...lines].join('\n')
}

const VIRTUAL = {
  inlet: inletOf,
  'stand-in': standIn,
  load: (file) => `let loaded\nexport const load = () => (loaded ??= require('./${file}.js'))`,
}

/** The input and the plugin that build each file, by its name. */
export const commonJsFiles = (entries) =>
  ['core', ...Object.keys(FILES)].map((file) => ({
    file,
    input: entries.includes(file) ? `lib/${file}.ts` : `\0inlet:${file}`,
    plugin: {
      name: 'files',
      async resolveId(source, importer) {
        if (source.startsWith('\0')) return source
        if (importer?.startsWith('\0load:')) return { id: source, external: true }
        const { id } = (source.startsWith('.') && (await this.resolve(source, importer))) || {}
        return SHARED.has(id) && fileOf(id) !== file ? `\0stand-in:${id}.js` : null
      },
      load(id) {
        const [, kind, subject] = /^\0([\w-]+):(.*?)(?:\.js)?$/.exec(id) ?? []
        return VIRTUAL[kind]?.(subject) ?? null
      },
    },
  }))
