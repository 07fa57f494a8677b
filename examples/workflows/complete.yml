# Reviews pull requests, opens follow-ups with translations, obeys /unuhi commands, and fills all gaps once a week.
name: Translations
on:
  pull_request:
  issue_comment:
    types: [created]
  schedule:
    - cron: '17 5 * * 1'
permissions:
  contents: write
  checks: write
  pull-requests: write
jobs:
  unuhi:
    uses: unuhi/action/.github/workflows/unuhi.yml@v1
    with:
      review-comments: true
      service: deepl
    secrets:
      deepl-key: ${{ secrets.DEEPL_KEY }}
