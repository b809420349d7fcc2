// What `build` remembers of its last run into a folder, to skip the work that would change nothing there.
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hash } from '../cache/hash.ts';
import { versionOf } from '../cache/store-file.ts';
import type { RawOptions } from '../options/table.ts';
import { findLocalBranch, USUAL_BRANCH } from '../pipeline/against/published-branch.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import type { Problem } from '../report/problem.ts';
import { git } from '../repository/git.ts';
import { changedSince, observe, stillHold, type Observations } from '../repository/observations.ts';
import { OUTPUT_RECORD } from '../repository/output-record.ts';
import type { Stamps } from '../site/output.ts';
import { stampOf } from '../system/files.ts';
import type { Machine } from '../system/machine.ts';
import { localOrigin } from './local.ts';

/** What a build tells its user. */
export interface Outcome {
  pageCount: number;
  problems: Problem[];
  notes: string[];
  warnings: string[];
}

interface Remembered {
  stamps: Stamps;
  /** Absent if the same files could give another site. */
  repeatable?: { circumstances: string; observations: Observations; record: string | undefined; outcome: Outcome };
}

/** Some disks keep times to two seconds. */
const CLOCK_MARGIN_MS = 2000;

export class LastBuild {
  readonly #file: string;
  readonly #version: string;
  readonly #root: string;
  readonly #output: string;
  /** All that a site depends on but the files and their origin. */
  readonly #circumstances: Promise<string>;
  readonly #last: Remembered;

  constructor({ cacheDir, distDir }: Machine, folder: string, raw: RawOptions, output: string) {
    const root = realpathSync(folder);
    this.#root = root;
    this.#output = output;
    const outside = Promise.all([
      git(root, 'rev-parse', '--is-shallow-repository', 'HEAD'),
      findLocalBranch(root, USUAL_BRANCH),
    ]);
    const variables = Object.entries(process.env).filter(([name]) => /^(GITHUB_|PATH$)/i.test(name));
    this.#circumstances = outside.then((facts) => hash(facts, raw, variables, process.version));
    this.#file = path.join(cacheDir, 'outputs', hash(root, output));
    this.#version = versionOf(distDir);
    this.#last = this.#read();
  }

  get stamps(): Stamps {
    return this.#last.stamps;
  }

  /** The last outcome, if neither the repository nor the output has been touched since, and no page's date has arrived. */
  async repeat(): Promise<Outcome | undefined> {
    const { repeatable, stamps } = this.#last;
    const isSame =
      repeatable !== undefined &&
      stillHold(this.#root, repeatable.observations) &&
      repeatable.record === stampOf(path.join(this.#output, OUTPUT_RECORD)) &&
      [...stamps].every(([name, [, stamp]]) => stampOf(path.join(this.#output, name)) === stamp) &&
      repeatable.circumstances === hash(await this.#circumstances, await localOrigin(this.#root));
    return isSame ? repeatable.outcome : undefined;
  }

  /** `request` is given if the site came from its files and its commit alone. A failure to save costs only time. */
  async remember(stamps: Stamps, outcome: Outcome, request: SiteRequest | undefined): Promise<void> {
    const observations = request && observe(request.inputs.repo);
    const isSettled = observations && !changedSince(this.#root, observations, performance.timeOrigin - CLOCK_MARGIN_MS);
    const record = stampOf(path.join(this.#output, OUTPUT_RECORD));
    const repeatable = isSettled
      ? { circumstances: hash(await this.#circumstances, request.origin), observations, record, outcome }
      : undefined;
    try {
      mkdirSync(path.dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, serialize([this.#version, { stamps, repeatable } satisfies Remembered]));
    } catch {
      // The cache folder may be read-only.
    }
  }

  #read(): Remembered {
    try {
      const [version, last] = deserialize(readFileSync(this.#file)) as [string, Remembered];
      if (version === this.#version) return last;
    } catch {
      // There was no such build.
    }
    return { stamps: new Map() };
  }
}
