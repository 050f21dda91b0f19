#!/usr/bin/env node
import { limitYoungGeneration } from './young-generation.js';

// Each step comes before the next one's code is loaded.
if (['serve', 'import'].includes(process.argv[2] ?? '')) limitYoungGeneration();
await import('./tune-node.js');
await import('./run-process.js');
