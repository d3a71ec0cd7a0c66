import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";
import type { Plugin } from "vite";

/** The server sends `name.gz` in place of `name` to a browser that takes it. */
function precompress(): Plugin {
  return {
    name: "precompress",
    writeBundle({ dir = "dist" }, bundle) {
      for (const name of Object.keys(bundle).filter((file) => /\.(?:js|css|ttf)$/.test(file))) {
        const path = join(dir, name);
        writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
      }
    },
  };
}

// The browser's own Host header goes along, so that the server sees a write from its own site.
const api = { target: process.env.HORTULUS_URL ?? "http://127.0.0.1:4680", changeOrigin: false };

export default defineConfig({
  plugins: [react(), precompress()],
  resolve: { conditions: ["hortulus-source", ...defaultClientConditions] },
  // A strict content security policy allows no data: addresses for fonts.
  build: {
    assetsInlineLimit: 0,
    // jsPDF asks for these only to turn HTML into pictures.
    rolldownOptions: { external: ["canvg", "dompurify", "html2canvas"] },
  },
  server: { proxy: { "/trpc": api, "/api": api } },
});
