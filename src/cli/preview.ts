import { finishSite, type BuiltSite } from '../pipeline/build-site.ts';
import { canDraft, draftSite, served } from '../pipeline/draft-site.ts';
import { readDocs } from '../pipeline/read-docs.ts';
import { review, type Reviewed } from '../pipeline/review.ts';
import { findVersions } from '../pipeline/versions/build-version.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { getAhead } from '../render/head-start.ts';
import { describeFailure } from '../report/errors.ts';
import { count } from '../report/log.ts';
import { sortProblems, type Problem } from '../report/problem.ts';
import { groupBy } from '../text/group-by.ts';
import { servedFile } from '../text/page-ids.ts';
import { printFailure } from './terminal.ts';
import type { Session } from '../pipeline/session.ts';
import type { PreviewServer } from './preview-server.ts';
import type { RebuildLog } from './rebuild-log.ts';

/** Shows the pages that are open first, and finishes the rest of the site behind them. */
export class Preview {
  readonly #session: Session;
  readonly #server: PreviewServer;
  readonly #log: RebuildLog;
  #latest: Plan | undefined;
  #finishing = Promise.resolve();
  /** The problems that only rendering every page finds. They stand until that is done again. */
  #late: Problem[] = [];

  constructor(session: Session, server: PreviewServer, log: RebuildLog) {
    this.#session = session;
    this.#server = server;
    this.#log = log;
  }

  async start(request: SiteRequest): Promise<void> {
    const built = await this.#showWhole(await this.#read(request));
    this.#log.problems(built.problems);
    this.#log.info(`Built ${count(built.pageCount, 'page')}.`);
    this.#log.beQuiet();
    getAhead(this.#session.tools, request, true);
  }

  /** Returns once the open pages can be reloaded. */
  async update(request: SiteRequest): Promise<Problem[]> {
    const { tools } = this.#session;
    const reviewed = await this.#read(request);
    const { plan } = reviewed;
    if (!canDraft(plan)) return (await this.#showWhole(reviewed)).problems;
    const problems = sortProblems([...plan.problems, ...this.#late]);
    this.#server.show(await draftSite(tools, plan, this.#server.openPages()), byPage(plan, problems));
    this.#latest = plan;
    this.#finishing = this.#finishing
      .then(() => this.#finishBehind(reviewed))
      .catch((error: unknown) => {
        if (plan === this.#latest) this.fail(error);
      });
    return problems;
  }

  /** The last good site stays. */
  fail(error: unknown): void {
    printFailure(describeFailure(error));
    this.#server.showFailure(describeFailure(error));
  }

  #read(request: SiteRequest): Promise<Reviewed> {
    const { tools } = this.#session;
    return review(tools, request, (asked) => readDocs(tools, asked));
  }

  async #showWhole(reviewed: Reviewed): Promise<BuiltSite> {
    const { plan } = reviewed;
    this.#latest = plan;
    const built = await this.#finish(reviewed);
    this.#server.show(served(built.site), byPage(plan, built.problems));
    await this.#save();
    return built;
  }

  async #finishBehind(reviewed: Reviewed): Promise<void> {
    const { plan } = reviewed;
    await this.#server.reloaded();
    const built = plan === this.#latest ? await this.#finish(reviewed) : undefined;
    if (!built || plan !== this.#latest) return;
    this.#server.complete(served(built.site), byPage(plan, built.problems));
    this.#log.problems(built.problems);
    await this.#save();
  }

  async #finish(reviewed: Reviewed): Promise<BuiltSite> {
    const { plan } = reviewed;
    const versions = await findVersions(plan, (message) => this.#log.warn(message));
    const built = await finishSite(this.#session, reviewed, versions, () => {});
    const early = new Set(plan.problems);
    this.#late = built.problems.filter((problem) => !early.has(problem));
    return built;
  }

  async #save(): Promise<void> {
    await this.#session.save();
    this.#session.tools.store.forgetUnused();
  }
}

/** Each page's problems and those of the files that it includes, by the file of the site that serves it. */
function byPage({ articles }: Plan, problems: Problem[]): Map<string, Problem[]> {
  const byFile = groupBy(problems, ({ file }) => file);
  return new Map(
    articles.map(({ page, problems: own }) => [
      servedFile(page.url),
      sortProblems([...own, ...(byFile.get(page.file) ?? [])]),
    ]),
  );
}
