import { enableCompileCache } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { packageFile } from '../platform/config/package-files.js';

// On a large machine V8 lets garbage grow to several times what is live before it collects.
setFlagsFromString('--heap-growing-percent=50');

// Little outlives a request, so more threads would only take time from PostgreSQL.
setFlagsFromString('--no-parallel-scavenge');

// V8 would take a batch's objects for long-lived ones, and they would then wait for a full collection.
setFlagsFromString('--no-allocation-site-pretenuring');

// Beside the code, because in the shared temporary folder another account could plant its own.
enableCompileCache(packageFile('node_modules/.cache/marketday'));
