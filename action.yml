name: Unuhi
description: Reviews the translations that a pull request changes, as a linter reviews code.
branding:
  icon: globe
  color: blue

inputs:
  github-token:
    description: The token that reads the repository and posts the review.
    default: ${{ github.token }}
  configuration:
    description: The path of `phpunuhi.xml`. If empty, Unuhi looks for one, or else finds the translation files itself.
    default: ''
  sets:
    description: The sets to review, separated by commas or lines. If empty, all sets are reviewed.
    default: ''
  fail-on:
    description: Which errors fail the step. `new` means those that the change brought, `any` also old ones, and `never` none.
    default: new
  untranslated:
    description: Whether a missing, empty or left-over translation is an `error` or a `warning`. `auto` warns if the project shows that it translates later.
    default: auto
  compat:
    description: Report only what PHPUnuhi would fail on.
    default: 'false'
  annotations:
    description: Annotate the lines at fault, through a check run.
    default: 'true'
  comment:
    description: Keep one comment on the pull request.
    default: 'true'
  review-comments:
    description: Open review threads on the lines at fault, with suggestions.
    default: 'false'
  sarif:
    description: Where to write a SARIF report. Empty turns it off.
    default: ''
  junit:
    description: Where to write the JUnit report. Empty turns it off.
    default: unuhi-junit.xml
  artifact-name:
    description: The artifact that the reports are uploaded as. Empty turns it off.
    default: unuhi-report
  fix:
    description: Deliver fixes and translations in a follow-up `pull-request`, as a `commit` on the same branch, or not at all (`false`).
    default: 'false'
  service:
    description: The translation service. One of `deepl`, `openai`, `googlecloud`, `googleweb` and `pseudo`. Without one, a fix adds missing keys with an empty text.
    default: ''
  max-characters:
    description: The most characters that one run sends to the service.
    default: '100000'
  deepl-key:
    description: The key for DeepL.
    default: ''
  deepl-formal:
    description: Ask DeepL for formal address.
    default: 'false'
  deepl-context:
    description: A sentence that tells DeepL what the product is.
    default: ''
  deepl-glossary:
    description: The id of a DeepL glossary, or `de=ID,fr=ID`.
    default: ''
  deepl-url:
    description: Another address for DeepL.
    default: ''
  openai-key:
    description: The key for OpenAI.
    default: ''
  openai-model:
    description: The OpenAI model.
    default: ''
  openai-url:
    description: The address of a server that is compatible with OpenAI.
    default: ''
  google-key:
    description: The key for Google Cloud Translation.
    default: ''
  google-url:
    description: Another address for Google.
    default: ''
  pull-request-title:
    description: The title of a new follow-up pull request.
    default: ''
  commit-message:
    description: The message of the commit with the fixes.
    default: Update translations
  labels:
    description: The labels of a new follow-up pull request, separated by commas or lines.
    default: ''
  reviewers:
    description: The reviewers of a new follow-up pull request, separated by commas or lines. A team is `org/team`.
    default: ''
  draft:
    description: Open the follow-up pull request as a draft.
    default: 'false'

outputs:
  errors:
    description: The number of errors in the sets that were checked, old ones included.
  warnings:
    description: The number of warnings in the sets that were checked, old ones included.
  new-errors:
    description: The number of errors that the change brought.
  coverage:
    description: The percentage of needed texts that are translated, such as `97.5`.
  junit:
    description: The path of the JUnit report, or empty.
  sarif:
    description: The path of the SARIF report, or empty.
  pull-request-number:
    description: The number of the open follow-up pull request, or empty.
  pull-request-url:
    description: The address of the open follow-up pull request, or empty.

runs:
  using: node24
  main: dist/action.js
