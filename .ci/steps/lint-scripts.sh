# shellcheck shell=bash
# The formatter, linter and type checker for the Python and shell files.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
tools=$(need_conda lint ruff mypy numpy shellcheck)/bin

mapfile -t python < <(git ls-files '*.py')
"$tools/ruff" format --no-cache --check "${python[@]}"
"$tools/ruff" check --no-cache "${python[@]}"
"$tools/mypy" --strict --ignore-missing-imports --scripts-are-modules --cache-dir target/mypy \
  "${python[@]}"

mapfile -t shell < <({
  git ls-files '*.sh'
  git grep -lE '^#!.*[/ ](ba)?sh$' -- ':!*.md' ':!*.java'
} | sort -u)
"$tools/shellcheck" --external-sources --shell bash "${shell[@]}"
