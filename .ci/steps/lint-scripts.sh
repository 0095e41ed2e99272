# shellcheck shell=bash
# The formatter, linter and type checker for the Python, JavaScript, CSS and shell files.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
tools=$(need_conda lint ruff mypy numpy shellcheck biome typescript)/bin

mapfile -t python < <(git ls-files '*.py' '*.ipynb')
"$tools/ruff" format --no-cache --check "${python[@]}"
"$tools/ruff" check --no-cache "${python[@]}"
# The step that installs the package checks its types, against those of its libraries.
mapfile -t scripts < <(git ls-files '*.py' ':!pipeline/python')
"$tools/mypy" --strict --ignore-missing-imports --scripts-are-modules --cache-dir target/mypy \
  "${scripts[@]}"

mapfile -t page < <(git ls-files '*.js' '*.css')
"$tools/biome" ci --error-on-warnings --colors=off "${page[@]}"
git ls-files '*.js' | CONDA_PREFIX=${tools%/bin} PATH=$tools:$PATH \
  xargs tsc --noEmit --allowJs --checkJs --strict --target es2022

mapfile -t shell < <({
  git ls-files '*.sh'
  git grep -lE '^#!.*[/ ](ba)?sh$' -- ':!*.md' ':!*.java'
} | sort -u)
"$tools/shellcheck" --external-sources --shell bash "${shell[@]}"
