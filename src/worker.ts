import { parentPort } from 'node:worker_threads';
import { parsePage } from './markdown/parse-page.ts';
import type { ParseRequest } from './markdown/parsed-page.ts';
import { Repository } from './sources/repository.ts';

let repo: Repository | undefined;

parentPort?.on('message', ([root, request]: [string, ParseRequest]) => {
  if (repo?.root !== root) repo = new Repository(root);
  parentPort?.postMessage(parsePage(repo, request));
});
