// Runs in each page that `docs-action dev` serves. Only a visible tab listens, since a browser has few connections.
const shown = Number(new URL(import.meta.url).searchParams.get('edition'));
const DISMISSED = `docs-action-dismissed:${location.pathname}`;

const overlay = document.createElement('docs-action-overlay');
overlay.attachShadow({ mode: 'open' }).innerHTML = `
  <style>
    :host { position: fixed; inset: auto 1rem 1rem auto; z-index: 2147483647; display: grid; gap: 0.5rem;
      justify-items: end; font: 14px/1.5 system-ui, sans-serif; direction: ltr; }
    [role=status], section { padding: 0.5rem 0.875rem; border-radius: 0.5rem; background: #1c1f26; color: #fff;
      box-shadow: 0 4px 20px #0006; }
    section { width: min(40rem, 100vw - 3.75rem); border: 1px solid #f5b849; }
    section.failed { border-color: #ff7b7b; }
    header { display: flex; justify-content: space-between; align-items: center; gap: 1rem; }
    button { padding: 0.125rem 0.5rem; border: 1px solid #8891a3; border-radius: 0.25rem; background: none;
      color: inherit; font: inherit; cursor: pointer; }
    ul { max-height: 40vh; margin: 0.5rem 0 0; padding: 0; overflow: auto; list-style: none; }
    li { padding: 0.25rem 0; font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
    @media print { :host { display: none; } }
  </style>
  <div role="status" hidden>Rebuilding…</div>
  <section role="alert" hidden><header><strong></strong><button type="button">Dismiss</button></header><ul></ul></section>`;
document.body.append(overlay);
const part = (selector) => overlay.shadowRoot.querySelector(selector);

function show({ edition, isBuilding, failure, problems }) {
  if (edition !== shown) return location.reload();
  const lines = failure ?? problems;
  // What was dismissed stays so while edits only move it to other lines.
  const identity = lines.join('\n').replace(/:\d+ /g, ' ');
  part('[role=status]').hidden = !isBuilding;
  part('section').hidden = lines.length === 0 || sessionStorage.getItem(DISMISSED) === identity;
  part('section').classList.toggle('failed', Boolean(failure));
  part('strong').textContent = failure
    ? 'The build failed. This is the last good site.'
    : `${lines.length} ${lines.length === 1 ? 'problem' : 'problems'} on this page`;
  part('ul').replaceChildren(
    ...lines.map((line) => Object.assign(document.createElement('li'), { textContent: line })),
  );
  part('button').onclick = () => {
    sessionStorage.setItem(DISMISSED, identity);
    part('section').hidden = true;
  };
}

let events;

function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL(`events?${new URLSearchParams({ page: location.pathname })}`, import.meta.url));
  events.addEventListener('message', ({ data }) => show(JSON.parse(data)));
}

document.addEventListener('visibilitychange', listen);
listen();
