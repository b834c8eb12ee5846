#!/usr/bin/env bash
# The first step of action.yml: says where the binary and the cache are kept, and for which version of Sunder.
set -eo pipefail

# A ref such as main moves, and the action comes with no history, so the version is a hash of the files.
version=$(cd "$GITHUB_ACTION_PATH" &&
  find . \( -name .git -o -name testdata -o -name docs \) -prune -o -type f -print0 |
  LC_ALL=C sort -z | xargs -0 shasum -a 256 | shasum -a 256 | cut -c1-20)

{
  echo "version=$version"
  echo "binary=$RUNNER_TEMP/sunder-$version/sunder"
  echo "cache=${SUNDER_CACHE_DIR:-$RUNNER_TEMP/sunder-cache}"
} >>"$GITHUB_OUTPUT"
