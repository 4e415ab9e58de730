import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built folder be served from any path.
  base: "./",
  // Only a worker that is a module can load holidays and file formats on demand.
  worker: { format: "es" },
  build: {
    // It would preload with fetch, which the page's policy forbids.
    modulePreload: false,
    reportCompressedSize: false,
    // The largest chunk is the rules of all holidays, which load only for years beyond the tables.
    chunkSizeWarningLimit: 2000,
  },
});
