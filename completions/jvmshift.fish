# Completion of jvmshift for fish. It asks jvmshift itself for the candidates.

function __jvmshift_candidates
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l current (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex '^~' $HOME -- $words[1])
    set -l answer ($program completion --words $words[2..] "$current" 2>/dev/null)

    # After --flag= the answer holds only the values, and fish wants whole words.
    set -l flag (string match --regex -- '^--[^=]+=' "$current")
    set -l value (string replace --regex -- '^--[^=]+=' '' "$current")
    set -l candidates $answer[2..]
    switch "$answer[1]"
        case files
            set --append candidates (__fish_complete_path (string unescape -- "$value"))
        case folders
            set --append candidates (__fish_complete_directories "$value" '')
    end
    string join \n -- "$flag"$candidates
end

complete --command jvmshift --no-files --arguments '(__jvmshift_candidates)'
