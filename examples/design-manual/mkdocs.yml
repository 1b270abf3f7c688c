# An agency's design manual with live calculators. docs/your-own-manual.md in Jiban's repository explains it.
site_name: Drain design manual
theme:
  name: null
  custom_dir: theme
plugins: []
nav:
  - Vertical drains: index.md
