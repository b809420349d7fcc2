// A reader who arrives by a link should see their page in the sidebar, however far down it is.
const pane = document.getElementById('starlight__sidebar');
const link = pane?.querySelector('[aria-current="page"]')?.getBoundingClientRect();
const view = pane?.getBoundingClientRect();
if (pane && link && view && (link.top < view.top || link.bottom > view.bottom)) {
  pane.scrollTop += link.top - view.top - view.height / 3;
}

export {};
