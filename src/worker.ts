import { parentPort, workerData } from 'node:worker_threads';
import { parsePage } from './markdown/parse-page.ts';
import type { ParseRequest } from './markdown/parsed-page.ts';
import { Repository } from './sources/repository.ts';

const repo = new Repository(workerData as string);
parentPort?.on('message', (request: ParseRequest) => parentPort?.postMessage(parsePage(repo, request)));
