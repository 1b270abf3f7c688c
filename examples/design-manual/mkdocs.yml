# An agency's design manual with live calculators. docs/your-own-manual.md in Jiban's repository explains it.
site_name: Drain design manual
theme:
  name: readthedocs
  custom_dir: theme
  # Otherwise the theme fetches a script from another site.
  highlightjs: false
nav:
  - Vertical drains: index.md
