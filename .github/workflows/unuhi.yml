# The whole service for any repository. examples/workflows/complete.yml calls it.
name: Unuhi

on:
  workflow_call:
    inputs:
      configuration:
        description: The path of phpunuhi.xml. It is looked for when empty.
        type: string
        default: ''
      sets:
        description: The sets to review, separated by commas. All when empty.
        type: string
        default: ''
      fail-on:
        description: Which errors fail the job. One of new, any and never.
        type: string
        default: new
      untranslated:
        description: How grave missing, empty and left-over translations are. One of auto, error and warning.
        type: string
        default: auto
      compat:
        description: Report only what PHPUnuhi would fail on.
        type: boolean
        default: false
      review-comments:
        description: Open review threads with suggestions.
        type: boolean
        default: false
      fix:
        description: How to deliver fixes. One of false, pull-request and commit.
        type: string
        default: pull-request
      service:
        description: The translation service. One of deepl, openai, googlecloud, googleweb and pseudo.
        type: string
        default: ''
      openai-model:
        description: The OpenAI model.
        type: string
        default: ''
      max-characters:
        description: The most characters that one run sends to the service.
        type: number
        default: 100000
      labels:
        description: The labels of a new follow-up, separated by commas.
        type: string
        default: ''
      reviewers:
        description: The reviewers of a new follow-up, separated by commas.
        type: string
        default: ''
      draft:
        description: Open the follow-up as a draft.
        type: boolean
        default: false
      annotations:
        description: Annotate the lines at fault, through a check run.
        type: boolean
        default: true
      comment:
        description: Keep one comment on the pull request.
        type: boolean
        default: true
      junit:
        description: Where to write the JUnit report. Empty turns it off.
        type: string
        default: unuhi-junit.xml
      artifact-name:
        description: The artifact that the reports are uploaded as. Empty turns it off.
        type: string
        default: unuhi-report
      deepl-formal:
        description: Ask DeepL for formal address.
        type: boolean
        default: false
      deepl-context:
        description: A sentence that tells DeepL what the product is.
        type: string
        default: ''
      deepl-glossary:
        description: The id of a DeepL glossary, or de=ID,fr=ID.
        type: string
        default: ''
      deepl-url:
        description: Another address for DeepL.
        type: string
        default: ''
      openai-url:
        description: The address of a server that is compatible with OpenAI.
        type: string
        default: ''
      google-url:
        description: Another address for Google.
        type: string
        default: ''
      pull-request-title:
        description: The title of a new follow-up.
        type: string
        default: ''
      commit-message:
        description: The message of the commit with the fixes.
        type: string
        default: Update translations
    secrets:
      token:
        description: A token to use in place of the workflow's.
        required: false
      deepl-key:
        required: false
      openai-key:
        required: false
      google-key:
        required: false
    outputs:
      new-errors:
        description: The number of errors that the change brought.
        value: ${{ jobs.review.outputs.new-errors }}
      coverage:
        description: The percentage of translations that are there.
        value: ${{ jobs.review.outputs.coverage }}
      pull-request-url:
        description: The address of the open follow-up, or empty.
        value: ${{ jobs.review.outputs.pull-request-url }}

# No permissions are named, so the job has its caller's. Asking for more would keep the run from starting.
jobs:
  review:
    # Other comments, and runs that could post for themselves, start no runner.
    if: >-
      (github.event_name != 'issue_comment' || (github.event.issue.pull_request && contains(github.event.comment.body, '/unuhi') && github.event.comment.user.type != 'Bot'))
      && (github.event_name != 'workflow_run' || github.event.workflow_run.head_repository.full_name != github.repository || github.event.workflow_run.actor.login == 'dependabot[bot]')
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # Not cancelled: a run may hold translations that are paid for and not yet pushed.
    concurrency:
      group: unuhi-${{ github.event.pull_request.number || github.event.issue.number || github.event.workflow_run.head_sha || github.ref }}-${{ inputs.configuration }}-${{ inputs.sets }}
      cancel-in-progress: false
      # Otherwise only one run waits, and the next event drops a waiting command.
      queue: max
    outputs:
      new-errors: ${{ steps.unuhi.outputs.new-errors }}
      coverage: ${{ steps.unuhi.outputs.coverage }}
      pull-request-url: ${{ steps.unuhi.outputs.pull-request-url }}
    steps:
      # The Action comes from this file's own commit, so that pinning the workflow pins both. Without the
      # fallbacks, a server that lacks these values would check out the pull request and run it.
      - uses: actions/checkout@df4cb1c069e1874edd31b4311f1884172cec0e10 # v6.0.3
        with:
          repository: ${{ job.workflow_repository || 'unuhi/action' }}
          ref: ${{ job.workflow_sha || 'v1' }}
          path: .unuhi-action
          persist-credentials: false
      # The project is not checked out: the Action reads git objects, so no pull request's file is on the runner.
      - id: unuhi
        uses: ./.unuhi-action
        with:
          github-token: ${{ secrets.token || github.token }}
          configuration: ${{ inputs.configuration }}
          sets: ${{ inputs.sets }}
          fail-on: ${{ github.event_name == 'schedule' && 'never' || inputs.fail-on }}
          untranslated: ${{ inputs.untranslated }}
          compat: ${{ inputs.compat }}
          review-comments: ${{ inputs.review-comments }}
          fix: ${{ inputs.fix }}
          service: ${{ inputs.service }}
          openai-model: ${{ inputs.openai-model }}
          max-characters: ${{ inputs.max-characters }}
          labels: ${{ inputs.labels }}
          reviewers: ${{ inputs.reviewers }}
          draft: ${{ inputs.draft }}
          annotations: ${{ inputs.annotations }}
          comment: ${{ inputs.comment }}
          junit: ${{ inputs.junit }}
          artifact-name: ${{ inputs.artifact-name }}
          deepl-formal: ${{ inputs.deepl-formal }}
          deepl-context: ${{ inputs.deepl-context }}
          deepl-glossary: ${{ inputs.deepl-glossary }}
          deepl-url: ${{ inputs.deepl-url }}
          openai-url: ${{ inputs.openai-url }}
          google-url: ${{ inputs.google-url }}
          pull-request-title: ${{ inputs.pull-request-title }}
          commit-message: ${{ inputs.commit-message }}
          deepl-key: ${{ secrets.deepl-key }}
          openai-key: ${{ secrets.openai-key }}
          google-key: ${{ secrets.google-key }}
