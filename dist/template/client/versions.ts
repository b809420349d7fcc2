for (const select of document.querySelectorAll<HTMLSelectElement>('.da-versions select')) {
  const own = select.value;
  select.addEventListener('change', () => location.assign(select.value + location.hash));
  // The Back button brings the page back as it was left.
  addEventListener('pageshow', () => (select.value = own));
}

export {};
