#!/usr/bin/env node
// Starts main.ts from the code that the build has compiled, which saves a quarter of a short run.
import { renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CODE_CACHE_FILE, MAIN_FILE, SAVES_CODE_CACHE, compileMain } from './code-cache.js';

const script = compileMain();
if (process.env[SAVES_CODE_CACHE]) {
  process.on('exit', () => {
    writeFileSync(`${CODE_CACHE_FILE}.draft`, script.createCachedData());
    renameSync(`${CODE_CACHE_FILE}.draft`, CODE_CACHE_FILE);
  });
}
(script.runInThisContext() as (require: NodeJS.Require, file: string) => void)(createRequire(MAIN_FILE), MAIN_FILE);
