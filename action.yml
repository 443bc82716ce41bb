name: typos-ts
description: Find typos in source code, with annotations and a job summary

inputs:
  files:
    description: Paths or globs to check, separated by spaces or line breaks. By default, the whole workspace.
    required: false
  config:
    description: A config file to layer over the ones that are found.
    required: false
  isolated:
    description: Look for no config files.
    required: false
    default: "false"
  force_exclude:
    description: Apply the config's excludes to the paths in `files` too.
    required: false
    default: "false"
  write_changes:
    description: Fix the typos in the checkout, and report only what is left. Nothing is committed.
    required: false
    default: "false"
  unsafe_fixes:
    description: With `write_changes`, also apply the fixes that may break the project.
    required: false
    default: "false"
  unsafe-fixes:
    description: The same as `unsafe_fixes`, spelt like the flag and the config key.
    required: false
    default: "false"
  extend_words:
    description: Words to allow, separated by commas.
    required: false
  extend_identifiers:
    description: Identifiers to allow, separated by commas.
    required: false
  changed_only:
    description: In a pull request or a merge queue, report only the lines that it adds or changes.
    required: false
    default: "false"
  baseline:
    description: A baseline file, whose known findings are hidden.
    required: false
  sarif_file:
    description: Where to write the findings as SARIF.
    required: false

outputs:
  count:
    description: How many typos were reported. Not set if anything could not be checked.

runs:
  using: node24
  main: action/launch.mjs

branding:
  icon: type
  color: blue
