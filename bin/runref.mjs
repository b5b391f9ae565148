#!/usr/bin/env node
import { importScript } from '../tools/bootstrap/import-script.mjs';

await importScript('tools/cli/main.ts');
