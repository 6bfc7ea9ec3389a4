import type { Env } from '../base/io'
import type { ProgramNode } from '../schema/tree'
import type { Gathered } from './sources/inputs'
import type { ParsedFile } from './sources/setting'

export const gatheredFiles = (files: ReadonlyArray<ParsedFile>): Gathered => ({ files })

export const gatheredIn = (_: ProgramNode, gathered: Gathered & { readonly env: Env }): Gathered => gathered
export type { Gathered }
