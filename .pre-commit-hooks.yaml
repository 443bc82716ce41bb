- id: typos
  name: typos
  description: Find and fix typos in source code
  language: node
  entry: typos
  args: [--write-changes, --force-exclude]
  types: [text]
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  # One process has threads of its own, and sees all the files that mention one that it renames.
  require_serial: true
  minimum_pre_commit_version: 3.2.0

- id: typos-src
  name: typos
  description: The same as `typos`, for configs written for crate-ci/typos
  language: node
  entry: typos
  args: [--write-changes, --force-exclude]
  types: [text]
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  require_serial: true
  minimum_pre_commit_version: 3.2.0

- id: typos-commit-msg
  name: typos in the commit message
  description: Report typos in the commit message, without changing it
  language: node
  entry: typos --commit-message
  stages: [commit-msg]
  minimum_pre_commit_version: 3.2.0
