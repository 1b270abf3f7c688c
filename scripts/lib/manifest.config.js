// For the custom-elements analyzer, which would otherwise write into the workspace's package.json.
export default {
  globs: ["www/element/jiban-calc.ts", "www/element/live/jiban-value.ts"],
  litelement: true,
  packagejson: false,
  quiet: true,
};
