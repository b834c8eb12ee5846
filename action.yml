name: Sunder
description: Prove C code free of memory and arithmetic errors, and send what is not proved to code scanning.
branding:
  icon: shield
  color: blue

inputs:
  paths:
    description: Files, directories or a compile_commands.json. Quote a path that has spaces.
    default: .
  clang-flags:
    description: Flags for clang, such as -Iinclude -DNDEBUG.
  args:
    description: More flags for sunder check, such as --exclude vendor.
  show:
    description: The lowest level reported, error, warning or unproven. By default, warning.
  fail-on:
    description: The lowest level that fails the step, error, warning, unproven or none. By default, error.
  baseline:
    description: A SARIF file whose findings are neither reported nor failed on.
  shard:
    description: I/N, to do one part of the work. A shard is not uploaded, and leaves the verdict to the merge.
  merge:
    description: A directory of SARIF files to merge, in place of an analysis.
  output:
    description: Where to write the SARIF file.
    default: sunder.sarif
  upload:
    description: Whether to upload the file to code scanning.
    default: "true"
  category:
    description: Tells this analysis from others of the same commit.
    default: sunder
  sunder:
    description: The Sunder binary to run. By default the action builds its own.
  cache:
    description: Whether to keep Sunder's cache, and the binary that the action builds, between runs.
    default: "true"

outputs:
  sarif:
    description: The path of the SARIF file, if one was written.
    value: ${{ steps.sunder.outputs.sarif }}
  status:
    description: Sunder's exit status.
    value: ${{ steps.sunder.outputs.status }}

runs:
  using: composite
  steps:
    - id: places
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/cmd/action/places.sh"

    - id: binary
      if: inputs.sunder == '' && inputs.cache == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.places.outputs.binary }}
        key: sunder-binary-${{ runner.os }}-${{ runner.arch }}-${{ steps.places.outputs.version }}

    - id: results
      if: inputs.merge == '' && inputs.cache == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.places.outputs.cache }}
        # An entry cannot be overwritten, so each run saves its own and starts from the latest.
        key: sunder-cache-${{ runner.os }}-${{ runner.arch }}-${{ steps.places.outputs.version }}-${{ inputs.category }}-${{ inputs.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: sunder-cache-${{ runner.os }}-${{ runner.arch }}-${{ steps.places.outputs.version }}-${{ inputs.category }}-${{ inputs.shard }}-

    - if: inputs.sunder == '' && steps.binary.outputs.cache-hit != 'true'
      uses: actions/setup-go@v6
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false

    - id: sunder
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/cmd/action/run.sh"
      # Inputs reach the script as data, so that none can add a command to it.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_CLANG_FLAGS: ${{ inputs.clang-flags }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SHOW: ${{ inputs.show }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_MERGE: ${{ inputs.merge }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_SUNDER: ${{ inputs.sunder }}
        BUILT_SUNDER: ${{ steps.places.outputs.binary }}
        SUNDER_CACHE_DIR: ${{ steps.places.outputs.cache }}

    # These save even when findings have failed the job, which actions/cache would not.
    - if: ${{ !cancelled() && steps.binary.outcome == 'success' && steps.binary.outputs.cache-hit != 'true' && steps.sunder.outputs.status != '' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.places.outputs.binary }}
        key: ${{ steps.binary.outputs.cache-primary-key }}

    - if: ${{ !cancelled() && steps.results.outcome == 'success' && steps.results.outputs.cache-hit != 'true' && steps.sunder.outputs.sarif != '' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.places.outputs.cache }}
        key: ${{ steps.results.outputs.cache-primary-key }}

    # Findings fail the step above, and that is when the upload matters most.
    - if: ${{ !cancelled() && steps.sunder.outputs.sarif != '' && inputs.upload == 'true' && inputs.shard == '' }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.sunder.outputs.sarif }}
        category: ${{ inputs.category }}
