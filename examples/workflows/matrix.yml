# One job for each set, each with its own comment, check, artifact and follow-up.
name: Translations
on: pull_request
permissions:
  contents: write
  checks: write
  pull-requests: write
jobs:
  unuhi:
    strategy:
      fail-fast: false
      matrix:
        set: [storefront, administration]
    uses: unuhi/action/.github/workflows/unuhi.yml@v1
    with:
      sets: ${{ matrix.set }}
