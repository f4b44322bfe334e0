const js = require("@eslint/js");
const compat = require("eslint-plugin-compat");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = typescript.config(
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked, compat.configs["flat/recommended"]],
    languageOptions: { parserOptions: { project: `${__dirname}/tsconfig.json` } },
    settings: { browsers: ["chrome 109", "safari 15", "ios_saf 15", "firefox 115"] },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: { ...globals.node, ...globals.browser } },
  },
);
