name: Sunder
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
      - run: cmake -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
      - uses: sunder/sunder@main
        with:
          paths: build/compile_commands.json
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v6
        with:
          name: sunder-${{ matrix.shard }}
          path: sunder.sarif
  merge:
    needs: shard
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          pattern: sunder-*
          path: shards
      - uses: sunder/sunder@main
        with:
          merge: shards
