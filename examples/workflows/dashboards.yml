# Sends JUnit to a test dashboard, and SARIF to code scanning.
name: Translations
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  checks: write
  pull-requests: write
  security-events: write
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - id: unuhi
        uses: unuhi/action@v1
        with:
          sarif: unuhi.sarif
      - if: ${{ !cancelled() && steps.unuhi.outputs.junit }}
        uses: mikepenz/action-junit-report@v5
        with:
          report_paths: ${{ steps.unuhi.outputs.junit }}
      - if: ${{ !cancelled() && steps.unuhi.outputs.sarif }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.unuhi.outputs.sarif }}
