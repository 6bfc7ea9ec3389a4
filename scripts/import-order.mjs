// An ESLint rule: in lib/, imports point up one list of folders, and never run in a circle. Type imports count too.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'

const targetOf = (file, specifier) => `${join(dirname(file), specifier.replace(/\.js$/, ''))}.ts`

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '')
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => targetOf(file, fileName))
}

function reaches(start, goal) {
  const reached = new Set([start])
  for (const file of reached) for (const next of importsOf(file)) reached.add(next)
  return reached.has(goal)
}

/** `order` holds folders of lib/, an inner one before its parent. What it lacks is an entry point, which comes last. */
export const importOrder = (order) => ({
  create(context) {
    const pathOf = (file) => relative(join(context.cwd, 'lib'), file).replaceAll(sep, '/')
    const partOf = (file) => order.find((folder) => pathOf(file).startsWith(`${folder}/`)) ?? pathOf(file)
    const rankOf = (file) => (order.includes(partOf(file)) ? order.indexOf(partOf(file)) : order.length)
    const { filename } = context
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return
      const target = targetOf(filename, source.value)
      const complain = (message) => context.report({ node: source, message })
      if (rankOf(target) === order.length) complain(`${partOf(target)} has no place in the order of lib/`)
      else if (rankOf(target) > rankOf(filename)) complain(`${partOf(filename)} comes before ${partOf(target)}`)
      else if (partOf(target) === partOf(filename) && reaches(target, filename)) complain('this closes a circle')
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check }
  },
})
