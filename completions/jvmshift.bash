# Completion of jvmshift for bash 4 and later. It asks jvmshift itself for the candidates.

_jvmshift() {
  local word words=() answer
  # Bash splits --flag=value into three words. Without the sign, they mean the same. It also leaves the quotes on.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $word == = ]] || words+=("${word//[\"\']/}")
  done
  local current=$2
  [[ $current == = ]] && current=

  mapfile -t answer < <("${1/#\~/$HOME}" completion --words "${words[@]}" "$current" 2>/dev/null)
  local paths=${answer[0]-files} candidates=("${answer[@]:1}")
  COMPREPLY=("${candidates[@]%%$'\t'*}")

  if [[ $paths == folders ]]; then
    compopt -o dirnames
  elif [[ $paths == files && ${#COMPREPLY[@]} -eq 0 ]]; then
    compopt -o default
  elif [[ $paths == files ]]; then
    compopt -o filenames
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
  fi
}

complete -F _jvmshift jvmshift
