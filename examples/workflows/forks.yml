# Posts the review that a run for a fork may not post. Use it beside a workflow named Translations.
name: Translations for forks
on:
  workflow_run:
    workflows: [Translations]
    types: [completed]
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  review:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    concurrency: unuhi-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
    steps:
      - uses: unuhi/action@v1
