# Copy this job into .gitlab-ci.yml.
translations:
  image: node:24
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: '0'
  script:
    - git clone --depth=1 --branch=v1 https://github.com/unuhi/action /tmp/unuhi
    - node /tmp/unuhi/dist/cli.js review --base "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --report-output=unuhi-junit.xml
  artifacts:
    when: always
    reports:
      junit: unuhi-junit.xml
