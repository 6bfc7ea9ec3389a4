// Bugs from public reports, which the generators were tuned on. Each has the GitHub thread that it is modelled on.
// The conditions are model-labelled: a model read each report and wrote what a value needs to show its bug.
import * as F from 'flag-codec'

const text = (name) => F.orUndefined(F.flag(name, F.string))
const has = (pattern, value) => pattern.test(value ?? '')

const client = {
  schema: F.struct({
    host: text('host'),
    url: text('url'),
    user: text('user'),
    email: text('email'),
    password: F.orUndefined(F.flag('password', F.string, { secret: true })),
    headers: F.many(F.flag('header', F.string)),
    env: F.many(F.flag('env', F.pair(F.string, F.string))),
    limit: F.flag('limit', F.int, { default: 10 }),
    verbose: F.toggle('verbose'),
  }),
  bugs: {
    'an IPv6 address with a port (nmap/ncrack#31)': (c) => has(/^\[[\da-f:]+\]:\d+$/, c.host),
    'a bare IPv6 address (emre/storm#154)': (c) => has(/^[\da-f]*:[\da-f:]*:[\da-f]*$/, c.host),
    'a slash in a password (CESNET/perun#2340)': (c) => has(/\//, c.password),
    'an apostrophe in a password (Zaechus/artix-installer#5)': (c) => has(/'/, c.password),
    'a password that starts with a dash (OctopusDeploy/Calamari#564)': (c) => has(/^-./, c.password),
    'a URL that ends in a slash (stalwartlabs/stalwart#595)': (c) => has(/^https?:\/\/[^?#]+\/$/, c.url),
    'a URL that does not (windmill-labs/windmill#1173)': (c) => has(/^https?:\/\/[^?#]*[^/?#]$/, c.url),
    'a header with a blank name (schemathesis/schemathesis#405)': (c) => c.headers.some((one) => /^\s*:/.test(one)),
    'an = in a header (mcollina/autocannon#103)': (c) => c.headers.some((one) => /^[\w-]+:.*=/.test(one)),
    'a second colon in a header (cloudflare/workers-sdk#14827)': (c) =>
      c.headers.some((one) => /^[\w-]+:.*:/.test(one)),
    'an = in the value of a variable (ActiveState/cli#483)': (c) => c.env.some(([, value]) => value.includes('=')),
    'a limit of -1 (nansen-ai/nansen-cli#169)': (c) => c.limit < 0,
    'an email address with no dot (datatypevoid/vulgar#19)': (c) => has(/^[\w.+-]+@\w+$/, c.email),
    'an email address as the user (thewhiteh4t/cve-2020-10977#3)': (c) => has(/^[\w.+-]+@[\w.-]+$/, c.user),
    'a space in a user name (lockbook/lockbook#239)': (c) => has(/\S \S/, c.user),
  },
}

const release = {
  schema: F.struct({
    branch: text('branch'),
    version: text('release-version'),
    search: text('search'),
    output: F.flag('output', F.folder, { default: 'out' }),
    dryRun: F.toggle('dry-run'),
    file: F.argument('FILE', F.path),
  }),
  bugs: {
    'a space in a file name (dotCMS/core#27696)': (c) => has(/ /, c.file),
    'brackets in a file name (DavidAnson/vscode-markdownlint#168)': (c) => has(/\([^/]*\)[^/]*$/, c.file),
    'a quote in a branch (chromaui/chromatic-cli#872)': (c) => has(/"/, c.branch),
    'a dash in a branch (shinriyo/breeze#22)': (c) => has(/^[\w./]+-[\w./-]+$/, c.branch),
    'a slash in a branch (timbrel/GitSavvy#52)': (c) => has(/^[\w.-]+\/[\w./-]+$/, c.branch),
    'a space in the output folder (darold/pgcluu#139)': (c) => has(/ /, c.output),
    'a version with one dot (hpc/charliecloud#489)': (c) => has(/^v?\d+\.\d+(?![\d.])/, c.version),
    'a version with no dot (OctopusDeploy/Issues#1095)': (c) => has(/^\d+$/, c.version),
    'a wildcard between slashes (conan-io/conan#1383)': (c) => has(/\/\*/, c.search),
    'a wildcard inside a word (y-scope/clp#403)': (c) => has(/\w\*\w/, c.search),
    'a bracket that is not closed (SergeySatskiy/codimension#301)': (c) => has(/\([^)]*$/, c.search),
  },
}

export const REPORTED_TUNED = { client, release }
