# Reviews pull requests, and changes no file.
name: Translations
on: pull_request
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: unuhi/action@v1
