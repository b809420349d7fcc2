// The drawing code and the site's link data load only when the graph is about to be seen.
const holder = document.querySelector('.da-graph') as HTMLElement;

const observer = new IntersectionObserver(
  (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    void import('./draw-graph.ts').then(({ drawGraph }) => drawGraph(holder));
  },
  { rootMargin: '100px' },
);
observer.observe(holder);

export {};
