#!/usr/bin/env bash
# The main step of action.yml, whose inputs arrive as INPUT_* variables.
set -eo pipefail

scratch=$(mktemp -d "${RUNNER_TEMP:-${TMPDIR:-/tmp}}/sunder.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "sunder action: $1" >&2
  exit 2
}

# Appends the NUL-separated words of standard input to args.
append() {
  while IFS= read -r -d '' word; do args+=("$word"); done
}

# Splits the input named $1, whose text is $2. xargs honours quotes and, unlike
# the shell, expands and runs nothing.
append_words() {
  [[ $2 == *[![:space:]]* ]] || return 0
  xargs printf '%s\0' <<<"$2" >"$scratch/words" || fail "cannot split the input '$1' into words"
  append <"$scratch/words"
}

[[ -n $INPUT_OUTPUT && $INPUT_OUTPUT != *$'\n'* ]] || fail "the input 'output' must be one file name"

sunder=$INPUT_SUNDER
if [[ -z $sunder ]]; then
  sunder=$BUILT_SUNDER
  [[ -x $sunder ]] || CGO_ENABLED=0 go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$sunder" ./cmd/sunder
fi

# The output may be the baseline, or left from an earlier run, so write elsewhere first.
report=$scratch/report.sarif
args=(--format=sarif -o "$report" ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"})
if [[ -n $INPUT_MERGE ]]; then
  [[ -d $INPUT_MERGE ]] || fail "the input 'merge' must be a directory, and '$INPUT_MERGE' is not"
  args=(merge "${args[@]}")
  append < <(find "$INPUT_MERGE" -type f -name '*.sarif' -print0)
else
  args=(check "${args[@]}" ${INPUT_SHOW:+"--show=$INPUT_SHOW"} ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"}
    ${INPUT_SHARD:+"--shard=$INPUT_SHARD"})
  append_words args "$INPUT_ARGS"
  append_words paths "$INPUT_PATHS"
  if [[ -n $INPUT_CLANG_FLAGS ]]; then
    args+=(--)
    append_words clang-flags "$INPUT_CLANG_FLAGS"
  fi
fi

status=0
"$sunder" "${args[@]}" || status=$?
echo "status=$status" >>"$GITHUB_OUTPUT"
[[ -f $report ]] || exit $((status == 0 ? 2 : status))

mkdir -p -- "$(dirname -- "$INPUT_OUTPUT")"
cp -- "$report" "$INPUT_OUTPUT"
echo "sarif=$INPUT_OUTPUT" >>"$GITHUB_OUTPUT"

# A shard's findings and failures count when the shards are merged.
[[ -z $INPUT_SHARD ]] || exit 0

# List the findings in the log too. The summary and any failure are there already.
"$sunder" merge --format=text "$report" 2>/dev/null || true
exit "$status"
