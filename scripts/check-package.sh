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
# vitest itself is only an ES module, and so is the entry point for it.
npx attw "$tarball" --no-definitely-typed --exclude-entrypoints vitest
npx attw "$tarball" --no-definitely-typed --profile esm-only

# Runs a file of test/package twice: it must pass with a run of two steps, and with three it must fail and say why.
try_runner() {
  echo "== $*"
  ADDS=2 "$@"
  if ADDS=3 "$@" > failure.txt 2>&1; then echo "A run that is illegal passed." && exit 1; fi
  grep -q 'count < 2 is false' failure.txt || { cat failure.txt && exit 1; }
}

cp -r "$checkout/test/package" "$scratch/runners" && cd "$scratch/runners" && echo '{}' > package.json
# ts-jest needs the compiler's JavaScript API, which TypeScript 7 does not have.
npm install --silent "$tarball" vitest@4 jest@30 ts-jest@29 typescript@5 @types/jest@30 @types/node@20
echo '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "commonjs", "skipLibCheck": true } }' > tsconfig.json
try_runner npx vitest run vitest.spec.mts
try_runner npx jest /jest.spec.js
try_runner npx jest --preset ts-jest ts-jest.spec.ts
try_runner node --test node.spec.cjs

echo "== the manual's links, in the installed package"
node "$checkout/scripts/dead-links.mjs" node_modules/tracecal

# The command, the ES module and the CommonJS build must all say this. They load BullMQ before they read the URL.
expect_of_queue() {
  local call='.validateTraces(["node_modules/tracecal/traces"], { queue: "no URL" }).catch((error) => console.log(error.message))'
  (npx tracecal worker --queue 'no URL' 2>&1 || true) | grep "$1"
  node --input-type=module -e "(await import('tracecal'))$call" | grep "$1"
  node --input-type=commonjs -e "require('tracecal')$call" | grep "$1"
}

echo "== --queue, without its packages and with them"
expect_of_queue 'npm install bullmq@6 ioredis@6'
npm install --silent bullmq@6 ioredis@6
expect_of_queue 'takes a URL of the form'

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
