name: Lean
on: [push, pull_request, workflow_dispatch]

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # It needs lake-manifest.json, which `lake update` writes. Commit that first.
      - uses: leanprover/lean-action@v1
      - name: Try the steps
        run: lake build WmmsSteps
        continue-on-error: true
