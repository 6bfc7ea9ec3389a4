/** A result of `null` leaves the word to Nushell, which completes a file name. */
export const nushell = (
  name: string,
): string => `# Nushell has one completer for all external commands. This one passes the others on to the one before it.
$env.config.completions.external.completer = do {
  let previous = $env.config.completions.external.completer?
  let answer = {|spans|
    let words = $spans | skip while {|span| $span in [sudo doas nohup time] }
    let program = $words.0? | default '' | str replace -ar r#'^["'\`]|["'\`]$'# ''
    if ($program | path basename) != ${JSON.stringify(name)} or ($words | length) < 2 {
      return (if $previous != null { do $previous $spans })
    }
    let program = if $program starts-with '~' { $program | path expand --no-symlink } else { $program }
    let reply = try { '' | ^$program --completion v2 nushell ...($words | skip 1) | complete | get stdout | lines }
    if $reply.0? not-in [words files] { return null }
    let lead = $reply.1
    let start = $reply.2
    let values = $reply | skip 3 | parse "{value}\\t{description}"
    if $reply.0 == files and $lead == '' and ($values | is-empty) { return null }

    let folder = $start | str replace -r '[^/]*$' ''
    let entries = if $reply.0 == files { try { ls --all --short-names ($folder + '.' | path expand) } }
    let files = $entries | default [] | each {|entry|
      let path = $folder + $entry.name
      let hidden = $entry.name starts-with '.' and $start == $folder
      if $path starts-with $start and not $hidden and $path !~ '\\p{Cc}' {
        {value: (if ($path | path expand | path type) == dir { $path + '/' } else { $path }), description: ''}
      }
    }
    $values | append $files | each {|one|
      let word = $lead + $one.value
      let unexpanded = if ($words | last) starts-with '~/' { $word | str substring 1.. } else { $word }
      let plain = $unexpanded =~ '^[\\w@%+=:,./-]+$' and $word !~ '\\.\\.\\.'
      let text = if $plain { $word } else { '"' + ($word | str replace -ar '(["\\\\])' '\\$1') + '"' }
      {value: (if $word =~ '[=/:]$' { $text } else { $text + ' ' }), description: $one.description}
    }
  }
  # Nushell takes a \`return\` from the completer itself for an error.
  {|spans| do $answer $spans }
}
`
