# Shared by the process tests: a scratch folder to work in, and a count of passes and failures.
set -uo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
passed=0
failed=0

expect() {
  if "$@" >"$scratch/report" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $*"
    tail -c 2000 "$scratch/report"
  fi
}

conclude() {
  echo "${0##*/}: $passed passed, $failed failed"
  [ $failed = 0 ] && [ $passed -gt 0 ]
}
