import { defineConfig } from "tsdown";

// The workspace's packages are inlined; the root package's `dependencies` stay outside.
export default defineConfig([
  {
    entry: { sdk: "packages/sdk/src/index.ts", shared: "packages/shared/src/public.ts" },
    platform: "neutral",
    target: "es2022",
    dts: true,
    // The router's type is reached through the server's modules. None of their imports may stay behind.
    treeshake: { moduleSideEffects: false },
    deps: { neverBundle: [/^node:/] },
  },
  {
    entry: { cli: "apps/cli/src/main.ts" },
    platform: "node",
    fixedExtension: false,
    dts: false,
    copy: [
      { from: "apps/editor/dist", rename: "editor" },
      { from: "apps/api/starter", rename: "starter" },
    ],
  },
]);
