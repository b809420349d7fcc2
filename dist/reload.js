// Runs in the pages that `docs-action dev` serves. Only a visible tab listens, since a browser has few connections.
const shown = new URL(import.meta.url).searchParams.get('edition');
let events;

function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL('events', import.meta.url));
  events.addEventListener('message', ({ data }) => data !== shown && location.reload());
}

document.addEventListener('visibilitychange', listen);
listen();
