name: catchball
description: Compare what Prolog implementations throw with ISO/IEC 13211-1, and fail on what a baseline does not expect
branding:
  icon: check-circle
  color: orange

inputs:
  impl:
    description: Implementations, separated by commas. An earlier step installs them.
    default: bundled
  paths:
    description: Case files, folders or globs, one a line. Without any, the packaged corpus runs.
  baseline:
    description: The file of known failures.
  strict:
    description: Whether a failure in a packaged case that is newer than the baseline fails the step.
    default: 'false'
  exact:
    description: Whether a known failure that no longer fails makes the step fail.
    default: 'false'
  shard:
    description: The part of the cases to run, as I/N.
  formats:
    description: Reports to save, one FORMAT=FILE a line.
  args:
    description: Further arguments of catchball run, one a line, such as --standard=cor2.
  summary:
    description: Whether to add the Markdown report to the job summary.
    default: 'true'

outputs:
  results:
    description: The path of the results as JSON, also when the run has failures.
    value: ${{ steps.run.outputs.results }}

runs:
  using: composite
  steps:
    - id: build
      name: Build catchball
      shell: bash
      env:
        CATCHBALL_HOME: ${{ github.action_path }}
      run: |
        # Of the tools for development, only the bundler and the npm builds of Prologs are installed, as locked.
        cd "$(mktemp -d "$RUNNER_TEMP/catchball.XXXXXX")"
        cp "$CATCHBALL_HOME/package.json" "$CATCHBALL_HOME/package-lock.json" .
        node -e '
          const own = require("./package.json");
          const kept = ["esbuild", "tsx", ...Object.keys(own.peerDependencies)];
          own.devDependencies = Object.fromEntries(kept.map((name) => [name, own.devDependencies[name]]));
          require("fs").writeFileSync("package.json", JSON.stringify(own));'
        npm install --include=dev --ignore-scripts --no-audit --no-fund
        rm -rf "$CATCHBALL_HOME/node_modules"
        mv node_modules "$CATCHBALL_HOME"
        cd "$CATCHBALL_HOME"
        npm run build --silent

    # Inputs reach the script as variables, so that none of their text is ever run.
    - id: run
      name: Run the cases
      shell: bash
      env:
        CATCHBALL_HOME: ${{ github.action_path }}
        INPUT_IMPL: ${{ inputs.impl }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_EXACT: ${{ inputs.exact }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_FORMATS: ${{ inputs.formats }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SUMMARY: ${{ inputs.summary }}
      run: |
        out=$(mktemp -d "$RUNNER_TEMP/catchball.XXXXXX")
        args=(--format=github "--format=text=$out/report.txt" "--format=json=$out/results.json")
        add_lines() {
          while read -r line; do
            if [ -n "$line" ]; then args+=("$1$line"); fi
          done <<< "${2//$'\r'/}"
        }
        add_paths() {
          shopt -s globstar 2> /dev/null || true
          while IFS=$' \t' read -r line; do
            # With no IFS, a glob is expanded and a name with a space stays whole.
            local IFS=
            if [ -e "$line" ]; then args+=("$line"); else args+=($line); fi
          done <<< "${1//$'\r'/}"
        }
        add_switch() {
          case "$2" in
            true | True | TRUE) args+=("$3") ;;
            false | False | FALSE | '') ;;
            *) echo "catchball: the input $1 must be true or false" >&2; exit 2 ;;
          esac
        }
        add_switch summary "$INPUT_SUMMARY" "--format=markdown=$out/summary.md"
        add_switch strict "$INPUT_STRICT" --strict
        add_switch exact "$INPUT_EXACT" --exact
        add_lines --impl= "$INPUT_IMPL"
        add_lines --baseline= "$INPUT_BASELINE"
        add_lines --shard= "$INPUT_SHARD"
        add_lines --format= "$INPUT_FORMATS"
        add_lines '' "$INPUT_ARGS"
        args+=(--)
        add_paths "$INPUT_PATHS"

        status=0
        node "$CATCHBALL_HOME/dist/cli.cjs" run "${args[@]}" || status=$?
        if [ -f "$out/report.txt" ]; then cat "$out/report.txt"; fi
        if [ -f "$out/summary.md" ]; then cat "$out/summary.md" >> "$GITHUB_STEP_SUMMARY"; fi
        if [ -f "$out/results.json" ]; then echo "results=$out/results.json" >> "$GITHUB_OUTPUT"; fi
        # A process that was killed, as for want of memory, has told nothing.
        exit $((status > 1 ? 2 : status))
