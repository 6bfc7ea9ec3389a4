// Whether a file that the program looks for may be read. A file that the user names is not asked about.
import { codeOf } from '../base/error'
import type { FileStatus, Io } from '../base/io'
import { joinPaths, parentOf } from '../base/paths'
import { foldersUp, isSameFolder } from './plan'

/** What to do with a name. Where the disk tells nothing, it is `Read`, and reading gives the error if there is one. */
export type Verdict =
  | { readonly _tag: 'Read' }
  /** Nothing is there. An `Io` whose `readFile` was replaced may have the file all the same. */
  | { readonly _tag: 'Absent' }
  | { readonly _tag: 'Folder' }
  /** A pipe, a socket or a device. */
  | { readonly _tag: 'Special'; readonly isOwn: boolean }
  /** With `why`, the user is warned. */
  | { readonly _tag: 'Skip'; readonly why?: string }

const READ: Verdict = { _tag: 'Read' }

/** Whether an error says that there is no such file. */
export const isAbsence = (thrown: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(thrown))

/** A path with its links followed, or as it is if that cannot be done. */
export const realPathOf = async (io: Io, path: string): Promise<string> =>
  (await io.realPath?.(path).catch(() => undefined)) ?? path

const statusOf = async (io: Io, path: string): Promise<FileStatus | undefined> =>
  io.fileStatus?.(path).catch(() => undefined)

/** Whether a file is in a folder that all may write to, such as `/tmp`. */
export async function isInSharedFolder(io: Io, path: string): Promise<boolean> {
  const folder = await statusOf(io, await realPathOf(io, parentOf(path)))
  return folder?.isWritableByAll === true
}

/** Whether another user has put this file, folder or link in a folder that all may write to. */
async function isPlanted(io: Io, path: string): Promise<boolean> {
  const status = await statusOf(io, path)
  if (status === undefined || status.owner === 0) return false
  return (await isInSharedFolder(io, path)) && status.owner !== io.userId?.()
}

/** The folders that lead from `base` to a file below it, such as `.config` for `.config/apprc`. */
const foldersBetween = (base: string, path: string): Array<string> =>
  foldersUp(parentOf(path), base).filter((folder) => folder.length > base.length && !isSameFolder(folder, base))

async function judge(io: Io, fileStatus: NonNullable<Io['fileStatus']>, path: string, base: string): Promise<Verdict> {
  const own = await fileStatus(path)
  const target = own.kind === 'link' ? await io.realPath?.(path) : path
  if (target === undefined) return READ
  const { kind, owner } = target === path ? own : await fileStatus(target)
  if (kind === 'folder') return { _tag: 'Folder' }
  for (const name of new Set([path, target, ...foldersBetween(base, path)])) {
    if (await isPlanted(io, name)) return { _tag: 'Skip', why: 'another user put it in a folder that all may write to' }
  }
  // A link to `/dev/null` is the usual way to empty a file.
  return kind === 'file' || target === '/dev/null' ? READ : { _tag: 'Special', isOwn: owner === io.userId?.() }
}

/** What to do with the name `path`, which was made from the folder `base`. */
export async function verdictOn(io: Io, path: string, base = parentOf(path)): Promise<Verdict> {
  // A program that lists `/dev/stdin` or `/dev/fd/3` means a stream.
  if (io.fileStatus === undefined || /^\/dev\/(?:stdin$|fd\/)/.test(path)) return READ
  try {
    return await judge(io, io.fileStatus, path, base)
  } catch (thrown) {
    if (isAbsence(thrown)) return { _tag: 'Absent' }
    // Asking about a file needs no right to it, only to the folders above it.
    return codeOf(thrown) === 'EACCES' ? { _tag: 'Skip' } : READ
  }
}

/** Whether a folder holds `.git`, which is a folder, or in a worktree or submodule a file. */
export async function isRepository(io: Io, folder: string): Promise<boolean> {
  const git = joinPaths(folder, '.git')
  if ((await statusOf(io, git)) !== undefined) return true
  return io.readFile(git, 1).then(
    () => true,
    (thrown) => codeOf(thrown) === 'EISDIR',
  )
}
