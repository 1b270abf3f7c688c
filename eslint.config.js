import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", "fuzz", "www/generated", "test-results"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["www/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked, typescript.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // What the oldest browsers in the README lack, and the `lib` of tsconfig.json does not rule out.
      "no-restricted-globals": ["error", "OffscreenCanvas", "requestIdleCallback"],
      "no-restricted-properties": [
        "error",
        ...[
          "attachInternals",
          "canParse",
          "checkVisibility",
          "requestSubmit",
          "roundRect",
          "showPicker",
          "showPopover",
        ].map((property) => ({ property })),
        ...["any", "timeout"].map((property) => ({ object: "AbortSignal", property })),
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "Literal[regex.pattern=/\\(\\?<[=!]/]", message: "Safari has no lookbehind before 16.4." },
      ],
    },
  },
  {
    files: ["www/static/old-browser.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { Reflect: "readonly" } },
  },
);
