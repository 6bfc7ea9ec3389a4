// Windows paths as text, held against Node's own rules. `npm run check:windows` tries them on drives.
import { win32 } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { joinPaths } from '../../lib/base/paths'

describe('a Windows path', () => {
  it('is joined to a folder as Node resolves it', () => {
    for (const folder of ['D:\\', 'D:\\a\\b', 'D:/a', '\\\\server\\share\\a']) {
      for (const path of ['x', '..\\..\\..\\x', 'x/y', '\\x', 'C:\\x', '\\\\other\\share\\x']) {
        expect(joinPaths(folder, path), `${folder} ${path}`).to.equal(win32.resolve(folder, path))
      }
    }
  })

  it('that names a drive but no root starts from a folder on that drive, and from no other', () => {
    const joined = ['d:x', 'D:', 'D:..\\x', 'C:x'].map((path) => joinPaths('D:\\a', path))
    expect(joined).to.deep.equal(['D:\\a\\x', 'D:\\a', 'D:\\x', 'C:x'])
    expect(joinPaths('/a', 'C:x')).to.equal('/a/C:x')
  })

  it('that starts with ~ needs USERPROFILE', async () => {
    const app = F.program(F.argument('DIR', F.path), { name: 'app', expandHome: true })
    const run = F.runner(app, (dir, io) => io.out(dir))
    const { err } = await F.capture(run, ['~\\a'], { cwd: 'C:\\' })
    expect(err).to.include('USERPROFILE is not set, so ~ has no meaning')
  })
})
