import type { Entry, Frame, Job, Settings } from '../template/contract.ts';

/** Everything that Astro is given, apart from the toolchain and the template. */
export interface Project extends Pick<Job, 'sidebar' | 'moved'> {
  settings: Settings;
  /** The author's stylesheets, components and modules, by their path in the project. */
  files: Map<string, Buffer | string>;
  /** The repository, where the packages of those are. */
  root?: string;
  entries: Map<string, Entry>;
  frames: Map<string, Frame>;
  /** A plugin may read any page. */
  hasPlugins: boolean;
}

/** The job that renders some frames. It has their entries, and those that `isAlsoNeeded` picks. */
export function jobFor(project: Project, ids: string[], isAlsoNeeded?: (entry: Entry) => boolean): Job {
  const frames = ids.map((id): [string, Frame] => [id, project.frames.get(id) as Frame]);
  const own = new Set(frames.map(([, { entryId }]) => project.entries.get(entryId) as Entry));
  const entries = isAlsoNeeded
    ? [...project.entries.values()].filter((entry) => own.has(entry) || isAlsoNeeded(entry))
    : [...own];
  return { entries, frames, sidebar: project.sidebar, moved: project.moved };
}
