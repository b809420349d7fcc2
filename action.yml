# Generated from src/options/table.ts by "npm run bundle".
name: docs-action
description: Turn a repository's Markdown into a Starlight site for GitHub Pages, with no configuration.
branding:
  icon: book-open
  color: blue
inputs:
  docs:
    description: 'The folder that holds the pages; `.` is allowed. Default: the one that the configuration of a site generator names, else `docs`, `doc`, `documentation` or another usual place such as `website/docs`, else the Markdown files at the root. The log says which, and why.'
    required: false
  title:
    description: "The site's title. Default: the one in another generator's configuration, else the repository's name."
    required: false
  description:
    description: "The site's description. Default: the repository's description."
    required: false
  lang:
    description: "The language of the docs, as a tag such as `de` or `zh-CN`. Default: the one in another generator's configuration, else detected from the text."
    required: false
  logo:
    description: 'An image for the header. Default: a `logo` or `icon` image in the docs, their asset folders or the root. A `-light` and `-dark` pair is used as a pair.'
    required: false
  readme:
    description: '`true` makes the root README the home page, and `false` leaves it out. With `auto`, it is the home page when the docs have no index or README.'
    required: false
    default: auto
  home:
    description: With `auto`, a README that opens with a logo, a tagline and badges becomes a hero, and a home page that says next to nothing gets cards for the sections. `plain` shows it like any other page.
    required: false
    default: auto
  accent:
    description: "The site's colour, as any CSS colour, or `none` for Starlight's blue. Default: the one in another generator's configuration, else the logo's."
    required: false
  base:
    description: 'The path that the site is served under; `/` for a custom domain. Default: from the Pages API in the action, `/` in the CLI.'
    required: false
  config:
    description: A JSON file of Starlight options, merged over ours, and of `plugins`. Paths in it are relative to the repository.
    required: false
  custom_css:
    description: Stylesheets, separated by commas or newlines.
    required: false
  theme:
    description: The npm package of a Starlight theme, with an optional `@version`.
    required: false
  theme_plugin:
    description: "The theme's export, as `name` or `{ name }`. Default: inferred."
    required: false
  theme_options:
    description: The theme's options, as a JSON object.
    required: false
  site:
    description: 'The origin of the site, such as `https://docs.example.com`. Default: from the Pages API.'
    required: false
  exclude:
    description: Globs of pages and assets to leave out, separated by commas or newlines, relative to the docs folder or the repository.
    required: false
  ignore_links:
    description: Globs of links that are not checked, separated by commas or newlines. Each is tried on the link as written and on the path that it means.
    required: false
  external_links:
    description: Also check links to other sites. Only a 404, a 410 or a host that does not exist is a problem. A link that works is not asked for again for a week.
    required: false
    default: 'false'
  allowed_hosts:
    description: Hosts that `external_links` may ask though their address is private or loopback, separated by commas or newlines.
    required: false
  drafts:
    description: 'Also publish drafts: pages marked `draft: true`, `published: false` or `devOnly`, and those that the generator of an existing site only previews, such as pages dated in the future. `docs-action dev` shows them unless this is false.'
    required: false
    default: 'false'
  sidebar:
    description: "The sidebar's layout: `tree`, `tabs` (a tab for each top-level folder) or `index` (only the folders' landing pages)."
    required: false
    default: tree
  sidebar_depth:
    description: 'The levels of groups that the sidebar keeps. What lies deeper is flattened. Default: all.'
    required: false
  versions:
    description: Git tags, branches or globs to publish under `/<label>/`, separated by commas or newlines, each optionally `ref=label`. A glob takes the newest patch of its five newest minor versions.
    required: false
  keep:
    description: 'A branch that holds a built site, such as `gh-pages`. Its files are published wherever the docs have none: old versions, API docs, charts. `none` silences the warning about what such a branch would take offline.'
    required: false
  static_files:
    description: Folders that an earlier step made, to publish as they are, separated by commas or newlines, each as `folder=path`, such as `target/doc=api`.
    required: false
  api:
    description: TypeScript, Python or OpenAPI paths to generate reference pages from, separated by commas or newlines, or `auto` to find them from `package.json` and `pyproject.toml`.
    required: false
  graph:
    description: Show a graph of the linked pages on each page.
    required: false
    default: 'false'
  social_cards:
    description: Give each page an image for link previews, with its title and the site's name and logo.
    required: false
    default: 'false'
  run_code:
    description: "Run the project's own code to render its pages: MDX, and React, Vue and Astro components. With `false`, their text is published without them."
    required: false
    default: 'true'
  strict:
    description: Fail, and publish nothing, when the docs have any problem. With `new`, only one that the commit of `since` did not have.
    required: false
    default: 'false'
  since:
    description: 'A branch, tag or commit to compare with, to list what changes for readers. Default in the action: the base of a pull request, or with `strict: new` the commit before a push.'
    required: false
  output:
    description: Also write the site to this folder. Files that docs-action did not write are never changed.
    required: false
  upload:
    description: Upload the site as a Pages artifact.
    required: false
    default: 'true'
  preview:
    description: Upload the site as an ordinary artifact for reviewers, named `docs-preview` unless `artifact_name` is set, and upload nothing for Pages.
    required: false
    default: 'false'
  artifact_name:
    description: The name of the artifact.
    required: false
    default: github-pages
  cache:
    description: Reuse the work of earlier builds.
    required: false
    default: 'true'
  token:
    description: The token for the Pages API, and for fetching `versions`, `keep` and `since`.
    required: false
    default: ${{ github.token }}
outputs:
  artifact_id:
    description: The id of the uploaded artifact. Empty when none is uploaded.
  site_dir:
    description: The folder that holds the built site.
  page_url:
    description: The URL that the site was built for.
  page_count:
    description: The number of pages.
  problem_count:
    description: The number of problems found in the docs.
runs:
  using: node24
  main: dist/action/index.js
