import { PLAIN_WORD, SINGLE_QUOTE } from '../../unparse/quote'
import { MARK } from '../replies/mark'
import { functionName } from './function-name'

/** PowerShell may read the script in any code page, so a name stays within ASCII. */
function asciiString(text: string): string {
  const escaped = text.replace(/[^\w.-]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return escaped === text ? `'${text}'` : `[regex]::Unescape('${escaped}')`
}

/** Uses nothing newer than PowerShell 5.1. The line is only parsed, so nothing on it is run. */
export const powershell = (name: string): string => String.raw`# Gives the lines of the program's reply for these words.
function global:${functionName(name)}_ask([string] $called, [string[]] $words) {
  # Follow aliases. Only a program of this name is ever run.
  $name = ${asciiString(name)}
  $alias = Get-Alias | Where-Object { $_.Name -eq $called }
  if ($alias.ResolvedCommand.Path) { $called = $alias.ResolvedCommand.Path }
  if (($called -replace '^.*[\\/]|\.(exe|cmd|bat|ps1)$') -ne $name) { $called = $name }
  $pattern = [Management.Automation.WildcardPattern]::Escape($called)
  $program = Get-Command -Name $pattern -CommandType Application, ExternalScript -ErrorAction Ignore | Select-Object -First 1
  if (-not $program) { return }

  $query = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes([char]0 + ($words -join [char]0)))
  $encoding = [Console]::OutputEncoding
  $code = $global:LASTEXITCODE
  try {
    try { [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false) } catch { }
    $lines = $null | & $program --completion v3 powershell $query 2>$null
    @($lines) -cmatch '^${MARK}' -creplace '^${MARK}'
  } catch {
  } finally {
    try { [Console]::OutputEncoding = $encoding } catch { }
    $global:LASTEXITCODE = $code
  }
}
# Gives the paths of the kind and endings that have this start. That of a folder ends in a separator.
function global:${functionName(name)}_files([string] $kind, [string] $endings, [string] $start) {
  $separators = '/', [IO.Path]::DirectorySeparatorChar
  $folder = $start.Substring(0, $start.LastIndexOfAny([char[]] $separators) + 1)
  $typed = $start.Substring($folder.Length)
  $separator = if ($folder) { $folder[-1] } else { $separators[1] }
  foreach ($item in Get-ChildItem -LiteralPath ($folder + '.') -Force:($typed -ne '') -ErrorAction Ignore) {
    if (-not $item.Name.StartsWith($typed, 'OrdinalIgnoreCase') -or $item.Name -match '\p{Cc}') { continue }
    $fits = $endings.Split('/').Where({ $item.Name.EndsWith($_, 'OrdinalIgnoreCase') }).Count -gt 0
    if ($item.PSIsContainer) { $folder + $item.Name + $separator }
    elseif ($kind -eq 'files' -and $fits) { $folder + $item.Name }
  }
}
function global:${functionName(name)}($word, $command, $cursor) {
  Set-StrictMode -Off
  $ErrorActionPreference = 'Continue'
  $PSNativeCommandUseErrorActionPreference = $false

  # The command goes on past the cursor, so its start is parsed again.
  $length = [Math]::Min($cursor, $command.Extent.EndOffset) - $command.Extent.StartOffset
  $tree = [Management.Automation.Language.Parser]::ParseInput($command.Extent.Text.Substring(0, $length), [ref] $null, [ref] $null)
  $elements = $tree.Find({ $args[0] -is [Management.Automation.Language.CommandAst] }, $false).CommandElements
  $words = @(foreach ($element in $elements) {
    if ($element.Value -is [string]) { $element.Value } else { $element.Extent.Text }
  })
  $current = $command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursor -and $cursor -le $_.Extent.EndOffset }
  if (-not $current) { $words += '' }
  if ($current.NestedExpressions) {
    # PowerShell has put the values of variables into $word.
    if ($current.NestedExpressions.Where({ -not $_.VariablePath }) -or $cursor -lt $current.Extent.EndOffset) { return }
    $words[-1] = if ($current.StringConstantType -eq 'BareWord') { $word } else { $word -replace '^"|"$' }
  }

  # In a,b and -a:b PowerShell replaces only one piece, and would pass on any quotes round it.
  $isPiece = $null -eq $current.Value -and $current.Extent.Text -match ',|^-.*:'
  $kept = if ($isPiece) { [regex]::Match($words[-1], '^(.*,|-[^:]*:)').Value } else { '' }

  $reply = @(${functionName(name)}_ask $words[0] @($words | Select-Object -Skip 1))
  if ($reply.Count -lt 4) { return }
  $kind, $endings, $lead, $start = $reply[0..3]
  $lines = @($reply | Select-Object -Skip 4)
  if ($kind -ne 'words') { $lines += @(${functionName(name)}_files $kind $endings $start) }
  $results = foreach ($line in $lines) {
    $value, $description = $line.Split([char]9)
    $text = ($lead + $value).Substring($kept.Length)
    $isHome = $current.Extent.Text -match '^~[\\/]' -and $text -match '^~[\\/]'
    $unexpanded = if ($isHome) { $text.Substring(1) } else { $text }
    if ($unexpanded -notmatch '${PLAIN_WORD}') {
      if ($isPiece) { continue }
      # In quotes, ~ would not be the home folder.
      if ($isHome) { $text = $HOME + $unexpanded }
      $text = "'" + ($text -replace "${SINGLE_QUOTE}", '$0$0') + "'"
    }
    $isFolder = $null -eq $description -and $value -match '[\\/]$'
    if (-not $isPiece -and -not $isFolder -and $value -notmatch '[=/:]$') { $text += ' ' }
    $type = if ($isFolder) { 'ProviderContainer' } elseif ($value -like '-*') { 'ParameterName' } else { 'ParameterValue' }
    [Management.Automation.CompletionResult]::new($text, $value, $type, $(if ($description) { $description } else { $value }))
  }
  if ($results) { return $results }
  # With no result PowerShell would offer all files, and it refuses an empty one.
  $same = if ($isPiece) { $word } else { $current.Extent.Text }
  if ($same) { $same } else { ' ' }
}
# Registers the program, and each alias for it.
& {
  $name = ${asciiString(name)}
  $aliases = Get-Alias | Where-Object { ($_.Definition -replace '^.*[\\/]|\.(exe|cmd|bat|ps1)$') -eq $name }
  $names = @($name) + @($aliases | ForEach-Object { $_.Name })
  Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock $function:${functionName(name)}
}
`
