name: Sunder
on:
  push:
    branches: [main]
  pull_request:
permissions:
  actions: read
  contents: read
  security-events: write
jobs:
  sunder:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: sunder/sunder@main
        with:
          paths: src
          clang-flags: -Iinclude
