import js from "@eslint/js";

// The report's scripts share one scope, so it is for tsc to say which names are defined.
export default [
  js.configs.recommended,
  {
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
    languageOptions: { sourceType: "script" },
  },
];
