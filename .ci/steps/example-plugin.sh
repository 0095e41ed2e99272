# shellcheck shell=bash
# The example plugin builds outside the checkout, against the API alone, and runs.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The API is installed into a copy of the local repository, made of links, to leave that as it is.
cp -Rs "$HOME/.m2/repository" "$work/repository"
rm -rf "$work/repository/org/skerry"
maven=(mvn -q -B -Dmaven.repo.local="$work/repository")
"${maven[@]}" install -DskipTests -pl pipeline/api -am
cp -R plugins/example "$work"
"${maven[@]}" -f "$work/example" package

./skerry run "$work/example/peclet.yaml" --plugin-dir "$work/example/target" \
  --store "$work/store" --out "$work/out"

# One atom has v/D = 2 tanh(E/kT).
awk -F, '
  NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i }
  NR == 2 {
    e = exp(2 * 0.01 / (8.617333262e-5 * 600))
    error = $column["peclet"] / (10 * 2 * (e - 1) / (e + 1)) - 1
    right = error * error < 1e-20
  }
  END { exit !right }' "$work/out/results.csv"
