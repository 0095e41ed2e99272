# shellcheck shell=bash
# Reads the manual for the steps that run it. They source this file from the root of the checkout.
manual=$PWD/docs

# run_page PAGE: runs the page's indented commands in the current folder, as they stand, but for
# the stand-ins RUN and TASK. A line with WORKFLOW is a synopsis.
run_page() {
  local commands
  commands=$(sed -n 's/^    \(skerry .*\)/\1/p' "$manual/$1.md" |
    sed -e '/WORKFLOW/d' -e 's/   .*//' -e 's/ RUN / last /' -e "s/ TASK / ${task:-} /")
  [[ -n $commands ]]
  bash -eux -c "$commands" >/dev/null
}

# save_listings PAGE: saves each listing that follows the words "as `FILE`:" under that name.
save_listings() {
  awk '/^```/ { inside = !inside; if (!inside) file = ""; next }
    inside && file { print > file }
    !inside && /`[a-z.]+`:$/ { count = split($0, words, "`"); file = words[count - 1] }' \
    "$manual/$1.md"
}
