import { defineConfig } from "tsdown";

// The workspace's packages are inlined; the root package's `dependencies` stay outside.
export default defineConfig([
  {
    entry: { sdk: "packages/sdk/src/index.ts", shared: "packages/shared/src/public.ts" },
    platform: "neutral",
    target: "es2022",
    dts: true,
    // Both builds write into one folder, and both have a chunk for durations.
    outputOptions: { chunkFileNames: "client-[name]-[hash].js" },
    // The router's type is reached through the server's modules. None of their imports may stay behind.
    treeshake: { moduleSideEffects: false },
    deps: { neverBundle: [/^node:/] },
  },
  {
    entry: { cli: "apps/cli/src/main.ts", server: "apps/cli/src/server.ts" },
    platform: "node",
    fixedExtension: false,
    dts: { entry: "apps/cli/src/server.ts" },
    copy: [
      { from: "apps/editor/dist", rename: "editor" },
      { from: "apps/api/starter", rename: "starter" },
    ],
  },
]);
