#!/usr/bin/env node
import module from "node:module";

// From Node 22.8, later runs reuse the code that this one compiles. The variable tells threads to.
const { directory } = module.enableCompileCache?.() ?? {};
if (directory !== undefined) process.env.NODE_COMPILE_CACHE ??= directory;

await import("../dist/main.node.js");
