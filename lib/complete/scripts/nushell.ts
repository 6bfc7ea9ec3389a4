import { MARK } from '../replies/mark'

/** A result of `null` leaves the word to Nushell, which completes a file name. */
export const nushell = (
  name: string,
): string => `# Nushell has one completer for all external commands. This one passes the others on to the one before it.
$env.config.completions.external.completer = do {
  let previous = $env.config.completions.external.completer?
  # From 0.116 on, a completer gets the inputs that its parameters name. Before that, it gets the spans.
  let pass_on = {|spans, inputs|
    if $previous == null { return null }
    if $inputs.place == $spans { return (do $previous $spans) }
    let declared = view source $previous | parse -r r#'^\\{\\s*\\|(?<names>[^|]*)'# | get names | str join
    let names = $declared | str replace -ar r#':\\s*\\w+(<.*?>+)?'# '' | split words
    do $previous ...($names | each {|name| if $name in $inputs { $inputs | get $name } else { $spans } })
  }
  let answer = {|inputs|
    let spans = if ($inputs.place | describe) starts-with record { $inputs.place.command } else { $inputs.place }
    let words = $spans | skip while {|span| $span in [sudo doas nohup time] }
    let program = $words.0? | default '' | str replace -ar r#'^["'\`]|["'\`]$'# ''
    if ($program | path basename) != ${JSON.stringify(name)} or ($words | length) < 2 {
      return (do $pass_on $spans $inputs)
    }
    let program = if $program starts-with '~' { $program | path expand --no-symlink } else { $program }
    let printed = try { '' | ^$program --completion v3 nushell ...($words | skip 1) | complete | get stdout }
    let lines = $printed | default '' | into binary | decode utf-8 | lines
    let reply = $lines | where $it starts-with '${MARK}' | str replace '${MARK}' ''
    if $reply.0? not-in [words files folders] { return null }
    let kind = $reply.0
    let endings = $reply.1 | split row /
    let lead = $reply.2
    let start = $reply.3
    let values = $reply | skip 4 | parse "{value}\\t{description}"
    let at_home = ($words | last) starts-with '~/'
    if $kind == files and $reply.1 == '' and $lead == '' and ($values | is-empty) and not $at_home { return null }

    let folder = $start | str replace -r (if $nu.os-info.name == windows { '[^/\\\\]*$' } else { '[^/]*$' }) ''
    let entries = if $kind != words { try { ls --all --short-names ($folder + '.' | path expand) } }
    let files = $entries | default [] | each {|entry|
      let path = $folder + $entry.name
      let hidden = $entry.name starts-with '.' and $start == $folder
      if $path starts-with $start and not $hidden and $path !~ '\\p{Cc}' {
        if ($path | path expand | path type) == dir {
          {value: ($path + '/'), description: ''}
        } else if $kind == files and ($endings | any {|ending| $path ends-with $ending }) {
          {value: $path, description: ''}
        }
      }
    }
    $values | append $files | each {|one|
      let word = $lead + $one.value
      let unexpanded = if $at_home { $word | str substring 1.. } else { $word }
      let plain = $unexpanded =~ '^[\\w@%+=:,./-]+$' and $word !~ '\\.\\.\\.'
      # In quotes, ~ would not be the home folder.
      let expanded = if $at_home { ('~' | path expand --no-symlink) + $unexpanded } else { $word }
      let text = if $plain { $word } else { '"' + ($expanded | str replace -ar '(["\\\\])' '\\$1') + '"' }
      {value: (if $word =~ '[=/:]$' { $text } else { $text + ' ' }), description: $one.description}
    }
  }
  # Nushell takes a \`return\` from the completer itself for an error.
  {|place, token?, buffer?| do $answer {place: $place, token: (try { $token }), buffer: (try { $buffer })} }
}
`
