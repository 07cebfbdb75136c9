import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const IN_PAGE = "Event MutationObserver atob document performance requestAnimationFrame setInterval setTimeout window";
const readonly = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));

export default defineConfig(
  { ignores: ["dist", "target", "test-results", "www/generated"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { Buffer: "readonly", URL: "readonly", console: "readonly", process: "readonly" } },
  },
  // The benchmarks hold functions that run in the page.
  { files: ["scripts/lib/bench/*.js"], languageOptions: { globals: readonly(IN_PAGE) } },
  { files: ["www/hosted/*.js"], languageOptions: { globals: readonly("Response caches fetch self setTimeout") } },
  { files: ["tests/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["www/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);
