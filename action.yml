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
    description: The path of `phpunuhi.xml`. It is looked for when empty.
    default: ''
  sets:
    description: The sets to review, separated by commas or lines. All when empty.
    default: ''
  fail-on:
    description: Which errors fail the step. One of `new`, `any` and `never`.
    default: new
  compat:
    description: Report only what PHPUnuhi would fail on.
    default: 'false'
  annotations:
    description: Annotate the lines at fault, through a check run.
    default: 'true'
  comment:
    description: Keep one comment on the pull request.
    default: 'true'
  junit:
    description: Where to write the JUnit report. Empty turns it off.
    default: unuhi-junit.xml
  artifact-name:
    description: The artifact that the reports are uploaded as. Empty turns it off.
    default: unuhi-report

outputs:
  errors:
    description: The number of errors in the sets that were checked, old ones included.
  warnings:
    description: The number of warnings in the sets that were checked, old ones included.
  new-errors:
    description: The number of errors that the change brought.
  coverage:
    description: The percentage of translations that are there, such as `97.5`.
  junit:
    description: The path of the JUnit report, or empty.

runs:
  using: node24
  main: dist/action.js
