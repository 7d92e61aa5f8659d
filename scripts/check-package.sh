#!/usr/bin/env bash
# Uses tracecal as a user would: installed outside the checkout, from the packed tarball and from a git URL.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true

(cd "$checkout" && npm pack --silent --pack-destination "$scratch")
tarball=$(echo "$scratch"/tracecal-*.tgz)

echo "== publint and attw"
mkdir "$scratch/lint" && cd "$scratch/lint" && echo '{}' > package.json
npm install --silent publint@0.3.25 @arethetypeswrong/cli@0.18.5
npx publint run "$tarball" --strict
npx attw "$tarball" --profile esm-only --no-definitely-typed

try_installed() {
  echo "== installed from $1"
  mkdir "$scratch/$1" && cd "$scratch/$1" && echo '{}' > package.json
  npm install --silent --save-dev "$2"
  npx tracecal record bakery | npx tracecal validate - | grep '^valid'

  # The example imports the API, the recorder and the matcher.
  tar -C "$checkout/examples/bounded-queue" --exclude node_modules -cf - . | tar -xf -
  npm pkg set "devDependencies.tracecal=$2"
  npm install --silent
  npm run typecheck
  npm test
  # Declarations are checked in full too, and need no Node types.
  printf 'export * as %s from "%s";\n' api tracecal recorder tracecal/recorder bakery tracecal/bakery > entries.ts
  npx tsc --ignoreConfig --noEmit --strict --module nodenext --target es2022 entries.ts
}

try_installed tarball "file:$tarball"
try_installed git "git+file://$checkout"
