# To release, push a tag such as 1.2.3 on main. This adds dist/ in a commit on no branch, tags that commit v1.2.3, and
# moves v1 to it. `pre-commit autoupdate` sees only tags on main, which is why the source has a tag of its own.
name: Release

on:
  push:
    tags: ["[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Compare the tag with package.json
        run: test "$GITHUB_REF_NAME" = "$(node -p 'require("./package.json").version')"
      - run: .ci/run
      - name: Pack the VS Code extension
        run: npx tsx editors/vscode/build.ts "$RUNNER_TEMP/typos-ts-$GITHUB_REF_NAME.vsix"
      - name: Commit the built files
        run: |
          # Without scripts, every package manager and pre-commit install this commit as it is, with no build and no download.
          npm pkg delete scripts devDependencies
          git rm --quiet package-lock.json
          git add --force package.json dist ':!dist/*.cache'
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit --quiet --message "Build $GITHUB_REF_NAME"
      - name: Push the tags
        run: |
          git push --atomic origin "HEAD:refs/tags/v$GITHUB_REF_NAME" "+HEAD:refs/tags/v${GITHUB_REF_NAME%%.*}"
      - name: Publish the release with its tarball and the extension
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          npm pack --pack-destination "$RUNNER_TEMP"
          gh release create "v$GITHUB_REF_NAME" --verify-tag --generate-notes \
            "$RUNNER_TEMP/typos-ts-$GITHUB_REF_NAME.tgz" "$RUNNER_TEMP/typos-ts-$GITHUB_REF_NAME.vsix"
