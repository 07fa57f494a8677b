#!/usr/bin/env bash
# Tags HEAD with the version in package.json, and moves the major tag that workflows use.
set -euo pipefail

version=$(node --print "JSON.parse(fs.readFileSync('package.json')).version")
# Only the major tag is forced. A version that is released already fails the push, and neither tag moves.
git push --atomic origin "HEAD:refs/tags/v$version" "+HEAD:refs/tags/v${version%%.*}"
