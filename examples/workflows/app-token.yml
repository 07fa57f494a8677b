# Posts as your own GitHub App, whose follow-ups start your other workflows without approval.
name: Translations
on: pull_request
permissions: {}
jobs:
  review:
    # Runs for forks get no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    concurrency: unuhi-${{ github.event.pull_request.number }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.UNUHI_APP_ID }}
          private-key: ${{ secrets.UNUHI_APP_KEY }}
          permission-contents: write
          permission-checks: write
          permission-pull-requests: write
      - uses: unuhi/action@v1
        with:
          github-token: ${{ steps.app.outputs.token }}
          fix: pull-request
          service: openai
          openai-key: ${{ secrets.OPENAI_KEY }}
