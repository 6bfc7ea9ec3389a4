import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'

/** Where a value came from. In argv, `index` is the word that holds it. */
export type Source =
  | { readonly _tag: 'Argv'; readonly index: number }
  | { readonly _tag: 'Env'; readonly name: string }
  | { readonly _tag: 'File'; readonly name: string; readonly line?: number }
  | { readonly _tag: 'Default' }

export type FileSource = Extract<Source, { readonly _tag: 'File' }>

/**
 * One thing that is wrong. `message` is a whole line for the end user, safe to print. `flag` is a flag as the user
 * wrote it, `name` as it was declared. Later releases may add kinds, so keep a default case.
 */
export type Problem = { readonly message: string; readonly source?: Source } & (
  | { readonly _tag: 'UnknownFlag'; readonly flag: string; readonly suggestion?: string }
  | { readonly _tag: 'UnknownCommand'; readonly word: string; readonly suggestion?: string }
  | { readonly _tag: 'MissingValue'; readonly name: string; readonly flag: string }
  | {
      readonly _tag: 'InvalidValue'
      readonly name: string
      readonly flag: string
      readonly kind: 'flag' | 'toggle' | 'counter' | 'argument' | 'group'
      /** Absent for a secret. */
      readonly value?: string
      readonly reason: string
      readonly suggestion?: string
    }
  | { readonly _tag: 'Missing'; readonly names: ReadonlyArray<string> }
  | { readonly _tag: 'UnexpectedArgument'; readonly word: string }
  | { readonly _tag: 'Conflict'; readonly names: ReadonlyArray<string>; readonly sources: ReadonlyArray<Source> }
  | { readonly _tag: 'BadSyntax'; readonly word: string }
  | { readonly _tag: 'Refinement'; readonly names: ReadonlyArray<string> }
  | { readonly _tag: 'BadFile'; readonly file: string }
)

/** Why a parse gave no config. `path` lists the commands entered. This union is closed. */
export type ParseError =
  | {
      readonly _tag: 'Invalid'
      readonly path: ReadonlyArray<string>
      readonly problems: ReadonlyNonEmptyArray<Problem>
    }
  | { readonly _tag: 'Help'; readonly path: ReadonlyArray<string> }
  | { readonly _tag: 'Version' }

/** Calls the case that an error's `_tag` names, with the error. */
export const matchError =
  <A, B = A, C = A>(cases: {
    readonly Invalid: (error: Extract<ParseError, { _tag: 'Invalid' }>) => A
    readonly Help: (error: Extract<ParseError, { _tag: 'Help' }>) => B
    readonly Version: (error: Extract<ParseError, { _tag: 'Version' }>) => C
  }) =>
  (error: ParseError): A | B | C => {
    if (error._tag === 'Invalid') return cases.Invalid(error)
    return error._tag === 'Help' ? cases.Help(error) : cases.Version(error)
  }
