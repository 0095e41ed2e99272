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

# listing PAGE: prints the page's first YAML listing.
listing() {
  awk '/^```/ && inside { exit } inside { print } /^```yaml/ { inside = 1 }' "$manual/$1.md"
}
