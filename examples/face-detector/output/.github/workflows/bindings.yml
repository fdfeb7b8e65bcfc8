name: Bindings

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npx frame-plugin generate --check --format github
      - run: npx frame-plugin doctor --format github
      - run: npm run typecheck
      - run: npm run test
