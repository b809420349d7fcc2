// Starlight's own tabs, in MDX and Markdoc, get the labels that ours print under.
for (const panel of document.querySelectorAll<HTMLElement>('starlight-tabs > [role="tabpanel"]'))
  panel.dataset.label = document.getElementById(panel.getAttribute('aria-labelledby') ?? '')?.textContent?.trim();
